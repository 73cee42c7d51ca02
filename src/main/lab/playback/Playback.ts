import type { PlaybackEvent, PlaybackRequest } from '@shared/session/playback-protocol';
import type { Session } from '@shared/session/session';
import { InputError } from '../InputError';

/** The recorded session that one window has open. */
export class Playback {
  private viewed: { session: Session; path: string } | null = null;

  constructor(private readonly send: (event: PlaybackEvent) => void) {}

  /** The open session and its file. Throws where there is none. */
  get current(): { session: Session; path: string } {
    if (!this.viewed) throw new InputError('No recording is open');
    return this.viewed;
  }

  async perform(request: PlaybackRequest): Promise<unknown> {
    if (request.type !== 'closeSession') throw new InputError('No recording is open');
    this.close();
    return this.send({ type: 'session', session: null });
  }

  close(): void {
    this.viewed?.session.close();
    this.viewed = null;
  }
}
