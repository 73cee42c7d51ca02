/** `DataInput`, and its methods for any class that can read bytes. */
import { blocking, call, javaInterface, type Steps } from '@vm';
import { checkSlice } from '@java/util/checks';
import { viewOf } from './bytes';
import { EOFException } from './exceptions';
import type { InputStream } from './InputStream';
import { decodeModifiedUtf8 } from './modified-utf8';
import { andThen, forward, mayBlock } from './steps';

export interface DataInput {
  readFully(buffer: Int8Array): void;
  readFullyInto(buffer: Int8Array, offset: number, count: number): void;
  skipBytes(count: number): number;
  readBoolean(): boolean;
  readByte(): number;
  readUnsignedByte(): number;
  readShort(): number;
  readUnsignedShort(): number;
  readChar(): number;
  readInt(): number;
  readLong(): bigint;
  readFloat(): number;
  readDouble(): number;
  readLine(): string | null;
  readUTF(): string;
}
export const DataInput = javaInterface<DataInput>('java.io.DataInput', {
  methods: {
    readFully: ['([B)V', { blocks: true }],
    readFullyInto: ['readFully([BII)V', { blocks: true }],
    skipBytes: ['(I)I', { blocks: true }],
    readBoolean: ['()Z', { blocks: true }],
    readByte: ['()B', { blocks: true }],
    readUnsignedByte: ['()I', { blocks: true }],
    readShort: ['()S', { blocks: true }],
    readUnsignedShort: ['()I', { blocks: true }],
    readChar: ['()C', { blocks: true }],
    readInt: ['()I', { blocks: true }],
    readLong: ['()J', { blocks: true }],
    readFloat: ['()F', { blocks: true }],
    readDouble: ['()D', { blocks: true }],
    readLine: ['()Ljava/lang/String;', { blocks: true }],
    readUTF: ['()Ljava/lang/String;', { blocks: true }],
  },
});

export interface ByteSource extends Pick<InputStream, 'read' | 'readRange'> {
  /** Set when a line ended with a return, so that a line feed after it is not another line. */
  afterReturn?: boolean;
}

/** Where the bytes come from: a wrapper's own `read` may be overridden, and is not used. */
type Host = { readonly byteSource: ByteSource };

/** A tail call. */
function fill(source: ByteSource, buffer: Int8Array, offset: number, count: number): void {
  if (count === 0) return;
  return andThen(forward(source, 'readRange', buffer, offset, count), (read) =>
    read === count ? undefined : blocking(fillingRest(source, buffer, offset, count, read)),
  );
}

function* fillingRest(
  source: ByteSource,
  buffer: Int8Array,
  offset: number,
  count: number,
  first: number,
): Steps<void> {
  for (
    let done = 0, read = first;
    ;
    read = yield* call(source, 'readRange', buffer, offset + done, count - done)
  ) {
    if (read < 0) throw new EOFException();
    if ((done += read) === count) return;
  }
}

const decoded = new Int8Array(8);
const view = viewOf(decoded);

function number<T>(size: number, decode: () => T) {
  return function (this: Host): T {
    const bytes = new Int8Array(size);
    return andThen(fill(this.byteSource, bytes, 0, size), () => {
      for (let index = 0; index < size; index++) decoded[index] = bytes[index];
      return decode();
    });
  };
}

function byte<T>(decode: (byte: number) => T) {
  return function (this: Host): T {
    return andThen(forward(this.byteSource, 'read'), (read) => {
      if (read < 0) throw new EOFException();
      return decode(read);
    });
  };
}

function* readingLine(source: ByteSource): Steps<string | null> {
  for (let line = ''; ;) {
    const read = yield* call(source, 'read');
    const skips = source.afterReturn && read === 0x0a;
    source.afterReturn = read === 0x0d;
    if (skips) continue;
    if (read < 0) return line || null;
    if (read === 0x0a || read === 0x0d) return line;
    line += String.fromCharCode(read);
  }
}

function* skipping(source: ByteSource, count: number): Steps<number> {
  const scrap = new Int8Array(Math.max(0, Math.min(count, 8192)));
  let done = 0;
  for (let read = 0; done < count && read >= 0; done += Math.max(read, 0))
    read = yield* call(source, 'readRange', scrap, 0, Math.min(scrap.length, count - done));
  return done;
}

const readUnsignedShort = number(2, () => view.getUint16(0));

const METHODS: DataInput & ThisType<Host> = {
  readFully(buffer) {
    return fill(this.byteSource, buffer, 0, buffer.length);
  },
  readFullyInto(buffer, offset, count) {
    checkSlice(buffer.length, offset, count);
    return fill(this.byteSource, buffer, offset, count);
  },
  skipBytes(count) {
    return blocking(skipping(this.byteSource, count));
  },
  readBoolean: byte((read) => read !== 0),
  readByte: byte((read) => (read << 24) >> 24),
  readUnsignedByte: byte((read) => read),
  readShort: number(2, () => view.getInt16(0)),
  readUnsignedShort,
  readChar: readUnsignedShort,
  readInt: number(4, () => view.getInt32(0)),
  readLong: number(8, () => view.getBigInt64(0)),
  readFloat: number(4, () => view.getFloat32(0)),
  readDouble: number(8, () => view.getFloat64(0)),
  readLine() {
    return blocking(readingLine(this.byteSource));
  },
  readUTF() {
    return andThen(readUnsignedShort.call(this), (length) => {
      const bytes = new Int8Array(length);
      return andThen(fill(this.byteSource, bytes, 0, length), () => decodeModifiedUtf8(bytes));
    });
  },
};

/** A base class with `DataInput`'s methods, which read from its `byteSource`. */
export function withDataInput<Base extends object>(
  base: abstract new () => Base,
): abstract new () => Base & DataInput {
  const derived = class extends (base as unknown as new () => object) {};
  const prototype: DataInput = Object.assign(derived.prototype, METHODS);
  for (const name of Object.keys(METHODS)) mayBlock(prototype, name as keyof DataInput);
  return derived as never;
}
