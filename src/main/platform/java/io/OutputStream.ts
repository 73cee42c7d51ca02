import { api, blocking, call, java, JavaObject, type Steps } from '@vm';
import { checkSlice } from '@java/util/checks';
import { Closeable, Flushable } from './Closeable';
import { forward } from './steps';

@java('java.io.OutputStream', {
  newable: true,
  implements: [Closeable, Flushable],
  abstract: { write: ['(I)V', { blocks: true }] },
})
export abstract class OutputStream extends JavaObject implements Closeable, Flushable {
  abstract write(byte: number): void;

  @api('write([B)V', { blocks: true }) writeArray(bytes: Int8Array): void {
    return forward(this as OutputStream, 'writeRange', bytes, 0, bytes.length);
  }

  @api('write([BII)V', { blocks: true }) writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    checkSlice(bytes.length, offset, count);
    return blocking(writeSingly(this, bytes, offset, count));
  }

  @api('()V', { blocks: true }) flush(): void {}
  @api('()V', { blocks: true }) close(): void {}
}

function* writeSingly(
  stream: OutputStream,
  bytes: Int8Array,
  offset: number,
  count: number,
): Steps<void> {
  for (let index = 0; index < count; index++) yield* call(stream, 'write', bytes[offset + index]);
}
