/** Carries bytes to and from the lab: through Electron's bridge, or else over a WebSocket. */
import type { DesktopBridge } from '@shared/desktop-bridge';
import { SOCKET_PATH } from '@shared/lab-wire';

declare global {
  interface Window {
    dreamlab?: DesktopBridge;
  }
}

export type Send = (bytes: Uint8Array<ArrayBuffer>) => void;

export function openTransport(receive: (bytes: Uint8Array) => void, closed: () => void): Send {
  const bridge = window.dreamlab;
  if (bridge) {
    bridge.listen(receive);
    return bridge.send;
  }
  const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}${location.search}`);
  const early: Uint8Array<ArrayBuffer>[] = [];
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => early.splice(0).forEach((bytes) => socket.send(bytes));
  socket.onmessage = ({ data }) => receive(new Uint8Array(data as ArrayBuffer));
  socket.onclose = closed;
  return (bytes) => {
    if (socket.readyState === WebSocket.OPEN) socket.send(bytes);
    else if (socket.readyState === WebSocket.CONNECTING) early.push(bytes);
  };
}
