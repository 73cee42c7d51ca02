/** Sessions for the tests of replay: recorded from test devices, and changed afterwards. */
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { RecordType, SessionRecord } from '@shared/session/records';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { replaySession, type ReplayOptions } from '../../src/main/lab/replay/replay-session';
import { openSession, SessionWriter } from '../../src/main/lab/session';
import { dreamlab, scratchFolder } from './command';
import { TestDevice } from './device';

const TYPES: RecordType[] = ['boot', 'journal', 'halt', 'frame', 'log', 'status', 'problem'];

export const sessionPath = () => join(scratchFolder(), 'session.dreamlab');

export function recordsIn(path: string, types = TYPES) {
  const session = openSession(path);
  try {
    return [...session.records({ types })];
  } finally {
    session.close();
  }
}

/** Copies a session. `change` may alter a record in place, or give false to leave it out. */
export function tampered(path: string, change: (record: SessionRecord) => unknown) {
  const copy = sessionPath();
  const writer = new SessionWriter(copy);
  for (const record of recordsIn(path)) if (change(record) !== false) writer.write(record);
  writer.close();
  return copy;
}

/** The text ops in a record, which a test may change. */
export function textOpsOf(record: SessionRecord) {
  const ops = record.type === 'frame' ? record.frame.nodes.flatMap((node) => node.ops ?? []) : [];
  return ops.filter((op) => op.type === 'text');
}

export async function replayFile(path: string, options?: ReplayOptions) {
  const session = openSession(path);
  try {
    return (await replaySession(session, options)).flat();
  } finally {
    session.close();
  }
}

export async function replayCommand(...args: string[]) {
  const { status, stdout, stderr } = await dreamlab('replay', ...args, '--json');
  if (!stdout) throw new Error(stderr);
  return { status, stderr, runs: JSON.parse(stdout).runs };
}

/** Boots a device that is recorded. `finish` closes it, and gives the file. */
export async function startRecordedDevice(spec: string) {
  const path = sessionPath();
  const writer = new SessionWriter(path);
  const sink = (record: SessionRecord) => writer.write(record);
  const setup = freshSetup(await parseDeviceSpec(spec));
  const device = new TestDevice(setup, { device: 1, time: 0, sink });
  onTestFinished(() => device.handle.close());
  async function finish() {
    await device.handle.close();
    writer.close();
    return path;
  }
  return { device, finish };
}
