import { spinnersFitTheirItems } from '@rules/lists';
import { AlertDialog } from '@android/app/AlertDialog';
import type { Context } from '@android/content/Context';
import type { DialogInterface } from '@android/content/DialogInterface';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { systemResource } from '@android/content/res/system-resources';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { align, Gravity, horizontalAlignment } from '@android/view/Gravity';
import { LayoutInflater } from '@android/view/LayoutInflater';
import { LayoutParams } from '@android/view/LayoutParams';
import { isExact, isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import type { View } from '@android/view/View';
import type { CharSequence } from '@java/lang/CharSequence';
import { RuntimeException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { AbsSpinner } from './AbsSpinner';
import type { Adapter, ListAdapter } from './Adapter';
import type { OnItemClickListener } from './AdapterView';
import { ListPopupWindow } from './ListPopupWindow';
import { ItemClick } from './lists/ItemClick';
import { ListView } from './ListView';
import { DropDownItems } from './popups/DropDownItems';
import { DialogClickListener } from '@android/content/DialogInterface';

const [MODE_THEME, MODE_DIALOG] = [-1, 0];
/** So many items about the selection decide a width that wraps. */
const MEASURED_ITEMS = 15;

@java('android.widget.Spinner', { implements: [DialogClickListener] })
export class Spinner extends AbsSpinner {
  /** Null in dialog mode. */
  private dropDown: ListPopupWindow | null = null;
  private dialog: AlertDialog | null = null;
  private promptText: CharSequence | null = null;
  private itemGravity: number = Gravity.CENTER;
  private wantedDropDownWidth: number = LayoutParams.WRAP_CONTENT;
  private dropDownShift = 0;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;III)V', { since: 21 })
  initSpinner(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.spinnerStyle,
    defStyleRes = 0,
    mode = MODE_THEME,
  ): this {
    this.initAbsSpinner(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.promptText = styled.text('prompt');
    this.itemGravity = styled.int('gravity', Gravity.CENTER);
    if ((mode === MODE_THEME ? styled.int('spinnerMode', MODE_DIALOG) : mode) === MODE_DIALOG)
      return this;
    this.dropDown = new ListPopupWindow().initListPopupWindow(
      context,
      attrs,
      defStyleAttr,
      defStyleRes,
    );
    this.dropDown.setListSelector(styled.drawable('dropDownSelector'));
    this.dropDownShift = this.dropDown.getHorizontalOffset();
    this.wantedDropDownWidth = styled.layoutDimension('dropDownWidth', LayoutParams.WRAP_CONTENT);
    return this;
  }

  @api('<init>(Landroid/content/Context;I)V', { since: 11 }) initSpinnerInMode(
    context: Context,
    mode: number,
  ): this {
    return this.initSpinner(context, null, R.attr.spinnerStyle, 0, mode);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 11 })
  initStyledSpinnerInMode(
    context: Context,
    attrs: AttributeSet | null,
    defStyleAttr: number,
    mode: number,
  ): this {
    return this.initSpinner(context, attrs, defStyleAttr, 0, mode);
  }

  @api('()Ljava/lang/CharSequence;') getPrompt(): CharSequence | null {
    return this.promptText;
  }
  @api('(Ljava/lang/CharSequence;)V') setPrompt(prompt: CharSequence | null): void {
    this.promptText = prompt;
  }
  @api('(I)V') setPromptId(id: number): void {
    this.setPrompt(this.viewContext.getText(id));
  }
  @api('()Landroid/content/Context;', { since: 23 }) getPopupContext(): Context {
    return this.viewContext;
  }
  @api('()Landroid/graphics/drawable/Drawable;', { since: 16 })
  getPopupBackground(): Drawable | null {
    return this.dropDown?.getBackground() ?? null;
  }
  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 16 }) setPopupBackgroundDrawable(
    background: Drawable | null,
  ): void {
    this.dropDown?.setBackgroundDrawable(background);
  }
  @api('(I)V', { since: 16 }) setPopupBackgroundResource(id: number): void {
    this.setPopupBackgroundDrawable(this.viewContext.getDrawable(id));
  }
  @api('()I', { since: 16 }) getDropDownWidth(): number {
    return this.wantedDropDownWidth;
  }
  @api('(I)V', { since: 16 }) setDropDownWidth(width: number): void {
    this.wantedDropDownWidth = width;
  }
  @api('()I', { since: 16 }) getDropDownHorizontalOffset(): number {
    return this.dropDownShift;
  }
  @api('(I)V', { since: 16 }) setDropDownHorizontalOffset(offset: number): void {
    this.dropDownShift = offset;
  }
  @api('()I', { since: 16 }) getDropDownVerticalOffset(): number {
    return this.dropDown?.getVerticalOffset() ?? 0;
  }
  @api('(I)V', { since: 16 }) setDropDownVerticalOffset(offset: number): void {
    this.dropDown?.setVerticalOffset(offset);
  }
  @api('()I', { since: 16 }) getGravity(): number {
    return this.itemGravity;
  }

  @api('(I)V', { since: 11 }) setGravity(gravity: number): void {
    this.itemGravity = gravity;
    this.requestLayout();
  }

  override setOnItemClickListener(_listener: OnItemClickListener | null): void {
    throw new RuntimeException('setOnItemClickListener cannot be used with a spinner.');
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    this.getSelectedView()?.setEnabled(enabled);
  }

  override getBaseline(): number {
    const item = this.getSelectedView();
    const baseline = item?.getBaseline() ?? -1;
    return item && baseline >= 0 ? this.itemTop(item, this.getMeasuredHeight()) + baseline : -1;
  }

  private itemTop(item: View, height: number): number {
    return this.getPaddingTop() + ((height - this.paddingDown - item.getMeasuredHeight()) >> 1);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.followData();
    this.whilePlacing(() => this.showSelectedItem());
    super.onMeasure(widthSpec, heightSpec);
    if (
      isExact(widthSpec) ||
      isUnbounded(widthSpec) ||
      this.itemSource === null ||
      !spinnersFitTheirItems()
    )
      return;
    const widest = Math.max(
      this.getMeasuredWidth(),
      this.widestItem(this.itemSource) + this.paddingAcross,
    );
    this.setMeasuredDimension(
      Math.min(widest, MeasureSpec.getSize(widthSpec)),
      this.getMeasuredHeight(),
    );
  }

  private widestItem(items: Adapter): number {
    const end = Math.min(items.getCount(), Math.max(0, this.selectedItemPosition) + MEASURED_ITEMS);
    const spares = new Map<number, View>();
    let widest = 0;
    for (let position = Math.max(0, end - MEASURED_ITEMS); position < end; position++) {
      const type = items.getItemViewType(position);
      const item = items.getView(position, spares.get(type) ?? null, this);
      spares.set(type, item);
      item.viewBox.params ??= this.generateDefaultLayoutParams();
      item.measure(0, 0);
      widest = Math.max(widest, item.getMeasuredWidth());
    }
    return widest;
  }

  private showSelectedItem(): View | null {
    if (this.getSelectedView()) return this.getSelectedView();
    this.removeAllViewsInLayout();
    if (!this.hasSelection) return null;
    const item = this.makeItem(this.selectedItemPosition);
    this.firstShown = this.selectedItemPosition;
    this.addViewInLayout(item, 0, item.getLayoutParams());
    if (!this.isEnabled()) item.setEnabled(false);
    return item;
  }

  protected placeItems(): void {
    const item = this.showSelectedItem();
    if (item === null) return;
    this.fitItem(item);
    const left = align(
      horizontalAlignment(this.itemGravity, this.getLayoutDirection()),
      this.getPaddingLeft(),
      this.getWidth() - this.getPaddingRight(),
      item.getMeasuredWidth(),
      0,
      0,
    );
    const top = this.itemTop(item, this.getHeight());
    item.layout(left, top, left + item.getMeasuredWidth(), top + item.getMeasuredHeight());
  }

  override performClick(): boolean {
    if (
      super.performClick() ||
      this.itemSource === null ||
      this.dialog?.isShowing() ||
      this.dropDown?.isShowing()
    )
      return true;
    const items = new DropDownItems(this.itemSource);
    const list = this.dropDown ? this.openDropDown(this.dropDown, items) : this.openDialog(items);
    list?.setOnItemClickListener(
      new ItemClick((_view, position) => {
        this.setSelection(position);
        this.closeChoices();
      }),
    );
    list?.setChoiceMode(ListView.CHOICE_MODE_SINGLE);
    list?.setItemChecked(this.selectedItemPosition, true);
    list?.setSelection(this.selectedItemPosition);
    return true;
  }

  private openDialog(items: ListAdapter): ListView {
    const dialog = (this.dialog = new AlertDialog().initAlertDialog(this.viewContext));
    const list = LayoutInflater.from(dialog.getContext()).inflate(
      systemResource('layout/alert_list'),
      null,
    ) as ListView;
    list.setAdapter(items);
    dialog.setTitle(this.promptText);
    dialog.setList(list);
    dialog.setCanceledOnTouchOutside(true);
    dialog.show();
    return list;
  }

  private openDropDown(dropDown: ListPopupWindow, items: ListAdapter): ListView | null {
    const ownWidth = this.getWidth() - this.paddingAcross;
    const wanted = this.wantedDropDownWidth;
    dropDown.setContentWidth(
      wanted === LayoutParams.WRAP_CONTENT
        ? Math.max(ownWidth, this.widestItem(items))
        : wanted < 0
          ? ownWidth
          : wanted,
    );
    dropDown.setHorizontalOffset(
      this.dropDownShift + this.getPaddingLeft() - dropDown.padding.left,
    );
    dropDown.setAnchorView(this);
    dropDown.setModal(true);
    dropDown.setAdapter(items);
    dropDown.show();
    return dropDown.getListView();
  }

  private closeChoices(): void {
    this.dialog?.dismiss();
    this.dialog = null;
    this.dropDown?.dismiss();
    this.dropDown?.setAdapter(null);
  }

  onClick(dialog: DialogInterface, position: number): void {
    this.setSelection(position);
    dialog.dismiss();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.closeChoices();
  }
}
