import {
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { version } from '../../../../package.json';
import { InputError } from '../InputError';
import { BlockWriter } from './BlockWriter';
import { causeOf } from './file-problems';
import {
  compress,
  END_MAGIC,
  FORMAT,
  Kind,
  MAGIC,
  NO_BODY,
  SIGNATURE_SIZE,
  TRAILER_SIZE,
  type Chunk,
} from './format';
import { Indexer } from './Indexer';
import { pack } from './pack';

export interface SessionOptions {
  /** The wall clock at time 0, in milliseconds since 1970. The default is now. */
  origin?: number;
  /** Where what can be viewed begins. The default is 0. */
  start?: number;
  /** Hears once that a write failed, after which nothing more is written. Without it, `close` throws. */
  failed?(error: InputError): void;
}

/** Makes `name.partial.dreamlab`, with a number in it where that is taken. */
function createBeside(path: string): { path: string; descriptor: number } {
  const stem = path.replace(/\.dreamlab$/i, '');
  for (let number = 1; ; number++) {
    const free = `${stem}.partial${number > 1 ? `-${number}` : ''}.dreamlab`;
    try {
      return { path: free, descriptor: openSync(free, 'wx') };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** A session file that takes chunks. One that replaces another grows beside it until it is whole. */
export class SessionFile {
  private readonly path: string;
  private readonly replaces: string | null;
  private readonly descriptor: number;
  private readonly blocks: BlockWriter;
  private readonly index = new Indexer();
  private isOpen = true;
  private failure: InputError | null = null;

  /** Throws an `InputError` where the file cannot be made. */
  constructor(
    private readonly name: string,
    private readonly options: SessionOptions = {},
  ) {
    try {
      const present = statSync(name, { throwIfNoEntry: false });
      if (present && !present.isFile())
        throw new Error(present.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
      this.replaces = present ? realpathSync(name) : null;
      ({ path: this.path, descriptor: this.descriptor } = this.replaces
        ? createBeside(this.replaces)
        : { path: name, descriptor: openSync(name, 'wx') });
    } catch (error) {
      throw new InputError(`Cannot write ${name}: ${causeOf(error)}`);
    }
    this.blocks = new BlockWriter(this.descriptor);
    try {
      this.begin();
    } catch (error) {
      this.discard();
      throw new InputError(`Cannot write ${name}: ${causeOf(error)}`);
    }
  }

  get isWriting(): boolean {
    return this.isOpen;
  }

  get hasFailed(): boolean {
    return this.failure !== null;
  }

  append(chunk: Chunk): void {
    this.attempt(() => {
      const offset = this.blocks.chunk(chunk);
      this.index.add(offset, this.blocks.length, chunk, chunk.describes);
    });
  }

  /** @param end The session's last moment, where that is after its last record. */
  close(end = 0): void {
    this.attempt(() => {
      const { contents } = this.index;
      const index = compress(pack({ ...contents, end: Math.max(end, contents.end) }));
      const trailer = Buffer.alloc(TRAILER_SIZE);
      trailer.writeBigUInt64LE(BigInt(this.blocks.block(Kind.Index, {}, index)));
      END_MAGIC.copy(trailer, TRAILER_SIZE - END_MAGIC.length);
      this.blocks.bytes(trailer);
      fsyncSync(this.descriptor);
      this.release();
      if (this.replaces) renameSync(this.path, this.replaces);
    });
    if (this.failure && !this.options.failed) throw this.failure;
  }

  /** Removes what was written, unless it is closed or has failed. */
  discard(): void {
    if (!this.isOpen) return;
    this.release();
    rmSync(this.path, { force: true });
  }

  private begin(): void {
    const { origin = Date.now(), start = 0 } = this.options;
    const signature = Buffer.alloc(SIGNATURE_SIZE);
    signature.writeUInt32LE(FORMAT, MAGIC.copy(signature));
    this.blocks.bytes(signature);
    this.blocks.block(Kind.Opening, { writer: version, origin, start }, NO_BODY);
  }

  private attempt(write: () => void): void {
    if (!this.isOpen) return;
    try {
      write();
    } catch (error) {
      this.release();
      const kept = this.replaces
        ? `That file is as it was, and what was recorded until then is in ${this.path}`
        : 'What was recorded until then can be opened.';
      this.failure = new InputError(`Cannot write ${this.name}: ${causeOf(error)}. ${kept}`);
      this.options.failed?.(this.failure);
    }
  }

  private release(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    try {
      closeSync(this.descriptor);
    } catch {
      // A write or the sync has told of the trouble already.
    }
  }
}
