import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * The browser has no network of its own: every name and address fails to resolve, and so does the
 * proxy that all must pass. What a page gets, its device gives it.
 */
const FLAGS = [
  '--headless=new',
  '--remote-debugging-pipe',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--proxy-server=http://nowhere.invalid',
  '--proxy-bypass-list=<-loopback>',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-quic',
  '--block-new-web-contents',
  '--deny-permission-prompts',
  // A frame in a process of its own would not have its requests answered.
  '--disable-site-isolation-trials',
  '--disable-features=HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,MediaRouter,Translate,BackForwardCache',
  '--disable-background-networking',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
  '--disable-breakpad',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  '--disable-gpu',
  '--disable-sync',
  '--hide-scrollbars',
  '--mute-audio',
  '--no-first-run',
  '--no-startup-window',
  '--password-store=basic',
  '--use-mock-keychain',
];

export interface SessionListener {
  event(method: string, parameters: never): void;
  lost(reason: string): void;
}

interface Message {
  id?: number;
  sessionId?: string;
  method: string;
  params: never;
  result: never;
  error?: { message: string };
}

/** A hidden Chromium, spoken to in the DevTools protocol over a pipe. It listens on no port. */
export class PageBrowser {
  readonly sessions = new Map<string, SessionListener>();
  failure: string | null = null;
  private readonly folder = mkdtempSync(join(tmpdir(), 'dreamlab-web-'));
  private readonly child: ChildProcess;
  private readonly open = new Map<
    number,
    { resolve(result: never): void; reject(error: Error): void }
  >();
  private lastId = 0;
  private partial = '';

  /** @param scale That of its pages. It would rescale any other page to picture it, and misplace input. */
  constructor(path: string, scale: number) {
    // Chromium's sandbox refuses to run as root.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    this.child = spawn(
      path,
      [
        ...FLAGS,
        ...sandbox,
        `--force-device-scale-factor=${scale}`,
        `--user-data-dir=${this.folder}`,
      ],
      {
        stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
        detached: process.platform !== 'win32',
        env: { ...process.env, TMPDIR: this.folder },
      },
    );
    this.child.on('error', (error) => this.end(`${path} did not start: ${error.message}`));
    this.child.on('exit', (status, signal) =>
      this.end(`${path} ended with ${signal ?? `status ${status}`}`),
    );
    this.child.unref();
    for (const pipe of this.child.stdio) (pipe as Socket | null)?.on('error', () => {}).unref();
    (this.child.stdio[4] as Socket)
      .setEncoding('utf8')
      .on('data', (text: string) => this.read(text));
    process.once('exit', this.close);
  }

  send<Result = unknown>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    if (this.failure) return Promise.reject(new Error(this.failure));
    const id = ++this.lastId;
    (this.child.stdio[3] as Socket).write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve, reject) => this.open.set(id, { resolve, reject }));
  }

  readonly close = (): void => this.end('The browser was closed');

  private read(text: string): void {
    const messages = text.split('\0');
    messages[0] = this.partial + messages[0];
    this.partial = messages.pop() ?? '';
    for (const json of messages) {
      const { id, sessionId = '', method, params, result, error } = JSON.parse(json) as Message;
      if (id === undefined) this.sessions.get(sessionId)?.event(method, params);
      else if (error) this.open.get(id)?.reject(new Error(error.message));
      else this.open.get(id)?.resolve(result);
      this.open.delete(id ?? 0);
    }
  }

  private end(reason: string): void {
    if (this.failure) return;
    this.failure = reason;
    process.off('exit', this.close);
    for (const { reject } of this.open.values()) reject(new Error(reason));
    for (const listener of this.sessions.values()) listener.lost(reason);
    try {
      const { pid } = this.child;
      if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // It had already gone.
    }
    try {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // The system clears temporary files.
    }
  }
}
