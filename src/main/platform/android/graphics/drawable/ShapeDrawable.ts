import { api, java, JavaObject } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import type { ColorFilter } from '../ColorFilter';
import type { Outline } from '../Outline';
import { Paint } from '../Paint';
import { Rect } from '../Rect';
import type { Shader } from '../Shader';
import { Opacity } from './Drawable';
import { PaintedDrawable } from './PaintedDrawable';
import { copyOfPaint } from './PixelDrawable';
import type { Shape } from './shapes/Shape';

@java('android.graphics.drawable.ShapeDrawable$ShaderFactory', {
  newable: true,
  abstract: { resize: '(II)Landroid/graphics/Shader;' },
})
export abstract class ShaderFactory extends JavaObject {
  abstract resize(width: number, height: number): Shader | null;
}

@java('android.graphics.drawable.ShapeDrawable', { newable: true })
export class ShapeDrawable extends PaintedDrawable {
  protected paint = new Paint(Paint.ANTI_ALIAS_FLAG);
  private shape: Shape | null = null;
  private shaderFactory: ShaderFactory | null = null;
  private padding: Rect | null = null;
  private width = 0;
  private height = 0;

  @api('<init>(Landroid/graphics/drawable/shapes/Shape;)V') initShapeDrawable(
    shape: Shape | null,
  ): this {
    this.shape = shape;
    return this;
  }

  @api('()Landroid/graphics/drawable/shapes/Shape;') getShape(): Shape | null {
    return this.shape;
  }

  @api('(Landroid/graphics/drawable/shapes/Shape;)V') setShape(shape: Shape | null): void {
    this.shape = shape;
    this.fitShape();
  }

  @api('()Landroid/graphics/drawable/ShapeDrawable$ShaderFactory;')
  getShaderFactory(): ShaderFactory | null {
    return this.shaderFactory;
  }

  @api('(Landroid/graphics/drawable/ShapeDrawable$ShaderFactory;)V') setShaderFactory(
    factory: ShaderFactory | null,
  ): void {
    this.shaderFactory = factory;
  }

  @api('()Landroid/graphics/Paint;') getPaint(): Paint {
    return this.paint;
  }

  @api('(IIII)V') setPadding(left: number, top: number, right: number, bottom: number): void {
    this.padding = left | top | right | bottom ? new Rect(left, top, right, bottom) : null;
    this.invalidateSelf();
  }

  @api('setPadding(Landroid/graphics/Rect;)V') setPaddingRect(padding: Rect | null): void {
    const { left, top, right, bottom } = padding ?? new Rect();
    this.setPadding(left, top, right, bottom);
  }

  override getPadding(out: Rect): boolean {
    if (!this.padding) return super.getPadding(out);
    out.set(this.padding);
    return true;
  }

  @api('(I)V') setIntrinsicWidth(width: number): void {
    this.width = width;
    this.invalidateSelf();
  }

  @api('(I)V') setIntrinsicHeight(height: number): void {
    this.height = height;
    this.invalidateSelf();
  }

  override getIntrinsicWidth(): number {
    return this.width;
  }

  override getIntrinsicHeight(): number {
    return this.height;
  }

  override setColorFilter(filter: ColorFilter | null): void {
    this.paint.setColorFilter(filter);
    super.setColorFilter(filter);
  }

  override getOpacity(): number {
    const alpha = this.shape || this.paint.getXfermode() ? -1 : this.paint.getAlpha();
    if (alpha === 0) return Opacity.transparent;
    return alpha === 255 ? Opacity.opaque : Opacity.translucent;
  }

  override getOutline(outline: Outline): void {
    this.shape?.getOutline(outline);
    outline.setAlpha(this.alpha / 255);
  }

  draw(canvas: Canvas): void {
    const { bounds, shape } = this;
    const paint = this.alpha < 255 || this.tint ? this.adjustedPaint() : this.paint;
    if (!shape) return canvas.drawRect(bounds, paint);
    const count = canvas.save();
    canvas.translate(bounds.left, bounds.top);
    this.onDraw(shape, canvas, paint);
    canvas.restoreToCount(count);
  }

  @api(
    '(Landroid/graphics/drawable/shapes/Shape;Landroid/graphics/Canvas;Landroid/graphics/Paint;)V',
  )
  protected onDraw(shape: Shape, canvas: Canvas, paint: Paint): void {
    shape.draw(canvas, paint);
  }

  protected override onBoundsChange(_bounds: Rect): void {
    this.fitShape();
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.paint.setColor(source.color('color', this.paint.getColor()));
    this.width = source.pixelOffset('width', 0);
    this.height = source.pixelOffset('height', 0);
    for (const padding of source.children('padding')) {
      const side = (name: string) => padding.pixelOffset(name, 0);
      this.setPadding(side('left'), side('top'), side('right'), side('bottom'));
    }
  }

  protected override blank(): ShapeDrawable {
    return new ShapeDrawable();
  }

  protected override detach(): void {
    this.paint = copyOfPaint(this.paint);
    this.shape = this.shape?.clone() ?? null;
  }

  private adjustedPaint(): Paint {
    const paint = copyOfPaint(this.paint);
    paint.setAlpha(Math.round((paint.getAlpha() * this.alpha) / 255));
    if (!paint.getColorFilter()) paint.setColorFilter(this.activeFilter());
    return paint;
  }

  private fitShape(): void {
    const [width, height] = [this.bounds.width(), this.bounds.height()];
    this.shape?.resize(width, height);
    if (this.shape && this.shaderFactory)
      this.paint.setShader(this.shaderFactory.resize(width, height));
    this.invalidateSelf();
  }
}
