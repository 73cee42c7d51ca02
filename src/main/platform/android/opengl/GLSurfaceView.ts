import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { SurfaceCallback2, type SurfaceHolder } from '@android/view/SurfaceHolder';
import { SurfaceView } from '@android/view/SurfaceView';
import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { api, blocking, java, runPinned } from '@vm';
import { RenderPlan, RenderThread } from './RenderThread';
import {
  sizeChooser,
  type EGLConfigChooser,
  type EGLContextFactory,
  type EGLWindowSurfaceFactory,
  type GLWrapper,
  type Renderer,
} from './surface-view-parts';

@java('android.opengl.GLSurfaceView', { since: 3, implements: [SurfaceCallback2] })
export class GLSurfaceView extends SurfaceView implements SurfaceCallback2 {
  static readonly RENDERMODE_WHEN_DIRTY = 0;
  static readonly RENDERMODE_CONTINUOUSLY = 1;

  private readonly renderPlan = new RenderPlan();
  private debugFlags = 0;
  private glRenderer: Renderer | null = null;
  private renderThread: RenderThread | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initGLSurfaceView(context: Context, attributes: AttributeSet | null = null): this {
    this.initSurfaceView(context, attributes);
    this.getHolder().addCallback(this);
    return this;
  }

  @api('(Landroid/opengl/GLSurfaceView$Renderer;)V') setRenderer(renderer: Renderer): void {
    this.checkUnstarted();
    this.glRenderer = renderer;
    this.startRendering(renderer);
  }

  @api('(Landroid/opengl/GLSurfaceView$GLWrapper;)V') setGLWrapper(
    wrapper: GLWrapper | null,
  ): void {
    this.renderPlan.wrapper = wrapper;
  }

  /** The flags ask only for checks and logging. */
  @api('(I)V', { inert: true }) setDebugFlags(flags: number): void {
    this.debugFlags = flags;
  }

  @api('()I') getDebugFlags(): number {
    return this.debugFlags;
  }

  @api('(Z)V', { since: 11 }) setPreserveEGLContextOnPause(preserve: boolean): void {
    this.renderPlan.keepsContext = preserve;
  }

  @api('()Z', { since: 11 }) getPreserveEGLContextOnPause(): boolean {
    return this.renderPlan.keepsContext;
  }

  @api('(Landroid/opengl/GLSurfaceView$EGLContextFactory;)V', { since: 5 }) setEGLContextFactory(
    factory: EGLContextFactory | null,
  ): void {
    this.checkUnstarted();
    this.renderPlan.contexts = factory;
  }

  @api('(Landroid/opengl/GLSurfaceView$EGLWindowSurfaceFactory;)V', { since: 5 })
  setEGLWindowSurfaceFactory(factory: EGLWindowSurfaceFactory | null): void {
    this.checkUnstarted();
    this.renderPlan.surfaces = factory;
  }

  @api('(Landroid/opengl/GLSurfaceView$EGLConfigChooser;)V') setEGLConfigChooser(
    chooser: EGLConfigChooser | null,
  ): void {
    this.checkUnstarted();
    this.renderPlan.chooser = chooser;
  }

  @api('setEGLConfigChooser(Z)V') chooseByDepth(needsDepth: boolean): void {
    this.chooseBySizes(8, 8, 8, 0, needsDepth ? 16 : 0, 0);
  }

  @api('setEGLConfigChooser(IIIIII)V') chooseBySizes(...sizes: number[]): void {
    this.setEGLConfigChooser(sizeChooser(sizes, () => this.renderPlan.version));
  }

  @api('(I)V', { since: 8 }) setEGLContextClientVersion(version: number): void {
    this.checkUnstarted();
    this.renderPlan.version = version;
  }

  @api('(I)V') setRenderMode(mode: number): void {
    const thread = this.startedThread();
    if (mode < 0 || mode > GLSurfaceView.RENDERMODE_CONTINUOUSLY)
      throw new IllegalArgumentException('renderMode');
    this.renderPlan.isContinuous = mode === GLSurfaceView.RENDERMODE_CONTINUOUSLY;
    thread?.wake();
  }

  @api('()I') getRenderMode(): number {
    this.startedThread();
    return Number(this.renderPlan.isContinuous);
  }

  @api('()V') requestRender(): void {
    this.renderPlan.isDirty = true;
    this.startedThread()?.wake();
  }

  @api('(Ljava/lang/Runnable;)V') queueEvent(event: Runnable | null): void {
    const thread = this.startedThread();
    if (!event) throw new IllegalArgumentException('r must not be null');
    this.renderPlan.events.push(event);
    thread?.wake();
  }

  @api('()V', { blocks: true }) onPause(): void {
    const thread = this.startedThread();
    this.renderPlan.isPaused = true;
    if (thread) return blocking(thread.settle());
  }

  @api('()V') onResume(): void {
    Object.assign(this.renderPlan, { isPaused: false, isDirty: true });
    this.startedThread()?.wake();
  }

  @api('(Landroid/view/SurfaceHolder;)V') surfaceCreated(_holder: SurfaceHolder): void {
    this.startedThread();
  }

  @api('(Landroid/view/SurfaceHolder;III)V') surfaceChanged(
    _holder: SurfaceHolder,
    _format: number,
    width: number,
    height: number,
  ): void {
    this.renderPlan.size = { width, height };
    this.startedThread()?.wake();
  }

  @api('(Landroid/view/SurfaceHolder;)V', { blocks: true }) surfaceDestroyed(
    _holder: SurfaceHolder,
  ): void {
    const thread = this.startedThread();
    this.renderPlan.size = null;
    if (thread) return blocking(thread.settle());
  }

  @api('(Landroid/view/SurfaceHolder;)V', { since: 24 }) surfaceRedrawNeeded(
    _holder: SurfaceHolder,
  ): void {
    this.renderPlan.isDirty = true;
    this.renderThread?.wake();
  }

  @api('(Landroid/view/SurfaceHolder;Ljava/lang/Runnable;)V', { since: 26 })
  surfaceRedrawNeededAsync(holder: SurfaceHolder, drawn: Runnable): void {
    this.renderPlan.whenDrawn.push(drawn);
    this.surfaceRedrawNeeded(holder);
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    if (this.glRenderer && !this.renderThread) this.startRendering(this.glRenderer);
  }

  override onDetachedFromWindow(): void {
    const thread = this.renderThread;
    this.renderThread = null;
    if (thread) runPinned(thread.end());
    super.onDetachedFromWindow();
  }

  private startRendering(renderer: Renderer): void {
    const plan = this.renderPlan;
    const chooser = plan.chooser ?? sizeChooser([8, 8, 8, 0, 16, 0], () => plan.version);
    const thread = new RenderThread(plan, renderer, this.getHolder(), chooser).initNamed(
      'GLThread',
    );
    thread.setName(`GLThread ${thread.getId()}`);
    this.renderThread = thread;
    thread.start();
  }

  /** Null while the view is out of its window. Android fails in this way where there is no renderer. */
  private startedThread(): RenderThread | null {
    if (!this.glRenderer)
      throw new NullPointerException(
        "Attempt to invoke a method of 'android.opengl.GLSurfaceView$GLThread' on a null object reference",
      );
    return this.renderThread;
  }

  private checkUnstarted(): void {
    if (this.glRenderer)
      throw new IllegalStateException('setRenderer has already been called for this instance.');
  }
}
