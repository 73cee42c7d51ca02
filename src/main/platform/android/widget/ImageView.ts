import type { Context } from '@android/content/Context';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Bitmap } from '@android/graphics/Bitmap';
import type { Canvas } from '@android/graphics/Canvas';
import type { ColorFilter } from '@android/graphics/ColorFilter';
import { BitmapDrawable } from '@android/graphics/drawable/BitmapDrawable';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Icon } from '@android/graphics/drawable/Icon';
import { tintModeOf } from '@android/graphics/drawable/tint';
import { Matrix } from '@android/graphics/Matrix';
import { PorterDuffMode } from '@android/graphics/PorterDuff';
import { PorterDuffColorFilter } from '@android/graphics/PorterDuffColorFilter';
import type { Uri } from '@android/net/Uri';
import type { AttributeSet } from '@android/util/AttributeSet';
import { View } from '@android/view/View';
import { NullPointerException } from '@java/lang/exceptions';
import { adjustedImagesGrow } from '@rules/look';
import { api, java } from '@vm';
import { adjustedSize, placeImage, SCALE_TYPES, ScaleType, type Size } from './image-scaling';
import { imageAt } from './image-uri';

const OPAQUE = 255;

@java('android.widget.ImageView')
export class ImageView extends View {
  private image: Drawable | null = null;
  private imageSize: Size = { width: -1, height: -1 };
  private scaleType = ScaleType.FIT_CENTER;
  private readonly ownMatrix = new Matrix();
  /** From the image's bounds to the view's padded box. Null where the image fills the box. */
  private drawMatrix: Matrix | null = null;
  private adjustsBounds = false;
  private cropsToPadding = false;
  private readonly most: Size = { width: 0x7fffffff, height: 0x7fffffff };
  private imageLevel = 0;
  private imageState: Int32Array | null = null;
  private mergesState = false;
  private imageBaseline = -1;
  private baselineAtBottom = false;
  /** Each of these is undefined until the app sets it, so that an image keeps its own. */
  private imageAlpha?: number;
  private imageFilter?: ColorFilter | null;
  private imageTint?: ColorStateList | null;
  private imageTintMode?: PorterDuffMode | null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initImageView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.adjustsBounds = styled.boolean('adjustViewBounds', false);
    this.cropsToPadding = styled.boolean('cropToPadding', false);
    this.most.width = styled.pixelSize('maxWidth', this.most.width);
    this.most.height = styled.pixelSize('maxHeight', this.most.height);
    this.imageBaseline = styled.pixelSize('baseline', -1);
    this.baselineAtBottom = styled.boolean('baselineAlignBottom', false);
    if (styled.has('scaleType')) this.setScaleType(SCALE_TYPES[styled.int('scaleType', 0)]);
    if (styled.has('tint')) {
      this.imageTint = styled.colorStateList('tint');
      this.imageTintMode = tintModeOf(styled, 'tintMode') ?? PorterDuffMode.SRC_ATOP;
    }
    const source = styled.drawable('src');
    if (source) this.setImageDrawable(source);
    return this;
  }

  @api('()Landroid/graphics/drawable/Drawable;') getDrawable(): Drawable | null {
    return this.image;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setImageDrawable(
    drawable: Drawable | null,
  ): void {
    this.replaceImage(drawable);
  }

  @api('(I)V') setImageResource(id: number): void {
    this.replaceImage(id === 0 ? null : this.getContext().getDrawable(id));
  }

  @api('(Landroid/graphics/Bitmap;)V') setImageBitmap(bitmap: Bitmap | null): void {
    this.setImageDrawable(new BitmapDrawable().initBitmapDrawable(this.getResources(), bitmap));
  }

  @api('(Landroid/net/Uri;)V') setImageURI(uri: Uri | null): void {
    this.replaceImage(uri && imageAt(this.getContext(), uri));
  }

  @api('(I)V') setImageLevel(level: number): void {
    this.imageLevel = level;
    this.image?.setLevel(level);
    this.imageChanged();
  }

  @api('([IZ)V') setImageState(state: Int32Array | null, merge: boolean): void {
    this.imageState = state;
    this.mergesState = merge;
    this.refreshDrawableState();
  }

  @api('()Landroid/widget/ImageView$ScaleType;') getScaleType(): ScaleType {
    return this.scaleType;
  }

  @api('(Landroid/widget/ImageView$ScaleType;)V') setScaleType(type: ScaleType | null): void {
    if (!type) throw new NullPointerException();
    this.scaleType = type;
    this.fitImage();
  }

  @api('()Landroid/graphics/Matrix;') getImageMatrix(): Matrix {
    return this.drawMatrix ?? new Matrix();
  }

  @api('(Landroid/graphics/Matrix;)V') setImageMatrix(matrix: Matrix | null): void {
    this.ownMatrix.set(matrix);
    this.fitImage();
  }

  @api('()Z', { since: 16 }) getAdjustViewBounds(): boolean {
    return this.adjustsBounds;
  }

  @api('(Z)V') setAdjustViewBounds(adjust: boolean): void {
    this.adjustsBounds = adjust;
    if (adjust) this.setScaleType(ScaleType.FIT_CENTER);
    this.requestLayout();
  }

  @api('()I', { since: 16 }) getMaxWidth(): number {
    return this.most.width;
  }

  @api('(I)V') setMaxWidth(width: number): void {
    this.most.width = width;
  }

  @api('()I', { since: 16 }) getMaxHeight(): number {
    return this.most.height;
  }

  @api('(I)V') setMaxHeight(height: number): void {
    this.most.height = height;
  }

  @api('()Z', { since: 16 }) getCropToPadding(): boolean {
    return this.cropsToPadding;
  }

  @api('(Z)V', { since: 16 }) setCropToPadding(crop: boolean): void {
    this.cropsToPadding = crop;
    this.invalidate();
  }

  override getBaseline(): number {
    return this.baselineAtBottom ? this.getMeasuredHeight() : this.imageBaseline;
  }

  @api('(I)V', { since: 11 }) setBaseline(baseline: number): void {
    this.imageBaseline = baseline;
    this.requestLayout();
  }

  @api('()Z', { since: 11 }) getBaselineAlignBottom(): boolean {
    return this.baselineAtBottom;
  }

  @api('(Z)V', { since: 11 }) setBaselineAlignBottom(aligned: boolean): void {
    this.baselineAtBottom = aligned;
    this.requestLayout();
  }

  @api('()I', { since: 16 }) getImageAlpha(): number {
    return this.imageAlpha ?? OPAQUE;
  }

  @api('(I)V', { since: 16 }) @api('setAlpha(I)V') setImageAlpha(alpha: number): void {
    this.imageAlpha = alpha & OPAQUE;
    this.colorImage();
  }

  @api('()Landroid/graphics/ColorFilter;', { since: 16 }) getColorFilter(): ColorFilter | null {
    return this.imageFilter ?? null;
  }

  @api('(Landroid/graphics/ColorFilter;)V') setColorFilter(filter: ColorFilter | null): void {
    this.imageFilter = filter;
    this.colorImage();
  }

  @api('setColorFilter(I)V', { since: 8 })
  @api('setColorFilter(ILandroid/graphics/PorterDuff$Mode;)V')
  setFilterColor(color: number, mode = PorterDuffMode.SRC_ATOP): void {
    this.setColorFilter(new PorterDuffColorFilter().initPorterDuffColorFilter(color, mode));
  }

  @api('()V') clearColorFilter(): void {
    this.setColorFilter(null);
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getImageTintList(): ColorStateList | null {
    return this.imageTint ?? null;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setImageTintList(
    tint: ColorStateList | null,
  ): void {
    this.imageTint = tint;
    this.colorImage();
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getImageTintMode(): PorterDuffMode | null {
    return this.imageTintMode ?? null;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setImageTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.imageTintMode = mode;
    this.colorImage();
  }

  override verifyDrawable(drawable: Drawable): boolean {
    return drawable === this.image || super.verifyDrawable(drawable);
  }

  override invalidateDrawable(drawable: Drawable): void {
    if (drawable === this.image) this.imageChanged();
    else super.invalidateDrawable(drawable);
  }

  override jumpDrawablesToCurrentState(): void {
    super.jumpDrawablesToCurrentState();
    this.image?.jumpToCurrentState();
  }

  override onCreateDrawableState(extraSpace: number): Int32Array {
    const own = this.imageState;
    if (!own) return super.onCreateDrawableState(extraSpace);
    return this.mergesState
      ? View.mergeDrawableStates(super.onCreateDrawableState(extraSpace + own.length), own)
      : own;
  }

  override drawableStateChanged(): void {
    super.drawableStateChanged();
    if (this.image?.isStateful() && this.image.setState(this.getDrawableState()))
      this.imageChanged();
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.image?.setVisible(true, false);
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.image?.setVisible(false, false);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const least = this.image ? 1 : 0;
    const image = {
      width: Math.max(this.imageSize.width, least),
      height: Math.max(this.imageSize.height, least),
    };
    const padding = this.paddingSize();
    if (this.adjustsBounds && this.image) {
      const size = adjustedSize(
        image,
        padding,
        this.most,
        widthSpec,
        heightSpec,
        adjustedImagesGrow(),
      );
      this.setMeasuredDimension(size.width, size.height);
      return;
    }
    const width = Math.max(image.width + padding.width, this.getSuggestedMinimumWidth());
    const height = Math.max(image.height + padding.height, this.getSuggestedMinimumHeight());
    this.setMeasuredDimension(
      View.resolveSizeAndState(width, widthSpec, 0),
      View.resolveSizeAndState(height, heightSpec, 0),
    );
  }

  /** Subclasses override `onLayout` without calling it, so the image is fitted here. */
  override layout(left: number, top: number, right: number, bottom: number): void {
    super.layout(left, top, right, bottom);
    this.fitImage();
  }

  override onDraw(canvas: Canvas): void {
    super.onDraw(canvas);
    if (!this.image) return;
    const saved = canvas.save();
    canvas.translate(this.getPaddingLeft(), this.getPaddingTop());
    if (this.cropsToPadding) {
      const { width, height } = this.boxSize();
      const [x, y] = [this.getScrollX(), this.getScrollY()];
      canvas.clipRect(x, y, x + width, y + height);
    }
    if (this.drawMatrix) canvas.concat(this.drawMatrix);
    this.image.draw(canvas);
    canvas.restoreToCount(saved);
  }

  private replaceImage(drawable: Drawable | null): void {
    if (drawable === this.image) return;
    if (this.image) {
      this.image.setCallback(null);
      this.unscheduleDrawable(this.image);
    }
    this.image = drawable;
    if (drawable) {
      drawable.setCallback(this);
      drawable.setLayoutDirection(this.viewBox.direction);
      if (drawable.isStateful()) drawable.setState(this.getDrawableState());
      drawable.setLevel(this.imageLevel);
      drawable.setVisible(true, true);
      this.colorImage();
    }
    this.imageChanged();
    this.fitImage();
  }

  /** A drawable's size may follow its state or level. */
  private imageChanged(): void {
    const width = this.image?.getIntrinsicWidth() ?? -1;
    const height = this.image?.getIntrinsicHeight() ?? -1;
    this.invalidate();
    if (width === this.imageSize.width && height === this.imageSize.height) return;
    this.imageSize = { width, height };
    this.requestLayout();
    this.fitImage();
  }

  private colorImage(): void {
    const { image, imageAlpha, imageFilter, imageTint, imageTintMode } = this;
    if (
      !image ||
      [imageAlpha, imageFilter, imageTint, imageTintMode].every((value) => value === undefined)
    )
      return;
    image.mutate();
    if (imageAlpha !== undefined) image.setAlpha(imageAlpha);
    if (imageFilter !== undefined) image.setColorFilter(imageFilter);
    if (imageTint !== undefined) image.setTintList(imageTint);
    if (imageTintMode) image.setTintMode(imageTintMode);
    if (image.isStateful()) image.setState(this.getDrawableState());
    this.invalidate();
  }

  private fitImage(): void {
    const { image, imageSize, scaleType } = this;
    if (!image) return;
    const box = this.boxSize();
    const fills = scaleType === ScaleType.FIT_XY || imageSize.width <= 0 || imageSize.height <= 0;
    const { width, height } = fills ? box : imageSize;
    image.setBounds(0, 0, width, height);
    if (fills) {
      this.drawMatrix = null;
    } else if (scaleType === ScaleType.MATRIX) {
      this.drawMatrix = this.ownMatrix;
    } else {
      const { scale, x, y } = placeImage(scaleType, imageSize, box);
      this.drawMatrix = new Matrix();
      this.drawMatrix.setScale(scale, scale);
      this.drawMatrix.postTranslate(x, y);
    }
    this.invalidate();
  }

  private paddingSize(): Size {
    return {
      width: this.getPaddingLeft() + this.getPaddingRight(),
      height: this.getPaddingTop() + this.getPaddingBottom(),
    };
  }

  private boxSize(): Size {
    const padding = this.paddingSize();
    return { width: this.getWidth() - padding.width, height: this.getHeight() - padding.height };
  }

  @api('(Landroid/graphics/drawable/Icon;)V', { since: 23 }) setImageIcon(icon: Icon | null): void {
    this.setImageDrawable(icon?.loadDrawable(this.getContext()) ?? null);
  }

  @api('(IIII)Z') override setFrame(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): boolean {
    return super.setFrame(left, top, right, bottom);
  }

  override directedDrawables(): (Drawable | null)[] {
    return [...super.directedDrawables(), this.getDrawable()];
  }
}
