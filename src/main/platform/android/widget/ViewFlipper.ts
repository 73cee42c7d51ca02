import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { View } from '@android/view/View';
import type { Runnable } from '@java/lang/Runnable';
import { api, java } from '@vm';
import { ViewAnimator } from './ViewAnimator';

@java('android.widget.ViewFlipper')
export class ViewFlipper extends ViewAnimator {
  private interval = 3000;
  private startsItself = false;
  private started = false;
  private inSight = false;
  private running = false;

  private readonly flip: Runnable = {
    run: () => {
      this.postDelayed(this.flip, BigInt(this.interval));
      this.showNext();
    },
  };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initViewFlipper(context: Context, attrs: AttributeSet | null = null): this {
    const styled = styledAttributes(context, attrs);
    this.interval = styled.int('flipInterval', this.interval);
    this.startsItself = styled.boolean('autoStart', false);
    return this.initViewAnimator(context, attrs);
  }

  @api('(I)V') setFlipInterval(interval: number): void {
    this.interval = interval;
  }

  @api('()Z', { since: 7 }) isAutoStart(): boolean {
    return this.startsItself;
  }

  @api('(Z)V', { since: 7 }) setAutoStart(starts: boolean): void {
    this.startsItself = starts;
  }

  @api('()Z') isFlipping(): boolean {
    return this.started;
  }

  @api('()V') startFlipping(): void {
    this.started = true;
    this.updateRunning(true);
  }

  @api('()V') stopFlipping(): void {
    this.started = false;
    this.updateRunning(true);
  }

  override onAttachedToWindow(): void {
    if (this.startsItself) this.startFlipping();
  }

  override onWindowVisibilityChanged(visibility: number): void {
    super.onWindowVisibilityChanged(visibility);
    this.inSight = visibility === View.VISIBLE;
    this.updateRunning(false);
  }

  private updateRunning(animate: boolean): void {
    if (this.running === (this.started && this.inSight)) return;
    this.running = !this.running;
    this.removeCallbacks(this.flip);
    if (!this.running) return;
    this.showCurrent(animate);
    this.postDelayed(this.flip, BigInt(this.interval));
  }
}
