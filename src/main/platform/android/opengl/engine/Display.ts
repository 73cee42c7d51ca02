import { FRAME_MILLIS } from '@android/view/Choreographer';
import { nativeWindowOf } from '@android/view/native-window';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { EGL } from '@shared/gl/constants';
import { currentThread, park, processLocal, type Steps, type VmThread } from '@vm';
import {
  allConfigs,
  chooseConfigs,
  highestVersion,
  LARGEST_SURFACE,
  valueOf,
  type Attributes,
  type Config,
} from './configs';
import { GlContext, setCurrentGl } from './GlContext';
import { host } from './host';
import { RenderSurface } from './RenderSurface';

export interface RenderContext {
  readonly gl: GlContext;
  readonly config: Config;
}

interface ThreadBinding {
  error: number;
  context: RenderContext | null;
  draw: RenderSurface | null;
  read: RenderSurface | null;
}

const STRINGS: Record<number, string | undefined> = {
  [EGL.VENDOR]: 'Android',
  [EGL.VERSION]: '1.4 Android META-EGL',
  [EGL.CLIENT_APIS]: 'OpenGL_ES',
  [EGL.EXTENSIONS]: 'EGL_ANDROID_recordable EGL_KHR_surfaceless_context ',
};

let lastContextId = 0;

/** Reads pairs up to `EGL_NONE`. */
export function attributesOf(list: Int32Array | null, offset = 0): Attributes {
  const attributes: Attributes = new Map();
  for (let at = offset; list && list[at] !== EGL.NONE; at += 2) {
    if (at < 0 || at + 2 >= list.length)
      throw new IllegalArgumentException('attrib_list must contain EGL_NONE!');
    attributes.set(list[at], list[at + 1]);
  }
  return attributes;
}

/** A process's EGL, behind both of its Java bindings. A call that fails gives null and sets the thread's error. */
export class Display {
  private users = 0;
  private readonly contexts = new Set<RenderContext>();
  private readonly surfaces = new Set<RenderSurface>();
  private readonly bindings = new Map<VmThread, ThreadBinding>();

  get binding(): ThreadBinding {
    const thread = currentThread();
    const binding = this.bindings.get(thread) ?? {
      error: EGL.SUCCESS,
      context: null,
      draw: null,
      read: null,
    };
    this.bindings.set(thread, binding);
    return binding;
  }

  takeError(): number {
    const { error } = this.binding;
    this.binding.error = EGL.SUCCESS;
    return error;
  }

  fail(error: number): null {
    this.binding.error = error;
    return null;
  }

  /** Each call begins with this. */
  isReady(): boolean {
    this.binding.error = this.users > 0 ? EGL.SUCCESS : EGL.NOT_INITIALIZED;
    return this.users > 0;
  }

  initialize(): void {
    this.users++;
    this.isReady();
  }

  /** Android counts how often a display was initialised. */
  terminate(): void {
    if (this.users > 0 && --this.users === 0) this.destroyAll();
  }

  /** The process has ended. */
  end(): void {
    const bound = [...this.bindings.values()];
    this.bindings.clear();
    for (const binding of bound) this.releaseUnused(binding);
    this.destroyAll();
  }

  queryString(name: number): string | null {
    return STRINGS[name] ?? this.fail(EGL.BAD_PARAMETER);
  }

  /** All of them, where no attributes are given. */
  configs(attributes: Attributes | null): Config[] | null {
    return attributes ? (chooseConfigs(attributes) ?? this.fail(EGL.BAD_ATTRIBUTE)) : allConfigs();
  }

  configAttribute(config: Config, attribute: number): number | null {
    return config.get(attribute) ?? this.fail(EGL.BAD_ATTRIBUTE);
  }

  *createContext(
    config: Config,
    shared: RenderContext | null,
    attributes: Attributes,
  ): Steps<RenderContext | null> {
    const asked = attributes.get(EGL.CONTEXT_CLIENT_VERSION) ?? 1;
    if (asked < 1 || asked > highestVersion()) return this.fail(EGL.BAD_CONFIG);
    if (shared && !this.contexts.has(shared)) return this.fail(EGL.BAD_CONTEXT);
    const id = ++lastContextId;
    const extensions = yield* host.openContext(id, shared?.gl.group ?? id);
    // Whoever asks for 2 gets 3 where the device has it, as 3 includes 2.
    const gl = new GlContext(
      id,
      asked === 1 ? 1 : highestVersion(),
      extensions,
      shared?.gl ?? null,
    );
    const context = { gl, config };
    this.contexts.add(context);
    return context;
  }

  createWindowSurface(config: Config, nativeWindow: unknown): RenderSurface | null {
    const window = nativeWindowOf(nativeWindow);
    if (!window?.isValid)
      throw new IllegalArgumentException(
        'Make sure the SurfaceView or associated SurfaceHolder has a valid Surface',
      );
    if ([...this.surfaces].some((surface) => surface.window === window))
      return this.fail(EGL.BAD_ALLOC);
    return this.add(new RenderSurface(config, window, window));
  }

  createPbuffer(config: Config, attributes: Attributes): RenderSurface | null {
    const [width, height] = [valueOf(attributes, EGL.WIDTH), valueOf(attributes, EGL.HEIGHT)];
    if (width < 0 || height < 0) return this.fail(EGL.BAD_PARAMETER);
    if (Math.max(width, height) > LARGEST_SURFACE) return this.fail(EGL.BAD_ALLOC);
    return this.add(new RenderSurface(config, null, { width, height }));
  }

