import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { View } from '@android/view/View';
import type { Runnable } from '@java/lang/Runnable';
import { api, java } from '@vm';
import { AdapterViewAnimator } from './AdapterViewAnimator';

@java('android.widget.AdapterViewFlipper', { since: 11 })
export class AdapterViewFlipper extends AdapterViewAnimator {
  private interval = 10_000;
  private startsItself = false;
  private started = false;
  private inSight = false;
  private readonly flip: Runnable = { run: () => this.showNext() };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 21 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAdapterViewFlipper(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.interval = styled.int('flipInterval', this.interval);
    this.startsItself = styled.boolean('autoStart', false);
    this.loops = true;
    return this.initAdapterViewAnimator(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()I', { since: 16 }) getFlipInterval(): number {
    return this.interval;
  }

  @api('(I)V') setFlipInterval(millis: number): void {
    this.interval = millis;
  }

  @api('()Z') isAutoStart(): boolean {
    return this.startsItself;
  }

  @api('(Z)V') setAutoStart(starts: boolean): void {
    this.startsItself = starts;
  }

  @api('()Z') isFlipping(): boolean {
    return this.started;
  }

  @api('()V') startFlipping(): void {
    this.started = true;
    this.restartTimer();
  }

  @api('()V') stopFlipping(): void {
    this.started = false;
    this.restartTimer();
  }

  override showNext(): void {
    this.restartTimer();
    super.showNext();
  }

  override showPrevious(): void {
    this.restartTimer();
    super.showPrevious();
  }

  override fyiWillBeAdvancedByHostKThx(): void {
    this.stopFlipping();
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    if (this.startsItself) this.startFlipping();
  }

  override onWindowVisibilityChanged(visibility: number): void {
    super.onWindowVisibilityChanged(visibility);
    this.inSight = visibility === View.VISIBLE;
    this.restartTimer();
  }

  private restartTimer(): void {
    this.removeCallbacks(this.flip);
    if (this.started && this.inSight) this.postDelayed(this.flip, BigInt(this.interval));
  }
}
