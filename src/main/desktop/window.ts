/** The app's one window, and its connection to the lab. */
import { Readable } from 'node:stream';
import { BrowserWindow, ipcMain, nativeTheme, protocol, session } from 'electron';
import { projectFile } from '@apk/project-files';
import { IPC_CHANNEL } from '@shared/desktop-bridge';
import { connectBytes, type ByteConnection } from '../lab/bench/byte-connection';
import type { Lab } from '../lab/bench/Lab';
import { readPageFile } from '../lab/bench/page-files';
import { openDownload } from '../lab/recorder/session-download';

const SCHEME = 'dreamlab';
const PAGE = `${SCHEME}://lab/`;

/** The page has a scheme of its own, so that it can read no other file. Call before `ready`. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

function servePage(lab: Lab): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const download = await openDownload(lab.home, new URL(url).pathname);
    if (download)
      return new Response(Readable.toWeb(download.stream), { headers: download.headers });
    const file = await readPageFile(new URL(url).pathname);
    return new Response(file?.body, file ? { headers: file.headers } : { status: 404 });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(permission === 'clipboard-sanitized-write'),
  );
}

/** Each load of the page is a client of its own, from its first message on. */
function connect({ webContents }: BrowserWindow, lab: Lab): void {
  let connection: ByteConnection | null = null;
  const disconnect = () => {
    connection?.close();
    connection = null;
  };
  ipcMain.on(IPC_CHANNEL, ({ sender, senderFrame }, bytes: unknown) => {
    if (sender !== webContents || senderFrame?.parent !== null || senderFrame.url !== PAGE) return;
    connection ??= connectBytes(lab, (reply) => {
      if (!webContents.isDestroyed()) webContents.send(IPC_CHANNEL, reply);
    });
    connection.receive(bytes);
  });
  webContents.on('did-navigate', disconnect);
  webContents.on('destroyed', disconnect);
  webContents.on('render-process-gone', (_event, { reason }) => {
    disconnect();
    if (reason === 'crashed' || reason === 'oom') webContents.reload();
  });
}

export async function openWindow(lab: Lab): Promise<BrowserWindow> {
  servePage(lab);
  const window = new BrowserWindow({
    title: 'Dreamlab',
    width: 1440,
    height: 860,
    minWidth: 720,
    minHeight: 480,
    icon: projectFile('resources/icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15171c' : '#eceef2',
    webPreferences: {
      preload: projectFile('out/preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  connect(window, lab);
  await window.loadURL(PAGE);
  return window;
}
