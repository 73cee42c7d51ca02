import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { Transformation } from '@android/view/animation/Transformation';
import { align, Gravity, verticalAlignment } from '@android/view/Gravity';
import { KeyEvent } from '@android/view/KeyEvent';
import { LayoutParams } from '@android/view/LayoutParams';
import { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import type { Runnable } from '@java/lang/Runnable';
import { api, java } from '@vm';
import { AbsSpinner } from './AbsSpinner';
import { Finger } from './lists/Finger';
import { Glide } from './lists/Glide';

@java('android.widget.Gallery$LayoutParams')
export class GalleryLayoutParams extends LayoutParams {
  @api('<init>(II)V') initGalleryLayoutParams(width: number, height: number): this {
    return this.initLayoutParams(width, height);
  }
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initGalleryLayoutParamsFromXml(context: Context, attrs: AttributeSet): this {
    return this.initLayoutParamsFromXml(context, attrs);
  }
  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V') initGalleryLayoutParamsFrom(
    source: LayoutParams,
  ): this {
    return this.initLayoutParams(source.width, source.height);
  }
}

function middleOf(item: View): number {
  return item.getLeft() + (item.getWidth() >> 1);
}

/** A strip of items that scrolls sideways. The one nearest the middle is selected. */
@java('android.widget.Gallery')
export class Gallery extends AbsSpinner {
  private itemSpacing = 0;
  private itemGravity: number = Gravity.TOP;
  private unselectedAlpha = 0.5;
  private settleMillis = 400;
  private reportsWhileFlung = true;
  private heldPosition = -1;
  /** The selection that the children are arranged about. */
  private placedSelection = -1;
  private readonly finger: Finger = new Finger(this, true);
  private readonly glide: Glide = new Glide(
    this,
    (distance) => this.scrollItems(distance),
    () => this.settle(),
  );

