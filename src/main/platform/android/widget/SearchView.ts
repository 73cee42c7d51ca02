import type { SearchableInfo } from '@android/app/SearchableInfo';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { Bundle } from '@android/os/Bundle';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import { TYPE_CLASS_TEXT } from '@android/text/InputType';
import type { AttributeSet } from '@android/util/AttributeSet';
import { CollapsibleActionView } from '@android/view/CollapsibleActionView';
import { LayoutParams } from '@android/view/LayoutParams';
import type { OnClickListener, OnFocusChangeListener } from '@android/view/listeners';
import { exactly, isExact, MeasureSpec } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import {
  dipToPixels,
  inflate,
  lookOf,
  onClick,
  part,
  setShown,
  systemId,
} from '@android/view/window/furniture';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface, stringOf } from '@vm';
import type { CursorAdapter } from './CursorAdapter';
import type { ImageView } from './ImageView';
import { LinearLayout } from './LinearLayout';
import { LinearLayoutParams } from './LinearLayoutParams';
import { ItemClick } from './lists/ItemClick';
import { searchIntent, suggestionIntent } from './search/search-intents';
import { SearchField } from './search/SearchField';
import { SuggestionsAdapter } from './search/SuggestionsAdapter';
import { WidgetState } from './WidgetState';

export interface OnQueryTextListener {
  onQueryTextSubmit(query: string): boolean;
  onQueryTextChange(query: string): boolean;
}
export const OnQueryTextListener = javaInterface<OnQueryTextListener>(
  'android.widget.SearchView$OnQueryTextListener',
  {
    since: 11,
    methods: {
      onQueryTextSubmit: '(Ljava/lang/String;)Z',
      onQueryTextChange: '(Ljava/lang/String;)Z',
    },
  },
);

export interface OnCloseListener {
  onClose(): boolean;
}
export const OnCloseListener = javaInterface<OnCloseListener>(
  'android.widget.SearchView$OnCloseListener',
  { since: 11, methods: { onClose: '()Z' } },
);

export interface OnSuggestionListener {
  onSuggestionSelect(position: number): boolean;
  onSuggestionClick(position: number): boolean;
}
export const OnSuggestionListener = javaInterface<OnSuggestionListener>(
  'android.widget.SearchView$OnSuggestionListener',
  { since: 11, methods: { onSuggestionSelect: '(I)Z', onSuggestionClick: '(I)Z' } },
);

const PREFERRED_WIDTH = 320;
const PREFERRED_HEIGHT = 48;
const IME_ACTION_SEARCH = 3;

