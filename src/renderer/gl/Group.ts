import { OBJECT_KINDS, type CallName } from '@shared/gl/calls';
import type { GlAnswer } from '@shared/gl/protocol';
import { Drawable, fitted, type Format } from './Drawable';
import { Objects } from './Objects';
import { readCalls } from './read-calls';
import { Reduction } from './Reduction';
import { restoreState, saveState, type Methods, type SavedState } from './saved-state';
import { TRANSLATIONS } from './translations';

/** Only these are turned on: others change what shaders mean, or tell of the host. */
const WANTED_EXTENSIONS = /color_buffer|compress|float_blend|float_linear|anisotropic/;

const SOFTWARE = /swiftshader|llvmpipe|software|basic render/i;

const DRAWING = new Set<CallName>([
  'clear',
  'clientElements',
  'drawArraysInstanced',
  'drawElementsInstanced',
]);

/** What one of a device's contexts has of its own, beside the WebGL context's state. */
export class Context {
  draw: Drawable | null = null;
  read: Drawable | null = null;
  /** Null where the surface is bound. */
  drawFramebuffer: WebGLFramebuffer | null = null;
  readFramebuffer: WebGLFramebuffer | null = null;
  readonly errors = new Set<number>();

  constructor(
    readonly vertexArray: WebGLVertexArrayObject,
    public saved: SavedState,
  ) {}
}

/** A WebGL 2 context, which runs the calls of the device's contexts that share their objects. */
export class Group {
  readonly objects: Objects;
  readonly extensions: string[];
  readonly contexts = new Map<number, Context>();
  readonly drawables = new Map<number, Drawable>();
  /** What holds each surface's last frame: the surface itself, or a smaller stand-in. */
  readonly shown = new Map<number, Drawable>();
  readonly isSoftware: boolean;
  current: Context;
  private readonly initial: SavedState;
  private readonly scratchBuffers: WebGLBuffer[] = [];
  /** For a context with no surface, and for reading a front buffer. */
  private readonly emptyFramebuffer: WebGLFramebuffer;
  private readonly frontFramebuffer: WebGLFramebuffer;

