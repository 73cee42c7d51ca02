/** Made-up records, and ways to write and read them. */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openSession, SessionWriter } from '../../src/main/lab/session';
import { temporaryFolder } from './lab';

export const ALL_TYPES = [
  ...['boot', 'journal', 'halt', 'frame', 'log', 'status', 'problem', 'inert', 'lifecycle'],
  ...['rule', 'lack', 'step', 'views', 'traffic', 'trace'],
];

/** Bytes that do not compress, the same for the same seed. */
export const noise = (seed, length) =>
  new Uint8Array(createHash('shake128', { outputLength: length }).update(String(seed)).digest());

export const bootOf = (device, time = 0) => ({
  ...{ type: 'boot', time, device, name: 'phone@19', pace: 'real' },
  setup: {
    profile: { name: 'phone', form: 'phone', width: 360, height: 640, dpi: 160 },
    ...{
      level: 19,
      rotation: 0,
      locale: 'en-US',
      timeZone: 'UTC',
      bootTime: 0,
      seed: 1,
      files: [],
    },
  },
});

export const logOf = (device, time, message) => ({
  ...{ type: 'log', time, device },
  lines: [{ time, pid: 1, tid: 1, priority: 'I', tag: 'test', message }],
});

/** Frame 0 brings node 0, which stays. Each later one replaces the image and moves node 1. */
export function frameOf(device, time, number, side = 32) {
  const node = (id, ops) => ({ id, properties: { matrix: [1, 0, 0, 1, number / 3, 0] }, ops });
  const frame = {
    ...{ complete: number === 0, width: 360, height: 640, root: 0, fonts: [], releasedNodes: [] },
    nodes:
      number === 0
        ? [node(0, [{ type: 'node', id: 1 }]), node(1, [{ type: 'cover', paint: { color: -1 } }])]
        : [node(1, null)],
    images: [{ id: number, width: side, height: side, pixels: noise(number, side * side * 4) }],
    releasedImages: number === 0 ? [] : [number - 1],
    timing: { number, millis: 1, missed: 0 },
  };
  return { type: 'frame', time, device, frame };
}

export function written(records, path = join(temporaryFolder(), 'a.dreamlab')) {
  const writer = new SessionWriter(path, { origin: 1000 });
  for (const record of records) writer.write(record);
  writer.close();
  return path;
}

export function opened(path) {
  const session = openSession(path);
  onTestFinished(() => session.close());
  return session;
}

export const recordsOf = (session, types = ALL_TYPES, query = {}) => [
  ...session.records({ types, ...query }),
];
