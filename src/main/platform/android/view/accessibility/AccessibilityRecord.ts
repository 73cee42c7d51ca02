import type { CharSequence } from '@java/lang/CharSequence';
import { ArrayList } from '@java/util/ArrayList';
import { api, java, JavaObject, stringOf } from '@vm';
import type { View } from '../View';
import type { AccessibilityNodeInfo } from './AccessibilityNodeInfo';
import { HOST_VIEW_ID, nodeOf, type NodeSource, sourceOf, windowNumber } from './NodeSource';
import type { Parcelable } from '@android/os/Parcelable';
import { askView, type NodeAccess } from './NodeAccess';

const UNSET = {
  checked: false,
  enabled: false,
  password: false,
  fullScreen: false,
  scrollable: false,
  itemCount: -1,
  currentItemIndex: -1,
  fromIndex: -1,
  toIndex: -1,
  scrollX: 0,
  scrollY: 0,
  scrollDeltaX: -1,
  scrollDeltaY: -1,
  maxScrollX: 0,
  maxScrollY: 0,
  addedCount: -1,
  removedCount: -1,
  parcelable: null as Parcelable | null,
  className: null as CharSequence | null,
  beforeText: null as CharSequence | null,
  contentDescription: null as CharSequence | null,
};

@java('android.view.accessibility.AccessibilityRecord', { since: 14 })
export class AccessibilityRecord extends JavaObject {
  private values = { ...UNSET };
  private source: NodeSource | null = null;
  private access: NodeAccess | null = null;
  private readonly text = new ArrayList<CharSequence>();

  @api('<init>()V') initAccessibilityRecord(): this {
    return this;
  }

  @api('obtain()Landroid/view/accessibility/AccessibilityRecord;', { since: 14 })
  static obtainRecord(): AccessibilityRecord {
    return new AccessibilityRecord();
  }

  @api('()V') recycle(): void {}

  @api('()Ljava/util/List;') getText(): ArrayList<CharSequence> {
    return this.text;
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 14, blocks: true })
  getSource(): AccessibilityNodeInfo | null {
    const { access, source } = this;
    return askView(access, source, null, () => nodeOf(source)?.handTo(access) ?? null);
  }

  @api('()Landroid/os/Parcelable;') getParcelableData(): Parcelable | null {
    return this.values.parcelable;
  }

  @api('(Landroid/os/Parcelable;)V') setParcelableData(value: Parcelable | null): void {
    this.values.parcelable = value;
  }

  /** Becomes the copy of a record that a service gets, which holds no text object of the app's. */
  takeOver({ values, source, text }: AccessibilityRecord, access: NodeAccess): this {
    const plain = (words: CharSequence | null) => words && stringOf(words);
    this.values = {
      ...values,
      className: plain(values.className),
      beforeText: plain(values.beforeText),
      contentDescription: plain(values.contentDescription),
    };
    for (const words of text.toArray()) this.text.add(stringOf(words));
    return Object.assign(this, { source, access });
  }

  @api('(Landroid/view/View;)V', { since: 14 })
  @api('(Landroid/view/View;I)V', { since: 16 })
  setSource(view: View | null, id = HOST_VIEW_ID): void {
    this.source = sourceOf(view, id);
  }

  @api('()I', { since: 14 }) getWindowId(): number {
    return windowNumber(this.source);
  }

  @api('()Z') isChecked(): boolean {
    return this.values.checked;
  }

  @api('(Z)V') setChecked(value: boolean): void {
    this.values.checked = value;
  }

  @api('()Z') isEnabled(): boolean {
    return this.values.enabled;
  }

  @api('(Z)V') setEnabled(value: boolean): void {
    this.values.enabled = value;
  }

  @api('()Z') isPassword(): boolean {
    return this.values.password;
  }

  @api('(Z)V') setPassword(value: boolean): void {
    this.values.password = value;
  }

  @api('()Z') isFullScreen(): boolean {
    return this.values.fullScreen;
  }

  @api('(Z)V') setFullScreen(value: boolean): void {
    this.values.fullScreen = value;
  }

  @api('()Z', { since: 14 }) isScrollable(): boolean {
    return this.values.scrollable;
  }

  @api('(Z)V', { since: 14 }) setScrollable(value: boolean): void {
    this.values.scrollable = value;
  }

  @api('()I') getItemCount(): number {
    return this.values.itemCount;
  }

  @api('(I)V') setItemCount(value: number): void {
    this.values.itemCount = value;
  }

  @api('()I') getCurrentItemIndex(): number {
    return this.values.currentItemIndex;
  }

  @api('(I)V') setCurrentItemIndex(value: number): void {
    this.values.currentItemIndex = value;
  }

  @api('()I') getFromIndex(): number {
    return this.values.fromIndex;
  }

  @api('(I)V') setFromIndex(value: number): void {
    this.values.fromIndex = value;
  }

  @api('()I', { since: 14 }) getToIndex(): number {
    return this.values.toIndex;
  }

  @api('(I)V', { since: 14 }) setToIndex(value: number): void {
    this.values.toIndex = value;
  }

  @api('()I', { since: 14 }) getScrollX(): number {
    return this.values.scrollX;
  }

  @api('(I)V', { since: 14 }) setScrollX(value: number): void {
    this.values.scrollX = value;
  }

  @api('()I', { since: 14 }) getScrollY(): number {
    return this.values.scrollY;
  }

  @api('(I)V', { since: 14 }) setScrollY(value: number): void {
    this.values.scrollY = value;
  }

  @api('()I', { since: 28 }) getScrollDeltaX(): number {
    return this.values.scrollDeltaX;
  }

  @api('(I)V', { since: 28 }) setScrollDeltaX(value: number): void {
    this.values.scrollDeltaX = value;
  }

  @api('()I', { since: 28 }) getScrollDeltaY(): number {
    return this.values.scrollDeltaY;
  }

  @api('(I)V', { since: 28 }) setScrollDeltaY(value: number): void {
    this.values.scrollDeltaY = value;
  }

  @api('()I', { since: 15 }) getMaxScrollX(): number {
    return this.values.maxScrollX;
  }

  @api('(I)V', { since: 15 }) setMaxScrollX(value: number): void {
    this.values.maxScrollX = value;
  }

  @api('()I', { since: 15 }) getMaxScrollY(): number {
    return this.values.maxScrollY;
  }

  @api('(I)V', { since: 15 }) setMaxScrollY(value: number): void {
    this.values.maxScrollY = value;
  }

  @api('()I') getAddedCount(): number {
    return this.values.addedCount;
  }

  @api('(I)V') setAddedCount(value: number): void {
    this.values.addedCount = value;
  }

  @api('()I') getRemovedCount(): number {
    return this.values.removedCount;
  }

  @api('(I)V') setRemovedCount(value: number): void {
    this.values.removedCount = value;
  }

  @api('()Ljava/lang/CharSequence;') getClassName(): CharSequence | null {
    return this.values.className;
  }

  @api('(Ljava/lang/CharSequence;)V') setClassName(value: CharSequence | null): void {
    this.values.className = value;
  }

  @api('()Ljava/lang/CharSequence;') getBeforeText(): CharSequence | null {
    return this.values.beforeText;
  }

  @api('(Ljava/lang/CharSequence;)V') setBeforeText(value: CharSequence | null): void {
    this.values.beforeText = value;
  }

  @api('()Ljava/lang/CharSequence;') getContentDescription(): CharSequence | null {
    return this.values.contentDescription;
  }

  @api('(Ljava/lang/CharSequence;)V') setContentDescription(value: CharSequence | null): void {
    this.values.contentDescription = value;
  }
}
