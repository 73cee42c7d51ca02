import { unsignedBytes, viewOf } from '@java/io/bytes';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { api, java, JavaObject } from '@vm';
import {
  ALL_PIXELS,
  BLOCK_BYTES,
  decodeBlock,
  decodePicture,
  encodeBlock,
  encodedSize,
  encodePicture,
  type Picture,
} from './etc1-codec';

export const ETC1_RGB8_OES = 0x8d64;
export const PKM_HEADER_BYTES = 16;
const DECODED_BLOCK_BYTES = 48;
/** `PKM 10`, and the format number of RGB with no mipmaps. */
const PKM_MAGIC = [0x50, 0x4b, 0x4d, 0x20, 0x31, 0x30, 0, 0];

/** Any kind of buffer will do. */
export type Memory = Pick<ByteBuffer, 'remainingBytes'> | null;

function bytesOf(name: string, buffer: Memory, needed: number): Uint8Array {
  if (!buffer) throw new IllegalArgumentException(`${name} == null`);
  const bytes = unsignedBytes(buffer.remainingBytes());
  if (bytes.length < needed)
    throw new IllegalArgumentException(`${name}'s remaining data < ${needed}`);
  return bytes;
}

function pictureIn(name: string, buffer: Memory, shape: Omit<Picture, 'bytes'>): Picture {
  const { width, height, pixelSize, stride } = shape;
  if (pixelSize !== 2 && pixelSize !== 3)
    throw new IllegalArgumentException('pixelSize must be 2 or 3');
  return { ...shape, bytes: bytesOf(name, buffer, stride * (height - 1) + width * pixelSize) };
}

const headerIn = (buffer: Memory) => viewOf(bytesOf('header', buffer, PKM_HEADER_BYTES));
const padded = (size: number) => (size + 3) & ~3;

@java('android.opengl.ETC1', { since: 8, newable: true })
export class ETC1 extends JavaObject {
  @api('(Ljava/nio/Buffer;ILjava/nio/Buffer;)V') static encodeBlock(
    input: Memory,
    valid: number,
    out: Memory,
  ): void {
    if (valid < 0 || valid > ALL_PIXELS) throw new IllegalArgumentException('validPixelMask');
    bytesOf('out', out, BLOCK_BYTES).set(
      encodeBlock(bytesOf('in', input, DECODED_BLOCK_BYTES), valid),
    );
  }

  @api('(Ljava/nio/Buffer;Ljava/nio/Buffer;)V') static decodeBlock(
    input: Memory,
    out: Memory,
  ): void {
    decodeBlock(bytesOf('in', input, BLOCK_BYTES), bytesOf('out', out, DECODED_BLOCK_BYTES));
  }

  @api('(II)I') static getEncodedDataSize(width: number, height: number): number {
    return encodedSize(width, height);
  }

  @api('(Ljava/nio/Buffer;IIIILjava/nio/Buffer;)V') static encodeImage(
    input: Memory,
    width: number,
    height: number,
    pixelSize: number,
    stride: number,
    out: Memory,
  ): void {
    encodePicture(
      pictureIn('in', input, { width, height, pixelSize, stride }),
      bytesOf('out', out, encodedSize(width, height)),
    );
  }

  @api('(Ljava/nio/Buffer;Ljava/nio/Buffer;IIII)V') static decodeImage(
    input: Memory,
    out: Memory,
    width: number,
    height: number,
    pixelSize: number,
    stride: number,
  ): void {
    decodePicture(
      bytesOf('in', input, encodedSize(width, height)),
      pictureIn('out', out, { width, height, pixelSize, stride }),
    );
  }

  @api('(Ljava/nio/Buffer;II)V') static formatHeader(
    buffer: Memory,
    width: number,
    height: number,
  ): void {
    const header = headerIn(buffer);
    PKM_MAGIC.forEach((byte, index) => header.setUint8(index, byte));
    [padded(width), padded(height), width, height].forEach((size, index) =>
      header.setUint16(8 + index * 2, size),
    );
  }

  @api('(Ljava/nio/Buffer;)Z') static isValid(buffer: Memory): boolean {
    const header = headerIn(buffer);
    return (
      PKM_MAGIC.every((byte, index) => header.getUint8(index) === byte) &&
      [8, 10].every((at) => header.getUint16(at) === padded(header.getUint16(at + 4)))
    );
  }

  @api('(Ljava/nio/Buffer;)I') static getWidth(header: Memory): number {
    return headerIn(header).getUint16(12);
  }

  @api('(Ljava/nio/Buffer;)I') static getHeight(header: Memory): number {
    return headerIn(header).getUint16(14);
  }
}
