/** Exact replay: runs each device's journal again with no hardware, and checks every frame. */
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Session, SessionDevice } from '@shared/session/session';
import { emptyResult } from '../run-result';
import { BootRecords } from './BootRecords';
import { BootReplay, type BootOptions, type ReplayedRun } from './BootReplay';

export type { ReplayedRun };

export interface ReplayOptions {
  /** Paint each run's last frame. */
  screenshots?: boolean;
  /** Ends the replay, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears the share that is done, from 0 to 1, whenever it has grown by a hundredth. */
  progress?(share: number): void;
}

function unreplayable({ name }: SessionDevice, cause: string): ReplayedRun {
  const reason = `The device cannot be replayed: ${cause}`;
  return {
    ...emptyResult(name, ''),
    ...{ outcome: 'unsupported', error: reason, unsupported: [reason] },
    ...{ identical: false, framesChecked: 0, pictures: null },
    difference: { frame: null, time: null, what: reason },
  };
}

async function replayDevice(
  session: Session,
  device: SessionDevice,
  options: BootOptions,
): Promise<ReplayedRun[]> {
  if (device.unreplayable) return [unreplayable(device, device.unreplayable)];
  const inputs = new BootRecords(session, device.id, ['journal', 'halt']);
  const outputs = new BootRecords(session, device.id, ['frame', 'problem']);
  const sources = { summary: session.summary, inputs, outputs };
  const runs: ReplayedRun[] = [];
  for (let boot; (boot = inputs.nextBoot()) && outputs.nextBoot();)
    runs.push(...(await new BootReplay(boot, sources, options).run()));
  return runs.length > 0 ? runs : [unreplayable(device, 'the file does not hold its start')];
}

/** Gives each device's runs, in the order of the session's devices. */
export async function replaySession(
  session: Session,
  { screenshots = false, signal: given, progress }: ReplayOptions = {},
): Promise<ReplayedRun[][]> {
  const { devices, end } = session.summary;
  const giveUp = new AbortController();
  const signal = AbortSignal.any([giveUp.signal, ...(given ? [given] : [])]);
  setMaxListeners(0, signal);
  const shares = devices.map(() => 0);
  let told = 0;
  const advance = (index: number, share: number) => {
    shares[index] = Math.max(shares[index], Math.min(1, share));
    const percent = Math.floor((100 * shares.reduce((sum, each) => sum + each)) / shares.length);
    if (percent > told) progress?.((told = percent) / 100);
  };

  const runs: ReplayedRun[][] = [];
  const queue = devices.entries();
  const drain = async () => {
    for (const [index, device] of queue) {
      let first: number | undefined;
      const reached = (time: number) =>
        advance(index, (time - (first ??= time)) / (end - first) || 0);
      runs[index] = await replayDevice(session, device, { screenshots, signal, reached });
      advance(index, 1);
    }
  };
  // Twice the cores, so that none stands idle while the last device of an odd number finishes.
  const lanes = Array.from({ length: 2 * availableParallelism() }, () =>
    drain().catch((error: unknown) => giveUp.abort(error)),
  );
  await Promise.all(lanes);
  signal.throwIfAborted();
  return runs;
}