  /** @param swapped Hears that a surface has a new frame. */
  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly swapped: (surface: number, isOpaque: boolean) => void,
  ) {
    this.objects = new Objects(gl);
    this.extensions = (gl.getSupportedExtensions() ?? [])
      .filter((name) => WANTED_EXTENSIONS.test(name) && gl.getExtension(name))
      .sort();
    const info = gl.getExtension('WEBGL_debug_renderer_info');
    this.isSoftware = SOFTWARE.test(
      String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER)),
    );
    this.emptyFramebuffer = gl.createFramebuffer();
    this.frontFramebuffer = gl.createFramebuffer();
    this.initial = saveState(gl);
    this.current = new Context(gl.createVertexArray(), this.initial);
    gl.bindVertexArray(this.current.vertexArray);
  }

  open(id: number): void {
    const vertexArray = this.gl.createVertexArray();
    const context =
      this.contexts.size === 0
        ? this.current
        : new Context(vertexArray, [...this.initial, ['bindVertexArray', vertexArray]]);
    this.contexts.set(id, context);
  }

  /** @param longestSide The size to draw on the surface at, where not its own. At 0, nothing is drawn there. */
  run(id: number, calls: Uint8Array, longestSide: number | null): GlAnswer | Promise<GlAnswer> {
    const context = this.contexts.get(id);
    if (!context) return null;
    if (context !== this.current) this.switchTo(context);
    const { draw } = context;
    const reduced = longestSide && draw?.reducedTo(longestSide);
    const reduction = reduced && draw ? new Reduction(this, draw, reduced) : null;
    const result = readCalls(
      calls,
      (letter, name) => this.resolve(letter, name),
      (name, args) => {
        if (longestSide === 0 && !context.drawFramebuffer && DRAWING.has(name)) return undefined;
        const value = this.perform(name, args);
        reduction?.follow(name, args);
        return value;
      },
    );
    reduction?.end();
    return result instanceof Promise
      ? result.then((value) => this.answerFrom(value))
      : this.answerFrom(result);
  }

  /** A buffer for vertices or indices that come from an app's memory. */
  scratch(index: number): WebGLBuffer {
    return (this.scratchBuffers[index] ??= this.gl.createBuffer());
  }

  useSurface(id: number, format: Format): void {
    this.aside(() => {
      const drawable = this.drawables.get(id) ?? new Drawable(this.gl, format);
      drawable.resize(format);
      this.drawables.set(id, drawable);
      this.current.draw = drawable;
    });
  }

  releaseSurface(id: number): void {
    const drawable = this.drawables.get(id);
    this.drawables.delete(id);
    this.shown.delete(id);
    for (const context of this.contexts.values()) {
      if (context.draw === drawable) context.draw = null;
      if (context.read === drawable) context.read = null;
    }
    this.aside(() => drawable?.dispose());
  }

  bindFramebuffers(): void {
    const { gl, current, emptyFramebuffer } = this;
    gl.bindFramebuffer(
      gl.DRAW_FRAMEBUFFER,
      current.drawFramebuffer ?? current.draw?.drawing ?? emptyFramebuffer,
    );
    gl.bindFramebuffer(
      gl.READ_FRAMEBUFFER,
      current.readFramebuffer ?? current.read?.reading ?? emptyFramebuffer,
    );
  }

  /** Does work of the lab's own, which the app's state must neither hinder nor feel. */
  aside(work: () => void): void {
    const { gl } = this;
    const hindrances = [gl.SCISSOR_TEST, gl.RASTERIZER_DISCARD].filter((each) =>
      gl.isEnabled(each),
    );
    for (const each of hindrances) gl.disable(each);
    work();
    for (const each of hindrances) gl.enable(each);
    this.bindFramebuffers();
  }

  /** A surface's last frame, no larger than `longestSide`. It stays on the GPU. */
  present(id: number, isOpaque: boolean, longestSide: number): ImageBitmap | null {
    const { gl } = this;
    const front = this.shown.get(id)?.front;
    if (!front || gl.isContextLost()) return null;
    const canvas = gl.canvas as OffscreenCanvas;
    const [width, height] = fitted(front, longestSide);
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    this.aside(() => {
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.frontFramebuffer);
      gl.framebufferRenderbuffer(
        gl.READ_FRAMEBUFFER,
        gl.COLOR_ATTACHMENT0,
        gl.RENDERBUFFER,
        front.storage,
      );
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
      const isFlattened = isOpaque && front.hasAlpha;
      // Chromium wipes a canvas before the first clear of a frame, and does not count a blit as a start.
      if (isFlattened) gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 1]);
      gl.blitFramebuffer(
        0,
        0,
        front.width,
        front.height,
        0,
        0,
        width,
        height,
        gl.COLOR_BUFFER_BIT,
        width < front.width ? gl.LINEAR : gl.NEAREST,
      );
      if (!isFlattened) return;
      const mask = gl.getParameter(gl.COLOR_WRITEMASK) as [boolean, boolean, boolean, boolean];
      gl.colorMask(false, false, false, true);
      gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 1]);
      gl.colorMask(...mask);
    });
    return canvas.transferToImageBitmap();
  }

  dispose(): void {
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private switchTo(context: Context): void {
    this.current.saved = saveState(this.gl);
    this.current = context;
    restoreState(this.gl, context.saved, (object) => this.objects.isDeleted(object));
    this.bindFramebuffers();
  }

  private resolve(letter: string, name: number): unknown {
    const { gl, objects } = this;
    if (letter !== 'L') return objects.get(OBJECT_KINDS[letter as keyof typeof OBJECT_KINDS], name);
    if (name === -1) return null;
    const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
    const location = program ? objects.locationsOf(program).get(name) : undefined;
    if (location === undefined) this.current.errors.add(gl.INVALID_OPERATION);
    return location ?? null;
  }

  private perform(name: CallName, args: unknown[]): unknown {
    const translation = TRANSLATIONS[name] as
      ((group: Group, ...args: unknown[]) => unknown) | undefined;
    try {
      return translation
        ? translation(this, ...args)
        : (this.gl as unknown as Methods)[name](...args);
    } catch (error) {
      // WebGL throws for a missing object, where OpenGL ES sets an error.
      if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
      this.current.errors.add(this.gl.INVALID_VALUE);
      return undefined;
    }
  }

  private answerFrom(result: unknown): GlAnswer {
    if (result === undefined || this.gl.isContextLost()) return null;
    if (typeof result === 'string' || result instanceof Uint8Array) return result;
    if (result === null || typeof result !== 'object') return [Number(result)];
    if ('isLinked' in result) return result as GlAnswer;
    return Symbol.iterator in result
      ? Array.from(result as Iterable<unknown>, Number)
      : [this.objects.nameOf(result)];
  }
}
