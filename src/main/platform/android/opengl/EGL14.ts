import { UnsupportedOperationException } from '@java/lang/exceptions';
import { EGL } from '@shared/gl/constants';
import { api, blocking, field, identityHashCode, java, JavaObject, type Steps } from '@vm';
import {
  configOf,
  giveConfigs,
  giveValue,
  Handle,
  nativeOf,
  ready,
  wrapper,
} from './engine/bindings';
import type { Config } from './engine/configs';
import { attributesOf, processDisplay, type Display, type RenderContext } from './engine/Display';
import type { RenderSurface } from './engine/RenderSurface';

@java('android.opengl.EGLObjectHandle', { since: 17 })
export class EGLObjectHandle<Native> extends Handle<Native> {
  @api('()I') getHandle(): number {
    return this.native ? identityHashCode(this) : 0;
  }

  @api('()J', { since: 21 }) getNativeHandle(): bigint {
    return BigInt(this.getHandle());
  }
}

@java('android.opengl.EGLDisplay', { since: 17 })
export class EGLDisplay extends EGLObjectHandle<Display> {}

@java('android.opengl.EGLConfig', { since: 17 })
export class EGLConfig extends EGLObjectHandle<Config> {}

@java('android.opengl.EGLContext', { since: 17 })
export class EGLContext extends EGLObjectHandle<RenderContext> {}

@java('android.opengl.EGLSurface', { since: 17 })
export class EGLSurface extends EGLObjectHandle<RenderSurface> {}

const asDisplay = wrapper<Display, EGLDisplay>(EGLDisplay);
const asConfig = wrapper<Config, EGLConfig>(EGLConfig);
const asContext = wrapper<RenderContext, EGLContext>(EGLContext);
const asSurface = wrapper<RenderSurface, EGLSurface>(EGLSurface);

type Ints = Int32Array | null;

function* swapping(display: EGLDisplay, surface: EGLSurface): Steps<boolean> {
  const egl = ready(display);
  return Boolean(egl && (yield* egl.swap(nativeOf(surface))));
}

function* creating(
  display: EGLDisplay,
  config: EGLConfig,
  shared: EGLContext,
  attributes: Ints,
  offset: number,
): Steps<EGLContext> {
  const egl = ready(display);
  return asContext(
    egl &&
      (yield* egl.createContext(
        configOf(config),
        nativeOf(shared),
        attributesOf(attributes, offset),
      )),
  );
}

/** No config offers pixmaps or binds to a texture. */
const mismatch = (display: EGLDisplay) => Boolean(ready(display)?.fail(EGL.BAD_MATCH));

@java('android.opengl.EGL14', { since: 17, newable: true })
export class EGL14 extends JavaObject {
  @field('Landroid/opengl/EGLDisplay;') static EGL_NO_DISPLAY = asDisplay(null);
  @field('Landroid/opengl/EGLContext;') static EGL_NO_CONTEXT = asContext(null);
  @field('Landroid/opengl/EGLSurface;') static EGL_NO_SURFACE = asSurface(null);

  @api('()I') static eglGetError(): number {
    return processDisplay().takeError();
  }

  @api('(I)Landroid/opengl/EGLDisplay;') static eglGetDisplay(id: number): EGLDisplay {
    return asDisplay(id === 0 ? processDisplay() : null);
  }

  @api('(Landroid/opengl/EGLDisplay;[II[II)Z') static eglInitialize(
    display: EGLDisplay,
    major: Ints,
    majorOffset: number,
    minor: Ints,
    minorOffset: number,
  ): boolean {
    nativeOf(display)?.initialize();
    if (major) giveValue(1, major, majorOffset);
    if (minor) giveValue(4, minor, minorOffset);
    return ready(display) !== null;
  }

  @api('(Landroid/opengl/EGLDisplay;)Z') static eglTerminate(display: EGLDisplay): boolean {
    nativeOf(display)?.terminate();
    return display.native !== null;
  }

  @api('(Landroid/opengl/EGLDisplay;I)Ljava/lang/String;') static eglQueryString(
    display: EGLDisplay,
    name: number,
  ): string | null {
    return ready(display)?.queryString(name) ?? null;
  }

  @api('(Landroid/opengl/EGLDisplay;[Landroid/opengl/EGLConfig;II[II)Z') static eglGetConfigs(
    display: EGLDisplay,
    configs: EGLConfig[] | null,
    offset: number,
    room: number,
    count: Ints,
    countOffset: number,
  ): boolean {
    return EGL14.eglChooseConfig(display, null, 0, configs, offset, room, count, countOffset);
  }

  @api('(Landroid/opengl/EGLDisplay;[II[Landroid/opengl/EGLConfig;II[II)Z') static eglChooseConfig(
    display: EGLDisplay,
    attributes: Ints,
    attributesOffset: number,
    configs: EGLConfig[] | null,
    offset: number,
    room: number,
    count: Ints,
    countOffset: number,
  ): boolean {
    const chosen = ready(display)?.configs(
      attributes && attributesOf(attributes, attributesOffset),
    );
    return giveValue(giveConfigs(chosen?.map(asConfig), configs, offset, room), count, countOffset);
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLConfig;I[II)Z') static eglGetConfigAttrib(
    display: EGLDisplay,
    config: EGLConfig,
    attribute: number,
    value: Ints,
    offset: number,
  ): boolean {
    return giveValue(ready(display)?.configAttribute(configOf(config), attribute), value, offset);
  }

