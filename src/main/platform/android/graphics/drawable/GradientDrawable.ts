import { api, field, java } from '@vm';
import { Enum } from '@java/lang/Enum';
import { ColorStateList, scaleAlpha } from '@android/content/res/ColorStateList';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import { DashPathEffect } from '../DashPathEffect';
import type { Outline } from '../Outline';
import { Paint, PaintStyle } from '../Paint';
import { Path, PathDirection } from '../Path';
import { Rect } from '../Rect';
import { RectF } from '../RectF';
import { MAX_LEVEL, Opacity } from './Drawable';
import { gradientShader, GradientType, ringPath, type Gradient, type Ring } from './gradient-shape';
import { readCorners, readGradient, readRing } from './gradient-xml';
import { PaintedDrawable } from './PaintedDrawable';

@java('android.graphics.drawable.GradientDrawable$Orientation')
export class GradientOrientation extends Enum {
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly TOP_BOTTOM =
    new GradientOrientation().initEnum('TOP_BOTTOM', 0);
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly TR_BL =
    new GradientOrientation().initEnum('TR_BL', 1);
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly RIGHT_LEFT =
    new GradientOrientation().initEnum('RIGHT_LEFT', 2);
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly BR_TL =
    new GradientOrientation().initEnum('BR_TL', 3);
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly BOTTOM_TOP =
    new GradientOrientation().initEnum('BOTTOM_TOP', 4);
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly BL_TR =
    new GradientOrientation().initEnum('BL_TR', 5);
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly LEFT_RIGHT =
    new GradientOrientation().initEnum('LEFT_RIGHT', 6);
  @field('Landroid/graphics/drawable/GradientDrawable$Orientation;') static readonly TL_BR =
    new GradientOrientation().initEnum('TL_BR', 7);
}

const ORIENTATIONS = Object.values(GradientOrientation).filter(
  (each) => each instanceof GradientOrientation,
);

interface Stroke {
  readonly width: number;
  readonly color: ColorStateList | null;
  readonly dashWidth: number;
  readonly dashGap: number;
}

const NO_GRADIENT: Gradient = {
  type: GradientType.linear,
  colors: null,
  positions: null,
  orientation: 0,
  centerX: 0.5,
  centerY: 0.5,
  radius: 0.5,
  radiusUnit: 'pixels',
  useLevel: false,
};

const DEFAULT_RING: Ring = {
  innerRadius: -1,
  innerRadiusRatio: 3,
  thickness: -1,
  thicknessRatio: 9,
  useLevel: true,
};

/** `<shape>`. */
@java('android.graphics.drawable.GradientDrawable', { newable: true })
export class GradientDrawable extends PaintedDrawable {
  static readonly RECTANGLE = 0;
  static readonly OVAL = 1;
  static readonly LINE = 2;
  static readonly RING = 3;

  private shape: number = GradientDrawable.RECTANGLE;
  private solid: ColorStateList | null = null;
  private gradient = NO_GRADIENT;
  private stroke: Stroke | null = null;
  private ring = DEFAULT_RING;
  private radius = 0;
  private radii: Float32Array | null = null;
  private padding: Rect | null = null;
  private width = -1;
  private height = -1;

  @api('<init>(Landroid/graphics/drawable/GradientDrawable$Orientation;[I)V')
  initGradientDrawable(orientation: GradientOrientation | null, colors: Int32Array | null): this {
    this.gradient = { ...NO_GRADIENT, orientation: orientation?.ordinal() ?? 0, colors };
    return this;
  }

  @api('()I', { since: 24 }) getShape(): number {
    return this.shape;
  }

