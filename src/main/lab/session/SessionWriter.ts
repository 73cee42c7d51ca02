import type { SessionRecord } from '@shared/session/records';
import { Chunker } from './Chunker';
import { SessionFile, type SessionOptions } from './SessionFile';

/** Writes records to a `.dreamlab` file as they come. */
export class SessionWriter {
  private readonly file: SessionFile;
  private readonly chunker = new Chunker((chunk) => this.file.append(chunk));

  /** Throws an `InputError` where the file cannot be made. */
  constructor(path: string, options?: SessionOptions) {
    this.file = new SessionFile(path, options);
  }

  /** Never throws for a failed write. The record must not change afterwards. */
  write(record: SessionRecord): void {
    if (this.file.isWriting) this.chunker.write(record);
  }

  /** Puts all records so far in the file now, which a timer otherwise does. */
  flush(): void {
    this.chunker.flush();
  }

  /**
   * Throws an `InputError` where a write failed and there is no `failed` to hear of it.
   * @param end The session's last moment, where that is after its last record.
   */
  close(end?: number): void {
    this.chunker.flush();
    this.file.close(end);
  }

  /** Gives up the recording, and leaves the place as it was. */
  discard(): void {
    this.file.discard();
    this.chunker.flush();
  }
}
