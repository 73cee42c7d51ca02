/** `run --record`. */
import { dirname } from 'node:path';
import type { RunPlan } from '../lab/headless-run';
import { SessionWriter } from '../lab/session';
import { makeFolder } from './run-output';

export interface RunRecording {
  plan: NonNullable<RunPlan['record']>;
  /** Throws an `InputError` where a write failed. What came before that is in the file. */
  close(): void;
}

export function startRecording(path: string): RunRecording {
  makeFolder(dirname(path));
  const writer = new SessionWriter(path, { origin: Date.now() });
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const close = () => {
    for (const signal of signals) process.off(signal, interrupt);
    writer.close();
  };
  // An interrupted run leaves a whole file, and then ends as it would have.
  const interrupt = (signal: NodeJS.Signals) => {
    try {
      close();
    } finally {
      process.kill(process.pid, signal);
    }
  };
  for (const signal of signals) process.on(signal, interrupt);
  return { plan: { sink: (record) => writer.write(record), startedAt: performance.now() }, close };
}
