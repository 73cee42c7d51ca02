import { java } from '@vm';
import { InputStream } from '@java/io/InputStream';

const LONGEST_DECLARATION = 200;
const GREATER_THAN = 0x3e;

/** A stream with the bytes that were taken from its start put back. */
@java('dreamlab.RewoundInputStream', { hidden: true })
class RewoundStream extends InputStream {
  constructor(
    private readonly head: number[],
    private readonly rest: InputStream,
  ) {
    super();
  }

  read(): number {
    return this.head.shift() ?? this.rest.read();
  }

  override readRange(buffer: Int8Array, offset: number, count: number): number {
    if (this.head.length === 0) return this.rest.readRange(buffer, offset, count);
    const taken = this.head.splice(0, count);
    buffer.set(taken, offset);
    return taken.length;
  }
}

/** Finds a document's encoding from its byte order mark or its declaration. The result's stream is whole. */
export function sniffEncoding(source: InputStream): { stream: InputStream; encoding: string } {
  const head: number[] = [];
  while (head.length < LONGEST_DECLARATION && head.at(-1) !== GREATER_THAN) {
    const byte = source.read();
    if (byte < 0) break;
    head.push(byte);
  }
  const text = String.fromCharCode(...head);
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(text)?.[1];
  const encoding = /^(\xfe\xff|\xff\xfe)/.test(text) ? 'UTF-16' : (declared ?? 'UTF-8');
  return { stream: new RewoundStream(head, source), encoding };
}
