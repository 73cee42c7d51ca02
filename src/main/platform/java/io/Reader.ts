import { api, blocking, call, field, java, JavaObject, type Steps } from '@vm';
import { Readable } from '@java/lang/Readable';
import { stringOfChars } from '@java/lang/strings';
import type { CharBuffer } from '@java/nio/CharBuffer';
import { checkArgument, nonNull } from '@java/util/checks';
import { Closeable } from './Closeable';
import { IOException } from './exceptions';
import { andThen, forward } from './steps';

@java('java.io.Reader', {
  newable: true,
  implements: [Readable, Closeable],
  abstract: { readRange: ['read([CII)I', { blocks: true }], close: ['()V', { blocks: true }] },
})
export abstract class Reader extends JavaObject implements Readable, Closeable {
  @field('Ljava/lang/Object;') lock: object | string = this;

  @api('<init>(Ljava/lang/Object;)V') initReader(lock: object | string): this {
    this.lock = nonNull(lock);
    return this;
  }

  abstract readRange(buffer: Uint16Array, offset: number, count: number): number;
  abstract close(): void;

  @api('()I', { blocks: true }) read(): number {
    const single = new Uint16Array(1);
    return andThen(forward(this as Reader, 'readRange', single, 0, 1), (count) =>
      count < 0 ? -1 : single[0],
    );
  }

  @api('read([C)I', { blocks: true }) readArray(buffer: Uint16Array): number {
    return forward(this as Reader, 'readRange', buffer, 0, buffer.length);
  }

  readBuffer(target: CharBuffer): number {
    const chars = new Uint16Array(target.remaining());
    const count = this.readRange(chars, 0, chars.length);
    if (count > 0) target.putArray(chars, 0, count);
    return count;
  }

  @api('(J)J', { blocks: true }) skip(count: bigint): bigint {
    checkArgument(count >= 0n, 'skip value is negative');
    return blocking(skipping(this, Number(count)));
  }

  @api('()Z') ready(): boolean {
    return false;
  }
  @api('()Z') markSupported(): boolean {
    return false;
  }
  @api('(I)V') mark(_limit: number): void {
    throw new IOException('mark() not supported');
  }
  @api('()V') reset(): void {
    throw new IOException('reset() not supported');
  }
}

function* skipping(reader: Reader, count: number): Steps<bigint> {
  const scrap = new Uint16Array(Math.min(count, 8192));
  let done = 0;
  while (done < count) {
    const read = yield* call(reader, 'readRange', scrap, 0, Math.min(scrap.length, count - done));
    if (read < 0) break;
    done += read;
  }
  return BigInt(done);
}

/** All that is left in any reader, an app's included. */
export function readText(reader: Reader): string {
  const chunk = new Uint16Array(4096);
  let text = '';
  for (let count; (count = reader.readRange(chunk, 0, chunk.length)) >= 0;)
    text += stringOfChars(chunk, 0, count);
  return text;
}
