/** The package `javax.microedition.khronos.egl`. */
import { UnsupportedOperationException } from '@java/lang/exceptions';
import { EGL as Constants } from '@shared/gl/constants';
import {
  api,
  blocking,
  field,
  java,
  javaDefaults,
  javaInterface,
  JavaObject,
  type Steps,
} from '@vm';
import {
  configOf,
  giveConfigs,
  giveValue,
  Handle,
  nativeOf,
  ready,
  wrapper,
} from '../engine/bindings';
import type { Config } from '../engine/configs';
import { attributesOf, processDisplay, type Display, type RenderContext } from '../engine/Display';
import type { RenderSurface } from '../engine/RenderSurface';
import type { GL10 } from './GL';
import { createGl } from './GLImpl';

@java('javax.microedition.khronos.egl.EGLDisplay', { newable: true })
export class EGLDisplay extends Handle<Display> {}

@java('javax.microedition.khronos.egl.EGLConfig', { newable: true })
export class EGLConfig extends Handle<Config> {}

@java('javax.microedition.khronos.egl.EGLSurface', { newable: true })
export class EGLSurface extends Handle<RenderSurface> {}

@java('javax.microedition.khronos.egl.EGLContext', { newable: true })
export class EGLContext extends Handle<RenderContext> {
  private gl: GL10 | null = null;

  @api('()Ljavax/microedition/khronos/egl/EGL;') static getEGL(): EGLImpl {
    return SHARED;
  }

  @api('()Ljavax/microedition/khronos/opengles/GL;') getGL(): GL10 {
    return (this.gl ??= createGl());
  }
}

const asDisplay = wrapper<Display, EGLDisplay>(EGLDisplay);
const asConfig = wrapper<Config, EGLConfig>(EGLConfig);
const asContext = wrapper<RenderContext, EGLContext>(EGLContext);
const asSurface = wrapper<RenderSurface, EGLSurface>(EGLSurface);

type Ints = Int32Array | null;

export const EGL = javaInterface<object>('javax.microedition.khronos.egl.EGL');

export type EGL10 = Omit<EGLImpl, keyof JavaObject>;
export const EGL10 = javaInterface<EGL10>('javax.microedition.khronos.egl.EGL10', {
  extends: [EGL],
  methods: {
    eglChooseConfig:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;[I[Ljavax/microedition/khronos/egl/EGLConfig;I[I)Z',
    eglCreateContext: [
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;Ljavax/microedition/khronos/egl/EGLContext;[I)Ljavax/microedition/khronos/egl/EGLContext;',
      { blocks: true },
    ],
    eglCreatePbufferSurface:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;[I)Ljavax/microedition/khronos/egl/EGLSurface;',
    eglCreatePixmapSurface:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;Ljava/lang/Object;[I)Ljavax/microedition/khronos/egl/EGLSurface;',
    eglCreateWindowSurface:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;Ljava/lang/Object;[I)Ljavax/microedition/khronos/egl/EGLSurface;',
    eglDestroyContext:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLContext;)Z',
    eglDestroySurface:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLSurface;)Z',
    eglGetConfigAttrib:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;I[I)Z',
    eglGetConfigs:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;[Ljavax/microedition/khronos/egl/EGLConfig;I[I)Z',
    eglGetCurrentContext: '()Ljavax/microedition/khronos/egl/EGLContext;',
    eglGetCurrentDisplay: '()Ljavax/microedition/khronos/egl/EGLDisplay;',
    eglGetCurrentSurface: '(I)Ljavax/microedition/khronos/egl/EGLSurface;',
    eglGetDisplay: '(Ljava/lang/Object;)Ljavax/microedition/khronos/egl/EGLDisplay;',
    eglGetError: '()I',
    eglInitialize: '(Ljavax/microedition/khronos/egl/EGLDisplay;[I)Z',
    eglMakeCurrent:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLSurface;Ljavax/microedition/khronos/egl/EGLSurface;Ljavax/microedition/khronos/egl/EGLContext;)Z',
    eglQueryContext:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLContext;I[I)Z',
    eglQueryString: '(Ljavax/microedition/khronos/egl/EGLDisplay;I)Ljava/lang/String;',
    eglQuerySurface:
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLSurface;I[I)Z',
    eglSwapBuffers: [
      '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLSurface;)Z',
      { blocks: true },
    ],
    eglTerminate: '(Ljavax/microedition/khronos/egl/EGLDisplay;)Z',
    eglWaitGL: ['()Z', { blocks: true }],
    eglWaitNative: '(ILjava/lang/Object;)Z',
  },
});

@javaDefaults(EGL10)
export class EGL10Fields {
  @field('Ljava/lang/Object;') static readonly EGL_DEFAULT_DISPLAY = null;
  @field('Ljavax/microedition/khronos/egl/EGLDisplay;') static readonly EGL_NO_DISPLAY =
    asDisplay(null);
  @field('Ljavax/microedition/khronos/egl/EGLContext;') static readonly EGL_NO_CONTEXT =
    asContext(null);
  @field('Ljavax/microedition/khronos/egl/EGLSurface;') static readonly EGL_NO_SURFACE =
    asSurface(null);
}

export const EGL11 = javaInterface<EGL10>('javax.microedition.khronos.egl.EGL11', {
  extends: [EGL10],
});

