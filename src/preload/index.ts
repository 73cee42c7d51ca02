import { contextBridge, ipcRenderer } from 'electron';
import { IPC_CHANNEL, type DesktopBridge } from '@shared/desktop-bridge';

const bridge: DesktopBridge = {
  send: (bytes) => ipcRenderer.send(IPC_CHANNEL, bytes),
  listen: (listener) => void ipcRenderer.on(IPC_CHANNEL, (_event, bytes) => listener(bytes)),
};

contextBridge.exposeInMainWorld('dreamlab', bridge);
