import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebSocketServer, type WebSocket } from 'ws';
import { projectFile } from '@apk/project-files';
import type { FromGlHost, ToGlHost } from '@shared/gl/protocol';
import { decodeMessage, encodeMessage } from '@shared/lab-wire';
import type { Browser } from './find-browser';

/** Software rendering needs no GPU, and gives the same pixels from one run to the next. */
const FLAGS = [
  '--use-angle=swiftshader-webgl',
  '--use-gl=angle',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
  '--disable-breakpad',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-default-browser-check',
  '--no-first-run',
  '--no-proxy-server',
  '--password-store=basic',
  '--use-mock-keychain',
];

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** The browser makes a socket among its temporary files, and a socket's path is short. */
const LONGEST_TEMPORARY_PATH = 56;

/** Electron quits when its page closes the window. */
const ELECTRON_MAIN = `const { app, BrowserWindow } = require('electron');
app.dock?.hide();
app.whenReady().then(() => new BrowserWindow({ show: false }).loadURL(process.argv.at(-1))).catch(() => app.quit());`;

function argumentsFor({ isElectron }: Browser, folder: string, url: string): string[] {
  const flags = [...FLAGS, `--user-data-dir=${folder}`];
  // Chromium's sandbox refuses to run as root.
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  // Nothing is said on the pipe, but the browser quits when it closes, however the lab ended.
  if (!isElectron) return [...flags, '--headless=new', '--remote-debugging-pipe', url];
  const main = join(folder, 'main.js');
  writeFileSync(main, ELECTRON_MAIN);
  return [...flags, main, url];
}

/** A browser with no window, as a GL host. It does not keep the lab's process alive, nor outlive it. */
export class HiddenRenderer {
  private readonly folder = mkdtempSync(join(tmpdir(), 'dreamlab-gl-'));
  private readonly server = createServer().unref();
  private readonly early: ToGlHost[] = [];
  private child: ChildProcess | null = null;
  private socket: WebSocket | null = null;
  private isClosed = false;

  /** @param ended Hears, unless it was closed, why it did not start, or null where it stopped later. */
  constructor(
    browser: Browser,
    private readonly hear: (message: FromGlHost) => void,
    private readonly ended: (failure: string | null) => void,
  ) {
    process.once('exit', this.close);
    for (const signal of SIGNALS) process.prependOnceListener(signal, this.interrupted);
    this.start(browser).catch((error: Error) =>
      this.end(`${browser.path} did not start: ${error.message}`),
    );
  }

  send(message: ToGlHost): void {
    if (this.socket) this.socket.send(encodeMessage(message));
    else this.early.push(message);
  }

  readonly close = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    process.off('exit', this.close);
    for (const signal of SIGNALS) process.off(signal, this.interrupted);
    this.socket?.terminate();
    this.server.close();
    try {
      const pid = this.child?.pid;
      if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // It had already gone.
    }
    try {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // Windows may hold its files for a moment, and the system clears temporary ones.
    }
  };

  /** A signal that nothing else handles ends the process with no `exit` event. */
  private readonly interrupted = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) > 0) return;
    this.close();
    process.kill(process.pid, signal);
  };

  private async start(browser: Browser): Promise<void> {
    const { server, folder } = this;
    const path = `/${randomUUID()}`;
    const page = `<!doctype html><script src="${path}.js"></script>`;
    const script = readFileSync(projectFile('out/node/gl-page.js'));
    server.on('connection', (socket) => socket.unref());
    server.on('request', ({ url }, response) => {
      if (url === path) response.writeHead(200, { 'content-type': 'text/html' }).end(page);
      else if (url === `${path}.js`)
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
      else response.writeHead(404).end();
    });
    new WebSocketServer({ server, path, maxPayload: 0 })
      .on('error', () => {})
      .once('connection', (socket) => this.connect(socket));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    if (this.isClosed) return;
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
    const child = spawn(browser.path, argumentsFor(browser, folder, url), {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
      // In a group of its own, its helper processes can be ended with it.
      detached: process.platform !== 'win32',
      env: {
        ...process.env,
        ELECTRON_RUN_AS_NODE: undefined,
        TMPDIR: Buffer.byteLength(folder) <= LONGEST_TEMPORARY_PATH ? folder : undefined,
      },
    });
    this.child = child;
    child.unref();
    for (const pipe of child.stdio) (pipe as Socket | null)?.unref();
    const [status, signal] = await once(child, 'exit');
    throw new Error(`it ended with ${signal ?? `status ${status}`}`);
  }

  private connect(socket: WebSocket): void {
    this.socket = socket;
    // Its address was on a command line, which others can read.
    this.server.close();
    socket.on('message', (data: Buffer) =>
      this.hear(decodeMessage(new Uint8Array(data)) as FromGlHost),
    );
    socket.on('error', () => this.end(null)).on('close', () => this.end(null));
    for (const message of this.early.splice(0)) this.send(message);
  }

  private end(failure: string | null): void {
    if (this.isClosed) return;
    this.close();
    this.ended(this.socket ? null : failure);
  }
}