  private readonly longPressItem: Runnable = {
    run: () => {
      const item = this.itemViewAt(this.heldPosition);
      if (item && this.performItemLongClick(item, this.heldPosition)) this.hold(-1);
    },
  };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initGallery(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.galleryStyle,
    defStyleRes = 0,
  ): this {
    this.initAbsSpinner(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.itemSpacing = styled.pixelOffset('spacing', 0);
    this.itemGravity = styled.int('gravity', Gravity.TOP);
    this.unselectedAlpha = styled.float('unselectedAlpha', 0.5);
    this.settleMillis = styled.int('animationDuration', 400);
    this.setChildrenDrawingOrderEnabled(true);
    this.setStaticTransformationsEnabled(true);
    return this;
  }

  @api('(Z)V') setCallbackDuringFling(reports: boolean): void {
    this.reportsWhileFlung = reports;
  }
  @api('(I)V') setAnimationDuration(millis: number): void {
    this.settleMillis = millis;
  }

  @api('(I)V') setSpacing(spacing: number): void {
    this.itemSpacing = spacing;
    this.requestLayout();
  }

  @api('(I)V') setGravity(gravity: number): void {
    this.itemGravity = gravity;
    this.requestLayout();
  }

  @api('(F)V') setUnselectedAlpha(alpha: number): void {
    this.unselectedAlpha = alpha;
    this.invalidate();
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof GalleryLayoutParams;
  }
  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new GalleryLayoutParams(params.width, params.height);
  }
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new GalleryLayoutParams().initLayoutParamsFromXml(this.viewContext, attrs);
  }
  override generateDefaultLayoutParams(): LayoutParams {
    return new GalleryLayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  }
  override dispatchSetSelected(_selected: boolean): void {}
  override dispatchSetPressed(_pressed: boolean): void {}

  override getChildStaticTransformation(child: View, transformation: Transformation): boolean {
    transformation.setAlpha(child === this.getSelectedView() ? 1 : this.unselectedAlpha);
    return true;
  }

  /** The selected item is drawn last, over its neighbours. */
  override getChildDrawingOrder(count: number, turn: number): number {
    const selected = this.selectedItemPosition - this.firstShown;
    if (selected < 0 || selected >= count || turn < selected) return turn;
    return turn === count - 1 ? selected : turn + 1;
  }

  private get middle(): number {
    return this.getPaddingLeft() + ((this.getWidth() - this.paddingAcross) >> 1);
  }

  protected placeItems(): void {
    const kept = this.placedSelection === this.selectedItemPosition ? this.getSelectedView() : null;
    const middle =
      kept && (this.finger.dragging || this.glide.isMoving) ? middleOf(kept) : this.middle;
    this.removeAllViewsInLayout();
    if (!this.hasSelection) return;
    this.placedSelection = this.firstShown = this.selectedItemPosition;
    this.addItem(this.firstShown, (width) => middle - (width >> 1));
    this.fill();
  }

  private addItem(position: number, leftFor: (width: number) => number): void {
    const item = this.makeItem(position);
    this.addViewInLayout(item, position < this.firstShown ? 0 : -1, item.getLayoutParams());
    this.firstShown = Math.min(this.firstShown, position);
    item.setSelected(position === this.selectedItemPosition);
    this.fitItem(item);
    const [width, height] = [item.getMeasuredWidth(), item.getMeasuredHeight()];
    const left = leftFor(width);
    const top = align(
      verticalAlignment(this.itemGravity),
      this.getPaddingTop(),
      this.getHeight() - this.getPaddingBottom(),
      height,
      0,
      0,
    );
    item.layout(left, top, left + width, top + height);
  }

  /** Adds the items that have come into sight, and removes those that have left it. */
  private fill(): void {
    const edge = (index: number) => this.childViews().at(index) as View;
    while (this.firstShown > 0 && edge(0).getLeft() - this.itemSpacing > 0) {
      const right = edge(0).getLeft() - this.itemSpacing;
      this.addItem(this.firstShown - 1, (width) => right - width);
    }
    while (
      this.getLastVisiblePosition() < this.itemTotal - 1 &&
      edge(-1).getRight() + this.itemSpacing < this.getWidth()
    ) {
      const left = edge(-1).getRight() + this.itemSpacing;
      this.addItem(this.getLastVisiblePosition() + 1, () => left);
    }
    for (; this.getChildCount() > 1 && edge(0).getRight() < 0; this.firstShown++)
      this.removeViewInLayout(edge(0));
    while (this.getChildCount() > 1 && edge(-1).getLeft() > this.getWidth())
      this.removeViewInLayout(edge(-1));
  }

  /** The first and last items go no further than the middle. Gives how far it scrolled. */
  private scrollItems(distance: number): number {
    if (this.getChildCount() === 0 || this.itemsStale) return 0;
    const moved = this.whilePlacing(() => {
      this.shift(distance);
      const [first, last] = [this.itemViewAt(0), this.itemViewAt(this.itemTotal - 1)];
      const excess =
        Math.max(0, first ? middleOf(first) - this.middle : 0) +
        Math.min(0, last ? middleOf(last) - this.middle : 0);
      this.shift(excess);
      return distance + excess;
    });
    const gaps = this.childViews().map((item) => Math.abs(middleOf(item) - this.middle));
    this.markSelected((this.placedSelection = this.firstShown + gaps.indexOf(Math.min(...gaps))));
    for (const item of this.childViews()) item.setSelected(item === this.getSelectedView());
    if (this.reportsWhileFlung || !this.glide.isMoving) this.reportSelection();
    this.invalidate();
    return moved;
  }

  private shift(distance: number): void {
    for (const item of this.childViews()) item.offsetLeftAndRight(-distance);
    this.fill();
  }

  /** True if the item is in sight and had yet to reach the middle. */
  private bringToMiddle(position: number): boolean {
    const item = this.itemViewAt(position);
    const distance = item ? middleOf(item) - this.middle : 0;
    if (distance !== 0) this.glide.by(distance, this.settleMillis);
    return distance !== 0;
  }

  private settle(): void {
    if (!this.bringToMiddle(this.selectedItemPosition)) this.reportSelection();
  }

  private hold(position: number): void {
    this.itemViewAt(this.heldPosition)?.setPressed(false);
    this.itemViewAt((this.heldPosition = position))?.setPressed(true);
    this.removeCallbacks(this.longPressItem);
    if (position >= 0)
      this.postDelayed(this.longPressItem, BigInt(ViewConfiguration.getLongPressTimeout()));
  }

  private clickHeldItem(): boolean {
    const position = this.heldPosition;
    this.hold(-1);
    if (position < 0) return false;
    this.bringToMiddle(position);
    this.performItemClick(this.itemViewAt(position), position, this.getItemIdAtPosition(position));
    return true;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const { finger } = this;
    const distance = finger.follow(event);
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) {
      this.glide.stop();
      this.hold(this.pointToPosition(Math.trunc(event.getX()), Math.trunc(event.getY())));
    } else if (action === MotionEvent.ACTION_MOVE) {
      if (finger.dragging) this.hold(-1);
      this.scrollItems(distance);
    } else {
      if (action !== MotionEvent.ACTION_UP) this.hold(-1);
      const velocity = finger.dragging ? finger.flingVelocity : 0;
      finger.dragging = false;
      if (velocity !== 0) this.glide.fling(velocity);
      else if (!this.clickHeldItem()) this.settle();
    }
    return true;
  }

  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (KeyEvent.isConfirmKey(keyCode)) {
      if (event.getRepeatCount() === 0) this.hold(this.selectedItemPosition);
      return true;
    }
    const step =
      Number(keyCode === KeyEvent.KEYCODE_DPAD_RIGHT) -
      Number(keyCode === KeyEvent.KEYCODE_DPAD_LEFT);
    const position = this.selectedItemPosition + step;
    if (step === 0 || position < 0 || position >= this.itemTotal) return false;
    if (!this.bringToMiddle(position)) this.setSelection(position);
    return true;
  }

  override onKeyUp(keyCode: number, _event: KeyEvent): boolean {
    return KeyEvent.isConfirmKey(keyCode) && this.clickHeldItem();
  }

  override onDetachedFromWindow(): void {
    this.glide.stop();
    this.hold(-1);
    super.onDetachedFromWindow();
  }
}
