export const IPC_CHANNEL = 'lab';

/** All that Electron's preload gives the page, as `window.dreamlab`. */
export interface DesktopBridge {
  send(bytes: Uint8Array): void;
  listen(listener: (bytes: Uint8Array) => void): void;
}
