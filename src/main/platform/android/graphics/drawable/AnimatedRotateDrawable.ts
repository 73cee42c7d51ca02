import { java } from '@vm';
import { Runnable } from '@java/lang/Runnable';
import type { XmlSource } from '@android/content/res/XmlSource';
import { Animatable } from './Animatable';
import { after } from './timing';
import { TurningDrawable } from './TurningDrawable';

/** `<animated-rotate>`: a spinner that turns in steps. */
@java('android.graphics.drawable.AnimatedRotateDrawable', {
  hidden: true,
  implements: [Animatable, Runnable],
})
export class AnimatedRotateDrawable extends TurningDrawable implements Animatable, Runnable {
  private steps = 12;
  private stepDuration = 150;
  private step = 0;
  private running = false;

  start(): void {
    if (this.running) return;
    this.running = true;
    this.scheduleStep();
  }

  stop(): void {
    this.running = false;
    this.unscheduleSelf(this);
  }

  isRunning(): boolean {
    return this.running;
  }

  run(): void {
    this.step = (this.step + 1) % this.steps;
    this.invalidateSelf();
    this.scheduleStep();
  }

  override setVisible(visible: boolean, restart: boolean): boolean {
    const changed = super.setVisible(visible, restart);
    if (!visible) this.unscheduleSelf(this);
    else if (changed || restart) this.scheduleStep();
    return changed;
  }

  protected degrees(): number {
    return (this.step * 360) / this.steps;
  }

  protected override readXml(source: XmlSource): void {
    this.steps = Math.max(1, source.int('framesCount', this.steps));
    this.stepDuration = source.int('frameDuration', this.stepDuration);
    super.readXml(source);
  }

  protected override blank(): AnimatedRotateDrawable {
    return new AnimatedRotateDrawable();
  }

  protected override detach(): void {
    super.detach();
    this.running = false;
  }

  private scheduleStep(): void {
    this.unscheduleSelf(this);
    this.scheduleSelf(this, after(this.stepDuration));
  }
}
