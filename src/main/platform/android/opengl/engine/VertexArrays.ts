import { GL } from '@shared/gl/constants';
import type { Steps } from '@vm';
import type { GlContext } from './GlContext';

const MOST_ATTRIBUTES = 16;
const LONGEST_WEBGL_STRIDE = 255;
const HALF_FLOAT_OES = 0x8d61;

const TYPE_SIZES: Record<number, number | undefined> = {
  [GL.BYTE]: 1,
  [GL.UNSIGNED_BYTE]: 1,
  [GL.SHORT]: 2,
  [GL.UNSIGNED_SHORT]: 2,
  [GL.HALF_FLOAT]: 2,
  [GL.INT]: 4,
  [GL.UNSIGNED_INT]: 4,
  [GL.FLOAT]: 4,
  [GL.FIXED]: 4,
  [GL.INT_2_10_10_10_REV]: 4,
  [GL.UNSIGNED_INT_2_10_10_10_REV]: 4,
};

const INDEX_ARRAYS: Record<
  number,
  typeof Uint8Array | typeof Uint16Array | typeof Uint32Array | undefined
> = {
  [GL.UNSIGNED_BYTE]: Uint8Array,
  [GL.UNSIGNED_SHORT]: Uint16Array,
  [GL.UNSIGNED_INT]: Uint32Array,
};

class Attribute {
  isEnabled = false;
  /** An array that is enabled and points nowhere is an error to WebGL, even if no shader reads it. */
  isEnabledOnHost = false;
  size = 4;
  type: number = GL.FLOAT;
  normalized = false;
  isInteger = false;
  stride = 0;
  divisor = 0;
  buffer = 0;
  /** The app's memory, or an offset in `buffer`. */
  source: Uint8Array | number | null = null;
  /** Its vertices travel with each draw: they are in the app's memory, or in a form that WebGL lacks. */
  isCopied = false;
}

class VertexArray {
  readonly attributes = Array.from({ length: MOST_ATTRIBUTES }, () => new Attribute());
  elements = 0;
}

function widthOf({ size, type }: Attribute): number {
  const isPacked = type === GL.INT_2_10_10_10_REV || type === GL.UNSIGNED_INT_2_10_10_10_REV;
  return isPacked ? 4 : size * (TYPE_SIZES[type] ?? 1);
}

/** Vertices `first` up to `end`, aligned, with fixed-point numbers made floats. */
function packed(attribute: Attribute, memory: Uint8Array, first: number, end: number): Uint8Array {
  const { type, stride } = attribute;
  const width = widthOf(attribute);
  const step = stride || width;
  const count = Math.max(0, Math.min(end, Math.floor((memory.length - width) / step) + 1) - first);
  let bytes = memory.subarray(first * step, (first + count) * step);
  if (step === width && type !== GL.FIXED) return bytes;
  const source = bytes;
  bytes = new Uint8Array(count * width);
  for (let vertex = 0, to = 0; vertex < count; vertex++)
    for (let from = vertex * step, last = from + width; from < last;) bytes[to++] = source[from++];
  if (type === GL.FIXED) {
    const floats = new Float32Array(bytes.buffer);
    new Int32Array(bytes.buffer).forEach((fixed, index) => (floats[index] = fixed / 0x10000));
  }
  return bytes;
}

/** Vertex attributes and draws. WebGL has no client-side arrays, so a draw sends the part that it reads. */
export class VertexArrays {
  private readonly arrays = new Map([[0, new VertexArray()]]);
  private current = this.arrayNamed(0);

  constructor(private readonly gl: GlContext) {}

  bind(name: number): void {
    const { gl } = this;
    if (name && !gl.has('vertexArray', name)) return gl.fail(GL.INVALID_OPERATION);
    this.current.elements = gl.state.boundTo(GL.ELEMENT_ARRAY_BUFFER);
    this.current = this.arrayNamed(name);
    gl.state.bind(GL.ELEMENT_ARRAY_BUFFER, this.current.elements);
    gl.send('bindVertexArray', name);
  }

  forget(name: number): void {
    if (this.current === this.arrays.get(name)) this.bind(0);
    this.arrays.delete(name);
  }

  enable(index: number, isEnabled: boolean): void {
    const attribute = this.attribute(index);
    if (attribute) attribute.isEnabled = isEnabled;
  }

  setDivisor(index: number, divisor: number): void {
    const attribute = this.attribute(index);
    if (attribute) attribute.divisor = divisor;
    this.gl.send('vertexAttribDivisor', index, divisor);
  }

