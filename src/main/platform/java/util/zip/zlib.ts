/** zlib's streaming interface, from pako: Node's cannot be stepped synchronously. */
import type * as Pako from 'pako';
import { loadLater } from '@apk/load-later';
import { NullPointerException } from '@java/lang/exceptions';
import { checkSlice } from '../checks';

export const zlib = loadLater<typeof Pako>('pako');

export const Status = { OK: 0, END: 1, NEEDS_DICTIONARY: 2, BAD_DATA: -3 } as const;
export const Flush = { NONE: 0, SYNC: 2, FINISH: 4 } as const;
export const DEFLATED = 8;
export const WINDOW_BITS = 15;

export function slice(bytes: Int8Array, offset: number, count: number): Uint8Array<ArrayBuffer> {
  checkSlice(bytes.length, offset, count);
  return new Uint8Array(bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, count);
}

/** What `Inflater` and `Deflater` keep of a zlib stream. */
export class Engine {
  finished = false;
  private state: Pako.ZStream | null = new (zlib().ZStream)();

  constructor(private readonly owner: string) {
    this.feed(new Uint8Array(0));
  }

  get stream(): Pako.ZStream {
    if (!this.state) throw new NullPointerException(`${this.owner} has been closed`);
    return this.state;
  }

  feed(input: Uint8Array): void {
    Object.assign(this.stream, { input, next_in: 0, avail_in: input.length });
  }

  /** Runs one call of zlib into `output`. */
  run(
    output: Uint8Array,
    step: (stream: Pako.ZStream) => number,
  ): { status: number; written: number } {
    const stream = Object.assign(this.stream, { output, next_out: 0, avail_out: output.length });
    const status = step(stream);
    if (status === Status.END) this.finished = true;
    return { status, written: output.length - stream.avail_out };
  }

  restart(): Pako.ZStream {
    this.finished = false;
    this.feed(new Uint8Array(0));
    return this.stream;
  }

  end(): void {
    this.state = null;
  }
}
