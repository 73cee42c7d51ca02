/** The constants and value types of the Java Object Serialization stream. */
import type { DataInput } from '../DataInput';
import type { ValueOutput } from '../DataOutput';

export const STREAM_HEADER = 0xaced0005 | 0;
export const FIRST_HANDLE = 0x7e0000;

export const Tag = {
  NULL: 0x70,
  REFERENCE: 0x71,
  CLASS_DESCRIPTION: 0x72,
  OBJECT: 0x73,
  STRING: 0x74,
  ARRAY: 0x75,
  CLASS: 0x76,
  BLOCK: 0x77,
  END_BLOCK: 0x78,
  RESET: 0x79,
  LONG_BLOCK: 0x7a,
  LONG_STRING: 0x7c,
  PROXY_DESCRIPTION: 0x7d,
  ENUM: 0x7e,
} as const;

export const Flag = {
  WRITE_METHOD: 1,
  SERIALIZABLE: 2,
  EXTERNALIZABLE: 4,
  BLOCK_DATA: 8,
  ENUM: 16,
} as const;

export interface FieldDescription {
  name: string;
  descriptor: string;
}

export interface ClassDescription {
  name: string;
  version: bigint;
  flags: number;
  fields: FieldDescription[];
}

type Primitive = number & bigint;

/** By descriptor. A boolean is 0 or 1 here, as fields and arrays hold it. */
export const PRIMITIVES: Partial<
  Record<
    string,
    { read(input: DataInput): number | bigint; write(output: ValueOutput, value: Primitive): void }
  >
> = {
  Z: {
    read: (input) => Number(input.readBoolean()),
    write: (output, value) => output.writeByte(value),
  },
  B: { read: (input) => input.readByte(), write: (output, value) => output.writeByte(value) },
  C: { read: (input) => input.readChar(), write: (output, value) => output.writeChar(value) },
  S: { read: (input) => input.readShort(), write: (output, value) => output.writeShort(value) },
  I: { read: (input) => input.readInt(), write: (output, value) => output.writeInt(value) },
  J: { read: (input) => input.readLong(), write: (output, value) => output.writeLong(value) },
  F: { read: (input) => input.readFloat(), write: (output, value) => output.writeFloat(value) },
  D: { read: (input) => input.readDouble(), write: (output, value) => output.writeDouble(value) },
};
