/** What an app gives to a `GLSurfaceView`, and the config chooser that it has by default. */
import { IllegalArgumentException } from '@java/lang/exceptions';
import { EGL } from '@shared/gl/constants';
import { javaInterface } from '@vm';
import type { EGL10, EGLConfig, EGLContext, EGLDisplay, EGLSurface } from './khronos/EGL10';
import type { GL10 } from './khronos/GL';

export interface Renderer {
  onSurfaceCreated(gl: GL10, config: EGLConfig): void;
  onSurfaceChanged(gl: GL10, width: number, height: number): void;
  onDrawFrame(gl: GL10): void;
}
export const Renderer = javaInterface<Renderer>('android.opengl.GLSurfaceView$Renderer', {
  since: 3,
  methods: {
    onSurfaceCreated:
      '(Ljavax/microedition/khronos/opengles/GL10;Ljavax/microedition/khronos/egl/EGLConfig;)V',
    onSurfaceChanged: '(Ljavax/microedition/khronos/opengles/GL10;II)V',
    onDrawFrame: '(Ljavax/microedition/khronos/opengles/GL10;)V',
  },
});

export interface GLWrapper {
  wrap(gl: GL10): GL10;
}
export const GLWrapper = javaInterface<GLWrapper>('android.opengl.GLSurfaceView$GLWrapper', {
  since: 3,
  methods: {
    wrap: '(Ljavax/microedition/khronos/opengles/GL;)Ljavax/microedition/khronos/opengles/GL;',
  },
});

export interface EGLConfigChooser {
  chooseConfig(egl: EGL10, display: EGLDisplay): EGLConfig;
}
export const EGLConfigChooser = javaInterface<EGLConfigChooser>(
  'android.opengl.GLSurfaceView$EGLConfigChooser',
  {
    since: 3,
    methods: {
      chooseConfig:
        '(Ljavax/microedition/khronos/egl/EGL10;Ljavax/microedition/khronos/egl/EGLDisplay;)Ljavax/microedition/khronos/egl/EGLConfig;',
    },
  },
);

export interface EGLContextFactory {
  createContext(egl: EGL10, display: EGLDisplay, config: EGLConfig): EGLContext | null;
  destroyContext(egl: EGL10, display: EGLDisplay, context: EGLContext): void;
}
export const EGLContextFactory = javaInterface<EGLContextFactory>(
  'android.opengl.GLSurfaceView$EGLContextFactory',
  {
    since: 5,
    methods: {
      createContext:
        '(Ljavax/microedition/khronos/egl/EGL10;Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;)Ljavax/microedition/khronos/egl/EGLContext;',
      destroyContext:
        '(Ljavax/microedition/khronos/egl/EGL10;Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLContext;)V',
    },
  },
);

export interface EGLWindowSurfaceFactory {
  createWindowSurface(
    egl: EGL10,
    display: EGLDisplay,
    config: EGLConfig,
    window: unknown,
  ): EGLSurface | null;
  destroySurface(egl: EGL10, display: EGLDisplay, surface: EGLSurface): void;
}
export const EGLWindowSurfaceFactory = javaInterface<EGLWindowSurfaceFactory>(
  'android.opengl.GLSurfaceView$EGLWindowSurfaceFactory',
  {
    since: 5,
    methods: {
      createWindowSurface:
        '(Ljavax/microedition/khronos/egl/EGL10;Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLConfig;Ljava/lang/Object;)Ljavax/microedition/khronos/egl/EGLSurface;',
      destroySurface:
        '(Ljavax/microedition/khronos/egl/EGL10;Ljavax/microedition/khronos/egl/EGLDisplay;Ljavax/microedition/khronos/egl/EGLSurface;)V',
    },
  },
);

const SIZES = [
  EGL.RED_SIZE,
  EGL.GREEN_SIZE,
  EGL.BLUE_SIZE,
  EGL.ALPHA_SIZE,
  EGL.DEPTH_SIZE,
  EGL.STENCIL_SIZE,
];
const MOST_CONFIGS = 64;

/** Takes the bits of red, green, blue and alpha exactly, and those of depth and stencil at least. */
export function sizeChooser(sizes: number[], version: () => number): EGLConfigChooser {
  return {
    chooseConfig(egl, display) {
      const wanted = SIZES.flatMap((key, index) => [key, sizes[index]]);
      if (version() >= 2) wanted.push(EGL.RENDERABLE_TYPE, EGL.OPENGL_ES2_BIT);
      const configs = new Array<EGLConfig>(MOST_CONFIGS);
      const count = new Int32Array(1);
      egl.eglChooseConfig(
        display,
        Int32Array.of(...wanted, EGL.NONE),
        configs,
        MOST_CONFIGS,
        count,
      );
      if (count[0] === 0) throw new IllegalArgumentException('No configs match configSpec');
      const chosen = configs
        .slice(0, count[0])
        .find(({ native }) =>
          SIZES.slice(0, 4).every((key, index) => native?.get(key) === sizes[index]),
        );
      if (!chosen) throw new IllegalArgumentException('No config chosen');
      return chosen;
    },
  };
}
