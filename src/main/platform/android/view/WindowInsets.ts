import { Insets } from '@android/graphics/Insets';
import { Rect } from '@android/graphics/Rect';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { ArrayList } from '@java/util/ArrayList';
import { consumedInsetsStayConsumed, insetsAreConsumedWhole } from '@rules/insets';
import { api, field, java, JavaObject } from '@vm';
import { InsetsTable } from './insets/InsetsTable';
import { Kind, SYSTEM_BARS } from './insets/InsetsType';
import { insetsOf } from './window-placement';
import type { Frame, WindowSpace } from './WindowService';

const SYSTEM_WINDOWS = SYSTEM_BARS | Kind.CUTOUT | Kind.IME;
const BAR_GESTURES = Kind.GESTURES | Kind.MANDATORY_GESTURES | Kind.TAPPABLE;

function barTable(sides: Frame): InsetsTable {
  const { left, top, right, bottom } = sides;
  return new InsetsTable().withBars(sides).with(BAR_GESTURES, Insets.of(left, top, right, bottom));
}

@java('android.view.WindowInsets', { since: 20 })
export class WindowInsets extends JavaObject {
  // AndroidX reaches this, and the constructor that takes a Rect, by reflection on older levels.
  @field('Landroid/view/WindowInsets;', { hidden: true }) static readonly CONSUMED =
    new WindowInsets();

  /** A table is null once it has been consumed. `stable` counts hidden bars too. */
  constructor(
    public present: InsetsTable | null = null,
    public stable: InsetsTable | null = null,
    public visibleKinds = 0,
  ) {
    super();
  }

  /** What the system's bars take of a window at `frame`. */
  static of(frame: Frame, space: WindowSpace): WindowInsets {
    const { content, stable } = space;
    const status = content.top >= stable.top ? Kind.STATUS : 0;
    const navigation =
      content.bottom <= stable.bottom && content.right <= stable.right ? Kind.NAVIGATION : 0;
    return new WindowInsets(
      barTable(insetsOf(frame, content)),
      barTable(insetsOf(frame, stable)),
      status | navigation | BAR_GESTURES,
    );
  }

  @api('<init>(Landroid/view/WindowInsets;)V') initWindowInsets(source: WindowInsets): this {
    ({ present: this.present, stable: this.stable, visibleKinds: this.visibleKinds } = source);
    return this;
  }

  @api('<init>(Landroid/graphics/Rect;)V', { hidden: true }) initWithSystemInsets(
    sides: Rect | null,
  ): this {
    this.present = sides && new InsetsTable().withBars(sides);
    return this;
  }

  toRect(): Rect {
    const { left, top, right, bottom } = this.getSystemWindowInsets();
    return new Rect(left, top, right, bottom);
  }

  @api('(I)Landroid/graphics/Insets;', { since: 30 }) getInsets(kinds: number): Insets {
    return this.present?.union(kinds) ?? Insets.NONE;
  }

  @api('(I)Landroid/graphics/Insets;', { since: 30 }) getInsetsIgnoringVisibility(
    kinds: number,
  ): Insets {
    if (kinds & Kind.IME)
      throw new IllegalArgumentException('Unable to query the maximum insets for IME');
    return this.stable?.union(kinds) ?? Insets.NONE;
  }

  @api('(I)Z', { since: 30 }) isVisible(kinds: number): boolean {
    return (this.visibleKinds & kinds) === kinds;
  }

  @api('()Landroid/graphics/Insets;', { since: 29 }) getStableInsets(): Insets {
    return this.stable?.union(SYSTEM_BARS) ?? Insets.NONE;
  }

  @api('()Landroid/graphics/Insets;', { since: 29 }) getSystemWindowInsets(): Insets {
    return this.getInsets(SYSTEM_WINDOWS);
  }

  @api('()Landroid/graphics/Insets;', { since: 29 }) getSystemGestureInsets(): Insets {
    return this.getInsets(Kind.GESTURES);
  }

  @api('()Landroid/graphics/Insets;', { since: 29 }) getMandatorySystemGestureInsets(): Insets {
    return this.getInsets(Kind.MANDATORY_GESTURES);
  }

  @api('()Landroid/graphics/Insets;', { since: 29 }) getTappableElementInsets(): Insets {
    return this.getInsets(Kind.TAPPABLE);
  }

  @api('()I') getSystemWindowInsetLeft(): number {
    return this.getSystemWindowInsets().left;
  }

  @api('()I') getSystemWindowInsetTop(): number {
    return this.getSystemWindowInsets().top;
  }

