import { closeSync, fsyncSync, openSync, writeSync } from 'node:fs';

const BUFFERED_BYTES = 1 << 18;

/** A file that is written as it is made, so that a long export needs little memory. */
export class OutputFile {
  private readonly descriptor: number;
  private waiting: Uint8Array[] = [];
  private waitingBytes = 0;
  private end = 0;

  constructor(path: string) {
    this.descriptor = openSync(path, 'r+');
  }

  get size(): number {
    return this.end + this.waitingBytes;
  }

  append(content: Uint8Array | string): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    this.waiting.push(bytes);
    this.waitingBytes += bytes.length;
    if (this.waitingBytes >= BUFFERED_BYTES) this.flush();
  }

  /** For a file that is not appended to. */
  writeAt(position: number, bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;)
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, position + done);
    this.end = Math.max(this.end, position + bytes.length);
  }

  close(): void {
    this.flush();
    fsyncSync(this.descriptor);
    closeSync(this.descriptor);
  }

  private flush(): void {
    this.writeAt(this.end, Buffer.concat(this.waiting));
    this.waiting = [];
    this.waitingBytes = 0;
  }
}
