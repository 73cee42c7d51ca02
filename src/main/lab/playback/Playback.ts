import { basename } from 'node:path';
import type { PlaybackEvent, PlaybackRequest } from '@shared/session/playback-protocol';
import type { Session } from '@shared/session/session';
import { InputError } from '../InputError';
import { openSession } from '../session';
import type { SessionShelf } from './SessionShelf';
import { SessionView } from './SessionView';
import { Upload } from './Upload';

interface Viewed {
  session: Session;
  path: string;
  view: SessionView;
  /** The copy that it is read from, where the window sent the file. */
  upload?: Upload;
}

/** The recorded session that one window has open. */
export class Playback {
  private viewed: Viewed | null = null;
  private upload: Upload | null = null;
  private lastId = 0;

  constructor(
    private readonly shelf: SessionShelf,
    private readonly send: (event: PlaybackEvent) => void,
  ) {}

  /** The open session and its file. Throws where there is none. */
  get current(): { session: Session; path: string } {
    if (!this.viewed) throw new InputError('No recording is open');
    return this.viewed;
  }

  /** What was open stays open if this throws. */
  open(path: string, upload?: Upload): void {
    const name = upload?.name ?? basename(path);
    const session = openSession(path, name);
    this.leave();
    this.viewed = { session, path, upload, view: new SessionView(session) };
    this.send({ type: 'session', session: { ...session.summary, id: ++this.lastId, name } });
  }

  async perform(request: PlaybackRequest): Promise<unknown> {
    switch (request.type) {
      case 'listRecordings':
        return this.shelf.list();
      case 'openRecording':
        return this.open(await this.shelf.pathOf(request.name));
      case 'beginUpload':
        this.upload?.discard();
        this.upload = new Upload(this.shelf.uploadFolder, request.name);
        return true;
      case 'uploadPart':
        this.withUpload((upload) => upload.append(request.bytes));
        return true;
      case 'openUpload':
        this.withUpload((upload) => this.open(upload.path, upload));
        return (this.upload = null);
      case 'closeSession':
        this.shelf.withdrawOffer();
        this.leave();
        return this.send({ type: 'session', session: null });
      default:
        // A panel's question may cross the news that its session has closed.
        if ('session' in request && request.session !== this.lastId) return null;
        return this.viewed?.view.answer(request);
    }
  }

  close(): void {
    this.upload?.discard();
    this.upload = null;
    this.leave();
  }

  private withUpload(work: (upload: Upload) => void): void {
    const { upload } = this;
    if (!upload) throw new InputError('No file is being sent');
    try {
      work(upload);
    } catch (error) {
      upload.discard();
      this.upload = null;
      throw error;
    }
  }

  private leave(): void {
    this.viewed?.view.close();
    this.viewed?.session.close();
    this.viewed?.upload?.discard();
    this.viewed = null;
  }
}
