/** A client of the lab's protocol, in this process or over a socket, and the files that tests give it. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import type { BenchState, LabMessage } from '@shared/lab-protocol';
import { decodeMessage, encodeMessage, SOCKET_PATH } from '@shared/lab-wire';
import { descendants } from '@shared/views';
import { Lab } from '../../src/main/lab/bench/Lab';

export const BOUNCER = 'resources/samples/bouncer/app.apk';
export const NOTEPAD = 'test/apps/notepad/app.apk';
export const SYSTEM_APP = 'test/apps/system/app.apk';

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 30_000, interval: 50 });

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dreamlab-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** An APK with files added, or taken out where they are null. */
export function repacked(path: string, changes: Record<string, Uint8Array | null>) {
  const files = Object.entries({ ...unzipSync(readFileSync(path)), ...changes });
  return Buffer.from(zipSync(Object.fromEntries(files.filter(([, bytes]) => bytes))));
}

export class LabClient {
  bench: BenchState = { profiles: [], devices: [], apps: [], notices: [] };
  readonly messages: LabMessage[] = [];
  post: (message: unknown) => void = () => {};
  private readonly open = new Map();
  private lastId = 0;

  hear(message: LabMessage) {
    this.messages.push(message);
    if (message.type === 'bench') this.bench = message.bench;
    if (message.type === 'reply') this.open.get(message.id).resolve(message.value);
    if (message.type === 'failure') this.open.get(message.id)?.reject(new Error(message.message));
  }

  ask(request: object) {
    return new Promise((resolve, reject) => {
      this.open.set(++this.lastId, { resolve, reject });
      this.post({ id: this.lastId, request });
    });
  }

  install(path: string) {
    return this.ask({ type: 'install', name: basename(path), apk: readFileSync(path) });
  }

  get names() {
    return this.bench.devices.map(({ profile, level }) => `${profile.name}@${level}`);
  }

  device(name: string) {
    expect(this.names).toContain(name);
    return this.bench.devices[this.names.indexOf(name)];
  }

  frames(name: string) {
    const { id } = this.device(name);
    return this.messages.flatMap((each) =>
      each.type === 'frame' && each.device === id ? [each.frame] : [],
    );
  }

  /** The visible view with this text or id, if there is one now. */
  async find(name: string, textOrId: string) {
    const windows = await this.ask({ type: 'inspect', device: this.device(name).id });
    return windows
      .flatMap(({ root }) => descendants(root))
      .findLast(
        ({ visible, text, id }) =>
          visible && (text === textOrId || id?.endsWith(`:id/${textOrId}`)),
      );
  }

  /** Waits for such a view, and for it to have these properties. */
  view(name: string, textOrId: string, properties = {}) {
    return eventually(async () => {
      const view = await this.find(name, textOrId);
      expect(view, `${textOrId} on ${name}`).toMatchObject({ visible: true, ...properties });
      return view;
    });
  }

  /** Waits until the first bench dreams. */
  dreaming() {
    return eventually(() =>
      expect(this.bench.devices.map(({ status }) => status.dreaming)).toEqual([
        false,
        true,
        true,
        true,
      ]),
    );
  }
}

export function connectTo(lab: Lab) {
  const client = new LabClient();
  const connection = lab.connect((message) => client.hear(message));
  client.post = (message) => void connection.receive(message);
  return client;
}

export async function openLab(home = temporaryFolder()) {
  const warnings: string[] = [];
  const lab = await Lab.open(home, (text) => warnings.push(text));
  onTestFinished(() => lab.close());
  return { lab, home, warnings, client: connectTo(lab) };
}

/** Rejects if the server refuses. */
export async function connectToAddress(address: string, headers = {}) {
  const { host, search } = new URL(address);
  const socket = new WebSocket(`ws://${host}${SOCKET_PATH}${search}`, { headers });
  const client = new LabClient();
  client.post = (message) => socket.send(encodeMessage(message));
  socket.on('message', (bytes: Buffer) => client.hear(decodeMessage(bytes) as LabMessage));
  await new Promise((resolve, reject) => socket.once('message', resolve).on('error', reject));
  onTestFinished(() => socket.terminate());
  return Object.assign(client, { socket });
}
