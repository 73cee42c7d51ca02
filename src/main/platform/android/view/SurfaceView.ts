import type { Context } from '@android/content/Context';
import type { Canvas } from '@android/graphics/Canvas';
import { Rect } from '@android/graphics/Rect';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, blocking, java, JavaObject } from '@vm';
import { removeFirst } from './listener-lists';
import { FrameQueue, Surface } from './Surface';
import { SurfaceCallback2, SurfaceHolder, type SurfaceCallback } from './SurfaceHolder';
import { TopmostSurface } from './TopmostSurface';
import { View } from './View';
import type { ViewRoot } from './ViewRoot';
import type { OnPreDrawListener } from './ViewTreeObserver';

const RGB_565 = 4;
const OPAQUE_FORMATS = [-1, 2, 3, RGB_565];
const BLACK = 0xff000000 | 0;

@java('android.view.SurfaceView$Holder', { hidden: true, implements: [SurfaceHolder] })
class Holder extends JavaObject implements SurfaceHolder {
  format = RGB_565;
  fixedSize: [width: number, height: number] | null = null;
  private readonly queue = new FrameQueue(() => this.view.viewRoot?.scheduleTraversal());
  private readonly surface = new Surface(this.queue);
  private callbacks: readonly SurfaceCallback[] = [];
  private creating = false;
  /** The format and size that the callbacks were last told. */
  private announced = '';

  constructor(private readonly view: SurfaceView) {
    super();
  }

  addCallback(callback: SurfaceCallback): void {
    if (!this.callbacks.includes(callback)) this.callbacks = [...this.callbacks, callback];
  }

  removeCallback(callback: SurfaceCallback): void {
    this.callbacks = removeFirst(this.callbacks, callback);
  }

  getSurface(): Surface {
    return this.surface;
  }

  getSurfaceFrame(): Rect {
    return new Rect(0, 0, this.surface.node.getWidth(), this.surface.node.getHeight());
  }

  isCreating(): boolean {
    return this.creating;
  }

  setKeepScreenOn(keep: boolean): void {
    this.view.setKeepScreenOn(keep);
  }

  /** Android ignores it too. */
  setType(): void {}

  setFormat(format: number): void {
    this.format = format;
    this.view.postInvalidate();
  }

  setFixedSize(width: number, height: number): void {
    this.fixedSize = [width, height];
    this.view.requestLayout();
  }

  setSizeFromLayout(): void {
    this.fixedSize = null;
    this.view.requestLayout();
  }

  @api('()Landroid/graphics/Canvas;', { blocks: true }) lockCanvas(): Canvas | null {
    return blocking(this.surface.locking(null));
  }

  @api('lockCanvas(Landroid/graphics/Rect;)Landroid/graphics/Canvas;', { blocks: true })
  lockCanvasArea(dirty: Rect | null): Canvas | null {
    return blocking(this.surface.locking(dirty));
  }

  @api('()Landroid/graphics/Canvas;', { since: 26, blocks: true })
  lockHardwareCanvas(): Canvas | null {
    return blocking(this.surface.locking(null, true));
  }

  unlockCanvasAndPost(canvas: Canvas): void {
    this.surface.unlockCanvasAndPost(canvas);
  }

  /** Creates, resizes or destroys the surface to match the view. */
  follow(shown: boolean): void {
    const { surface, view } = this;
    if (!shown) {
      if (surface.valid) for (const callback of this.callbacks) callback.surfaceDestroyed(this);
      this.queue.open = false;
      surface.node.discardDisplayList();
      this.announced = '';
      return;
    }
    const [width, height] = this.fixedSize ?? [view.getWidth(), view.getHeight()];
    const description = `${this.format} ${width} ${height}`;
    if (description === this.announced || width <= 0 || height <= 0) return;
    this.announced = description;
    surface.node.setPosition(0, 0, width, height);
    view.invalidateArea();
    this.creating = !surface.valid;
    this.queue.open = true;
    this.queue.isOpaque = OPAQUE_FORMATS.includes(this.format);
    if (this.creating) for (const callback of this.callbacks) callback.surfaceCreated(this);
    for (const callback of this.callbacks)
      callback.surfaceChanged(this, this.format, width, height);
    for (const callback of this.callbacks)
      if (SurfaceCallback2.is(callback)) callback.surfaceRedrawNeeded(this);
    this.creating = false;
  }
}

/** Its surface is drawn in the view's place, beneath whatever the view itself draws. */
@java('android.view.SurfaceView')
export class SurfaceView extends View {
  private readonly holder = new Holder(this);
  private topmost: TopmostSurface | null = null;

  private readonly follower: OnPreDrawListener = {
    onPreDraw: () => {
      this.holder.follow(this.isShown());
      this.topmost?.follow(this.isShown());
      return true;
    },
  };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initSurfaceView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.viewFlags.willNotDraw = true;
    return this.initView(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Landroid/view/SurfaceHolder;') getHolder(): SurfaceHolder {
    return this.holder;
  }

  @api('(Z)V', { since: 5 }) setZOrderOnTop(onTop: boolean): void {
    this.topmost?.follow(false);
    this.topmost = onTop ? new TopmostSurface(this) : null;
    this.invalidateArea();
  }

  /** Surfaces beneath the window stack in the order of their views. */
  @api('(Z)V', { since: 5 }) setZOrderMediaOverlay(_isOverlay: boolean): void {
    this.setZOrderOnTop(false);
  }

  /** The lab's pictures are of the glass itself, which shows a secure surface like any other. */
  @api('(Z)V', { since: 17, inert: true }) setSecure(_isSecure: boolean): void {}

  override attachToWindow(root: ViewRoot): void {
    root.observer.addOnPreDrawListener(this.follower);
    super.attachToWindow(root);
  }

  override detachFromWindow(): void {
    this.viewRoot?.observer.removeOnPreDrawListener(this.follower);
    this.holder.follow(false);
    this.topmost?.follow(false);
    super.detachFromWindow();
  }

  override onWindowVisibilityChanged(visibility: number): void {
    if (visibility !== View.VISIBLE) this.holder.follow(false);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const [width, height] = this.holder.fixedSize ?? [0, 0];
    this.setMeasuredDimension(
      View.getDefaultSize(width, widthSpec),
      View.getDefaultSize(height, heightSpec),
    );
  }

  override drawScrolled(canvas: Canvas): void {
    if (canvas === this.viewPicture.recording && !this.topmost) this.drawSurface(canvas);
    super.drawScrolled(canvas);
  }

  drawSurface(canvas: Canvas): void {
    const { node, valid } = this.holder.getSurface();
    if (!valid) return;
    const saved = canvas.save();
    canvas.clipRect(0, 0, this.getWidth(), this.getHeight());
    if (OPAQUE_FORMATS.includes(this.holder.format)) canvas.drawColor(BLACK);
    canvas.scale(this.getWidth() / node.getWidth(), this.getHeight() / node.getHeight());
    canvas.drawRenderNode(node);
    canvas.restoreToCount(saved);
  }
}
