/** The calls that WebGL does not take as they come. */
import type { CallName, ObjectKind } from '@shared/gl/calls';
import type { Group } from './Group';
import type { Methods } from './saved-state';
import { link, setSource } from './shader-upgrade';

type Translation = (group: Group, ...args: never[]) => unknown;

const PRIMITIVE_RESTART_FIXED_INDEX = 0x8d69;
const FRAMEBUFFER_DEFAULT = 0x8218;
/** After those of the vertex attributes. */
const INDEX_SCRATCH = 16;

const direct = ({ gl }: Group, name: string, args: unknown[]) =>
  (gl as unknown as Methods)[name](...args);

/** WebGL wants pixels in an array of their own type. */
function typedPixels(gl: WebGL2RenderingContext, type: number, bytes: Uint8Array): ArrayBufferView {
  const views: Record<
    number,
    | {
        new (buffer: ArrayBuffer, offset: number, length: number): ArrayBufferView;
        BYTES_PER_ELEMENT: number;
      }
    | undefined
  > = {
    [gl.BYTE]: Int8Array,
    [gl.UNSIGNED_BYTE]: Uint8Array,
    [gl.SHORT]: Int16Array,
    [gl.UNSIGNED_SHORT]: Uint16Array,
    [gl.UNSIGNED_SHORT_4_4_4_4]: Uint16Array,
    [gl.UNSIGNED_SHORT_5_5_5_1]: Uint16Array,
    [gl.UNSIGNED_SHORT_5_6_5]: Uint16Array,
    [gl.HALF_FLOAT]: Uint16Array,
    [gl.INT]: Int32Array,
    [gl.FLOAT]: Float32Array,
  };
  const View = views[type] ?? Uint32Array;
  return new View(
    bytes.buffer as ArrayBuffer,
    bytes.byteOffset,
    Math.floor(bytes.length / View.BYTES_PER_ELEMENT),
  );
}

const uploading =
  (name: string) =>
  (group: Group, ...args: unknown[]) => {
    const { gl } = group;
    const [type, offset, bytes] = args.slice(-3) as [number, number, Uint8Array | null];
    const isBuffered = !bytes && gl.getParameter(gl.PIXEL_UNPACK_BUFFER_BINDING);
    direct(group, name, [
      ...args.slice(0, -2),
      isBuffered ? offset : bytes && typedPixels(gl, type, bytes),
    ]);
  };

/** A multisampled surface is read through a copy. */
function resolveSurface(group: Group): void {
  const { read, readFramebuffer } = group.current;
  if (read && !readFramebuffer && read.reading !== read.drawing) group.aside(() => read.resolve());
}

const reading =
  (name: string) =>
  (group: Group, ...args: unknown[]) => {
    resolveSurface(group);
    direct(group, name, args);
  };

const isSurfaceBound = ({ gl, current }: Group, target: number) =>
  !(target === gl.READ_FRAMEBUFFER ? current.readFramebuffer : current.drawFramebuffer);

const attaching =
  (name: string) =>
  (group: Group, target: number, ...rest: unknown[]) =>
    isSurfaceBound(group, target)
      ? group.current.errors.add(group.gl.INVALID_OPERATION)
      : direct(group, name, [target, ...rest]);

/** WebGL 2 always restarts primitives. */
const switching = (name: string) => (group: Group, capability: number) =>
  capability === PRIMITIVE_RESTART_FIXED_INDEX || direct(group, name, [capability]);

const asAttachment = (gl: WebGL2RenderingContext, buffer: number) =>
  ({
    [gl.BACK]: gl.COLOR_ATTACHMENT0,
    [gl.DEPTH]: gl.DEPTH_ATTACHMENT,
    [gl.STENCIL]: gl.STENCIL_ATTACHMENT,
  })[buffer] ?? buffer;

/** Runs `work` with a scratch buffer in the place of the one that is bound. */
function withScratch(
  { gl }: Group,
  target: number,
  binding: number,
  buffer: WebGLBuffer,
  work: () => void,
): void {
  const earlier = gl.getParameter(binding) as WebGLBuffer | null;
  gl.bindBuffer(target, buffer);
  work();
  gl.bindBuffer(target, earlier);
}

