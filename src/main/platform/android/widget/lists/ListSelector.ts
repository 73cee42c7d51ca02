/** The selected or pressed item, and the drawable that marks it. */
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Rect } from '@android/graphics/Rect';
import type { View } from '@android/view/View';
import { api, javaPart } from '@vm';
import { ListRows } from './ListRows';
import { SelectionBoundsAdjuster } from './SelectionBoundsAdjuster';

@javaPart('android.widget.AbsListView')
export abstract class ListSelector extends ListRows {
  protected pressedPosition = -1;
  private selectorDrawable: Drawable | null = null;
  private selectorOnTop = false;
  private colorHint = 0;
  private cachesWhileScrolling = true;

  @api('()Landroid/graphics/drawable/Drawable;') getSelector(): Drawable | null {
    return this.selectorDrawable;
  }
  @api('setSelector(I)V') setSelectorResource(id: number): void {
    this.setSelector(this.viewContext.getDrawable(id));
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setSelector(selector: Drawable | null): void {
    this.selectorDrawable?.setCallback(null);
    this.selectorDrawable = selector;
    selector?.setCallback(this);
    if (!selector?.getPadding(this.selectorPadding)) this.selectorPadding.setEmpty();
    this.updateSelectorState();
    this.requestLayout();
  }

  @api('(Z)V') setDrawSelectorOnTop(onTop: boolean): void {
    this.selectorOnTop = onTop;
    this.invalidate();
  }

  // Android's scrolling cache, and the colour that it was filled with, were there for speed alone.
  @api('()I') getCacheColorHint(): number {
    return this.colorHint;
  }
  @api('(I)V') setCacheColorHint(color: number): void {
    this.colorHint = color;
  }
  @api('()Z') isScrollingCacheEnabled(): boolean {
    return this.cachesWhileScrolling;
  }
  @api('(Z)V') setScrollingCacheEnabled(enabled: boolean): void {
    this.cachesWhileScrolling = enabled;
  }

  /** In touch mode nothing is selected, and this only scrolls. */
  setSelection(position: number): void {
    this.setSelectionFromTop(position, 0);
  }

  @api('(II)V', { since: 21 }) setSelectionFromTop(position: number, offset: number): void {
    if (this.itemSource === null || position < 0) return;
    if (!this.isInTouchMode()) this.markSelected(this.enabledFrom(position, 1));
    this.pendingAnchor = { position, offset };
    this.requestLayout();
  }

  /** The first enabled item met in steps from `start`, or -1. */
  protected enabledFrom(start: number, step: number): number {
    for (let position = start; position >= 0 && position < this.itemTotal; position += step) {
      if (this.itemSource?.isEnabled(position)) return position;
    }
    return -1;
  }

  /** Moves the selection at once, scrolling no more than it takes to show it. -1 clears it. */
  selectItem(position: number): void {
    this.markSelected(position);
    const item = this.itemViewAt(position);
    if (item) this.scrollRows(this.distanceToShow(item.getTop(), item.getBottom()));
    else if (position >= 0) {
      this.pendingAnchor = { position, offset: 0, fromBottom: position > this.lastShown };
      this.layoutChildren();
    }
    this.dressItems();
    this.reportSelection();
  }

  protected distanceToShow(top: number, bottom: number): number {
    const fade = this.getVerticalFadingEdgeLength();
    const [toTop, toBottom] = [top - this.contentTop - fade, bottom - this.contentBottom + fade];
    if (toTop < 0 && toBottom < 0) return Math.max(toTop, toBottom);
    return toTop > 0 && toBottom > 0 ? Math.min(toTop, toBottom) : 0;
  }

  protected pressItem(position: number): void {
    if (position === this.pressedPosition) return;
    this.itemViewAt(this.pressedPosition)?.setPressed(false);
    this.pressedPosition = position;
    this.itemViewAt(position)?.setPressed(true);
    this.setPressed(position >= 0);
    this.updateSelectorState();
    this.invalidate();
  }

  protected dressItem(item: View, position: number): void {
    const selected = position === this.selectedItemPosition && this.showsSelection;
    if (item.isSelected() !== selected) item.setSelected(selected);
    if (item.isPressed() && position !== this.pressedPosition && !item.isClickable())
      item.setPressed(false);
  }

  protected dressItems(): void {
    this.childViews().forEach((item, index) => this.dressItem(item, this.firstShown + index));
    this.updateSelectorState();
    this.invalidate();
  }

  private get showsSelection(): boolean {
    return !this.isInTouchMode() && this.hasFocus();
  }

  private get markedItem(): View | null {
    if (this.pressedPosition >= 0) return this.itemViewAt(this.pressedPosition);
    return this.showsSelection && this.getFocusedChild() === null ? this.getSelectedView() : null;
  }

  private updateSelectorState(): void {
    this.selectorDrawable?.setState(this.markedItem ? this.getDrawableState() : new Int32Array(1));
  }

  override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.updateSelectorState();
  }

  override verifyDrawable(drawable: Drawable): boolean {
    return drawable === this.selectorDrawable || super.verifyDrawable(drawable);
  }

  // The list's own pressed, selected and activated states are not its items'.
  override dispatchSetPressed(_pressed: boolean): void {}
  override dispatchSetSelected(_selected: boolean): void {}
  override dispatchSetActivated(_activated: boolean): void {}

  override dispatchDraw(canvas: Canvas): void {
    if (!this.selectorOnTop) this.drawSelector(canvas);
    super.dispatchDraw(canvas);
    if (this.selectorOnTop) this.drawSelector(canvas);
  }

  private drawSelector(canvas: Canvas): void {
    const { markedItem: item, selectorDrawable: selector, selectorPadding: padding } = this;
    if (item === null || selector === null) return;
    const area = new Rect(item.getLeft(), item.getTop(), item.getRight(), item.getBottom());
    if (SelectionBoundsAdjuster.is(item)) item.adjustListItemSelectionBounds(area);
    selector.setBounds(
      area.left - padding.left,
      area.top - padding.top,
      area.right + padding.right,
      area.bottom + padding.bottom,
    );
    this.withinPadding(canvas, () => selector.draw(canvas));
  }

  protected withinPadding(canvas: Canvas, draw: () => void): void {
    const saved = canvas.save();
    if (this.getClipToPadding())
      canvas.clipRect(
        this.getPaddingLeft(),
        this.getPaddingTop(),
        this.getWidth() - this.getPaddingRight(),
        this.getHeight() - this.getPaddingBottom(),
      );
    draw();
    canvas.restoreToCount(saved);
  }
}