  /** What is current somewhere lives on until it no longer is. */
  destroyContext(context: RenderContext | null): true | null {
    if (!context || !this.contexts.delete(context)) return this.fail(EGL.BAD_CONTEXT);
    this.releaseUnused({ context, draw: null, read: null });
    return true;
  }

  destroySurface(surface: RenderSurface | null): true | null {
    if (!surface || !this.surfaces.delete(surface)) return this.fail(EGL.BAD_SURFACE);
    this.releaseUnused({ context: null, draw: surface, read: null });
    return true;
  }

  makeCurrent(
    draw: RenderSurface | null,
    read: RenderSurface | null,
    context: RenderContext | null,
  ): true | null {
    const { binding } = this;
    if (context && !this.contexts.has(context)) return this.fail(EGL.BAD_CONTEXT);
    if ([draw, read].some((each) => each && !this.surfaces.has(each)))
      return this.fail(EGL.BAD_SURFACE);
    if (context ? !draw !== !read : draw || read) return this.fail(EGL.BAD_MATCH);
    for (const [thread, other] of this.bindings)
      if (
        other !== binding &&
        thread.status !== 'ended' &&
        [context, draw].some((each) => each && (each === other.context || each === other.draw))
      )
        return this.fail(EGL.BAD_ACCESS);
    if (context?.gl.isLost) return this.fail(EGL.CONTEXT_LOST);
    const earlier = { ...binding };
    earlier.context?.gl.flush();
    Object.assign(binding, { context, draw, read });
    setCurrentGl(context?.gl ?? null);
    if (context && read && read !== draw) read.useIn(context.gl);
    if (context) draw?.useIn(context.gl);
    context?.gl.send('readSurface', read?.picture.image.id ?? 0);
    this.releaseUnused(earlier);
    return true;
  }

  *swap(surface: RenderSurface | null): Steps<true | null> {
    const { context, draw } = this.binding;
    if (!context || !surface || surface !== draw || surface.window?.isValid === false) {
      // An app that takes no notice of the failure must not spin.
      yield* park(FRAME_MILLIS);
      return this.fail(EGL.BAD_SURFACE);
    }
    yield* surface.swap(context.gl);
    return context.gl.isLost ? this.fail(EGL.CONTEXT_LOST) : true;
  }

  *finish(): Steps<boolean> {
    const { context } = this.binding;
    if (context) yield* context.gl.ask('finish');
    return true;
  }

  queryContext(context: RenderContext | null, attribute: number): number | null {
    if (!context || !this.contexts.has(context)) return this.fail(EGL.BAD_CONTEXT);
    const values: Record<number, number | undefined> = {
      [EGL.CONFIG_ID]: context.config.get(EGL.CONFIG_ID),
      [EGL.CONTEXT_CLIENT_TYPE]: EGL.OPENGL_ES_API,
      [EGL.CONTEXT_CLIENT_VERSION]: context.gl.version,
      [EGL.RENDER_BUFFER]: EGL.BACK_BUFFER,
    };
    return values[attribute] ?? this.fail(EGL.BAD_ATTRIBUTE);
  }

  querySurface(surface: RenderSurface | null, attribute: number): number | null {
    if (!surface || !this.surfaces.has(surface)) return this.fail(EGL.BAD_SURFACE);
    const values: Record<number, number | undefined> = {
      [EGL.CONFIG_ID]: surface.config.get(EGL.CONFIG_ID),
      [EGL.WIDTH]: surface.size.width,
      [EGL.HEIGHT]: surface.size.height,
      [EGL.LARGEST_PBUFFER]: 0,
      [EGL.MIPMAP_LEVEL]: 0,
      [EGL.MIPMAP_TEXTURE]: 0,
      [EGL.MULTISAMPLE_RESOLVE]: EGL.MULTISAMPLE_RESOLVE_DEFAULT,
      [EGL.RENDER_BUFFER]: EGL.BACK_BUFFER,
      [EGL.SWAP_BEHAVIOR]: EGL.BUFFER_DESTROYED,
      [EGL.TEXTURE_FORMAT]: EGL.NO_TEXTURE,
      [EGL.TEXTURE_TARGET]: EGL.NO_TEXTURE,
    };
    return values[attribute] ?? this.fail(EGL.BAD_ATTRIBUTE);
  }

  private add(surface: RenderSurface): RenderSurface {
    this.surfaces.add(surface);
    return surface;
  }

  private destroyAll(): void {
    for (const surface of this.surfaces) this.destroySurface(surface);
    for (const context of this.contexts) this.destroyContext(context);
  }

  private releaseUnused({ context, draw, read }: Omit<ThreadBinding, 'error'>): void {
    const bound = [...this.bindings.values()];
    for (const surface of new Set([draw, read]))
      if (
        surface &&
        !this.surfaces.has(surface) &&
        !bound.some((each) => each.draw === surface || each.read === surface)
      )
        surface.picture.release();
    if (context && !this.contexts.has(context) && !bound.some((each) => each.context === context))
      context.gl.close();
  }
}

export const processDisplay = processLocal((process) => {
  const display = new Display();
  process.endListeners.push(() => display.end());
  return display;
});