export const TRANSLATIONS: Partial<Record<CallName, Translation>> = {
  useSurface: (
    group,
    id: number,
    width: number,
    height: number,
    hasAlpha: boolean,
    depthBits: number,
    samples: number,
  ) => group.useSurface(id, { width, height, hasAlpha, depthBits, samples }),
  readSurface(group, id: number) {
    group.current.read = group.drawables.get(id) ?? null;
    if (id === 0) group.current.draw = null;
    group.bindFramebuffers();
  },
  swap(group, id: number, isOpaque: boolean) {
    const { draw } = group.current;
    if (!draw) return;
    group.aside(() => draw.swap());
    group.shown.set(id, draw);
    group.gl.flush();
    group.swapped(id, isOpaque);
  },

  createShader: ({ objects }, name: number, type: number) => void objects.get('shader', name, type),
  remove(group, kind: ObjectKind, name: number) {
    const { current } = group;
    const removed = group.objects.remove(kind, name);
    if (current.drawFramebuffer === removed) current.drawFramebuffer = null;
    if (current.readFramebuffer === removed) current.readFramebuffer = null;
    if (kind === 'framebuffer') group.bindFramebuffers();
  },
  bindVertexArray: ({ gl, current }, array: WebGLVertexArrayObject | null) =>
    gl.bindVertexArray(array ?? current.vertexArray),
  enable: switching('enable'),
  disable: switching('disable'),

  linkProgram({ gl, objects }, program: WebGLProgram) {
    objects.locationsOf(program).clear();
    link(gl, program);
  },
  shaderSource: ({ gl }, shader: WebGLShader, source: string) => setSource(gl, shader, source),
  describeProgram: ({ objects }, program: WebGLProgram) => objects.describe(program),
  nameUniform: ({ gl, objects }, program: WebGLProgram, location: number, name: string) =>
    void objects.locationsOf(program).set(location, gl.getUniformLocation(program, name)),
  transformFeedbackVaryings: ({ gl }, program: WebGLProgram, names: string, mode: number) =>
    gl.transformFeedbackVaryings(program, names ? names.split(',') : [], mode),
  getUniform: ({ gl, objects }, program: WebGLProgram, location: number) =>
    gl.getUniform(program, objects.locationsOf(program).get(location) as WebGLUniformLocation),
  getShaderPrecisionFormat({ gl }, shaderType: number, precisionType: number) {
    const format = gl.getShaderPrecisionFormat(shaderType, precisionType);
    return format ? [format.rangeMin, format.rangeMax, format.precision] : undefined;
  },

  bufferData({ gl }, target: number, size: number, bytes: Uint8Array | null, usage: number) {
    if (bytes) gl.bufferData(target, bytes, usage);
    else gl.bufferData(target, size, usage);
  },
  getBufferSubData({ gl }, target: number, offset: number, length: number) {
    const bytes = new Uint8Array(length);
    gl.getBufferSubData(target, offset, bytes);
    return bytes;
  },
  clientArray(
    group,
    index: number,
    size: number,
    type: number,
    normalized: boolean,
    offset: number,
    isInteger: boolean,
    bytes: Uint8Array,
  ) {
    const { gl } = group;
    withScratch(group, gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING, group.scratch(index), () => {
      if (offset === 0) {
        gl.bufferData(gl.ARRAY_BUFFER, bytes, gl.STREAM_DRAW);
      } else {
        gl.bufferData(gl.ARRAY_BUFFER, offset + bytes.length, gl.STREAM_DRAW);
        gl.bufferSubData(gl.ARRAY_BUFFER, offset, bytes);
      }
      if (isInteger) gl.vertexAttribIPointer(index, size, type, 0, 0);
      else gl.vertexAttribPointer(index, size, type, normalized, 0, 0);
    });
  },
  clientElements(
    group,
    mode: number,
    count: number,
    type: number,
    instances: number,
    bytes: Uint8Array,
  ) {
    const { gl } = group;
    withScratch(
      group,
      gl.ELEMENT_ARRAY_BUFFER,
      gl.ELEMENT_ARRAY_BUFFER_BINDING,
      group.scratch(INDEX_SCRATCH),
      () => {
        gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, bytes, gl.STREAM_DRAW);
        gl.drawElementsInstanced(mode, count, type, 0, instances);
      },
    );
  },

  texImage2D: uploading('texImage2D'),
  texImage3D: uploading('texImage3D'),
  texSubImage2D: uploading('texSubImage2D'),
  texSubImage3D: uploading('texSubImage3D'),

  bindFramebuffer(group, target: number, framebuffer: WebGLFramebuffer | null) {
    const { gl, current } = group;
    if (target === gl.FRAMEBUFFER || target === gl.DRAW_FRAMEBUFFER)
      current.drawFramebuffer = framebuffer;
    if (target === gl.FRAMEBUFFER || target === gl.READ_FRAMEBUFFER)
      current.readFramebuffer = framebuffer;
    gl.bindFramebuffer(target, framebuffer);
    if (!framebuffer) group.bindFramebuffers();
  },
  framebufferRenderbuffer: attaching('framebufferRenderbuffer'),
  framebufferTexture2D: attaching('framebufferTexture2D'),
  framebufferTextureLayer: attaching('framebufferTextureLayer'),
  drawBuffers: ({ gl }, buffers: Uint32Array) =>
    gl.drawBuffers([...buffers].map((buffer) => asAttachment(gl, buffer))),
  readBuffer: ({ gl }, buffer: number) => gl.readBuffer(asAttachment(gl, buffer)),
  getFramebufferAttachmentParameter(group, target: number, attachment: number, parameter: number) {
    const { gl } = group;
    const value: unknown = gl.getFramebufferAttachmentParameter(
      target,
      asAttachment(gl, attachment),
      parameter,
    );
    const isType = parameter === gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
    return isType && value && isSurfaceBound(group, target) ? FRAMEBUFFER_DEFAULT : value;
  },
  blitFramebuffer: reading('blitFramebuffer'),
  copyTexImage2D: reading('copyTexImage2D'),
  copyTexSubImage2D: reading('copyTexSubImage2D'),
  copyTexSubImage3D: reading('copyTexSubImage3D'),
  readPixelsToBuffer: reading('readPixels'),
  readPixels(
    group,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    length: number,
  ) {
    const bytes = new Uint8Array(length);
    resolveSurface(group);
    group.gl.readPixels(x, y, width, height, format, type, typedPixels(group.gl, type, bytes));
    return bytes;
  },

  getErrors({ gl, current }) {
    for (let error; (error = gl.getError()) && error !== gl.CONTEXT_LOST_WEBGL;)
      current.errors.add(error);
    const errors = [...current.errors];
    current.errors.clear();
    return errors;
  },
  /** WebGL never waits for a result, and has none until the page has been idle. */
  async getQueryParameter({ gl }, query: WebGLQuery | null, parameter: number) {
    const isPending = () =>
      query && gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE) === false;
    gl.flush();
    while (isPending()) await new Promise((resolve) => setTimeout(resolve, 1));
    return query && (gl.getQueryParameter(query, parameter) as unknown);
  },
};