  @api(
    '(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLConfig;Ljava/lang/Object;[II)Landroid/opengl/EGLSurface;',
  )
  static eglCreateWindowSurface(
    display: EGLDisplay,
    config: EGLConfig,
    window: unknown,
    _attributes: Ints,
    _offset: number,
  ): EGLSurface {
    return asSurface(ready(display)?.createWindowSurface(configOf(config), window) ?? null);
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLConfig;[II)Landroid/opengl/EGLSurface;')
  static eglCreatePbufferSurface(
    display: EGLDisplay,
    config: EGLConfig,
    attributes: Ints,
    offset: number,
  ): EGLSurface {
    return asSurface(
      ready(display)?.createPbuffer(configOf(config), attributesOf(attributes, offset)) ?? null,
    );
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLConfig;I[II)Landroid/opengl/EGLSurface;')
  static eglCreatePixmapSurface(): EGLSurface {
    throw new UnsupportedOperationException('eglCreatePixmapSurface');
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;)Z') static eglDestroySurface(
    display: EGLDisplay,
    surface: EGLSurface,
  ): boolean {
    return Boolean(ready(display)?.destroySurface(nativeOf(surface)));
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;I[II)Z') static eglQuerySurface(
    display: EGLDisplay,
    surface: EGLSurface,
    attribute: number,
    value: Ints,
    offset: number,
  ): boolean {
    return giveValue(ready(display)?.querySurface(nativeOf(surface), attribute), value, offset);
  }

  /** Each attribute has one value that a config allows. */
  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;II)Z') static eglSurfaceAttrib(
    display: EGLDisplay,
    surface: EGLSurface,
    attribute: number,
    value: number,
  ): boolean {
    const present = ready(display)?.querySurface(nativeOf(surface), attribute);
    return typeof present === 'number' && (present === value || mismatch(display));
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;I)Z') static eglBindTexImage(
    display: EGLDisplay,
  ): boolean {
    return mismatch(display);
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;I)Z') static eglReleaseTexImage(
    display: EGLDisplay,
  ): boolean {
    return mismatch(display);
  }

  @api('(I)Z') static eglBindAPI(kind: number): boolean {
    return kind === EGL.OPENGL_ES_API || Boolean(processDisplay().fail(EGL.BAD_PARAMETER));
  }

  @api('()I') static eglQueryAPI(): number {
    return EGL.OPENGL_ES_API;
  }

  @api('()Z', { blocks: true }) static eglWaitClient(): boolean {
    return blocking(processDisplay().finish());
  }

  @api('()Z', { blocks: true }) static eglWaitGL(): boolean {
    return blocking(processDisplay().finish());
  }

  @api('(I)Z') static eglWaitNative(engine: number): boolean {
    return engine === EGL.CORE_NATIVE_ENGINE || Boolean(processDisplay().fail(EGL.BAD_PARAMETER));
  }

  @api('()Z') static eglReleaseThread(): boolean {
    return Boolean(processDisplay().makeCurrent(null, null, null));
  }

  /** EGL clamps the interval to the config's range, which is 1 to 1. */
  @api('(Landroid/opengl/EGLDisplay;I)Z') static eglSwapInterval(display: EGLDisplay): boolean {
    const egl = ready(display);
    return Boolean(egl && (egl.binding.draw ?? egl.fail(EGL.BAD_SURFACE)));
  }

  @api(
    '(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLConfig;Landroid/opengl/EGLContext;[II)Landroid/opengl/EGLContext;',
    { blocks: true },
  )
  static eglCreateContext(
    display: EGLDisplay,
    config: EGLConfig,
    shared: EGLContext,
    attributes: Ints,
    offset: number,
  ): EGLContext {
    return blocking(creating(display, config, shared, attributes, offset));
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLContext;)Z') static eglDestroyContext(
    display: EGLDisplay,
    context: EGLContext,
  ): boolean {
    return Boolean(ready(display)?.destroyContext(nativeOf(context)));
  }

  @api(
    '(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;Landroid/opengl/EGLSurface;Landroid/opengl/EGLContext;)Z',
  )
  static eglMakeCurrent(
    display: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    context: EGLContext,
  ): boolean {
    const egl = nativeOf(context) ? ready(display) : processDisplay();
    return Boolean(egl?.makeCurrent(nativeOf(draw), nativeOf(read), context.native));
  }

  @api('()Landroid/opengl/EGLContext;') static eglGetCurrentContext(): EGLContext {
    return asContext(processDisplay().binding.context);
  }

  @api('(I)Landroid/opengl/EGLSurface;') static eglGetCurrentSurface(which: number): EGLSurface {
    return asSurface(processDisplay().binding[which === EGL.READ ? 'read' : 'draw']);
  }

  @api('()Landroid/opengl/EGLDisplay;') static eglGetCurrentDisplay(): EGLDisplay {
    return asDisplay(processDisplay().binding.context && processDisplay());
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLContext;I[II)Z') static eglQueryContext(
    display: EGLDisplay,
    context: EGLContext,
    attribute: number,
    value: Ints,
    offset: number,
  ): boolean {
    return giveValue(ready(display)?.queryContext(nativeOf(context), attribute), value, offset);
  }

  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;)Z', { blocks: true })
  static eglSwapBuffers(display: EGLDisplay, surface: EGLSurface): boolean {
    return blocking(swapping(display, surface));
  }
}

@java('android.opengl.EGLExt', { since: 18, newable: true })
export class EGLExt extends JavaObject {
  /** Only an encoder heeds the time. A screen shows each frame at its next tick. */
  @api('(Landroid/opengl/EGLDisplay;Landroid/opengl/EGLSurface;J)Z')
  static eglPresentationTimeANDROID(
    display: EGLDisplay,
    surface: EGLSurface,
    nanos: bigint,
  ): boolean {
    const window = nativeOf(surface)?.window;
    if (window) window.presentationNanos = nanos;
    return typeof ready(display)?.querySurface(nativeOf(surface), EGL.WIDTH) === 'number';
  }
}