@java('android.widget.SearchView', { since: 11, implements: [CollapsibleActionView] })
export class SearchView extends LinearLayout implements CollapsibleActionView {
  queryField!: SearchField;
  /** Called once a search has been sent to its activity. */
  onLaunched: (() => void) | null = null;
  private iconified = true;
  private iconifiedByDefault = true;
  private expandedInBar = false;
  private submitEnabled = false;
  private refinesQueries = false;
  private queryHint: CharSequence | null = null;
  private widest = 0;
  private lastQuery = '';
  private searchable: SearchableInfo | null = null;
  private appData: Bundle | null = null;
  private suggestions: CursorAdapter | null = null;
  private queryListener: OnQueryTextListener | null = null;
  private closeListener: OnCloseListener | null = null;
  private suggestionListener: OnSuggestionListener | null = null;
  private searchClickListener: OnClickListener | null = null;
  private queryFocusListener: OnFocusChangeListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 21 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initSearchView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.searchViewStyle,
    defStyleRes = 0,
  ): this {
    this.initLinearLayout(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.addView(inflate(context, 'search_view', this));
    this.addField(styled);
    const icons = {
      search_button: 'searchIcon',
      search_mag_icon: 'searchIcon',
      search_close_btn: 'closeIcon',
      search_go_btn: 'goIcon',
    };
    for (const [id, name] of Object.entries(icons))
      if (styled.has(name)) part<ImageView>(this, id).setImageDrawable(styled.drawable(name));
    onClick(part(this, 'search_button'), () => this.open());
    onClick(part(this, 'search_close_btn'), () => this.clearOrClose());
    onClick(part(this, 'search_go_btn'), () => this.submit());
    this.iconified = this.iconifiedByDefault = styled.boolean('iconifiedByDefault', true);
    this.widest = styled.pixelSize('maxWidth', 0);
    this.queryHint = styled.text('queryHint');
    this.setFocusable(styled.boolean('focusable', true));
    this.setDescendantFocusability(ViewGroup.FOCUS_AFTER_DESCENDANTS);
    this.refreshParts();
    return this;
  }

  @api('()Ljava/lang/CharSequence;') getQuery(): CharSequence {
    return this.queryField.getText();
  }

  @api('(Ljava/lang/CharSequence;Z)V') setQuery(query: CharSequence | null, submit: boolean): void {
    this.queryField.setText(query);
    this.queryField.setSelection(this.queryField.length());
    if (submit) this.submit();
  }

  @api('()Ljava/lang/CharSequence;', { since: 16 }) getQueryHint(): CharSequence | null {
    return this.queryHint ?? this.searchable?.hint ?? null;
  }

  @api('(Ljava/lang/CharSequence;)V') setQueryHint(hint: CharSequence | null): void {
    this.queryHint = hint;
    this.refreshParts();
  }

  @api('()Z') isIconified(): boolean {
    return this.iconified;
  }

  @api('(Z)V') setIconified(iconified: boolean): void {
    if (iconified) this.clearOrClose();
    else this.open();
  }

  @api('isIconfiedByDefault()Z') @api('()Z', { since: 29 }) isIconifiedByDefault(): boolean {
    return this.iconifiedByDefault;
  }

  @api('(Z)V') setIconifiedByDefault(iconified: boolean): void {
    if (iconified === this.iconifiedByDefault) return;
    this.iconified = this.iconifiedByDefault = iconified;
    this.refreshParts();
  }

  @api('()Z') isSubmitButtonEnabled(): boolean {
    return this.submitEnabled;
  }

  @api('(Z)V') setSubmitButtonEnabled(enabled: boolean): void {
    this.submitEnabled = enabled;
    this.refreshParts();
  }

  @api('()Z') isQueryRefinementEnabled(): boolean {
    return this.refinesQueries;
  }

  @api('(Z)V') setQueryRefinementEnabled(enabled: boolean): void {
    this.refinesQueries = enabled;
    if (this.suggestions instanceof SuggestionsAdapter) this.suggestions.refinesAll = enabled;
  }

  @api('()I', { since: 16 }) getMaxWidth(): number {
    return this.widest;
  }

  @api('(I)V') setMaxWidth(width: number): void {
    this.widest = width;
    this.requestLayout();
  }

  @api('()I', { since: 16 }) getImeOptions(): number {
    return this.queryField.getImeOptions();
  }

  @api('(I)V', { since: 14 }) setImeOptions(options: number): void {
    this.queryField.setImeOptions(options);
  }

  @api('()I', { since: 16 }) getInputType(): number {
    return this.queryField.getInputType();
  }

  @api('(I)V', { since: 14 }) setInputType(type: number): void {
    this.queryField.setInputType(type);
  }

  @api('(Landroid/widget/SearchView$OnQueryTextListener;)V') setOnQueryTextListener(
    listener: OnQueryTextListener | null,
  ): void {
    this.queryListener = listener;
  }

  @api('(Landroid/widget/SearchView$OnCloseListener;)V') setOnCloseListener(
    listener: OnCloseListener | null,
  ): void {
    this.closeListener = listener;
  }

  @api('(Landroid/widget/SearchView$OnSuggestionListener;)V') setOnSuggestionListener(
    listener: OnSuggestionListener | null,
  ): void {
    this.suggestionListener = listener;
  }

  @api('(Landroid/view/View$OnClickListener;)V') setOnSearchClickListener(
    listener: OnClickListener | null,
  ): void {
    this.searchClickListener = listener;
  }

  @api('(Landroid/view/View$OnFocusChangeListener;)V') setOnQueryTextFocusChangeListener(
    listener: OnFocusChangeListener | null,
  ): void {
    this.queryFocusListener = listener;
  }

  @api('(Landroid/os/Bundle;)V', { hidden: true }) setAppSearchData(data: Bundle | null): void {
    this.appData = data;
  }

  @api('()Landroid/widget/CursorAdapter;') getSuggestionsAdapter(): CursorAdapter | null {
    return this.suggestions;
  }

  @api('(Landroid/widget/CursorAdapter;)V') setSuggestionsAdapter(
    adapter: CursorAdapter | null,
  ): void {
    this.suggestions = adapter;
    this.queryField.setAdapter(adapter);
  }

  @api('(Landroid/app/SearchableInfo;)V') setSearchableInfo(
    searchable: SearchableInfo | null,
  ): void {
    this.searchable = searchable;
    this.refreshParts();
    if (!searchable) return;
    this.queryField.setThreshold(searchable.getSuggestThreshold());
    this.queryField.suggestsAtOnce = searchable.getSuggestThreshold() <= 0;
    this.setImeOptions(searchable.getImeOptions());
    this.setInputType(searchable.getInputType());
    if (searchable.getSuggestAuthority() === null) return;
    const context = this.getContext();
    const adapter = new SuggestionsAdapter(searchable, context, (query) =>
      this.setQuery(query, false),
    );
    adapter.refinesAll = this.refinesQueries;
    this.setSuggestionsAdapter(adapter.initCursorAdapter(context, null, 0));
  }

  onActionViewExpanded(): void {
    if (this.expandedInBar) return;
    this.expandedInBar = true;
    this.queryField.setText('');
    this.setIconified(false);
  }

  onActionViewCollapsed(): void {
    this.setQuery('', false);
    this.clearFocus();
    this.iconified = true;
    this.expandedInBar = false;
    this.refreshParts();
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    // A bar attaches an expanded view a moment after it has asked for the focus.
    if (this.expandedInBar)
      this.post({ run: () => this.expandedInBar && this.queryField.requestFocus() });
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    if (this.suggestions instanceof SuggestionsAdapter) this.suggestions.changeCursor(null);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    if (this.iconified) return super.onMeasure(widthSpec, heightSpec);
    const fit = (spec: number, wanted: number) =>
      isExact(spec) ? MeasureSpec.getSize(spec) : View.resolveSize(wanted, spec);
    const dip = (size: number) => dipToPixels(this.getContext(), size);
    const width = Math.min(
      fit(widthSpec, this.widest || dip(PREFERRED_WIDTH)),
      this.widest || Infinity,
    );
    super.onMeasure(exactly(width), exactly(fit(heightSpec, dip(PREFERRED_HEIGHT))));
  }

  override onSaveInstanceState(): Parcelable | null {
    return WidgetState.wrap(super.onSaveInstanceState(), Number(this.iconified));
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const saved = WidgetState.unwrap(state, (inner) => super.onRestoreInstanceState(inner));
    if (saved) this.iconified = saved[0] !== 0;
    this.refreshParts();
  }

  private addField(styled: StyledAttributes): void {
    const context = this.getContext();
    const input = (this.queryField = new SearchField().initAutoCompleteTextView(context));
    const plate = part<ViewGroup>(this, 'search_plate');
    const ownBackground = lookOf(context) === 'holo' ? input.getBackground() : null;
    if (lookOf(context) !== 'classic') {
      input.setBackground(null);
      input.setPadding(dipToPixels(context, 8), 0, 0, 0);
    }
    plate.setBackground(styled.drawable('queryBackground') ?? ownBackground);
    plate.setPadding(0, 0, 0, 0);
    plate.addViewAtWithParams(input, 0, new LinearLayoutParams(0, LayoutParams.WRAP_CONTENT, 1));
    input.setId(systemId('search_src_text'));
    input.setSingleLine();
    input.setInputType(styled.int('inputType', TYPE_CLASS_TEXT));
    input.setImeOptions(styled.int('imeOptions', IME_ACTION_SEARCH));
    input.setDropDownAnchor(systemId('search_edit_frame'));
    input.addTextChangedListener({
      beforeTextChanged() {},
      onTextChanged: () => this.queryChanged(),
      afterTextChanged() {},
    });
    input.setOnEditorActionListener({
      onEditorAction: () => {
        this.submit();
        return true;
      },
    });
    input.setOnFocusChangeListener({
      onFocusChange: (_view, focused) => this.queryFocusListener?.onFocusChange(this, focused),
    });
    input.setOnItemClickListener(
      new ItemClick((_row, position) => this.chooseSuggestion(position)),
    );
    input.setOnItemSelectedListener({
      onItemSelected: (_list, _row, position) =>
        this.suggestionListener?.onSuggestionSelect(position),
      onNothingSelected() {},
    });
  }

  private refreshParts(): void {
    const hasText = this.queryField.length() > 0;
    const shown = {
      search_button: this.iconified,
      search_edit_frame: !this.iconified,
      search_mag_icon: !this.iconifiedByDefault,
      search_close_btn: hasText || (this.iconifiedByDefault && !this.expandedInBar),
      submit_area: this.submitEnabled && hasText,
    };
    for (const [id, visible] of Object.entries(shown)) setShown(part(this, id), visible);
    this.queryField.setHint(this.getQueryHint());
  }

  private queryChanged(): void {
    const query = stringOf(this.getQuery());
    const changed = query !== this.lastQuery;
    this.lastQuery = query;
    this.refreshParts();
    if (changed) this.queryListener?.onQueryTextChange(query);
  }

  private open(): void {
    this.iconified = false;
    this.refreshParts();
    this.queryField.requestFocus();
    this.searchClickListener?.onClick(this);
  }

  private clearOrClose(): void {
    if (this.queryField.length() > 0) {
      this.queryField.setText('');
      this.queryField.requestFocus();
    } else if (this.iconifiedByDefault && !this.closeListener?.onClose()) {
      this.clearFocus();
      this.iconified = true;
      this.refreshParts();
    }
  }

  private submit(): void {
    const query = stringOf(this.getQuery());
    if (!query.trim() || this.queryListener?.onQueryTextSubmit(query)) return;
    this.queryField.dismissDropDown();
    if (this.searchable)
      this.launch(searchIntent(this.searchable, { query, typed: query, appData: this.appData }));
  }

  private chooseSuggestion(position: number): void {
    if (this.suggestionListener?.onSuggestionClick(position)) return;
    const row = this.suggestions?.getCursor();
    if (this.searchable && row?.moveToPosition(position))
      this.launch(
        suggestionIntent(this.searchable, row, { typed: this.lastQuery, appData: this.appData }),
      );
  }

  private launch(intent: Intent): void {
    this.getContext().startActivity(intent);
    this.onLaunched?.();
  }
}
