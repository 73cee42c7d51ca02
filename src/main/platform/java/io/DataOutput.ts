/** `DataOutput`, and its methods for any class that can write bytes. */
import { javaInterface } from '@vm';
import { charsOf } from '@java/lang/strings';
import { viewOf } from './bytes';
import { UTFDataFormatException } from './exceptions';
import { encodeModifiedUtf8 } from './modified-utf8';
import type { OutputStream } from './OutputStream';
import { mayBlock } from './steps';

export interface ValueOutput {
  writeBoolean(value: boolean): void;
  writeByte(value: number): void;
  writeShort(value: number): void;
  writeChar(value: number): void;
  writeInt(value: number): void;
  writeLong(value: bigint): void;
  writeFloat(value: number): void;
  writeDouble(value: number): void;
  writeBytes(text: string): void;
  writeChars(text: string): void;
  writeUTF(text: string): void;
}

export interface DataOutput
  extends ValueOutput, Pick<OutputStream, 'write' | 'writeArray' | 'writeRange'> {}
export const DataOutput = javaInterface<DataOutput>('java.io.DataOutput', {
  methods: {
    write: ['(I)V', { blocks: true }],
    writeArray: ['write([B)V', { blocks: true }],
    writeRange: ['write([BII)V', { blocks: true }],
    writeBoolean: ['(Z)V', { blocks: true }],
    writeByte: ['(I)V', { blocks: true }],
    writeShort: ['(I)V', { blocks: true }],
    writeChar: ['(I)V', { blocks: true }],
    writeInt: ['(I)V', { blocks: true }],
    writeLong: ['(J)V', { blocks: true }],
    writeFloat: ['(F)V', { blocks: true }],
    writeDouble: ['(D)V', { blocks: true }],
    writeBytes: ['(Ljava/lang/String;)V', { blocks: true }],
    writeChars: ['(Ljava/lang/String;)V', { blocks: true }],
    writeUTF: ['(Ljava/lang/String;)V', { blocks: true }],
  },
});

/** `emit` is a tail call. */
type Host = { emit(bytes: Int8Array): void };

const encoded = new Int8Array(8);
const view = viewOf(encoded);

function number<T>(size: number, encode: (value: T) => void) {
  return function (this: Host, value: T): void {
    encode(value);
    return this.emit(encoded.slice(0, size));
  };
}

const writeShort = number(2, (value: number) => view.setInt16(0, value));

const METHODS: ValueOutput & ThisType<Host> = {
  writeBoolean: number(1, (value) => view.setInt8(0, Number(value))),
  writeByte: number(1, (value) => view.setInt8(0, value)),
  writeShort,
  writeChar: writeShort,
  writeInt: number(4, (value) => view.setInt32(0, value)),
  writeLong: number(8, (value) => view.setBigInt64(0, value)),
  writeFloat: number(4, (value) => view.setFloat32(0, value)),
  writeDouble: number(8, (value) => view.setFloat64(0, value)),
  writeBytes(text) {
    return this.emit(Int8Array.from(charsOf(text)));
  },
  writeChars(text) {
    return this.emit(new Int8Array(Buffer.from(text, 'utf16le').swap16()));
  },
  writeUTF(text) {
    const body = encodeModifiedUtf8(text);
    if (body.length > 0xffff)
      throw new UTFDataFormatException(`encoded string too long: ${body.length} bytes`);
    const bytes = new Int8Array(2 + body.length);
    bytes.set([body.length >> 8, body.length]);
    bytes.set(body, 2);
    return this.emit(bytes);
  },
};

/** A base class with `DataOutput`'s methods for values, which pass their bytes to its `emit`. */
export function withDataOutput<Base extends object>(
  base: abstract new () => Base,
): abstract new () => Base & ValueOutput {
  const derived = class extends (base as unknown as new () => object) {};
  const prototype: ValueOutput = Object.assign(derived.prototype, METHODS);
  for (const name of Object.keys(METHODS)) mayBlock(prototype, name as keyof ValueOutput);
  return derived as never;
}
