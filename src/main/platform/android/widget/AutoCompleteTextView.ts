import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { DataWatcher } from '@android/database/DataSetObserver';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { KeyEvent } from '@android/view/KeyEvent';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface, stringOf } from '@vm';
import type { ListAdapter } from './Adapter';
import type { OnItemClickListener, OnItemSelectedListener } from './AdapterView';
import { EditText } from './EditText';
import { type Filter, Filterable, FilterListener } from './Filter';
import { ListPopupWindow } from './ListPopupWindow';
import { ItemClick } from './lists/ItemClick';
import { TextView } from './TextView';

export interface Validator {
  isValid(text: CharSequence): boolean;
  fixText(text: CharSequence): CharSequence;
}
export const Validator = javaInterface<Validator>('android.widget.AutoCompleteTextView$Validator', {
  methods: {
    isValid: '(Ljava/lang/CharSequence;)Z',
    fixText: '(Ljava/lang/CharSequence;)Ljava/lang/CharSequence;',
  },
});

export interface OnSuggestionsDismissListener {
  onDismiss(): void;
}
export const OnSuggestionsDismissListener = javaInterface<OnSuggestionsDismissListener>(
  'android.widget.AutoCompleteTextView$OnDismissListener',
  { since: 17, methods: { onDismiss: '()V' } },
);

