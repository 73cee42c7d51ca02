import { api, blocking, call, callWith, java, type Steps } from '@vm';
import { stringOfChars } from '@java/lang/strings';
import { checkArgument, checkSlice } from '@java/util/checks';
import { IOException } from './exceptions';
import { Reader } from './Reader';
import { andThen, forward } from './steps';
import { ReferencePipeline } from '@java/util/stream/ReferencePipeline';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;

@java('java.io.BufferedReader')
export class BufferedReader extends Reader {
  private source: Reader | null = null;
  private chunk = new Uint16Array(0);
  /** What has been read from the source, from the mark on if there is one. */
  private text = '';
  private position = 0;
  /** The last line ended with a return, so a line feed that follows belongs to it. */
  protected afterReturn = false;
  private marked: { position: number; limit: number; afterReturn: boolean } | 'lost' | null = null;

  @api('<init>(Ljava/io/Reader;)V')
  @api('<init>(Ljava/io/Reader;I)V')
  initBufferedReader(source: Reader, size = 8192): this {
    checkArgument(size > 0, 'Buffer size <= 0');
    this.source = source;
    this.chunk = new Uint16Array(size);
    return this.initReader(source);
  }

  @api('()I', { blocks: true }) override read(): number {
    if (this.hasText()) return this.text.charCodeAt(this.position++);
    return andThen(blocking(this.filling()), (filled) =>
      filled ? this.text.charCodeAt(this.position++) : -1,
    );
  }

  @api('read([CII)I', { blocks: true }) readRange(
    buffer: Uint16Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    return count === 0 ? 0 : blocking(this.reading(buffer, offset, count));
  }

  @api('()Ljava/lang/String;', { blocks: true }) readLine(): string | null {
    return blocking(this.readingLine());
  }
  override ready(): boolean {
    return this.hasText() || this.open().ready();
  }
  override markSupported(): boolean {
    return true;
  }

  override mark(limit: number): void {
    checkArgument(limit >= 0, 'Read-ahead limit < 0');
    this.open();
    this.marked = { position: this.position, limit, afterReturn: this.afterReturn };
  }

  override reset(): void {
    this.open();
    if (this.marked === null || this.marked === 'lost')
      throw new IOException(this.marked ? 'Mark invalid' : 'Stream not marked');
    this.position = this.marked.position;
    this.afterReturn = this.marked.afterReturn;
  }

  @api('()V', { blocks: true }) close(): void {
    const { source } = this;
    this.source = null;
    this.text = '';
    if (source) return forward(source, 'close');
  }

  @api('()Ljava/util/stream/Stream;', { since: 24 }) lines(): ReferencePipeline {
    return new ReferencePipeline(linesOf(this));
  }

  private open(): Reader {
    if (!this.source) throw new IOException('Stream closed');
    return this.source;
  }

  private hasText(): boolean {
    if (this.afterReturn && this.position < this.text.length) {
      this.afterReturn = false;
      if (this.text.charCodeAt(this.position) === LINE_FEED) this.position++;
    }
    return this.position < this.text.length;
  }

  /** Gives false at the end of the source. */
  private *filling(): Steps<boolean> {
    while (!this.hasText()) {
      const count = yield* call(this.open(), 'readRange', this.chunk, 0, this.chunk.length);
      if (count < 0) return false;
      let kept = '';
      if (this.marked !== null && this.marked !== 'lost') {
        if (this.position - this.marked.position >= this.marked.limit) this.marked = 'lost';
        else {
          kept = this.text.slice(this.marked.position);
          this.marked.position = 0;
        }
      }
      this.position = kept.length;
      this.text = kept + stringOfChars(this.chunk, 0, count);
    }
    return true;
  }

  private *reading(buffer: Uint16Array, offset: number, count: number): Steps<number> {
    let done = 0;
    do {
      if (!(yield* this.filling())) return done || -1;
      while (done < count && this.position < this.text.length)
        buffer[offset + done++] = this.text.charCodeAt(this.position++);
    } while (done < count && this.open().ready());
    return done;
  }

  private *readingLine(): Steps<string | null> {
    let line: string | null = null;
    while (this.hasText() || (yield* this.filling())) {
      const { text, position: start } = this;
      for (let index = start; index < text.length; index++) {
        const char = text.charCodeAt(index);
        if (char !== LINE_FEED && char !== RETURN) continue;
        this.position = index + 1;
        this.afterReturn = char === RETURN;
        return (line ?? '') + text.slice(start, index);
      }
      line = (line ?? '') + text.slice(start);
      this.position = text.length;
    }
    return line;
  }
}

@java('java.io.LineNumberReader')
export class LineNumberReader extends BufferedReader {
  private lineNumber = 0;
  private markedLine = 0;

  @api('<init>(Ljava/io/Reader;)V')
  @api('<init>(Ljava/io/Reader;I)V')
  initLineNumberReader(source: Reader, size = 8192): this {
    return this.initBufferedReader(source, size);
  }

  @api('()I') getLineNumber(): number {
    return this.lineNumber;
  }
  @api('(I)V') setLineNumber(number: number): void {
    this.lineNumber = number;
  }

  @api('()I', { blocks: true }) override read(): number {
    return andThen(blocking(callWith(super.read, this)), (char) => {
      if (char !== LINE_FEED && char !== RETURN) return char;
      this.afterReturn = char === RETURN;
      this.lineNumber++;
      return LINE_FEED;
    });
  }

  @api('read([CII)I', { blocks: true }) override readRange(
    buffer: Uint16Array,
    offset: number,
    count: number,
  ): number {
    return andThen(blocking(callWith(super.readRange, this, buffer, offset, count)), (read) => {
      let previous = 0;
      for (const char of buffer.subarray(offset, offset + Math.max(read, 0))) {
        if (char === RETURN || (char === LINE_FEED && previous !== RETURN)) this.lineNumber++;
        previous = char;
      }
      this.afterReturn = previous === RETURN;
      return read;
    });
  }

  @api('()Ljava/lang/String;', { blocks: true }) override readLine(): string | null {
    return andThen(blocking(callWith(super.readLine, this)), (line) => {
      if (line !== null) this.lineNumber++;
      return line;
    });
  }

  override mark(limit: number): void {
    super.mark(limit);
    this.markedLine = this.lineNumber;
  }

  override reset(): void {
    super.reset();
    this.lineNumber = this.markedLine;
  }
}

function* linesOf(reader: BufferedReader): Iterable<string> {
  for (let line; (line = reader.readLine()) !== null;) yield line;
}
