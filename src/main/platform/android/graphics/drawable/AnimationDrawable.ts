import { api, java } from '@vm';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { Runnable } from '@java/lang/Runnable';
import type { XmlSource } from '@android/content/res/XmlSource';
import { Animatable } from './Animatable';
import type { Drawable } from './Drawable';
import { DrawableContainer } from './DrawableContainer';
import { requiredChild } from './ParentDrawable';
import { after } from './timing';

@java('android.graphics.drawable.AnimationDrawable', {
  newable: true,
  implements: [Runnable, Animatable],
})
export class AnimationDrawable extends DrawableContainer implements Runnable, Animatable {
  private durations: readonly number[] = [];
  private oneShot = false;
  /** Started and not stopped. While the drawable is invisible it is `started` but not `running`. */
  private started = false;
  private running = false;

  @api('(Landroid/graphics/drawable/Drawable;I)V') addFrame(
    frame: Drawable | null,
    duration: number,
  ): void {
    this.durations = [...this.durations, duration];
    this.addChild(frame);
    if (!this.running) this.selectDrawable(0);
  }

  @api('()I') getNumberOfFrames(): number {
    return this.children.length;
  }

  @api('(I)Landroid/graphics/drawable/Drawable;') getFrame(index: number): Drawable | null {
    return this.children[this.checked(index)];
  }

  @api('(I)I') getDuration(index: number): number {
    return this.durations[this.checked(index)];
  }

  @api('()Z') isOneShot(): boolean {
    return this.oneShot;
  }

  @api('(Z)V') setOneShot(oneShot: boolean): void {
    this.oneShot = oneShot;
  }

  @api('()V') start(): void {
    this.started = true;
    if (!this.running) this.playFrom(0);
  }

  @api('()V') stop(): void {
    this.started = false;
    this.pause();
  }

  @api('()Z') isRunning(): boolean {
    return this.running;
  }

  /** The same frames, last to first. */
  reversed(): AnimationDrawable {
    const copy = new AnimationDrawable();
    for (let index = this.children.length - 1; index >= 0; index--) {
      copy.addFrame(copy.adoptCopy(this.children[index]), this.durations[index]);
    }
    return copy;
  }

  run(): void {
    this.playFrom((this.index + 1) % this.children.length);
  }

  override setVisible(visible: boolean, restart: boolean): boolean {
    const changed = super.setVisible(visible, restart);
    if (!visible) this.pause();
    else if (this.started && (changed || restart)) this.playFrom(restart ? 0 : this.index);
    else if (restart) this.selectDrawable(0);
    return changed;
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.durations = [];
    this.oneShot = source.boolean('oneshot', false);
    for (const item of source.children('item')) {
      const duration = item.int('duration', -1);
      if (duration < 0) throw item.error("<item> tag requires a 'duration' attribute");
      this.addFrame(requiredChild(item), duration);
    }
  }

  protected override blank(): AnimationDrawable {
    return new AnimationDrawable();
  }

  protected override detach(): void {
    super.detach();
    this.started = this.running = false;
    this.selectDrawable(0);
  }

  private playFrom(frame: number): void {
    if (this.children.length === 0) return;
    this.unscheduleSelf(this);
    this.selectDrawable(frame);
    // As on Android, a one-shot animation counts as running until it is stopped.
    this.running = true;
    const isLast = frame === this.children.length - 1;
    if (!isLast || (!this.oneShot && frame > 0))
      this.scheduleSelf(this, after(this.durations[frame]));
  }

  private pause(): void {
    this.running = false;
    this.unscheduleSelf(this);
  }

  private checked(index: number): number {
    if (index >= 0 && index < this.children.length) return index;
    throw new ArrayIndexOutOfBoundsException(`length=${this.children.length}; index=${index}`);
  }
}
