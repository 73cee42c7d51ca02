import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import { api, javaPart } from '@vm';
import { TextViewAppearance } from './TextViewAppearance';

type Image = Drawable | null;
type Sides = [left: Image, top: Image, right: Image, bottom: Image];

const [LEFT, TOP, RIGHT, BOTTOM] = [0, 1, 2, 3];
const NONE: Readonly<Sides> = [null, null, null, null];

/** The drawables at a text view's four sides, and the room that they take. */
@javaPart('android.widget.TextView')
export abstract class TextViewDrawables extends TextViewAppearance {
  private sideDrawables = NONE;
  /** Whether they were given by start and end, which swap in a right-to-left layout. */
  private sidesAreRelative = false;
  private sideGap = 0;
  private sideTint: ColorStateList | null = null;
  private sideTintMode: PorterDuffMode | null = null;
  /** Takes the place of the drawable at the end while the view has an error. */
  private errorIcon: Image = null;

  @api(
    '(Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;)V',
  )
  setCompoundDrawables(left: Image, top: Image, right: Image, bottom: Image): void {
    this.setSides([left, top, right, bottom], false);
  }

  @api(
    '(Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;)V',
    { since: 17 },
  )
  setCompoundDrawablesRelative(start: Image, top: Image, end: Image, bottom: Image): void {
    this.setSides([start, top, end, bottom], true);
  }

  @api(
    '(Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;)V',
  )
  @api('(IIII)V', { since: 3 })
  setCompoundDrawablesWithIntrinsicBounds(
    left: Image | number,
    top: Image | number,
    right: Image | number,
    bottom: Image | number,
  ): void {
    this.setCompoundDrawables(
      this.sized(left),
      this.sized(top),
      this.sized(right),
      this.sized(bottom),
    );
  }

  @api(
    '(Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;)V',
    { since: 17 },
  )
  @api('(IIII)V', { since: 17 })
  setCompoundDrawablesRelativeWithIntrinsicBounds(
    start: Image | number,
    top: Image | number,
    end: Image | number,
    bottom: Image | number,
  ): void {
    this.setCompoundDrawablesRelative(
      this.sized(start),
      this.sized(top),
      this.sized(end),
      this.sized(bottom),
    );
  }

  @api('()[Landroid/graphics/drawable/Drawable;') getCompoundDrawables(): Image[] {
    return NONE.map((_, side) => this.givenAt(side));
  }

  @api('()[Landroid/graphics/drawable/Drawable;', { since: 17 })
  getCompoundDrawablesRelative(): Image[] {
    return this.sideDrawables.map((drawable, side) =>
      this.sidesAreRelative || side % 2 === 1 ? drawable : null,
    );
  }

  @api('()I') getCompoundDrawablePadding(): number {
    return this.sideGap;
  }

