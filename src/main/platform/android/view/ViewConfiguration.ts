import type { Context } from '@android/content/Context';
import { api, java, JavaObject } from '@vm';

const byDensity = new Map<number, ViewConfiguration>();

/** Times are milliseconds. The static distances are dp, and the scaled ones pixels. */
@java('android.view.ViewConfiguration', { newable: true })
export class ViewConfiguration extends JavaObject {
  constructor(private readonly density = 1) {
    super();
  }

  @api('(Landroid/content/Context;)Landroid/view/ViewConfiguration;', { since: 3 }) static get(
    context: Context,
  ): ViewConfiguration {
    const { density } = context.getResources().getDisplayMetrics();
    const configuration = byDensity.get(density) ?? new ViewConfiguration(density);
    byDensity.set(density, configuration);
    return configuration;
  }

  @api('()I', { since: 5 }) static getScrollBarFadeDuration(): number {
    return 250;
  }

  @api('()I', { since: 5 }) static getScrollDefaultDelay(): number {
    return 300;
  }

  @api('()I') static getPressedStateDuration(): number {
    return 64;
  }

  @api('()I') static getLongPressTimeout(): number {
    return 500;
  }

  @api('()I', { since: 12 }) static getKeyRepeatTimeout(): number {
    return 500;
  }

  @api('()I', { since: 12 }) static getKeyRepeatDelay(): number {
    return 50;
  }

  @api('()I') static getTapTimeout(): number {
    return 100;
  }

  @api('()I') static getJumpTapTimeout(): number {
    return 500;
  }

  @api('()I', { since: 3 }) static getDoubleTapTimeout(): number {
    return 300;
  }

  @api('()F') static getScrollFriction(): number {
    return 0.015;
  }

  @api('()J') static getZoomControlsTimeout(): bigint {
    return 3000n;
  }

  @api('()I') static getScrollBarSize(): number {
    return 4;
  }

  @api('()I') static getFadingEdgeLength(): number {
    return 12;
  }

  @api('()I') static getEdgeSlop(): number {
    return 12;
  }

  @api('()I') static getTouchSlop(): number {
    return 8;
  }

  @api('()I') static getWindowTouchSlop(): number {
    return 16;
  }

  @api('()I') static getMinimumFlingVelocity(): number {
    return 50;
  }

  @api('()I', { since: 4 }) static getMaximumFlingVelocity(): number {
    return 8000;
  }

  @api('()I', { since: 3 }) getScaledScrollBarSize(): number {
    return this.pixels(ViewConfiguration.getScrollBarSize());
  }

  @api('()I', { since: 3 }) getScaledFadingEdgeLength(): number {
    return this.pixels(ViewConfiguration.getFadingEdgeLength());
  }

  @api('()I', { since: 3 }) getScaledEdgeSlop(): number {
    return this.pixels(ViewConfiguration.getEdgeSlop());
  }

  @api('()I', { since: 3 }) getScaledTouchSlop(): number {
    return this.pixels(ViewConfiguration.getTouchSlop());
  }

  @api('()I', { since: 8 }) getScaledPagingTouchSlop(): number {
    return this.pixels(16);
  }

  @api('()I', { since: 3 }) getScaledDoubleTapSlop(): number {
    return this.pixels(100);
  }

  @api('()I', { since: 3 }) getScaledWindowTouchSlop(): number {
    return this.pixels(ViewConfiguration.getWindowTouchSlop());
  }

  @api('()I', { since: 3 }) getScaledMinimumFlingVelocity(): number {
    return this.pixels(ViewConfiguration.getMinimumFlingVelocity());
  }

  @api('()I', { since: 4 }) getScaledMaximumFlingVelocity(): number {
    return this.pixels(ViewConfiguration.getMaximumFlingVelocity());
  }

  @api('()I', { since: 9 }) getScaledOverscrollDistance(): number {
    return this.pixels(0);
  }

  @api('()I', { since: 9 }) getScaledOverflingDistance(): number {
    return this.pixels(6);
  }

  @api('()I', { since: 28 }) getScaledHoverSlop(): number {
    return this.pixels(4);
  }

  @api('()F', { since: 26 }) getScaledVerticalScrollFactor(): number {
    return this.pixels(64);
  }

  @api('()F', { since: 26 }) getScaledHorizontalScrollFactor(): number {
    return this.pixels(64);
  }

  @api('()Z', { since: 14 }) hasPermanentMenuKey(): boolean {
    return false;
  }

  @api('()Z', { since: 28 }) shouldShowMenuShortcutsWhenKeyboardPresent(): boolean {
    return false;
  }

  private pixels(dp: number): number {
    return Math.round(dp * this.density);
  }

  @api('getScaledMinimumFlingVelocity(III)I', { since: 34 }) getMinimumFlingVelocityOn(): number {
    return this.getScaledMinimumFlingVelocity();
  }

  @api('getScaledMaximumFlingVelocity(III)I', { since: 34 }) getMaximumFlingVelocityOn(): number {
    return this.getScaledMaximumFlingVelocity();
  }

  @api('()I', { since: 34 }) getScaledHandwritingSlop(): number {
    return this.getScaledTouchSlop() >> 2;
  }

  @api('()I', { since: 34 }) getScaledHandwritingGestureLineMargin(): number {
    return this.getScaledTouchSlop() * 2;
  }
}
