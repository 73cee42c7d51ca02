import type { DeviceReplay, ReplayEvent } from '@shared/session/replay-protocol';
import type { SessionDevice } from '@shared/session/session';
import { openSession } from '../session';
import type { ReplayedRun } from './replay-session';

function summarize({ id, name }: SessionDevice, runs: ReplayedRun[]): DeviceReplay {
  const differing = runs.find(({ identical }) => !identical);
  return {
    id,
    name,
    framesChecked: runs.reduce((sum, run) => sum + run.framesChecked, 0),
    difference: differing?.difference ?? null,
    pictures: differing?.pictures ?? null,
    problem: runs.find(({ identical, error }) => identical && error)?.error ?? null,
  };
}

/** The replay that one window has asked for. A new one takes the place of the last. */
export class WindowReplay {
  private running: AbortController | null = null;

  constructor(private readonly send: (event: ReplayEvent) => void) {}

  /** It opens the file for itself, so the window may close its own meanwhile. */
  async run(path: string): Promise<DeviceReplay[] | null> {
    this.cancel();
    const { signal } = (this.running = new AbortController());
    const session = openSession(path);
    try {
      const { replaySession } = await import('./replay-session');
      const progress = (share: number) => this.send({ type: 'replayProgress', share });
      const runs = await replaySession(session, { signal, progress });
      return session.summary.devices.map((device, index) => summarize(device, runs[index]));
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      session.close();
    }
  }

  cancel(): void {
    this.running?.abort();
    this.running = null;
  }
}