  /** `source` is the app's memory, which is read at each draw, or an offset in the bound buffer. */
  pointer(
    index: number,
    size: number,
    givenType: number,
    normalized: boolean,
    stride: number,
    source: Uint8Array | number,
    isInteger = false,
  ): void {
    const { gl } = this;
    const attribute = this.attribute(index);
    const type = givenType === HALF_FLOAT_OES ? GL.HALF_FLOAT : givenType;
    const unit = TYPE_SIZES[type];
    if (!attribute) return;
    if (!unit) return gl.fail(GL.INVALID_ENUM);
    if (size < 1 || size > 4 || stride < 0) return gl.fail(GL.INVALID_VALUE);
    const buffer = typeof source === 'number' ? gl.state.boundTo(GL.ARRAY_BUFFER) : 0;
    Object.assign(attribute, { size, type, normalized, isInteger, stride, buffer, source });
    attribute.isCopied = true;
    if (typeof source !== 'number') return;
    if (!buffer) attribute.source = null;
    else if (
      type !== GL.FIXED &&
      stride <= LONGEST_WEBGL_STRIDE &&
      (stride | source) % unit === 0
    ) {
      attribute.isCopied = false;
      if (isInteger) gl.send('vertexAttribIPointer', index, size, type, stride, source);
      else gl.send('vertexAttribPointer', index, size, type, normalized, stride, source);
    }
  }

  drawArrays(mode: number, first: number, count: number, instances = 1): void {
    if (first < 0 || count < 0) return this.gl.fail(GL.INVALID_VALUE);
    this.prepare(() => [first, first + count], instances);
    this.gl.send('drawArraysInstanced', mode, first, count, instances);
  }

  drawElements(
    mode: number,
    count: number,
    type: number,
    indices: Uint8Array | number,
    instances = 1,
  ): void {
    const { gl } = this;
    const Indices = INDEX_ARRAYS[type];
    if (!Indices) return gl.fail(GL.INVALID_ENUM);
    if (count < 0) return gl.fail(GL.INVALID_VALUE);
    const memory =
      typeof indices === 'number'
        ? gl.buffers.bytesOf(gl.state.boundTo(GL.ELEMENT_ARRAY_BUFFER)).subarray(indices)
        : indices;
    const bytes = memory.subarray(0, count * Indices.BYTES_PER_ELEMENT);
    if (bytes.length < count * Indices.BYTES_PER_ELEMENT) return gl.fail(GL.INVALID_OPERATION);
    this.prepare(() => {
      const restart = 256 ** Indices.BYTES_PER_ELEMENT - 1;
      let [first, last] = [restart, -1];
      for (const index of new Indices(bytes.slice().buffer)) {
        if (index < first) first = index;
        if (index > last && index !== restart) last = index;
      }
      return last < 0 ? [0, 0] : [first, last + 1];
    }, instances);
    if (typeof indices === 'number')
      gl.send('drawElementsInstanced', mode, count, type, indices, instances);
    else gl.send('clientElements', mode, count, type, instances, bytes);
  }

  *parameter(index: number, parameter: number): Steps<number[]> {
    const attribute = this.attribute(index);
    if (!attribute) return [];
    const known: Record<number, number | boolean | undefined> = {
      [GL.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING]: attribute.buffer,
      [GL.VERTEX_ATTRIB_ARRAY_DIVISOR]: attribute.divisor,
      [GL.VERTEX_ATTRIB_ARRAY_ENABLED]: attribute.isEnabled,
      [GL.VERTEX_ATTRIB_ARRAY_INTEGER]: attribute.isInteger,
      [GL.VERTEX_ATTRIB_ARRAY_NORMALIZED]: attribute.normalized,
      [GL.VERTEX_ATTRIB_ARRAY_SIZE]: attribute.size,
      [GL.VERTEX_ATTRIB_ARRAY_STRIDE]: attribute.stride,
      [GL.VERTEX_ATTRIB_ARRAY_TYPE]: attribute.type,
    };
    if (parameter in known) return [Number(known[parameter])];
    return yield* this.gl.askNumbers('getVertexAttrib', index, parameter);
  }

  private prepare(findRange: () => [number, number], instances: number): void {
    const { gl } = this;
    let range: [number, number] | undefined;
    for (let index = 0; index < MOST_ATTRIBUTES; index++) {
      const attribute = this.current.attributes[index];
      const { source, size, type, normalized, isInteger, divisor } = attribute;
      const isUsed = attribute.isEnabled && source !== null;
      if (isUsed !== attribute.isEnabledOnHost)
        gl.send(isUsed ? 'enableVertexAttribArray' : 'disableVertexAttribArray', index);
      attribute.isEnabledOnHost = isUsed;
      if (!isUsed || !attribute.isCopied) continue;
      const [first, end] = divisor ? [0, Math.ceil(instances / divisor)] : (range ??= findRange());
      const memory =
        typeof source === 'number' ? gl.buffers.bytesOf(attribute.buffer).subarray(source) : source;
      const bytes = packed(attribute, memory, first, end);
      const sentType = type === GL.FIXED ? GL.FLOAT : type;
      gl.send(
        'clientArray',
        index,
        size,
        sentType,
        normalized,
        first * widthOf(attribute),
        isInteger,
        bytes,
      );
    }
  }

  private attribute(index: number): Attribute | undefined {
    if (index < 0 || index >= MOST_ATTRIBUTES) this.gl.fail(GL.INVALID_VALUE);
    return this.current.attributes[index];
  }

  private arrayNamed(name: number): VertexArray {
    const array = this.arrays.get(name) ?? new VertexArray();
    this.arrays.set(name, array);
    return array;
  }
}
