import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import { api, clock, java, JavaObject } from '@vm';

const FADE_MILLIS = 600;
const STRONGEST_ALPHA = 0.25;
/** The glow's greatest depth, as a part of the edge's length. */
const DEPTH = 0.12;
const FULL_IMPACT_SPEED = 6000;

/** The glow at an edge that content has been pulled or flung against. */
@java('android.widget.EdgeEffect', { since: 14 })
export class EdgeEffect extends JavaObject {
  private color = 0;
  private width = 0;
  private height = 0;
  private strength = 0;
  private center = 0.5;
  /** Null while it is held. */
  private releaseTime: number | null = null;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { since: 31 })
  @api('<init>(Landroid/content/Context;)V')
  initEdgeEffect(context: Context): this {
    this.color = styledAttributes(context, null).color('colorEdgeEffect', 0xff33b5e5 | 0);
    return this;
  }

  @api('()I', { since: 21 }) getColor(): number {
    return this.color;
  }

  @api('(I)V', { since: 21 }) setColor(color: number): void {
    this.color = color;
  }

  @api('()I', { since: 21 }) getMaxHeight(): number {
    return Math.round(Math.min(this.height, this.width * DEPTH));
  }

  @api('()Z') isFinished(): boolean {
    return this.strength === 0;
  }

  @api('()V') finish(): void {
    this.strength = 0;
  }

  @api('()V') onRelease(): void {
    this.releaseTime ??= clock.uptime();
  }

  @api('(II)V') setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
  }

  @api('(F)V') @api('(FF)V', { since: 21 }) onPull(distance: number, center = 0.5): void {
    this.strength = Math.min(1, this.presentStrength() + 4 * Math.abs(distance));
    this.center = center;
    this.releaseTime = null;
  }

  @api('(I)V') onAbsorb(velocity: number): void {
    this.strength = Math.min(1, Math.abs(velocity) / FULL_IMPACT_SPEED);
    this.releaseTime = clock.uptime();
  }

  @api('(Landroid/graphics/Canvas;)Z') draw(canvas: Canvas): boolean {
    const strength = this.presentStrength();
    if (strength === 0) {
      this.finish();
      return false;
    }
    const paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    paint.setColor(this.color);
    paint.setAlpha(Math.round(255 * STRONGEST_ALPHA * strength));
    const depth = this.getMaxHeight() * strength;
    const middle = this.width * (0.25 + this.center / 2);
    const saved = canvas.save();
    canvas.clipRect(0, 0, this.width, this.height);
    canvas.drawOval(middle - this.width * 0.75, -depth, middle + this.width * 0.75, depth, paint);
    canvas.restoreToCount(saved);
    return true;
  }

  private presentStrength(): number {
    const since = this.releaseTime === null ? 0 : clock.uptime() - this.releaseTime;
    return this.strength * Math.max(0, 1 - since / FADE_MILLIS);
  }

  /** How far content is stretched, which it never is here: the edge glows on every level. */
  @api('()F', { since: 31 }) getDistance(): number {
    return 0;
  }

  @api('(FF)F', { since: 31 }) onPullDistance(distance: number, center: number): number {
    if (distance <= 0) return 0;
    this.onPull(distance, center);
    return distance;
  }
}
