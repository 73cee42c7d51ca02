import { IOException } from '@java/io/exceptions';
import { readUpTo, type InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { ByteBuffer } from '@java/nio/ByteBuffer';
import { ByteOrder } from '@java/nio/ByteOrder';
import { api, java, JavaObject, runPinned } from '@vm';
import { currentGl } from './engine/GlContext';
import { ES } from './es1/constants';
import { ETC1, ETC1_RGB8_OES, PKM_HEADER_BYTES, type Memory } from './ETC1';
import { encodedSize } from './etc1-codec';
import { GLES10 } from './GLES10';

const allocate = (size: number) =>
  ByteBuffer.allocateDirect(size).setOrder(ByteOrder.LITTLE_ENDIAN);

function readWhole(input: InputStream, size: number, part: string): ByteBuffer {
  const buffer = allocate(size);
  if (runPinned(readUpTo(input, buffer.array(), 0, size)) !== size)
    throw new IOException(`Unable to read PKM file ${part}.`);
  return buffer;
}

@java('android.opengl.ETC1Util$ETC1Texture', { since: 8 })
export class ETC1Texture extends JavaObject {
  private width = 0;
  private height = 0;
  private data!: ByteBuffer;

  @api('<init>(IILjava/nio/ByteBuffer;)V') initETC1Texture(
    width: number,
    height: number,
    data: ByteBuffer,
  ): this {
    this.width = width;
    this.height = height;
    this.data = data;
    return this;
  }

  @api('()I') getWidth(): number {
    return this.width;
  }
  @api('()I') getHeight(): number {
    return this.height;
  }
  @api('()Ljava/nio/ByteBuffer;') getData(): ByteBuffer {
    return this.data;
  }
}

@java('android.opengl.ETC1Util', { since: 8, newable: true })
export class ETC1Util extends JavaObject {
  /** Every context takes ETC1, so the fallback format is only checked. */
  @api('(IIIIILandroid/opengl/ETC1Util$ETC1Texture;)V')
  @api('(IIIIILjava/io/InputStream;)V')
  static loadTexture(
    target: number,
    level: number,
    border: number,
    fallbackFormat: number,
    fallbackType: number,
    source: ETC1Texture | InputStream,
  ): void {
    const texture = source instanceof ETC1Texture ? source : ETC1Util.createTexture(source);
    if (fallbackFormat !== ES.RGB)
      throw new IllegalArgumentException('fallbackFormat must be GL_RGB');
    if (fallbackType !== ES.UNSIGNED_SHORT_5_6_5 && fallbackType !== ES.UNSIGNED_BYTE)
      throw new IllegalArgumentException('Unsupported fallbackType');
    const data = texture.getData();
    GLES10.glCompressedTexImage2D(
      target,
      level,
      ETC1_RGB8_OES,
      texture.getWidth(),
      texture.getHeight(),
      border,
      data.remaining(),
      data,
    );
  }

  @api('()Z') static isETC1Supported(): boolean {
    return currentGl() !== null;
  }

  @api('(Ljava/io/InputStream;)Landroid/opengl/ETC1Util$ETC1Texture;') static createTexture(
    input: InputStream,
  ): ETC1Texture {
    const header = readWhole(input, PKM_HEADER_BYTES, 'header');
    if (!ETC1.isValid(header)) throw new IOException('Not a PKM file.');
    const [width, height] = [ETC1.getWidth(header), ETC1.getHeight(header)];
    return new ETC1Texture().initETC1Texture(
      width,
      height,
      readWhole(input, encodedSize(width, height), 'data'),
    );
  }

  @api('(Ljava/nio/Buffer;IIII)Landroid/opengl/ETC1Util$ETC1Texture;') static compressTexture(
    input: Memory,
    width: number,
    height: number,
    pixelSize: number,
    stride: number,
  ): ETC1Texture {
    const data = allocate(encodedSize(width, height));
    ETC1.encodeImage(input, width, height, pixelSize, stride, data);
    return new ETC1Texture().initETC1Texture(width, height, data);
  }

  @api('(Landroid/opengl/ETC1Util$ETC1Texture;Ljava/io/OutputStream;)V') static writeTexture(
    texture: ETC1Texture,
    output: OutputStream,
  ): void {
    const header = allocate(PKM_HEADER_BYTES);
    ETC1.formatHeader(header, texture.getWidth(), texture.getHeight());
    for (const part of [header, texture.getData()])
      output.writeArray(part.remainingBytes().slice());
  }
}
