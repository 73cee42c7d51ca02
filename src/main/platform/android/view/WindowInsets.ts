import { Rect } from '@android/graphics/Rect';
import { api, java, JavaObject } from '@vm';
import type { Frame } from './WindowService';

const NONE: Frame = { left: 0, top: 0, right: 0, bottom: 0 };

function isNonZero(sides: Frame | null): boolean {
  return sides !== null && (sides.left | sides.top | sides.right | sides.bottom) !== 0;
}

@java('android.view.WindowInsets', { since: 20 })
export class WindowInsets extends JavaObject {
  /** Either is null once it has been consumed. */
  constructor(
    private system: Frame | null = null,
    private stable: Frame | null = null,
  ) {
    super();
  }

  @api('<init>(Landroid/view/WindowInsets;)V') initWindowInsets(source: WindowInsets): this {
    this.system = source.system;
    this.stable = source.stable;
    return this;
  }

  toRect(): Rect {
    const { left, top, right, bottom } = this.system ?? NONE;
    return new Rect(left, top, right, bottom);
  }

  @api('()I') getSystemWindowInsetLeft(): number {
    return this.system?.left ?? 0;
  }

  @api('()I') getSystemWindowInsetTop(): number {
    return this.system?.top ?? 0;
  }

  @api('()I') getSystemWindowInsetRight(): number {
    return this.system?.right ?? 0;
  }

  @api('()I') getSystemWindowInsetBottom(): number {
    return this.system?.bottom ?? 0;
  }

  @api('()I', { since: 21 }) getStableInsetLeft(): number {
    return this.stable?.left ?? 0;
  }

  @api('()I', { since: 21 }) getStableInsetTop(): number {
    return this.stable?.top ?? 0;
  }

  @api('()I', { since: 21 }) getStableInsetRight(): number {
    return this.stable?.right ?? 0;
  }

  @api('()I', { since: 21 }) getStableInsetBottom(): number {
    return this.stable?.bottom ?? 0;
  }

  @api('()Z') hasSystemWindowInsets(): boolean {
    return isNonZero(this.system);
  }

  @api('()Z', { since: 21 }) hasStableInsets(): boolean {
    return isNonZero(this.stable);
  }

  @api('()Z') hasInsets(): boolean {
    return isNonZero(this.system) || isNonZero(this.stable);
  }

  @api('()Z', { since: 21 }) isConsumed(): boolean {
    return this.system === null;
  }

  @api('()Z') isRound(): boolean {
    return false;
  }

  @api('()Landroid/view/DisplayCutout;', { since: 28 }) getDisplayCutout(): null {
    return null;
  }

  @api('()Landroid/view/WindowInsets;', { since: 28 }) consumeDisplayCutout(): WindowInsets {
    return this;
  }

  @api('()Landroid/view/WindowInsets;') consumeSystemWindowInsets(): WindowInsets {
    return new WindowInsets(null, this.stable);
  }

  @api('()Landroid/view/WindowInsets;', { since: 21 }) consumeStableInsets(): WindowInsets {
    return new WindowInsets(this.system, null);
  }

  @api('(IIII)Landroid/view/WindowInsets;') replaceSystemWindowInsets(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): WindowInsets {
    return new WindowInsets(this.system && { left, top, right, bottom }, this.stable);
  }

  @api('replaceSystemWindowInsets(Landroid/graphics/Rect;)Landroid/view/WindowInsets;', {
    since: 21,
  })
  replaceWithRect(rect: Rect): WindowInsets {
    return this.replaceSystemWindowInsets(rect.left, rect.top, rect.right, rect.bottom);
  }

  override equals(other: unknown): boolean {
    return other instanceof WindowInsets && other.toString() === this.toString();
  }

  override hashCode(): number {
    return this.toRect().hashCode();
  }

  override toString(): string {
    const describe = (sides: Frame | null) =>
      sides && [sides.left, sides.top, sides.right, sides.bottom].join(',');
    return `WindowInsets{systemWindowInsets=${describe(this.system)} stableInsets=${describe(this.stable)}}`;
  }
}
