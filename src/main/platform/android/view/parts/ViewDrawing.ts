/** Invalidation, recording into the view's render node, and the order of drawing. */
import { Bitmap, BitmapConfig } from '@android/graphics/Bitmap';
import { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Matrix } from '@android/graphics/Matrix';
import type { Paint } from '@android/graphics/Paint';
import type { Path } from '@android/graphics/Path';
import { Rect } from '@android/graphics/Rect';
import { drawsWithHardware } from '@rules/views';
import { api, javaPart, spend } from '@vm';
import { Animation } from '../animation/Animation';
import { drawWithFadingEdges } from '../fading-edges';
import { Gravity } from '../Gravity';
import { ViewOverlay } from '../ViewOverlay';
import { VISIBLE } from './ViewCore';
import { type DrawableLayer, ViewDrawables } from './ViewDrawables';

const RECORDING_WORK = 200;
const OPAQUE = -1;

export class ViewPicture {
  animationMatrix: Matrix | null = null;
  /** The circle that a reveal has uncovered so far. */
  revealed: Path | null = null;
  /** Its own display list is out of date. */
  stale = true;
  /** That of some view within it is. */
  staleWithin = false;
  recorded = false;
  /** Drawn although hidden or removed, while a transition runs. */
  lingers = false;
  /** The canvas of the recording in progress. Any other one takes children's drawing directly. */
  recording: Canvas | null = null;
  animation: Animation | null = null;
  animationStarted = false;
  overlay: ViewOverlay | null = null;
  layerType = 0;

  cacheEnabled = false;
  cacheRefused = false;
  cacheQuality = 0;
  cacheColor = 0;
  cache: Bitmap | null = null;
}

@javaPart('android.view.View')
export abstract class ViewDrawing extends ViewDrawables {
  readonly viewPicture = new ViewPicture();
  /** A drawable that is given its bounds just before it is drawn has no need of another frame. */
  isPlacingDrawable = false;

  @api('()V') invalidate(): void {
    this.viewPicture.stale = true;
    this.viewPicture.cache = null;
    for (let group = this.parentGroup; group; group = group.parentGroup) {
      group.viewPicture.staleWithin = true;
      group.viewPicture.cache = null;
    }
    if (this.viewFlags.visibility === VISIBLE || this.viewPicture.animation)
      this.viewRoot?.requestDraw();
  }

  /** A view is recorded whole, so the area makes no difference. */
  @api('invalidate(Landroid/graphics/Rect;)V') @api('invalidate(IIII)V') invalidateArea(): void {
    ViewDrawing.prototype.invalidate.call(this);
  }

  /** For a change to whether, or in what order, the parent draws this view. */
  invalidateInParent(): void {
    this.parentGroup?.invalidateArea();
    this.nodeChanged();
  }

  @api('()Z', { since: 11 }) isDirty(): boolean {
    return this.viewPicture.stale || this.viewPicture.staleWithin;
  }

  /** Brings the render nodes of this view and those within it up to date. */
  updateRenderNode(): void {
    const picture = this.viewPicture;
    const { stale, staleWithin } = picture;
    picture.stale = picture.staleWithin = false;
    if (stale) return this.recordRenderNode();
    if (!staleWithin) return;
    picture.overlay?.refresh();
    for (const child of this.childViews()) {
      const { recorded, animation, lingers } = child.viewPicture;
      if (recorded && (child.viewFlags.visibility === VISIBLE || animation || lingers))
        child.updateRenderNode();
    }
  }

  private recordRenderNode(): void {
    const picture = this.viewPicture;
    spend(RECORDING_WORK);
    const canvas = (picture.recording = this.renderNode.beginRecording());
    canvas.accelerated =
      picture.layerType !== ViewDrawing.LAYER_TYPE_SOFTWARE && drawsWithHardware();
    try {
      this.drawScrolled(canvas);
    } finally {
      picture.recording = null;
      this.renderNode.endRecording();
    }
    picture.recorded = true;
    this.updateOutline();
  }