  @api('(I)V') setShape(shape: number): void {
    this.shape = shape;
    this.invalidateSelf();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 24 }) getColor(): ColorStateList | null {
    return this.solid;
  }

  @api('(I)V') setColor(color: number): void {
    this.setColorList(ColorStateList.valueOf(color));
  }

  @api('setColor(Landroid/content/res/ColorStateList;)V', { since: 21 }) setColorList(
    color: ColorStateList | null,
  ): void {
    this.solid = color;
    this.changeGradient({ colors: null });
  }

  @api('()[I', { since: 24 }) getColors(): Int32Array | null {
    return this.gradient.colors?.slice() ?? null;
  }

  @api('([I)V', { since: 16 })
  @api('([I[F)V', { since: 29 })
  setColors(colors: Int32Array | null, positions: Float32Array | null = null): void {
    this.solid = null;
    this.changeGradient({ colors, positions });
  }

  @api('()Landroid/graphics/drawable/GradientDrawable$Orientation;', { since: 16 })
  getOrientation(): GradientOrientation {
    return ORIENTATIONS[this.gradient.orientation];
  }

  @api('(Landroid/graphics/drawable/GradientDrawable$Orientation;)V', { since: 16 }) setOrientation(
    orientation: GradientOrientation,
  ): void {
    this.changeGradient({ orientation: orientation.ordinal() });
  }

  @api('()I', { since: 24 }) getGradientType(): number {
    return this.gradient.type;
  }

  @api('(I)V') setGradientType(type: number): void {
    this.changeGradient({ type });
  }

  @api('()F', { since: 24 }) getGradientCenterX(): number {
    return this.gradient.centerX;
  }

  @api('()F', { since: 24 }) getGradientCenterY(): number {
    return this.gradient.centerY;
  }

  @api('(FF)V') setGradientCenter(centerX: number, centerY: number): void {
    this.changeGradient({ centerX, centerY });
  }

  @api('(F)V') setGradientRadius(radius: number): void {
    this.changeGradient({ radius, radiusUnit: 'pixels' });
  }

  @api('()Z', { since: 24 }) getUseLevel(): boolean {
    return this.gradient.useLevel;
  }

  @api('(Z)V') setUseLevel(useLevel: boolean): void {
    this.changeGradient({ useLevel });
  }

  @api('()F', { since: 24 }) getCornerRadius(): number {
    return this.radius;
  }

  @api('(F)V') setCornerRadius(radius: number): void {
    this.radius = Math.max(0, radius);
    this.radii = null;
    this.invalidateSelf();
  }

  @api('()[F', { since: 24 }) getCornerRadii(): Float32Array | null {
    return this.radii?.slice() ?? null;
  }

  @api('([F)V') setCornerRadii(radii: Float32Array | null): void {
    this.radii = radii;
    if (!radii) this.radius = 0;
    this.invalidateSelf();
  }

  @api('(II)V')
  @api('(IIFF)V')
  setStroke(width: number, color: number, dashWidth = 0, dashGap = 0): void {
    this.setStrokeList(width, ColorStateList.valueOf(color), dashWidth, dashGap);
  }

  @api('setStroke(ILandroid/content/res/ColorStateList;)V', { since: 21 })
  @api('setStroke(ILandroid/content/res/ColorStateList;FF)V', { since: 21 })
  setStrokeList(width: number, color: ColorStateList | null, dashWidth = 0, dashGap = 0): void {
    this.stroke = { width, color, dashWidth, dashGap };
    this.invalidateSelf();
  }

  @api('(II)V') setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.invalidateSelf();
  }

  @api('(IIII)V', { since: 29 }) setPadding(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.padding = new Rect(left, top, right, bottom);
    this.invalidateSelf();
  }

  override getPadding(out: Rect): boolean {
    if (!this.padding) return super.getPadding(out);
    out.set(this.padding);
    return true;
  }

  override getIntrinsicWidth(): number {
    return this.width;
  }

  override getIntrinsicHeight(): number {
    return this.height;
  }

  override isStateful(): boolean {
    return this.solid?.isStateful() || this.stroke?.color?.isStateful() || super.isStateful();
  }

  override getOpacity(): number {
    const fillsBounds =
      this.shape === GradientDrawable.RECTANGLE && this.radius === 0 && !this.radii;
    return fillsBounds && this.alpha === 255 && this.isOpaque()
      ? Opacity.opaque
      : Opacity.translucent;
  }

  override getOutline(outline: Outline): void {
    const { left, top, right, bottom } = this.bounds;
    if (this.shape === GradientDrawable.OVAL) outline.setOval(left, top, right, bottom);
    else if (this.shape !== GradientDrawable.RECTANGLE) return;
    else if (this.radii) outline.setConvexPath(roundedPath(this.box(), this.radii));
    else outline.setRoundRect(left, top, right, bottom, this.radiusWithin(this.box()));
    outline.setAlpha(this.isOpaque() ? this.alpha / 255 : 0);
  }

  draw(canvas: Canvas): void {
    const box = this.box();
    if (box.width() < 0 || box.height() < 0 || this.bounds.isEmpty()) return;
    const { alpha, bounds } = this;
    const fills = this.shape !== GradientDrawable.LINE && (this.solid || this.gradient.colors);
    const stroke = this.stroke && this.stroke.width > 0 ? this.stroke : null;
    // The stroke overlaps the fill, which would show through if each were faded alone.
    const together = fills && stroke && alpha < 255;
    const opacity = together ? 1 : alpha / 255;
    if (together)
      canvas.saveLayerAlpha(bounds.left, bounds.top, bounds.right, bounds.bottom, alpha);
    if (fills) this.drawShape(canvas, box, this.fillPaint(box, opacity));
    if (stroke) this.drawShape(canvas, box, this.strokePaint(stroke, opacity));
    if (together) canvas.restore();
  }

  protected override onLevelChange(_level: number): boolean {
    const matters = this.gradient.useLevel || this.shape === GradientDrawable.RING;
    if (matters) this.invalidateSelf();
    return matters;
  }

  protected override onStateChange(state: Int32Array): boolean {
    const changed = super.onStateChange(state);
    if (changed) this.invalidateSelf();
    return changed;
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.shape = source.int('shape', this.shape);
    if (this.shape === GradientDrawable.RING) this.ring = readRing(source);
    for (const part of source.children()) this.readPart(part);
  }

  protected override blank(): GradientDrawable {
    return new GradientDrawable();
  }

  private readPart(part: XmlSource): void {
    switch (part.tag) {
      case 'solid':
        return this.setColorList(part.colorStateList('color') ?? this.solid);
      case 'gradient':
        this.gradient = readGradient(part);
        return;
      case 'corners':
        ({ radius: this.radius, radii: this.radii } = readCorners(part));
        return;
      case 'size':
        return this.setSize(part.pixelSize('width', -1), part.pixelSize('height', -1));
      case 'padding': {
        const side = (name: string) => part.pixelOffset(name, 0);
        return this.setPadding(side('left'), side('top'), side('right'), side('bottom'));
      }
      case 'stroke': {
        const [dash, gap] = [part.dimension('dashWidth', 0), part.dimension('dashGap', 0)];
        return this.setStrokeList(
          part.pixelSize('width', 0),
          part.colorStateList('color'),
          dash,
          gap,
        );
      }
    }
  }

  private changeGradient(changes: Partial<Gradient>): void {
    this.gradient = { ...this.gradient, ...changes };
    this.invalidateSelf();
  }

  private isOpaque(): boolean {
    const fill =
      this.gradient.colors?.every((color) => color >>> 24 === 255) ?? this.solid?.isOpaque();
    return fill === true && (!this.stroke?.width || this.stroke.color?.isOpaque() === true);
  }

  /** The bounds, less the half of the stroke that lies outside the shape. */
  private box(): RectF {
    const { left, top, right, bottom } = this.bounds;
    const inset = Math.max(0, this.stroke?.width ?? 0) / 2;
    return new RectF(left + inset, top + inset, right - inset, bottom - inset);
  }

  private radiusWithin(box: RectF): number {
    return Math.min(this.radius, box.width() / 2, box.height() / 2);
  }

  private paintOf(color: number, opacity: number): Paint {
    const paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    paint.setColor(scaleAlpha(color, opacity));
    paint.setColorFilter(this.activeFilter());
    return paint;
  }

  private fillPaint(box: RectF, opacity: number): Paint {
    const shader = gradientShader(
      this.gradient,
      box,
      this.level / MAX_LEVEL,
      Math.min(this.width, this.height),
    );
    const paint = this.paintOf(
      shader ? 0xff000000 : (this.solid?.getColorForState(this.state, 0) ?? 0),
      opacity,
    );
    paint.setShader(shader);
    return paint;
  }

  private strokePaint({ width, color, dashWidth, dashGap }: Stroke, opacity: number): Paint {
    const paint = this.paintOf(color?.getColorForState(this.state, 0) ?? 0, opacity);
    paint.setStyle(PaintStyle.STROKE);
    paint.setStrokeWidth(width);
    if (dashWidth > 0) {
      paint.setPathEffect(
        new DashPathEffect().initDashPathEffect(Float32Array.of(dashWidth, dashGap), 0),
      );
    }
    return paint;
  }

  private drawShape(canvas: Canvas, box: RectF, paint: Paint): void {
    if (paint.getAlpha() === 0 && !this.colorFilter) return;
    switch (this.shape) {
      case GradientDrawable.OVAL:
        return canvas.drawOval(box, paint);
      case GradientDrawable.LINE:
        return canvas.drawLine(box.left, box.centerY(), box.right, box.centerY(), paint);
      case GradientDrawable.RING:
        return canvas.drawPath(ringPath(this.ring, box, this.level / MAX_LEVEL), paint);
    }
    const radius = this.radiusWithin(box);
    if (this.radii) canvas.drawPath(roundedPath(box, this.radii), paint);
    else if (radius > 0) canvas.drawRoundRect(box, radius, radius, paint);
    else canvas.drawRect(box, paint);
  }
}

function roundedPath(box: RectF, radii: Float32Array): Path {
  const path = new Path();
  path.addRoundRectRadii(box, radii, PathDirection.CW);
  return path;
}
