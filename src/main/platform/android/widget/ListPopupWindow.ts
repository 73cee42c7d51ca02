import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { DataWatcher } from '@android/database/DataSetObserver';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { KeyEvent } from '@android/view/KeyEvent';
import { LayoutParams } from '@android/view/LayoutParams';
import { atMost, exactly } from '@android/view/MeasureSpec';
import type { View } from '@android/view/View';
import { NullPointerException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { ListAdapter } from './Adapter';
import {
  INVALID_ROW_ID,
  type OnItemClickListener,
  type OnItemSelectedListener,
} from './AdapterView';
import { LinearLayout } from './LinearLayout';
import { LinearLayoutParams } from './LinearLayoutParams';
import type { ListView } from './ListView';
import { DropDownList } from './popups/DropDownList';
import { type OnPopupDismissListener, PopupWindow } from './PopupWindow';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const PROMPT_ABOVE = 0;

@java('android.widget.ListPopupWindow', { since: 11 })
export class ListPopupWindow extends JavaObject {
  declare private popup: PopupWindow;
  declare private context: Context;
  private adapter: ListAdapter | null = null;
  private list: DropDownList | null = null;
  private anchor: View | null = null;
  private prompt: View | null = null;
  private promptPosition = PROMPT_ABOVE;
  private selector: Drawable | null = null;
  /** `WRAP_CONTENT` is the anchor's width. */
  private width = WRAP_CONTENT;
  private height = WRAP_CONTENT;
  private horizontalOffset = 0;
  /** Null to cancel out the background's padding. */
  private verticalOffset: number | null = null;
  private gravity = 0;
  private clickListener: OnItemClickListener | null = null;
  private selectedListener: OnItemSelectedListener | null = null;
  private readonly watcher = new DataWatcher(
    () => this.isShowing() && this.show(),
    () => this.dismiss(),
  );

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V')
  initListPopupWindow(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.listPopupWindowStyle,
    defStyleRes = 0,
  ): this {
    this.context = context;
    this.popup = new PopupWindow().initPopupWindow(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.horizontalOffset = styled.pixelOffset('dropDownHorizontalOffset', 0);
    this.verticalOffset = styled.pixelOffset('dropDownVerticalOffset', 0) || null;
    return this;
  }

  @api('()Landroid/view/View;') getAnchorView(): View | null {
    return this.anchor;
  }
  @api('(Landroid/view/View;)V') setAnchorView(anchor: View | null): void {
    this.anchor = anchor;
  }
  @api('()Landroid/graphics/drawable/Drawable;') getBackground(): Drawable | null {
    return this.popup.getBackground();
  }
  @api('(Landroid/graphics/drawable/Drawable;)V') setBackgroundDrawable(
    background: Drawable | null,
  ): void {
    this.popup.setBackgroundDrawable(background);
  }
  @api('(Landroid/graphics/drawable/Drawable;)V') setListSelector(selector: Drawable | null): void {
    this.selector = selector;
  }
  @api('()I') getWidth(): number {
    return this.width;
  }
  @api('(I)V') setWidth(width: number): void {
    this.width = width;
  }
  @api('(I)V') setContentWidth(width: number): void {
    this.width = width + this.padding.left + this.padding.right;
  }
  @api('()I') getHeight(): number {
    return this.height;
  }
  @api('(I)V') setHeight(height: number): void {
    this.height = height;
  }
  @api('()I') getHorizontalOffset(): number {
    return this.horizontalOffset;
  }
  @api('(I)V') setHorizontalOffset(offset: number): void {
    this.horizontalOffset = offset;
  }
  @api('()I') getVerticalOffset(): number {
    return this.verticalOffset ?? 0;
  }
  @api('(I)V') setVerticalOffset(offset: number): void {
    this.verticalOffset = offset;
  }
  @api('(I)V', { since: 19 }) setDropDownGravity(gravity: number): void {
    this.gravity = gravity;
  }
  @api('()Z') isModal(): boolean {
    return this.popup.isFocusable();
  }
  @api('(Z)V') setModal(modal: boolean): void {
    this.popup.setFocusable(modal);
  }
  @api('()I') getPromptPosition(): number {
    return this.promptPosition;
  }
  @api('(I)V') setPromptPosition(position: number): void {
    this.promptPosition = position;
  }
  @api('(Landroid/view/View;)V') setPromptView(prompt: View | null): void {
    this.prompt = prompt;
  }
  @api('()I') getAnimationStyle(): number {
    return this.popup.getAnimationStyle();
  }
  @api('(I)V') setAnimationStyle(style: number): void {
    this.popup.setAnimationStyle(style);
  }
  @api('()I') getInputMethodMode(): number {
    return this.popup.getInputMethodMode();
  }
  @api('(I)V') setInputMethodMode(mode: number): void {
    this.popup.setInputMethodMode(mode);
  }
  @api('()I') getSoftInputMode(): number {
    return this.popup.getSoftInputMode();
  }
  @api('(I)V') setSoftInputMode(mode: number): void {
    this.popup.setSoftInputMode(mode);
  }
  @api('(Landroid/widget/PopupWindow$OnDismissListener;)V') setOnDismissListener(
    listener: OnPopupDismissListener | null,
  ): void {
    this.popup.setOnDismissListener(listener);
  }
  @api('(Landroid/widget/AdapterView$OnItemClickListener;)V') setOnItemClickListener(
    listener: OnItemClickListener | null,
  ): void {
    this.clickListener = listener;
  }
  @api('(Landroid/widget/AdapterView$OnItemSelectedListener;)V') setOnItemSelectedListener(
    listener: OnItemSelectedListener | null,
  ): void {
    this.selectedListener = listener;
  }
  @api('()Z') isShowing(): boolean {
    return this.popup.isShowing();
  }
  @api('()Landroid/widget/ListView;') getListView(): ListView | null {
    return this.list;
  }
  @api('()Ljava/lang/Object;') getSelectedItem(): unknown {
    return this.list?.getSelectedItem() ?? null;
  }
  @api('()I') getSelectedItemPosition(): number {
    return this.list?.getSelectedItemPosition() ?? -1;
  }
  @api('()J') getSelectedItemId(): bigint {
    return this.list?.getSelectedItemId() ?? INVALID_ROW_ID;
  }
  @api('()Landroid/view/View;') getSelectedView(): View | null {
    return this.list?.getSelectedView() ?? null;
  }
  @api('()V') clearListSelection(): void {
    if (!this.list) return;
    this.list.hidesSelection = true;
    this.list.selectItem(-1);
  }
  @api('()V') postShow(): void {
    this.anchor?.post({ run: () => this.show() });
  }

  get padding(): Rect {
    const padding = new Rect();
    this.getBackground()?.getPadding(padding);
    return padding;
  }

  @api('(Landroid/widget/ListAdapter;)V') setAdapter(adapter: ListAdapter | null): void {
    this.adapter?.unregisterDataSetObserver(this.watcher);
    this.adapter = adapter;
    adapter?.registerDataSetObserver(this.watcher);
    this.list?.setAdapter(adapter);
  }

  @api('(I)V') setSelection(position: number): void {
    if (this.list) this.list.hidesSelection = false;
    this.list?.setSelection(position);
    this.list?.setItemChecked(position, true);
  }

  @api('(I)Z') performItemClick(position: number): boolean {
    const { list } = this;
    if (list)
      this.clickListener?.onItemClick(
        list,
        list.itemViewAt(position),
        position,
        list.getItemIdAtPosition(position),
      );
    return list !== null;
  }

  /** Called again while it shows, this fits it to its items and settings. */
  @api('()V') show(): void {
    const { anchor, popup, padding } = this;
    if (anchor === null) throw new NullPointerException('A ListPopupWindow needs an anchor view');
    const content = (this.isShowing() ? popup.getContentView() : null) ?? this.makeContent();
    const offset = this.verticalOffset ?? -padding.top;
    const screenWidth = anchor.getResources().getDisplayMetrics().widthPixels;
    const width = Math.min(
      screenWidth,
      this.width === WRAP_CONTENT
        ? anchor.getWidth()
        : this.width === MATCH_PARENT
          ? screenWidth
          : this.width,
    );
    const room = popup.getMaxAvailableHeight(anchor, offset);
    content.forceLayout();
    content.measure(
      exactly(width - padding.left - padding.right),
      this.height === MATCH_PARENT ? exactly(room) : atMost(room),
    );
    const height =
      this.height >= 0 ? this.height : content.getMeasuredHeight() + padding.top + padding.bottom;
    popup.setOutsideTouchable(true);
    if (this.isShowing())
      return popup.moveBeside(anchor, this.horizontalOffset, offset, width, height);
    popup.setContentView(content);
    popup.setWidth(width);
    popup.setHeight(height);
    popup.showAsDropDown(anchor, this.horizontalOffset, offset, this.gravity);
  }

  private makeContent(): View {
    const list = (this.list = new DropDownList().initListView(
      this.context,
      null,
      R.attr.dropDownListViewStyle,
    ));
    if (this.selector) list.setSelector(this.selector);
    list.hidesSelection = !this.isModal();
    list.setAdapter(this.adapter);
    list.selectItem(-1);
    list.setOnItemClickListener(this.clickListener);
    list.setOnItemSelectedListener(this.selectedListener);
    if (this.prompt === null) return list;
    const column = new LinearLayout().initLinearLayout(this.context);
    column.setOrientation(LinearLayout.VERTICAL);
    column.addViewWithParams(list, new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT, 1));
    column.addViewAt(this.prompt, this.promptPosition === PROMPT_ABOVE ? 0 : 1);
    return column;
  }

  @api('()V') dismiss(): void {
    this.popup.dismiss();
    this.prompt?.parentGroup?.removeView(this.prompt);
    this.popup.setContentView(null);
    this.list = null;
  }

  /** For an anchor that keeps the focus, and passes its keys on. */
  @api('(ILandroid/view/KeyEvent;)Z') onKeyDown(keyCode: number, event: KeyEvent): boolean {
    const { list } = this;
    if (list === null || keyCode === KeyEvent.KEYCODE_SPACE) return false;
    if (KeyEvent.isConfirmKey(keyCode))
      return list.getSelectedItemPosition() >= 0 && list.onKeyDown(keyCode, event);
    if (keyCode !== KeyEvent.KEYCODE_DPAD_DOWN && keyCode !== KeyEvent.KEYCODE_DPAD_UP)
      return false;
    list.hidesSelection = false;
    if (!list.onKeyDown(keyCode, event) && keyCode === KeyEvent.KEYCODE_DPAD_UP)
      this.clearListSelection();
    return true;
  }

  @api('(ILandroid/view/KeyEvent;)Z') onKeyUp(keyCode: number, event: KeyEvent): boolean {
    return this.list?.onKeyUp(keyCode, event) ?? false;
  }

  @api('(ILandroid/view/KeyEvent;)Z') onKeyPreIme(keyCode: number, event: KeyEvent): boolean {
    if (keyCode !== KeyEvent.KEYCODE_BACK || !this.isShowing()) return false;
    if (event.getAction() === KeyEvent.ACTION_UP) this.dismiss();
    return true;
  }
}