  /** Draws the view's whole picture, with the canvas's origin at its top left corner. */
  drawScrolled(canvas: Canvas): void {
    const { self, viewPicture: picture } = this;
    self.computeScroll();
    const saved = canvas.save();
    const clip = this.getClipBounds();
    if (clip) canvas.clipRect(clip.left, clip.top, clip.right, clip.bottom);
    if (picture.revealed) canvas.clipPath(picture.revealed);

    if (self.scrollOffsetX || self.scrollOffsetY)
      canvas.translate(-self.scrollOffsetX, -self.scrollOffsetY);
    if (this.viewFlags.willNotDraw && !this.backgroundLayer.drawable && !this.getForeground())
      this.dispatchDraw(canvas);
    else this.draw(canvas);
    picture.overlay?.draw(canvas);
    canvas.restoreToCount(saved);
  }

  @api('(Landroid/graphics/Canvas;)V') draw(canvas: Canvas): void {
    const background = this.backgroundLayer.drawable;
    if (background)
      this.drawUnscrolled(canvas, background, 0, 0, this.getWidth(), this.getHeight());
    if (this.self.scrollSettings?.fadingEdges) {
      drawWithFadingEdges(this.self, canvas);
    } else {
      this.onDraw(canvas);
      this.dispatchDraw(canvas);
    }
    this.onDrawForeground(canvas);
  }

  @api('(Landroid/graphics/Canvas;)V') onDraw(_canvas: Canvas): void {}

  @api('(Landroid/graphics/Canvas;)V') dispatchDraw(_canvas: Canvas): void {}

  @api('(Landroid/graphics/Canvas;)V', { since: 23 }) onDrawForeground(canvas: Canvas): void {
    this.self.onDrawScrollBars(canvas);
    const layer = this.foregroundLayer;
    if (layer?.drawable) this.drawForegroundLayer(canvas, layer, layer.drawable);
  }

  private drawForegroundLayer(canvas: Canvas, layer: DrawableLayer, drawable: Drawable): void {
    const area = new Rect(0, 0, this.getWidth(), this.getHeight());
    if (!layer.coversPadding)
      area.set(
        this.getPaddingLeft(),
        this.getPaddingTop(),
        area.right - this.getPaddingRight(),
        area.bottom - this.getPaddingBottom(),
      );
    const bounds = new Rect();
    Gravity.apply(
      layer.gravity,
      drawable.getIntrinsicWidth(),
      drawable.getIntrinsicHeight(),
      area,
      bounds,
      this.getLayoutDirection(),
    );
    this.drawUnscrolled(canvas, drawable, bounds.left, bounds.top, bounds.right, bounds.bottom);
  }

  /** Draws a drawable that stays put while the content scrolls. */
  drawUnscrolled(
    canvas: Canvas,
    drawable: Drawable,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.isPlacingDrawable = true;
    drawable.setBounds(left, top, right, bottom);
    this.isPlacingDrawable = false;
    const { scrollOffsetX: x, scrollOffsetY: y } = this.self;
    if (x || y) canvas.translate(x, y);
    drawable.draw(canvas);
    if (x || y) canvas.translate(-x, -y);
  }

  @api('()Z') willNotDraw(): boolean {
    return this.viewFlags.willNotDraw;
  }

  @api('(Z)V') setWillNotDraw(willNotDraw: boolean): void {
    this.viewFlags.willNotDraw = willNotDraw;
    this.invalidateArea();
  }

  @api('()Z', { since: 7 }) isOpaque(): boolean {
    return this.backgroundLayer.drawable?.getOpacity() === OPAQUE && this.getAlpha() >= 1;
  }

  @api('()J') getDrawingTime(): bigint {
    return this.viewRoot?.drawingTime ?? 0n;
  }

  @api('()Z', { since: 11 }) isHardwareAccelerated(): boolean {
    return this.viewRoot !== null && drawsWithHardware();
  }

  @api('()I', { since: 11 }) getLayerType(): number {
    return this.viewPicture.layerType;
  }

