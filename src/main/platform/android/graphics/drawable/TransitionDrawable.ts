import { api, java } from '@vm';
import type { Canvas } from '../Canvas';
import { drawFaded } from './draw-faded';
import type { Drawable } from './Drawable';
import { LayerDrawable } from './LayerDrawable';
import { progress, uptime } from './timing';

/** The second layer's opacity, on its way from one value to another. */
const AT_REST = { from: 0, to: 0, start: 0, duration: 0 };

@java('android.graphics.drawable.TransitionDrawable')
export class TransitionDrawable extends LayerDrawable {
  private motion = AT_REST;
  private crossFade = false;

  @api('<init>([Landroid/graphics/drawable/Drawable;)V', { since: 3 }) initTransitionDrawable(
    drawables: readonly (Drawable | null)[],
  ): this {
    return this.initLayerDrawable(drawables);
  }

  @api('(I)V') startTransition(duration: number): void {
    this.move(0, 1, duration);
  }

  @api('()V') resetTransition(): void {
    this.move(0, 0, 0);
  }

  @api('(I)V') reverseTransition(duration: number): void {
    const shown = this.shown();
    const to = 1 - this.motion.to;
    this.move(shown, to, duration * Math.abs(to - shown));
  }

  @api('(Z)V') setCrossFadeEnabled(enabled: boolean): void {
    this.crossFade = enabled;
  }

  @api('()Z') isCrossFadeEnabled(): boolean {
    return this.crossFade;
  }

  override draw(canvas: Canvas): void {
    const shown = this.shown();
    this.drawLayer(canvas, 0, this.crossFade ? 1 - shown : 1);
    this.drawLayer(canvas, 1, shown);
    if (shown !== this.motion.to) this.invalidateSelf();
  }

  protected override blank(): TransitionDrawable {
    return new TransitionDrawable();
  }

  protected override detach(): void {
    super.detach();
    this.motion = AT_REST;
  }

  private shown(): number {
    const { from, to, start, duration } = this.motion;
    const done = progress(start, duration);
    return done === 1 ? to : from + (to - from) * done;
  }

  private move(from: number, to: number, duration: number): void {
    this.motion = { from, to, start: uptime(), duration };
    this.invalidateSelf();
  }

  private drawLayer(canvas: Canvas, index: number, opacity: number): void {
    const drawable = this.layers[index]?.drawable;
    if (drawable) drawFaded(canvas, drawable, opacity);
  }
}