@java('android.widget.AutoCompleteTextView', { implements: [FilterListener] })
export class AutoCompleteTextView extends EditText {
  declare private suggestions: ListPopupWindow;
  private suggestionSource: ListAdapter | null = null;
  private minimumTyped = 2;
  private anchorId = -1;
  private completing = false;
  private completionHint: CharSequence | null = null;
  private textValidator: Validator | null = null;
  private itemClickListener: OnItemClickListener | null = null;
  private itemSelectedListener: OnItemSelectedListener | null = null;
  /** For an adapter that changes by itself, as when suggestions arrive from afar. */
  private readonly sourceWatcher = new DataWatcher(() =>
    this.post({ run: () => this.onFilterComplete(this.suggestionSource?.getCount() ?? 0) }),
  );
  /** Set by typing, and cleared when the user has chosen or closed the list. */
  private wantsSuggestions = false;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAutoCompleteTextView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.autoCompleteTextViewStyle,
    defStyleRes = 0,
  ): this {
    this.suggestions = new ListPopupWindow().initListPopupWindow(
      context,
      attrs,
      defStyleAttr,
      defStyleRes,
    );
    this.initEditText(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.setThreshold(styled.int('completionThreshold', 2));
    this.setCompletionHint(styled.text('completionHint'));
    this.anchorId = styled.resourceId('dropDownAnchor', -1);
    this.suggestions.setListSelector(styled.drawable('dropDownSelector'));
    this.suggestions.setWidth(styled.layoutDimension('dropDownWidth', LayoutParams.WRAP_CONTENT));
    this.suggestions.setHeight(styled.layoutDimension('dropDownHeight', LayoutParams.WRAP_CONTENT));
    this.suggestions.setOnItemClickListener(
      new ItemClick((view, position, id) => this.complete(view, position, id)),
    );
    this.addTextChangedListener({
      beforeTextChanged: () => {},
      onTextChanged: () => {},
      afterTextChanged: () => this.suggest(),
    });
    return this;
  }

  @api('()Landroid/widget/ListAdapter;') getAdapter(): ListAdapter | null {
    return this.suggestionSource;
  }
  @api('()Landroid/widget/Filter;') getFilter(): Filter | null {
    return Filterable.is(this.suggestionSource) ? this.suggestionSource.getFilter() : null;
  }

  @api('(Landroid/widget/ListAdapter;)V') setAdapter(adapter: ListAdapter | null): void {
    this.suggestionSource?.unregisterDataSetObserver(this.sourceWatcher);
    this.suggestionSource = adapter;
    adapter?.registerDataSetObserver(this.sourceWatcher);
    this.suggestions.setAdapter(adapter);
  }

  @api('()I') getThreshold(): number {
    return this.minimumTyped;
  }
  @api('(I)V') setThreshold(threshold: number): void {
    this.minimumTyped = Math.max(1, threshold);
  }
  @api('()Ljava/lang/CharSequence;', { since: 16 }) getCompletionHint(): CharSequence | null {
    return this.completionHint;
  }
  @api('()Landroid/widget/AutoCompleteTextView$Validator;') getValidator(): Validator | null {
    return this.textValidator;
  }
  @api('(Landroid/widget/AutoCompleteTextView$Validator;)V') setValidator(
    validator: Validator | null,
  ): void {
    this.textValidator = validator;
  }
  @api('()I', { since: 3 }) getDropDownAnchor(): number {
    return this.anchorId;
  }
  @api('(I)V', { since: 3 }) setDropDownAnchor(id: number): void {
    this.anchorId = id;
  }
  @api('()I', { since: 3 }) getDropDownWidth(): number {
    return this.suggestions.getWidth();
  }
  @api('(I)V', { since: 3 }) setDropDownWidth(width: number): void {
    this.suggestions.setWidth(width);
  }
  @api('()I', { since: 4 }) getDropDownHeight(): number {
    return this.suggestions.getHeight();
  }
  @api('(I)V', { since: 4 }) setDropDownHeight(height: number): void {
    this.suggestions.setHeight(height);
  }
  @api('()I', { since: 5 }) getDropDownHorizontalOffset(): number {
    return this.suggestions.getHorizontalOffset();
  }
  @api('(I)V', { since: 5 }) setDropDownHorizontalOffset(offset: number): void {
    this.suggestions.setHorizontalOffset(offset);
  }
  @api('()I', { since: 5 }) getDropDownVerticalOffset(): number {
    return this.suggestions.getVerticalOffset();
  }
  @api('(I)V', { since: 5 }) setDropDownVerticalOffset(offset: number): void {
    this.suggestions.setVerticalOffset(offset);
  }
  @api('()Landroid/graphics/drawable/Drawable;', { since: 5 })
  getDropDownBackground(): Drawable | null {
    return this.suggestions.getBackground();
  }
  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 5 }) setDropDownBackgroundDrawable(
    background: Drawable | null,
  ): void {
    this.suggestions.setBackgroundDrawable(background);
  }
  @api('(I)V', { since: 5 }) setDropDownBackgroundResource(id: number): void {
    this.setDropDownBackgroundDrawable(this.viewContext.getDrawable(id));
  }
  @api('()Landroid/widget/AdapterView$OnItemClickListener;', { since: 3 })
  getOnItemClickListener(): OnItemClickListener | null {
    return this.itemClickListener;
  }
  @api('(Landroid/widget/AdapterView$OnItemClickListener;)V') setOnItemClickListener(
    listener: OnItemClickListener | null,
  ): void {
    this.itemClickListener = listener;
  }
  @api('()Landroid/widget/AdapterView$OnItemSelectedListener;', { since: 3 })
  getOnItemSelectedListener(): OnItemSelectedListener | null {
    return this.itemSelectedListener;
  }
  @api('(Landroid/widget/AutoCompleteTextView$OnDismissListener;)V', { since: 17 })
  setOnDismissListener(listener: OnSuggestionsDismissListener | null): void {
    this.suggestions.setOnDismissListener(listener);
  }
  @api('()Z') isPopupShowing(): boolean {
    return this.suggestions.isShowing();
  }
  @api('()Z', { since: 3 }) isPerformingCompletion(): boolean {
    return this.completing;
  }
  @api('()I', { since: 3 }) getListSelection(): number {
    return this.suggestions.getSelectedItemPosition();
  }
  @api('(I)V', { since: 3 }) setListSelection(position: number): void {
    this.suggestions.setSelection(position);
  }
  @api('()V', { since: 3 }) clearListSelection(): void {
    this.suggestions.clearListSelection();
  }
  @api('()Z') enoughToFilter(): boolean {
    return this.length() >= this.minimumTyped;
  }
  @api('(Ljava/lang/CharSequence;I)V') performFiltering(
    text: CharSequence,
    _keyCode: number,
  ): void {
    this.getFilter()?.filter(text, this);
  }
  @api('(Ljava/lang/Object;)Ljava/lang/CharSequence;') convertSelectionToString(
    item: unknown,
  ): CharSequence {
    return this.getFilter()?.convertResultToString(item) ?? stringOf(item);
  }

  @api('(Landroid/widget/AdapterView$OnItemSelectedListener;)V') setOnItemSelectedListener(
    listener: OnItemSelectedListener | null,
  ): void {
    this.itemSelectedListener = listener;
    this.suggestions.setOnItemSelectedListener(listener);
  }

  @api('(Ljava/lang/CharSequence;)V') setCompletionHint(hint: CharSequence | null): void {
    this.completionHint = hint;
    const label =
      hint === null
        ? null
        : new TextView().initTextView(this.viewContext, null, R.attr.dropDownItemStyle);
    label?.setText(hint);
    this.suggestions.setPromptPosition(1);
    this.suggestions.setPromptView(label);
  }

  @api('setText(Ljava/lang/CharSequence;Z)V', { since: 17 }) setTextFiltered(
    text: CharSequence | null,
    filters: boolean,
  ): void {
    this.completing = !filters;
    this.setText(text);
    this.completing = false;
  }

  @api('(Ljava/lang/CharSequence;)V') replaceText(text: CharSequence): void {
    this.setText(text);
    this.setSelection(this.length());
  }

  @api('()V') performValidation(): void {
    const text = this.getText();
    if (this.length() > 0 && this.textValidator?.isValid(text) === false)
      this.setText(this.textValidator.fixText(text));
  }

  protected suggest(): void {
    if (this.completing) return;
    this.wantsSuggestions = this.enoughToFilter();
    if (this.wantsSuggestions) return this.performFiltering(this.getText(), 0);
    this.dismissDropDown();
    this.getFilter()?.filter(null);
  }

  onFilterComplete(count: number): void {
    if (count <= 0 || !this.enoughToFilter()) this.suggestions.dismiss();
    else if (this.wantsSuggestions && this.hasFocus() && this.hasWindowFocus()) this.showDropDown();
  }

  @api('()V') showDropDown(): void {
    this.suggestions.setAnchorView(this.getRootView().findViewById(this.anchorId) ?? this);
    this.suggestions.show();
  }

  @api('()V') dismissDropDown(): void {
    this.wantsSuggestions = false;
    this.suggestions.dismiss();
  }

  @api('()V') performCompletion(): void {
    if (this.getListSelection() >= 0) this.suggestions.performItemClick(this.getListSelection());
  }

  private complete(view: View | null, position: number, id: bigint): void {
    const list = this.suggestions.getListView();
    if (list === null) return;
    this.completing = true;
    this.replaceText(this.convertSelectionToString(list.getItemAtPosition(position)));
    this.completing = false;
    this.itemClickListener?.onItemClick(list, view, position, id);
    this.dismissDropDown();
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    return this.suggestions.onKeyPreIme(event.getKeyCode(), event) || super.dispatchKeyEvent(event);
  }
  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    return this.suggestions.onKeyDown(keyCode, event) || super.onKeyDown(keyCode, event);
  }
  override onKeyUp(keyCode: number, event: KeyEvent): boolean {
    return this.suggestions.onKeyUp(keyCode, event) || super.onKeyUp(keyCode, event);
  }

  override onFocusChanged(focused: boolean, direction: number, previous: Rect | null): void {
    super.onFocusChanged(focused, direction, previous);
    if (focused) return;
    this.performValidation();
    this.dismissDropDown();
  }

  override onWindowFocusChanged(hasFocus: boolean): void {
    super.onWindowFocusChanged(hasFocus);
    if (!hasFocus) this.dismissDropDown();
  }

  override onDetachedFromWindow(): void {
    this.dismissDropDown();
    super.onDetachedFromWindow();
  }
}