  @api('(ILandroid/graphics/Paint;)V', { since: 11 }) setLayerType(
    type: number,
    paint: Paint | null,
  ): void {
    this.viewPicture.layerType = type;
    this.setLayerPaint(paint);
  }

  @api('(Landroid/graphics/Paint;)V', { since: 17 }) setLayerPaint(paint: Paint | null): void {
    const layered = this.viewPicture.layerType !== ViewDrawing.LAYER_TYPE_NONE;
    this.renderNode.setUseCompositingLayer(layered, layered ? paint : null);
    this.invalidateArea();
  }

  @api('()V', { since: 12 }) buildLayer(): void {
    this.updateRenderNode();
  }

  @api('()Landroid/view/animation/Animation;') getAnimation(): Animation | null {
    return this.viewPicture.animation;
  }

  @api('()V') onAnimationStart(): void {}

  @api('()V') onAnimationEnd(): void {}

  @api('(Landroid/view/animation/Animation;)V') setAnimation(animation: Animation | null): void {
    this.viewPicture.animation = animation;
    if (animation) animation.defer = (run) => void this.self.post({ run });
    animation?.reset();
    this.invalidateInParent();
  }

  @api('(Landroid/view/animation/Animation;)V') startAnimation(animation: Animation): void {
    animation.setStartTime(BigInt(Animation.START_ON_FIRST_FRAME));
    this.setAnimation(animation);
  }

  @api('()V') clearAnimation(): void {
    const { animation } = this.viewPicture;
    if (animation === null) return;
    this.viewPicture.animation = null;
    animation.detach();
    this.invalidateInParent();
  }

  @api('()Z') isDrawingCacheEnabled(): boolean {
    return this.viewPicture.cacheEnabled;
  }

  @api('(Z)V') setDrawingCacheEnabled(enabled: boolean): void {
    this.viewPicture.cacheEnabled = enabled;
  }

  @api('()Z') willNotCacheDrawing(): boolean {
    return this.viewPicture.cacheRefused;
  }

  @api('(Z)V') setWillNotCacheDrawing(refused: boolean): void {
    this.viewPicture.cacheRefused = refused;
  }

  @api('()I') getDrawingCacheQuality(): number {
    return this.viewPicture.cacheQuality;
  }

  @api('(I)V') setDrawingCacheQuality(quality: number): void {
    this.viewPicture.cacheQuality = quality;
  }

  @api('()I') getDrawingCacheBackgroundColor(): number {
    return this.viewPicture.cacheColor;
  }

  @api('(I)V') setDrawingCacheBackgroundColor(color: number): void {
    this.viewPicture.cacheColor = color;
  }

  @api('()V') destroyDrawingCache(): void {
    this.viewPicture.cache = null;
  }

  @api('()Landroid/graphics/Bitmap;') getDrawingCache(): Bitmap | null {
    return this.getDrawingCacheScaled(false);
  }

  @api('getDrawingCache(Z)Landroid/graphics/Bitmap;', { since: 4 })
  getDrawingCacheScaled(autoScale: boolean): Bitmap | null {
    if (this.viewPicture.cacheRefused) return null;
    if (this.viewPicture.cacheEnabled) this.buildDrawingCacheScaled(autoScale);
    return this.viewPicture.cache;
  }

  @api('()V') buildDrawingCache(): void {
    this.buildDrawingCacheScaled(false);
  }

  @api('buildDrawingCache(Z)V', { since: 4 }) buildDrawingCacheScaled(_autoScale: boolean): void {
    const picture = this.viewPicture;
    if (picture.cache || this.getWidth() <= 0 || this.getHeight() <= 0) return;
    const bitmap = Bitmap.createBitmap(this.getWidth(), this.getHeight(), BitmapConfig.ARGB_8888);
    bitmap.eraseColor(picture.cacheColor);
    this.drawScrolled(new Canvas().initCanvas(bitmap));
    picture.cache = bitmap;
  }

  @api('()Landroid/view/ViewOverlay;', { since: 18 }) getOverlay(): ViewOverlay {
    return (this.viewPicture.overlay ??= new ViewOverlay(this.self));
  }
}
