import { call, type Steps } from '@vm';
import { signedBytes } from '@java/io/bytes';
import { IOException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { ProtocolException } from '../exceptions';
import type { Socket } from '../Socket';
import { SourceStream, type ByteSource } from '../socket-streams';
import { Headers } from './Headers';

export interface ResponseHead {
  statusLine: string;
  status: number;
  reason: string;
  headers: Headers;
}

const LONGEST_HEAD = 256 * 1024;
const NEWLINE = 10;

/** HTTP/1.1 on a socket, which may be an app's own, for one request and its response. */
export class Wire {
  private readonly input: InputStream;
  private readonly output: OutputStream;
  private readonly buffer = new Int8Array(16_384);
  private unread = this.buffer.subarray(0, 0);

  constructor(readonly socket: Socket) {
    this.input = socket.getInputStream();
    this.output = socket.getOutputStream();
  }

  *write(content: Int8Array | string): Steps<void> {
    const bytes = typeof content === 'string' ? signedBytes(Buffer.from(content)) : content;
    yield* call(this.output, 'writeRange', bytes, 0, bytes.length);
    yield* call(this.output, 'flush');
  }

  writeHead(method: string, target: string, { lines }: Headers): Steps<void> {
    const fields = lines.map(([name, value]) => `${name}: ${value}`.replace(/[\r\n]/g, ' '));
    return this.write([`${method} ${target} HTTP/1.1`, ...fields, '', ''].join('\r\n'));
  }

  /** An empty chunk is the last. */
  *writeChunk(bytes: Int8Array): Steps<void> {
    const size = Buffer.from(`${bytes.length.toString(16)}\r\n`);
    yield* this.write(signedBytes(Buffer.concat([size, Buffer.from(bytes), Buffer.from('\r\n')])));
  }

  *readHead(): Steps<ResponseHead> {
    const statusLine = yield* this.readLine();
    const [, code, reason = ''] = /^(?:HTTP\/1\.\d|ICY) (\d{3})(?: (.*))?$/.exec(statusLine) ?? [];
    if (!code) throw new ProtocolException(`Unexpected status line: ${statusLine}`);
    const headers = new Headers();
    for (let line, size = 0; (line = yield* this.readLine());) {
      if ((size += line.length) > LONGEST_HEAD) throw new ProtocolException('Headers too long');
      const colon = line.indexOf(':');
      if (colon > 0) headers.add(line.slice(0, colon).trim(), line.slice(colon + 1).trim());
    }
    const status = Number(code);
    if (status < 200 && status !== 101) return yield* this.readHead();
    return { statusLine, status, reason, headers };
  }

  /** The socket is closed at the body's end. */
  body(method: string, head: ResponseHead): InputStream {
    const source = new Body(this, hasBody(method, head) ? framing(head.headers) : 0);
    return new SourceStream(source);
  }

  get buffered(): number {
    return this.unread.length;
  }

  *read(target: Int8Array): Steps<number> {
    if (!(yield* this.fill())) return -1;
    const part = this.unread.subarray(0, target.length);
    target.set(part);
    this.unread = this.unread.subarray(part.length);
    return part.length;
  }

  *readLine(): Steps<string> {
    for (let line = ''; line.length < LONGEST_HEAD;) {
      if (!(yield* this.fill())) throw new IOException('unexpected end of stream');
      const end = this.unread.indexOf(NEWLINE) + 1;
      const count = end || this.unread.length;
      line += Buffer.from(this.unread.subarray(0, count)).toString('latin1');
      this.unread = this.unread.subarray(count);
      if (end) return Buffer.from(line.replace(/\r?\n$/, ''), 'latin1').toString();
    }
    throw new ProtocolException('Headers too long');
  }

  private *fill(): Steps<boolean> {
    if (this.unread.length > 0) return true;
    const count = yield* call(this.input, 'readRange', this.buffer, 0, this.buffer.length);
    this.unread = this.buffer.subarray(0, Math.max(0, count));
    return count > 0;
  }
}

export const hasBody = (method: string, { status }: ResponseHead): boolean =>
  method !== 'HEAD' && status !== 204 && status !== 304;

/** A length, which is Infinity for a body that lasts until the server closes. */
function framing(headers: Headers): number | 'chunked' {
  if (/chunked/i.test(headers.get('Transfer-Encoding') ?? '')) return 'chunked';
  const length = headers.get('Content-Length') ?? '';
  return /^\d+$/.test(length) ? Number(length) : Infinity;
}

class Body implements ByteSource {
  /** In the whole body, or in the present chunk. */
  private left: number;
  private hasMoreChunks: boolean;
  private isClosed = false;

  constructor(
    private readonly wire: Wire,
    length: number | 'chunked',
  ) {
    this.hasMoreChunks = length === 'chunked';
    this.left = length === 'chunked' ? 0 : length;
    this.releaseAtEnd();
  }

  *read(target: Int8Array): Steps<number> {
    if (this.isClosed) throw new IOException('closed');
    if (this.left === 0 && this.hasMoreChunks) yield* this.nextChunk();
    if (this.left === 0) return -1;
    const count = yield* this.wire.read(target.subarray(0, Math.min(target.length, this.left)));
    if (count < 0 && this.left !== Infinity)
      throw new ProtocolException('unexpected end of stream');
    this.left = count < 0 ? 0 : this.left - count;
    this.releaseAtEnd();
    return count;
  }

  available(): number {
    return Math.min(this.left, this.wire.buffered);
  }

  close(): void {
    this.isClosed = true;
    this.wire.socket.close();
  }

  private *nextChunk(): Steps<void> {
    const line = (yield* this.wire.readLine()) || (yield* this.wire.readLine());
    if (!/^[\da-f]+\s*(;|$)/i.test(line))
      throw new ProtocolException(`Expected a hex chunk size but was ${line}`);
    this.left = parseInt(line, 16);
    this.hasMoreChunks = this.left > 0;
    this.releaseAtEnd();
  }

  private releaseAtEnd(): void {
    if (this.left === 0 && !this.hasMoreChunks) this.wire.socket.close();
  }
}
