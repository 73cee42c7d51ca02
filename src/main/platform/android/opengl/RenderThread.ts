import type { SurfaceHolder } from '@android/view/SurfaceHolder';
import { RuntimeException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';
import { EGL } from '@shared/gl/constants';
import { api, blocking, call, checkpoint, java, WaitQueue, type Steps } from '@vm';
import { host } from './engine/host';
import { EGL10Fields, EGLContext, type EGLConfig, type EGLSurface } from './khronos/EGL10';
import type { GL10 } from './khronos/GL';
import type {
  EGLConfigChooser,
  EGLContextFactory,
  EGLWindowSurfaceFactory,
  GLWrapper,
  Renderer,
} from './surface-view-parts';

/** The thread may be waiting for a GL host to start, which must not make the app unresponsive. */
const LONGEST_WAIT = 2000;
const LOOP_WORK = 1000;

/** What a view wants of its thread. It outlives the thread, which ends when the view leaves its window. */
export class RenderPlan {
  version = 0;
  chooser: EGLConfigChooser | null = null;
  contexts: EGLContextFactory | null = null;
  surfaces: EGLWindowSurfaceFactory | null = null;
  wrapper: GLWrapper | null = null;
  keepsContext = false;
  isContinuous = true;
  isPaused = false;
  isDirty = true;
  /** Null while the view has no surface. */
  size: { width: number; height: number } | null = null;
  readonly events: Runnable[] = [];
  /** Runs once the next frame has been drawn. */
  readonly whenDrawn: Runnable[] = [];
}

interface Graphics {
  config: EGLConfig;
  context: EGLContext;
  /** Null until the renderer has been told of this context. */
  gl: GL10 | null;
}

/** A `GLSurfaceView`'s thread, which holds its context and calls its renderer. */
@java('android.opengl.GLSurfaceView$GLThread', { hidden: true })
export class RenderThread extends Thread {
  private readonly changes = new WaitQueue();
  private readonly egl = EGLContext.getEGL();
  private readonly display = this.egl.eglGetDisplay();
  private graphics: Graphics | null = null;
  private surface: EGLSurface | null = null;
  /** The size that the renderer was last told. */
  private size: RenderPlan['size'] = null;
  /** The surface refused a frame, and is left alone until it changes. */
  private refusedSize: RenderPlan['size'] = null;
  private isEnding = false;
  private isResting = false;

  constructor(
    private readonly plan: RenderPlan,
    private readonly renderer: Renderer,
    private readonly holder: SurfaceHolder,
    private readonly chooser: EGLConfigChooser,
  ) {
    super();
  }

  @api('()V', { blocks: true }) override run(): void {
    return blocking(this.serving());
  }

  /** The plan has changed. */
  wake(): void {
    this.isResting = false;
    this.changes.wakeAll();
  }

  /** Waits until the thread has stopped drawing, as the plan now says it must. */
  *settle(): Steps<void> {
    this.wake();
    if (Thread.currentThread() === this) return;
    const isSettled = () => this.isResting || !this.isAlive();
    yield* this.changes.until(isSettled, { timeoutMillis: LONGEST_WAIT, interruptible: false });
  }

  *end(): Steps<void> {
    this.isEnding = true;
    yield* this.settle();
  }

  private get isLost(): boolean {
    return this.graphics?.context.native?.gl.isLost ?? false;
  }

  private get wantsFrame(): boolean {
    const { size, isPaused, isDirty, isContinuous } = this.plan;
    if (isPaused || !size?.width || !size.height || size === this.refusedSize) return false;
    return isDirty || isContinuous || size !== this.size;
  }

  private *serving(): Steps<void> {
    const { plan, changes } = this;
    host.watchers.add(changes);
    while (!this.isEnding) {
      yield* checkpoint(LOOP_WORK);
      const event = plan.events.shift();
      if (event) {
        yield* call(event, 'run');
      } else if (this.graphics && (this.isLost || (plan.isPaused && !plan.keepsContext))) {
        yield* this.dropContext();
      } else if (this.surface && (plan.isPaused || !plan.size)) {
        yield* this.dropSurface();
      } else if (this.wantsFrame) {
        yield* this.drawFrame();
      } else {
        this.isResting = true;
        changes.wakeAll();
        yield* changes.wait(() => !this.isResting || this.isLost, false);
      }
    }
    yield* this.dropContext();
    host.watchers.delete(changes);
    this.isResting = true;
    changes.wakeAll();
  }

  private *drawFrame(): Steps<void> {
    const { plan, renderer, egl, display, graphics } = this;
    const { size } = plan;
    // Making a context takes a while, in which the plan may change.
    if (!graphics || !size) return yield* this.createContext();
    const isResized = size !== this.size;
    if (isResized) {
      yield* this.dropSurface();
      this.surface = yield* this.createSurface(graphics.config);
    }
    const { surface } = this;
    if (
      !surface ||
      (isResized && !egl.eglMakeCurrent(display, surface, surface, graphics.context))
    ) {
      if (!this.isLost) this.refusedSize = size;
      return;
    }
    this.size = size;
    plan.isDirty = false;
    if (!graphics.gl) {
      const gl = graphics.context.getGL();
      graphics.gl = plan.wrapper ? yield* call(plan.wrapper, 'wrap', gl) : gl;
      yield* call(renderer, 'onSurfaceCreated', graphics.gl, graphics.config);
    }
    if (isResized) yield* call(renderer, 'onSurfaceChanged', graphics.gl, size.width, size.height);
    if (graphics.context.native) graphics.context.native.gl.frames.isAnimated = plan.isContinuous;
    const waiting = plan.whenDrawn.splice(0);
    yield* call(renderer, 'onDrawFrame', graphics.gl);
    if (!(yield* call(egl, 'eglSwapBuffers', display, surface)) && !this.isLost)
      this.refusedSize = size;
    for (const action of waiting) yield* call(action, 'run');
  }

  private *createContext(): Steps<void> {
    const { plan, egl, display } = this;
    egl.eglInitialize(display, null);
    const config = yield* call(this.chooser, 'chooseConfig', egl, display);
    const attributes = plan.version
      ? Int32Array.of(EGL.CONTEXT_CLIENT_VERSION, plan.version, EGL.NONE)
      : null;
    const context = plan.contexts
      ? yield* call(plan.contexts, 'createContext', egl, display, config)
      : yield* call(
          egl,
          'eglCreateContext',
          display,
          config,
          EGL10Fields.EGL_NO_CONTEXT,
          attributes,
        );
    if (!context?.native) {
      const error = egl.eglGetError();
      const name = Object.entries(EGL).find(([, value]) => value === error)?.[0];
      throw new RuntimeException(`createContext failed: EGL_${name}`);
    }
    this.graphics = { config, context, gl: null };
  }

  private *createSurface(config: EGLConfig): Steps<EGLSurface | null> {
    const { plan, egl, display, holder } = this;
    if (!holder.getSurface().isValid()) return null;
    const surface = plan.surfaces
      ? yield* call(plan.surfaces, 'createWindowSurface', egl, display, config, holder)
      : egl.eglCreateWindowSurface(display, config, holder);
    return surface?.native ? surface : null;
  }

  private *dropSurface(): Steps<void> {
    const { plan, egl, display, surface } = this;
    this.surface = this.size = null;
    if (!surface) return;
    const { EGL_NO_SURFACE, EGL_NO_CONTEXT } = EGL10Fields;
    egl.eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (plan.surfaces) yield* call(plan.surfaces, 'destroySurface', egl, display, surface);
    else egl.eglDestroySurface(display, surface);
  }

  private *dropContext(): Steps<void> {
    const { plan, egl, display, graphics } = this;
    yield* this.dropSurface();
    this.graphics = null;
    if (!graphics) return;
    if (plan.contexts) yield* call(plan.contexts, 'destroyContext', egl, display, graphics.context);
    else egl.eglDestroyContext(display, graphics.context);
    egl.eglTerminate(display);
  }
}