@java('com.google.android.gles_jni.EGLImpl', { hidden: true, implements: [EGL11] })
export class EGLImpl extends JavaObject {
  eglGetError(): number {
    return processDisplay().takeError();
  }

  eglGetDisplay(): EGLDisplay {
    return asDisplay(processDisplay());
  }

  eglInitialize(display: EGLDisplay, version: Ints): boolean {
    nativeOf(display)?.initialize();
    version?.set([1, 4].slice(0, version.length));
    return ready(display) !== null;
  }

  eglTerminate(display: EGLDisplay): boolean {
    nativeOf(display)?.terminate();
    return display.native !== null;
  }

  eglQueryString(display: EGLDisplay, name: number): string | null {
    return ready(display)?.queryString(name) ?? null;
  }

  eglGetConfigs(
    display: EGLDisplay,
    configs: EGLConfig[] | null,
    room: number,
    count: Ints,
  ): boolean {
    return this.eglChooseConfig(display, null, configs, room, count);
  }

  eglChooseConfig(
    display: EGLDisplay,
    attributes: Ints,
    configs: EGLConfig[] | null,
    room: number,
    count: Ints,
  ): boolean {
    const chosen = ready(display)?.configs(attributes && attributesOf(attributes));
    return giveValue(
      giveConfigs(chosen?.map(asConfig), configs, 0, room),
      count ?? new Int32Array(1),
    );
  }

  eglGetConfigAttrib(
    display: EGLDisplay,
    config: EGLConfig,
    attribute: number,
    value: Ints,
  ): boolean {
    return giveValue(ready(display)?.configAttribute(configOf(config), attribute), value);
  }

  eglCreateWindowSurface(display: EGLDisplay, config: EGLConfig, window: unknown): EGLSurface {
    return asSurface(ready(display)?.createWindowSurface(configOf(config), window) ?? null);
  }

  eglCreatePbufferSurface(display: EGLDisplay, config: EGLConfig, attributes: Ints): EGLSurface {
    return asSurface(
      ready(display)?.createPbuffer(configOf(config), attributesOf(attributes)) ?? null,
    );
  }

  eglCreatePixmapSurface(): EGLSurface {
    throw new UnsupportedOperationException('eglCreatePixmapSurface');
  }

  eglDestroySurface(display: EGLDisplay, surface: EGLSurface): boolean {
    return Boolean(ready(display)?.destroySurface(nativeOf(surface)));
  }

  eglQuerySurface(
    display: EGLDisplay,
    surface: EGLSurface,
    attribute: number,
    value: Ints,
  ): boolean {
    return giveValue(ready(display)?.querySurface(nativeOf(surface), attribute), value);
  }

  @api(
    '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;Ljavax/microedition/khronos/egl/EGLContext;[I)Ljavax/microedition/khronos/egl/EGLContext;',
    { blocks: true },
  )
  eglCreateContext(
    display: EGLDisplay,
    config: EGLConfig,
    shared: EGLContext,
    attributes: Ints,
  ): EGLContext {
    return blocking(this.creating(display, config, shared, attributes));
  }

  eglDestroyContext(display: EGLDisplay, context: EGLContext): boolean {
    return Boolean(ready(display)?.destroyContext(nativeOf(context)));
  }

  eglMakeCurrent(
    display: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    context: EGLContext,
  ): boolean {
    const egl = nativeOf(context) ? ready(display) : processDisplay();
    return Boolean(egl?.makeCurrent(nativeOf(draw), nativeOf(read), context.native));
  }

  eglGetCurrentContext(): EGLContext {
    return asContext(processDisplay().binding.context);
  }

  eglGetCurrentSurface(which: number): EGLSurface {
    return asSurface(processDisplay().binding[which === Constants.READ ? 'read' : 'draw']);
  }

  eglGetCurrentDisplay(): EGLDisplay {
    return asDisplay(processDisplay().binding.context && processDisplay());
  }

  eglQueryContext(
    display: EGLDisplay,
    context: EGLContext,
    attribute: number,
    value: Ints,
  ): boolean {
    return giveValue(ready(display)?.queryContext(nativeOf(context), attribute), value);
  }

  @api(
    '(Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLSurface;)Z',
    { blocks: true },
  )
  eglSwapBuffers(display: EGLDisplay, surface: EGLSurface): boolean {
    return blocking(this.swapping(display, surface));
  }

  @api('()Z', { blocks: true }) eglWaitGL(): boolean {
    return blocking(processDisplay().finish());
  }

  eglWaitNative(engine: number): boolean {
    return (
      engine === Constants.CORE_NATIVE_ENGINE ||
      Boolean(processDisplay().fail(Constants.BAD_PARAMETER))
    );
  }

  private *creating(
    display: EGLDisplay,
    config: EGLConfig,
    shared: EGLContext,
    attributes: Ints,
  ): Steps<EGLContext> {
    const egl = ready(display);
    return asContext(
      egl &&
        (yield* egl.createContext(configOf(config), nativeOf(shared), attributesOf(attributes))),
    );
  }

  private *swapping(display: EGLDisplay, surface: EGLSurface): Steps<boolean> {
    const egl = ready(display);
    return Boolean(egl && (yield* egl.swap(nativeOf(surface))));
  }
}

const SHARED = new EGLImpl();