  @api('(I)V') setCompoundDrawablePadding(gap: number): void {
    this.sideGap = gap;
    this.sidesChanged();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 23 })
  getCompoundDrawableTintList(): ColorStateList | null {
    return this.sideTint;
  }
  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 23 })
  getCompoundDrawableTintMode(): PorterDuffMode | null {
    return this.sideTintMode;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 23 }) setCompoundDrawableTintList(
    tint: ColorStateList | null,
  ): void {
    this.sideTint = tint;
    for (const drawable of this.sideDrawables) drawable?.mutate().setTintList(tint);
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 23 }) setCompoundDrawableTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.sideTintMode = mode;
    if (mode) for (const drawable of this.sideDrawables) drawable?.mutate().setTintMode(mode);
  }

  @api('()I') getCompoundPaddingLeft(): number {
    return this.getPaddingLeft() + this.roomAt(LEFT);
  }
  @api('()I') getCompoundPaddingTop(): number {
    return this.getPaddingTop() + this.roomAt(TOP);
  }
  @api('()I') getCompoundPaddingRight(): number {
    return this.getPaddingRight() + this.roomAt(RIGHT);
  }
  @api('()I') getCompoundPaddingBottom(): number {
    return this.getPaddingBottom() + this.roomAt(BOTTOM);
  }
  @api('()I', { since: 17 }) getCompoundPaddingStart(): number {
    return this.readsRightToLeft() ? this.getCompoundPaddingRight() : this.getCompoundPaddingLeft();
  }
  @api('()I', { since: 17 }) getCompoundPaddingEnd(): number {
    return this.readsRightToLeft() ? this.getCompoundPaddingLeft() : this.getCompoundPaddingRight();
  }

  override verifyDrawable(drawable: Drawable): boolean {
    return super.verifyDrawable(drawable) || this.sideDrawables.includes(drawable);
  }

  override drawableStateChanged(): void {
    super.drawableStateChanged();
    for (const drawable of this.sideDrawables) this.passStateTo(drawable);
  }

  override jumpDrawablesToCurrentState(): void {
    super.jumpDrawablesToCurrentState();
    for (const drawable of this.sideDrawables) drawable?.jumpToCurrentState();
  }

  protected readsRightToLeft(): boolean {
    return this.getLayoutDirection() === 1;
  }

  protected passStateTo(drawable: Image): void {
    if (drawable?.isStateful() && drawable.setState(this.getDrawableState())) this.invalidate();
  }

  /** Hands the view's callback and state from one of its drawables to the next. */
  protected swapDrawable(old: Image, next: Image): Image {
    if (old !== next) old?.setCallback(null);
    next?.setCallback(this);
    next?.setLayoutDirection(this.viewBox.direction);
    this.passStateTo(next);
    this.requestLayout();
    this.invalidate();
    return next;
  }

  protected showErrorIcon(icon: Image): void {
    this.errorIcon = icon;
    this.sidesChanged();
  }

  /** The width that the drawables above and below need, without padding. */
  protected widthOfSides(): number {
    return Math.max(
      this.shownAt(TOP)?.getBounds().width() ?? 0,
      this.shownAt(BOTTOM)?.getBounds().width() ?? 0,
    );
  }

  protected heightOfSides(): number {
    return Math.max(
      this.shownAt(LEFT)?.getBounds().height() ?? 0,
      this.shownAt(RIGHT)?.getBounds().height() ?? 0,
    );
  }

  protected drawSides(canvas: Canvas): void {
    for (let side = LEFT; side <= BOTTOM; side++) {
      const drawable = this.shownAt(side);
      if (!drawable) continue;
      const [width, height] = [drawable.getBounds().width(), drawable.getBounds().height()];
      let x =
        (this.getCompoundPaddingLeft() +
          this.getWidth() -
          this.getCompoundPaddingRight() -
          width) >>
        1;
      let y =
        (this.getCompoundPaddingTop() +
          this.getHeight() -
          this.getCompoundPaddingBottom() -
          height) >>
        1;
      if (side === LEFT) x = this.getCompoundPaddingLeft() - this.roomAt(LEFT);
      else if (side === RIGHT) x = this.getWidth() - this.getCompoundPaddingRight() + this.sideGap;
      else
        y =
          side === TOP ? this.getPaddingTop() : this.getHeight() - this.getPaddingBottom() - height;
      canvas.save();
      canvas.translate(this.getScrollX() + x, this.getScrollY() + y);
      drawable.draw(canvas);
      canvas.restore();
    }
  }

  private givenAt(side: number): Image {
    const isSwapped = this.sidesAreRelative && side % 2 === 0 && this.readsRightToLeft();
    return this.sideDrawables[isSwapped ? RIGHT - side : side];
  }

  private shownAt(side: number): Image {
    return this.errorIcon && side === (this.readsRightToLeft() ? LEFT : RIGHT)
      ? this.errorIcon
      : this.givenAt(side);
  }

  private roomAt(side: number): number {
    const bounds = this.shownAt(side)?.getBounds();
    return bounds ? this.sideGap + (side % 2 === 0 ? bounds.width() : bounds.height()) : 0;
  }

  private sized(image: Image | number): Image {
    const drawable =
      typeof image !== 'number' ? image : image === 0 ? null : this.getContext().getDrawable(image);
    drawable?.setBounds(0, 0, drawable.getIntrinsicWidth(), drawable.getIntrinsicHeight());
    return drawable;
  }

  private setSides(sides: Sides, relative: boolean): void {
    for (const drawable of this.sideDrawables) drawable?.setCallback(null);
    this.sideDrawables = sides;
    this.sidesAreRelative = relative;
    for (const drawable of sides) this.swapDrawable(null, drawable);
    if (this.sideTint) this.setCompoundDrawableTintList(this.sideTint);
    if (this.sideTintMode) this.setCompoundDrawableTintMode(this.sideTintMode);
  }

  private sidesChanged(): void {
    this.requestLayout();
    this.invalidate();
  }

  override directedDrawables(): (Drawable | null)[] {
    return [...super.directedDrawables(), ...this.getCompoundDrawables()];
  }
}
