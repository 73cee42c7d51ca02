import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { ColorStateList, scaleAlpha } from '@android/content/res/ColorStateList';
import type { XmlSource } from '@android/content/res/XmlSource';
import { R } from '@android/R';
import type { Canvas } from '../Canvas';
import type { Outline } from '../Outline';
import { Paint } from '../Paint';
import { PorterDuffMode } from '../PorterDuff';
import { PorterDuffXfermode } from '../PorterDuffXfermode';
import { Rect } from '../Rect';
import { ColorDrawable } from './ColorDrawable';
import { Opacity, type Drawable } from './Drawable';
import { Layer } from './Layer';
import { LayerDrawable } from './LayerDrawable';
import { progress, uptime } from './timing';

const SPREAD_MILLIS = 225;
const FADE_MILLIS = 150;
const FOCUS_OPACITY = 0.6;

/** One touch's circle. It fades once it has spread and the touch has ended. */
interface Wave {
  readonly start: number;
  readonly fadeStart: number;
  /** The colour in the pressed state, which the wave keeps as it fades. */
  readonly color: number;
}

@java('android.graphics.drawable.RippleDrawable', { since: 21 })
export class RippleDrawable extends LayerDrawable {
  static readonly RADIUS_AUTO = -1;

  protected override paddingMode: number = LayerDrawable.PADDING_MODE_STACK;
  private color = ColorStateList.valueOf(0xffff00ff | 0);
  private radius: number = RippleDrawable.RADIUS_AUTO;
  private hotspot: { x: number; y: number } | null = null;
  private hotspotBounds: Rect | null = null;
  private wave: Wave | null = null;
  private focused = false;

  @api(
    '<init>(Landroid/content/res/ColorStateList;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;)V',
  )
  initRippleDrawable(
    color: ColorStateList | null,
    content: Drawable | null,
    mask: Drawable | null,
  ): this {
    if (!color) throw new IllegalArgumentException('RippleDrawable requires a non-null color');
    this.color = color;
    if (content) this.layers.push(new Layer(this.adopt(content)));
    if (mask) this.layers.push(Object.assign(new Layer(this.adopt(mask)), { id: R.id.mask }));
    return this;
  }

  @api('(Landroid/content/res/ColorStateList;)V') setColor(color: ColorStateList): void {
    this.color = color;
    this.invalidateSelf();
  }

  @api('()I', { since: 23 }) getRadius(): number {
    return this.radius;
  }

  @api('(I)V', { since: 23 }) setRadius(radius: number): void {
    this.radius = radius;
    this.invalidateSelf();
  }

  override setHotspot(x: number, y: number): void {
    this.hotspot = { x, y };
  }

  override setHotspotBounds(left: number, top: number, right: number, bottom: number): void {
    this.hotspotBounds = new Rect(left, top, right, bottom);
  }

  override getHotspotBounds(out: Rect): void {
    out.set(this.hotspotBounds ?? this.bounds);
  }

  override isStateful(): boolean {
    return true;
  }

  override getOpacity(): number {
    return Opacity.translucent;
  }

  override getOutline(outline: Outline): void {
    for (const { id, drawable } of this.layers) {
      if (id !== R.id.mask) drawable?.getOutline(outline);
      if (id !== R.id.mask && !outline.isEmpty()) return;
    }
  }

  override jumpToCurrentState(): void {
    super.jumpToCurrentState();
    if (!this.wave) return;
    this.wave = this.wave.fadeStart === Infinity ? { ...this.wave, start: -Infinity } : null;
    this.invalidateSelf();
  }

  override draw(canvas: Canvas): void {
    for (const { id, drawable } of this.layers) if (id !== R.id.mask) drawable?.draw(canvas);
    if (this.wave && progress(this.wave.fadeStart, FADE_MILLIS) === 1) this.wave = null;
    if (!this.wave && !this.focused) return;

    const mask = this.findDrawableByLayerId(R.id.mask);
    const shapes = mask ? [mask] : this.parts();
    const count = canvas.save();
    if (shapes.length > 0) canvas.clipRect(this.bounds);
    const { left, top, right, bottom } = this.bounds;
    const needsMask =
      shapes.length > 0 && !(mask instanceof ColorDrawable && mask.getAlpha() === 255);
    if (needsMask) canvas.saveLayer(left, top, right, bottom, null);
    this.drawCircles(canvas);
    if (needsMask) {
      const keepWithin = new Paint();
      keepWithin.setXfermode(
        new PorterDuffXfermode().initPorterDuffXfermode(PorterDuffMode.DST_IN),
      );
      canvas.saveLayer(left, top, right, bottom, keepWithin);
      for (const shape of shapes) shape.draw(canvas);
    }
    canvas.restoreToCount(count);
  }

  protected override onStateChange(state: Int32Array): boolean {
    const changed = super.onStateChange(state);
    const enabled = state.includes(R.attr.state_enabled);
    const pressed = enabled && state.includes(R.attr.state_pressed);
    const { wave, focused } = this;
    const held = wave?.fadeStart === Infinity;
    this.focused = enabled && state.includes(R.attr.state_focused);
    if (pressed && !held) {
      this.wave = { start: uptime(), fadeStart: Infinity, color: this.color.colorFor(state) };
    } else if (held && !pressed) {
      this.wave = { ...wave, fadeStart: Math.max(uptime(), wave.start + SPREAD_MILLIS) };
    }
    if (wave !== this.wave || focused !== this.focused) this.invalidateSelf();
    return changed;
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    const color = source.colorStateList('color');
    if (!color && !source.needsTheme)
      throw source.error('<ripple> requires a valid color attribute');
    this.color = color ?? this.color;
    this.radius = source.pixelSize('radius', this.radius);
  }

  protected override blank(): RippleDrawable {
    return new RippleDrawable();
  }

  protected override detach(): void {
    super.detach();
    this.wave = this.hotspot = this.hotspotBounds = null;
    this.focused = false;
  }

  private drawCircles(canvas: Canvas): void {
    const area = this.hotspotBounds ?? this.bounds;
    const [x, y] = [area.exactCenterX(), area.exactCenterY()];
    const radius = this.radius >= 0 ? this.radius : Math.hypot(area.width(), area.height()) / 2;
    const paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    // An opaque colour would hide the content, so Android halves it.
    const translucent = (color: number) =>
      color >>> 24 > 128 ? (color & 0xffffff) | (128 << 24) : color;
    if (this.focused) {
      paint.setColor(scaleAlpha(translucent(this.color.colorFor(this.state)), FOCUS_OPACITY));
      canvas.drawCircle(x, y, radius, paint);
    }
    if (!this.wave) return;
    const { start, fadeStart, color } = this.wave;
    const spread = 1 - (1 - progress(start, SPREAD_MILLIS)) ** 2;
    const from = this.hotspot ?? { x, y };
    paint.setColor(scaleAlpha(translucent(color), 1 - progress(fadeStart, FADE_MILLIS)));
    const size = radius * (0.3 + 0.7 * spread);
    canvas.drawCircle(from.x + (x - from.x) * spread, from.y + (y - from.y) * spread, size, paint);
    if (spread < 1 || fadeStart !== Infinity) this.invalidateSelf();
  }
}