  @api('()I') getSystemWindowInsetRight(): number {
    return this.getSystemWindowInsets().right;
  }

  @api('()I') getSystemWindowInsetBottom(): number {
    return this.getSystemWindowInsets().bottom;
  }

  @api('()I', { since: 21 }) getStableInsetLeft(): number {
    return this.getStableInsets().left;
  }

  @api('()I', { since: 21 }) getStableInsetTop(): number {
    return this.getStableInsets().top;
  }

  @api('()I', { since: 21 }) getStableInsetRight(): number {
    return this.getStableInsets().right;
  }

  @api('()I', { since: 21 }) getStableInsetBottom(): number {
    return this.getStableInsets().bottom;
  }

  @api('()Z') hasSystemWindowInsets(): boolean {
    return !this.getSystemWindowInsets().equals(Insets.NONE);
  }

  @api('()Z', { since: 21 }) hasStableInsets(): boolean {
    return !this.getStableInsets().equals(Insets.NONE);
  }

  @api('()Z') hasInsets(): boolean {
    return this.hasSystemWindowInsets() || this.hasStableInsets();
  }

  @api('()Z', { since: 21 }) isConsumed(): boolean {
    return this.present === null;
  }

  // A screen here is a plain rectangle.
  @api('()Z') isRound(): boolean {
    return false;
  }

  @api('()Landroid/view/DisplayCutout;', { since: 28 })
  @api('getRoundedCorner(I)Landroid/view/RoundedCorner;', { since: 31 })
  @api('getPrivacyIndicatorBounds()Landroid/graphics/Rect;', { since: 31 })
  @api('getDisplayShape()Landroid/view/DisplayShape;', { since: 34 })
  getDisplayCutout(): null {
    return null;
  }

  @api('(I)Ljava/util/List;', { since: 35 })
  @api('getBoundingRectsIgnoringVisibility(I)Ljava/util/List;', { since: 35 })
  getBoundingRects(): ArrayList<Rect> {
    return new ArrayList();
  }

  @api('()Landroid/view/WindowInsets;', { since: 28 }) consumeDisplayCutout(): WindowInsets {
    return this;
  }

  @api('()Landroid/view/WindowInsets;') consumeSystemWindowInsets(): WindowInsets {
    return new WindowInsets(null, insetsAreConsumedWhole() ? null : this.stable, this.visibleKinds);
  }

  @api('()Landroid/view/WindowInsets;', { since: 21 }) consumeStableInsets(): WindowInsets {
    return insetsAreConsumedWhole()
      ? this
      : new WindowInsets(this.present, null, this.visibleKinds);
  }

  @api('(IIII)Landroid/view/WindowInsets;') replaceSystemWindowInsets(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): WindowInsets {
    if (this.isConsumed() && consumedInsetsStayConsumed()) return this;
    const present = (this.present ?? new InsetsTable()).withBars({ left, top, right, bottom });
    return new WindowInsets(present, this.stable, this.visibleKinds);
  }

  @api('replaceSystemWindowInsets(Landroid/graphics/Rect;)Landroid/view/WindowInsets;', {
    since: 21,
  })
  replaceWithRect(rect: Rect): WindowInsets {
    return this.replaceSystemWindowInsets(rect.left, rect.top, rect.right, rect.bottom);
  }

  @api('(IIII)Landroid/view/WindowInsets;', { since: 29 }) inset(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): WindowInsets {
    if (Math.min(left, top, right, bottom) < 0) throw new IllegalArgumentException();
    return this.insetBy(Insets.of(left, top, right, bottom));
  }

  @api('inset(Landroid/graphics/Insets;)Landroid/view/WindowInsets;', { since: 30 }) insetBy(
    taken: Insets,
  ): WindowInsets {
    return new WindowInsets(this.present?.less(taken), this.stable?.less(taken), this.visibleKinds);
  }

  override equals(other: unknown): boolean {
    const same = (one: InsetsTable | null, another: InsetsTable | null) =>
      one?.equals(another) ?? another === null;
    return (
      other instanceof WindowInsets &&
      other.visibleKinds === this.visibleKinds &&
      same(this.present, other.present) &&
      same(this.stable, other.stable)
    );
  }

  override hashCode(): number {
    return this.getSystemWindowInsets().hashCode();
  }

  override toString(): string {
    return `WindowInsets{systemWindowInsets=${this.getSystemWindowInsets()} stableInsets=${this.getStableInsets()}}`;
  }
}
