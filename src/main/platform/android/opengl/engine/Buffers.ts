import { ByteBuffer } from '@java/nio/ByteBuffer';
import { GL } from '@shared/gl/constants';
import { gap, type Steps } from '@vm';
import type { GlContext } from './GlContext';

interface Mapping {
  buffer: ByteBuffer;
  bytes: Uint8Array;
  offset: number;
  access: number;
}

/** Buffer objects. The device keeps their bytes, for the draws that WebGL cannot take as they are. */
export class Buffers {
  private readonly contents: Map<number, Uint8Array>;
  private readonly holdsIndices = new Map<number, boolean>();
  private readonly mappings = new Map<number, Mapping>();

  constructor(
    private readonly gl: GlContext,
    shared?: Buffers,
  ) {
    this.contents = shared?.contents ?? new Map();
  }

  bytesOf(name: number): Uint8Array {
    return this.contents.get(name) ?? new Uint8Array();
  }

  mappingAt(target: number): Mapping | undefined {
    return this.mappings.get(this.gl.state.boundTo(target));
  }

  /** WebGL holds a buffer to its first use. */
  noteUse(target: number, name: number): void {
    if (!name || target === GL.COPY_READ_BUFFER || target === GL.COPY_WRITE_BUFFER) return;
    const isIndices = target === GL.ELEMENT_ARRAY_BUFFER;
    if (this.holdsIndices.get(name) === !isIndices)
      gap('The use of one OpenGL ES buffer for both indices and other data');
    this.holdsIndices.set(name, isIndices);
  }

  forget(name: number): void {
    this.holdsIndices.delete(name);
    this.contents.delete(name);
    this.mappings.delete(name);
  }

  allocate(target: number, size: number, data: Uint8Array | null, usage: number): void {
    if (size < 0) return this.gl.fail(GL.INVALID_VALUE);
    const name = this.gl.state.boundTo(target);
    const bytes = data?.slice(0, size) ?? null;
    this.mappings.delete(name);
    if (name) this.contents.set(name, bytes ?? new Uint8Array(size));
    this.gl.send('bufferData', target, size, bytes, usage);
  }

  write(target: number, offset: number, data: Uint8Array): void {
    this.keep(target, offset, data);
    this.gl.send('bufferSubData', target, offset, data);
  }

  copy(from: number, to: number, readOffset: number, writeOffset: number, size: number): void {
    const source = this.bytesOf(this.gl.state.boundTo(from));
    this.keep(to, writeOffset, source.subarray(readOffset, readOffset + size));
    this.gl.send('copyBufferSubData', from, to, readOffset, writeOffset, size);
  }

  *map(target: number, offset: number, length: number, access: number): Steps<ByteBuffer | null> {
    const { gl } = this;
    const name = gl.state.boundTo(target);
    const kept = this.bytesOf(name);
    const isUsable =
      name && !this.mappings.has(name) && access & (GL.MAP_READ_BIT | GL.MAP_WRITE_BIT);
    if (!isUsable || offset < 0 || length <= 0 || offset + length > kept.length) {
      gl.fail(isUsable ? GL.INVALID_VALUE : GL.INVALID_OPERATION);
      return null;
    }
    const buffer = ByteBuffer.allocateDirect(length);
    const bytes = new Uint8Array(buffer.array().buffer);
    // Only the host has what transform feedback or glReadPixels wrote.
    const read =
      access & GL.MAP_READ_BIT ? yield* gl.ask('getBufferSubData', target, offset, length) : null;
    bytes.set(read instanceof Uint8Array ? read : kept.subarray(offset, offset + length));
    this.mappings.set(name, { buffer, bytes, offset, access });
    return buffer;
  }

  flushMapped(target: number, offset: number, length: number): void {
    const mapping = this.mappingAt(target);
    if (!mapping) return this.gl.fail(GL.INVALID_OPERATION);
    this.write(target, mapping.offset + offset, mapping.bytes.subarray(offset, offset + length));
  }

  unmap(target: number): boolean {
    const mapping = this.mappingAt(target);
    if (!mapping) this.gl.fail(GL.INVALID_OPERATION);
    else if ((mapping.access & (GL.MAP_WRITE_BIT | GL.MAP_FLUSH_EXPLICIT_BIT)) === GL.MAP_WRITE_BIT)
      this.write(target, mapping.offset, mapping.bytes);
    return this.mappings.delete(this.gl.state.boundTo(target));
  }

  *parameter(target: number, parameter: number): Steps<number[]> {
    const mapping = this.mappingAt(target);
    const known: Record<number, number | undefined> = {
      [GL.BUFFER_MAPPED]: Number(mapping !== undefined),
      [GL.BUFFER_ACCESS_FLAGS]: mapping?.access ?? 0,
      [GL.BUFFER_MAP_OFFSET]: mapping?.offset ?? 0,
      [GL.BUFFER_MAP_LENGTH]: mapping?.bytes.length ?? 0,
      [GL.BUFFER_SIZE]: this.contents.get(this.gl.state.boundTo(target))?.length,
    };
    const value = known[parameter];
    return value === undefined
      ? yield* this.gl.askNumbers('getBufferParameter', target, parameter)
      : [value];
  }

  private keep(target: number, offset: number, data: Uint8Array): void {
    const kept = this.bytesOf(this.gl.state.boundTo(target));
    if (offset >= 0 && offset + data.length <= kept.length) kept.set(data, offset);
  }
}
