import type { Context } from '@android/content/Context';
import type { Canvas } from '@android/graphics/Canvas';
import { Rect } from '@android/graphics/Rect';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, blocking, java, JavaObject } from '@vm';
import { removeFirst } from './listener-lists';
import { Surface } from './Surface';
import { SurfaceCallback2, SurfaceHolder, type SurfaceCallback } from './SurfaceHolder';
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
  private readonly surface = new Surface(() => this.view.viewRoot?.scheduleTraversal());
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

  unlockCanvasAndPost(canvas: Canvas): void {
    this.surface.unlockCanvasAndPost(canvas);
  }

  /** Creates, resizes or destroys the surface to match the view. */
  follow(shown: boolean): void {
    const { surface, view } = this;
    if (!shown) {
      if (surface.valid) for (const callback of this.callbacks) callback.surfaceDestroyed(this);
      surface.valid = false;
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
    surface.valid = true;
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

  private readonly follower: OnPreDrawListener = {
    onPreDraw: () => {
      this.holder.follow(this.isShown());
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

  override attachToWindow(root: ViewRoot): void {
    root.observer.addOnPreDrawListener(this.follower);
    super.attachToWindow(root);
  }

  override detachFromWindow(): void {
    this.viewRoot?.observer.removeOnPreDrawListener(this.follower);
    this.holder.follow(false);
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
    const surface = this.holder.getSurface();
    if (canvas === this.viewPicture.recording && surface.valid) {
      const saved = canvas.save();
      canvas.clipRect(0, 0, this.getWidth(), this.getHeight());
      if (OPAQUE_FORMATS.includes(this.holder.format)) canvas.drawColor(BLACK);
      canvas.scale(
        this.getWidth() / surface.node.getWidth(),
        this.getHeight() / surface.node.getHeight(),
      );
      canvas.drawRenderNode(surface.node);
      canvas.restoreToCount(saved);
    }
    super.drawScrolled(canvas);
  }
}
