import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { systemResource } from '@android/content/res/system-resources';
import type { Parcelable } from '@android/os/Parcelable';
import type { AttributeSet } from '@android/util/AttributeSet';
import { OnTouchModeChangeListener } from '@android/view/ViewTreeObserver';
import { api, java } from '@vm';
import type { ListAdapter } from './Adapter';
import { FilterListener } from './Filter';
import { ListKeys } from './lists/ListKeys';
import { SavedList } from './lists/SavedList';

/** The last of the layers in `lists/`: construction, the adapter and saved state. */
@java('android.widget.AbsListView', {
  abstract: {},
  implements: [FilterListener, OnTouchModeChangeListener],
})
export class AbsListView extends ListKeys {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAbsListView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initAdapterView(context, attrs, defStyleAttr, defStyleRes);
    this.setClickable(true);
    this.setFocusableInTouchMode(true);
    this.setWillNotDraw(false);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.setSelector(
      styled.drawable('listSelector') ??
        context.getDrawable(systemResource('drawable/list_selector_background')),
    );
    this.setDrawSelectorOnTop(styled.boolean('drawSelectorOnTop', false));
    this.setStackFromBottom(styled.boolean('stackFromBottom', false));
    this.setScrollingCacheEnabled(styled.boolean('scrollingCache', true));
    this.setTextFilterEnabled(styled.boolean('textFilterEnabled', false));
    this.setTranscriptMode(styled.int('transcriptMode', 0));
    this.setCacheColorHint(styled.color('cacheColorHint', 0));
    this.setSmoothScrollbarEnabled(styled.boolean('smoothScrollbar', true));
    this.setChoiceMode(styled.int('choiceMode', 0));
    this.setFastScrollEnabled(styled.boolean('fastScrollEnabled', false));
    if (styled.boolean('fastScrollAlwaysVisible', false)) this.setFastScrollAlwaysVisible(true);
    return this;
  }

  @api('(Landroid/widget/ListAdapter;)V') setAdapter(adapter: ListAdapter | null): void {
    this.stopScrolling();
    this.abandonItem();
    this.discardItemViews();
    this.clearChoices();
    this.useSource(adapter);
    if (!this.isInTouchMode())
      this.markSelected(
        this.isStackFromBottom()
          ? this.enabledFrom(this.itemTotal - 1, -1)
          : this.enabledFrom(0, 1),
      );
  }

  override onSaveInstanceState(): Parcelable {
    const anchor = this.pendingAnchor?.fromBottom ? null : this.pendingAnchor;
    return Object.assign(new SavedList().initBaseSavedState(super.onSaveInstanceState()), {
      position: anchor?.position ?? this.firstShown,
      offset: anchor?.offset ?? this.rowsTop - this.contentTop,
      selected: this.selectedItemPosition,
      filter: this.getTextFilter(),
      checked: this.checkedPositions,
    });
  }

  /** The place is kept until there are items, since apps often load them after this. */
  override onRestoreInstanceState(state: Parcelable | null): void {
    super.onRestoreInstanceState(state);
    if (!(state instanceof SavedList)) return;
    this.pendingAnchor = { position: state.position, offset: state.offset };
    if (!this.isInTouchMode()) this.markSelected(state.selected);
    this.setFilterText(state.filter);
    this.clearChoices();
    for (const position of state.checked) this.recordCheck(position, true);
    if (state.checked.length > 0) this.beginModalChoice();
    this.requestLayout();
  }
}
