export interface Format {
  width: number;
  height: number;
  hasAlpha: boolean;
  /** Of depth and stencil together. */
  depthBits: number;
  samples: number;
}

export interface ColorBuffer {
  storage: WebGLRenderbuffer;
  hasAlpha: boolean;
  width: number;
  height: number;
}

/** A size, scaled down where it must be. */
export function fitted(
  { width, height }: { width: number; height: number },
  longestSide: number,
): number[] {
  const scale = Math.min(1, longestSide / Math.max(width, height));
  return [width, height].map((side) => Math.max(1, Math.round(side * scale)));
}

/**
 * An EGL surface. A canvas has one buffer of one format, so each surface is a framebuffer of its own,
 * with two colour buffers that change places. These methods leave other framebuffers bound.
 */
export class Drawable {
  readonly drawing: WebGLFramebuffer;
  /** With one sample for each pixel. */
  readonly reading: WebGLFramebuffer;
  /** What was last swapped. */
  front: ColorBuffer | null = null;
  private back: ColorBuffer | null = null;
  private reduced: Drawable | null = null;
  private others: WebGLRenderbuffer[] = [];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    public format: Format,
  ) {
    this.drawing = gl.createFramebuffer();
    this.reading = format.samples > 0 ? gl.createFramebuffer() : this.drawing;
    this.allocate();
  }

  resize(format: Format): void {
    if (format.width === this.format.width && format.height === this.format.height) return;
    this.format = format;
    this.allocate();
  }

  /** A smaller surface of the same format, or null where this is small enough. */
  reducedTo(longestSide: number): Drawable | null {
    const [width, height] = fitted(this.format, longestSide);
    if (width === this.format.width) return null;
    const format = { ...this.format, width, height };
    (this.reduced ??= new Drawable(this.gl, format)).resize(format);
    return this.reduced;
  }

  /** Brings `reading` up to date. The scissor test must be off. */
  resolve(): void {
    const { gl } = this;
    const { width, height } = this.format;
    if (this.reading === this.drawing) return;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.drawing);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.reading);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }

  swap(): void {
    this.resolve();
    [this.front, this.back] = [this.back, this.front];
    this.attachBack();
  }

  dispose(): void {
    const { gl } = this;
    for (const each of [this.front?.storage, this.back?.storage, ...this.others])
      gl.deleteRenderbuffer(each ?? null);
    this.reduced?.dispose();
    gl.deleteFramebuffer(this.drawing);
    gl.deleteFramebuffer(this.reading);
  }

  private get colorFormat(): number {
    return this.format.hasAlpha ? this.gl.RGBA8 : this.gl.RGB8;
  }

  private allocate(): void {
    const { gl } = this;
    const { depthBits, samples } = this.format;
    for (const each of this.others.splice(0)) gl.deleteRenderbuffer(each);
    const attach = (attachment: number, internalFormat: number) => {
      const storage = this.storage(internalFormat, samples);
      this.others.push(storage);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, storage);
    };
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.drawing);
    if (samples > 0) attach(gl.COLOR_ATTACHMENT0, this.colorFormat);
    if (depthBits > 24) attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8);
    else if (depthBits > 0)
      attach(gl.DEPTH_ATTACHMENT, depthBits > 16 ? gl.DEPTH_COMPONENT24 : gl.DEPTH_COMPONENT16);
    this.attachBack();
  }

  private attachBack(): void {
    const { gl } = this;
    const { width, height } = this.format;
    if (this.back?.width !== width || this.back.height !== height) {
      gl.deleteRenderbuffer(this.back?.storage ?? null);
      this.back = {
        storage: this.storage(this.colorFormat, 0),
        hasAlpha: this.format.hasAlpha,
        width,
        height,
      };
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.reading);
    gl.framebufferRenderbuffer(
      gl.FRAMEBUFFER,
      gl.COLOR_ATTACHMENT0,
      gl.RENDERBUFFER,
      this.back.storage,
    );
  }

  private storage(internalFormat: number, samples: number): WebGLRenderbuffer {
    const { gl } = this;
    const earlier = gl.getParameter(gl.RENDERBUFFER_BINDING) as WebGLRenderbuffer | null;
    const storage = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, storage);
    gl.renderbufferStorageMultisample(
      gl.RENDERBUFFER,
      samples,
      internalFormat,
      this.format.width,
      this.format.height,
    );
    gl.bindRenderbuffer(gl.RENDERBUFFER, earlier);
    return storage;
  }
}
