import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { exactly } from '@android/view/MeasureSpec';
import type { View } from '@android/view/View';
import { NullPointerException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import type { SpinnerAdapter } from './Adapter';
import { AdapterView } from './AdapterView';
import { ArrayAdapter } from './ArrayAdapter';
import { SavedList } from './lists/SavedList';

/** A view that always has one item selected, unless it has none at all. */
@java('android.widget.AbsSpinner', { abstract: {} })
export abstract class AbsSpinner extends AdapterView<SpinnerAdapter> {
  /** Kept until the adapter has that many items. */
  private restoredSelection = -1;

  /** Replaces or moves the children so that they show the selection. */
  protected abstract placeItems(): void;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAbsSpinner(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initAdapterView(context, attrs, defStyleAttr, defStyleRes);
    this.setFocusable(true);
    this.setWillNotDraw(false);
    const entries = styledAttributes(context, attrs, defStyleAttr, defStyleRes).textArray(
      'entries',
    );
    if (entries) {
      const adapter = new ArrayAdapter().initArrayAdapter(
        context,
        R.layout.simple_spinner_item,
        entries,
      );
      adapter.setDropDownViewResource(R.layout.simple_spinner_dropdown_item);
      this.setAdapter(adapter);
    }
    return this;
  }

  @api('()Landroid/widget/SpinnerAdapter;') getAdapter(): SpinnerAdapter | null {
    return this.itemSource;
  }
  getSelectedView(): View | null {
    return this.itemViewAt(this.selectedItemPosition);
  }

  @api('(Landroid/widget/SpinnerAdapter;)V') setAdapter(adapter: SpinnerAdapter | null): void {
    this.removeAllViewsInLayout();
    this.useSource(adapter);
    if (this.itemTotal === 0) return this.reportSelection();
    this.forgetReportedSelection();
    this.markSelected(0);
  }

  /** The listener hears of it after the next layout. */
  setSelection(position: number): void {
    this.restoredSelection = -1;
    this.markSelected(position);
    this.requestLayout();
  }

  /** This form takes effect at once, which is how apps choose an item without being called back. */
  @api('setSelection(IZ)V') setSelectionNow(position: number, _animate: boolean): void {
    this.restoredSelection = -1;
    this.markSelected(position);
    this.followData();
    this.whilePlacing(() => this.placeItems());
    this.reportSelection();
    this.requestLayout();
  }

  @api('(II)I') pointToPosition(x: number, y: number): number {
    return this.positionUnder(x, y);
  }

  protected followData(): void {
    if (this.restoredSelection >= 0 && this.restoredSelection < this.itemTotal) {
      this.markSelected(this.restoredSelection);
      this.restoredSelection = -1;
    }
    if (!this.itemsStale) return;
    this.markSelected(this.itemTotal === 0 ? -1 : Math.max(0, this.selectionAfterChange()));
    this.whilePlacing(() => this.removeAllViewsInLayout());
    this.itemsStale = false;
  }

  protected get hasSelection(): boolean {
    return this.selectedItemPosition >= 0 && this.selectedItemPosition < this.itemTotal;
  }

  protected makeItem(position: number): View {
    const item = this.itemSource?.getView(position, null, this);
    if (!item)
      throw new NullPointerException(
        `The adapter's getView returned null for position ${position}`,
      );
    item.viewBox.params ??= this.generateDefaultLayoutParams();
    return item;
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return new LayoutParams(LayoutParams.MATCH_PARENT, LayoutParams.WRAP_CONTENT);
  }

  /** The view is as big as its selected item. */
  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.followData();
    const item = this.hasSelection
      ? (this.getSelectedView() ?? this.makeItem(this.selectedItemPosition))
      : null;
    if (item) this.measureChild(item, widthSpec, heightSpec);
    this.setContentSize(
      (item?.getMeasuredWidth() ?? 0) + this.paddingAcross,
      (item?.getMeasuredHeight() ?? 0) + this.paddingDown,
      widthSpec,
      heightSpec,
    );
  }

  override onLayout(
    _changed: boolean,
    _left: number,
    _top: number,
    _right: number,
    _bottom: number,
  ): void {
    this.whilePlacing(() => {
      this.followData();
      this.placeItems();
      this.reportSelection();
    });
  }

  /** Measures an item within the present size. */
  protected fitItem(item: View): void {
    const spec = (size: number) => (size > 0 ? exactly(size) : 0);
    this.measureChild(item, spec(this.getMeasuredWidth()), spec(this.getMeasuredHeight()));
  }

  override onSaveInstanceState(): Parcelable {
    return Object.assign(new SavedList().initBaseSavedState(super.onSaveInstanceState()), {
      selected: this.selectedItemPosition,
    });
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    super.onRestoreInstanceState(state);
    if (!(state instanceof SavedList)) return;
    this.restoredSelection = state.selected;
    this.followData();
    this.requestLayout();
  }
}
