import { api, JavaObject, javaPart } from '@vm';

const UNSET = {
  checkable: false,
  checked: false,
  focusable: false,
  focused: false,
  visibleToUser: false,
  accessibilityFocused: false,
  selected: false,
  clickable: false,
  longClickable: false,
  contextClickable: false,
  enabled: false,
  password: false,
  scrollable: false,
  editable: false,
  multiLine: false,
  contentInvalid: false,
  dismissable: false,
  canOpenPopup: false,
  importantForAccessibility: false,
  screenReaderFocusable: false,
  showingHintText: false,
  heading: false,
  textEntryKey: false,
  textSelectable: false,
  accessibilityDataSensitive: false,
  requestInitialAccessibilityFocus: false,
  fieldRequired: false,
};

/** The part of a node that is true or false. */
@javaPart('android.view.accessibility.AccessibilityNodeInfo')
export class NodeStates extends JavaObject {
  protected states = { ...UNSET };

  @api('()Z') isCheckable(): boolean {
    return this.states.checkable;
  }

  @api('(Z)V') setCheckable(value: boolean): void {
    this.states.checkable = value;
  }

  @api('()Z') isChecked(): boolean {
    return this.states.checked;
  }

  @api('(Z)V') setChecked(value: boolean): void {
    this.states.checked = value;
  }

  @api('()Z') isFocusable(): boolean {
    return this.states.focusable;
  }

  @api('(Z)V') setFocusable(value: boolean): void {
    this.states.focusable = value;
  }

  @api('()Z') isFocused(): boolean {
    return this.states.focused;
  }

  @api('(Z)V') setFocused(value: boolean): void {
    this.states.focused = value;
  }

  @api('()Z', { since: 16 }) isVisibleToUser(): boolean {
    return this.states.visibleToUser;
  }

  @api('(Z)V', { since: 16 }) setVisibleToUser(value: boolean): void {
    this.states.visibleToUser = value;
  }

  @api('()Z', { since: 16 }) isAccessibilityFocused(): boolean {
    return this.states.accessibilityFocused;
  }

  @api('(Z)V', { since: 16 }) setAccessibilityFocused(value: boolean): void {
    this.states.accessibilityFocused = value;
  }

  @api('()Z') isSelected(): boolean {
    return this.states.selected;
  }

  @api('(Z)V') setSelected(value: boolean): void {
    this.states.selected = value;
  }

  @api('()Z') isClickable(): boolean {
    return this.states.clickable;
  }

  @api('(Z)V') setClickable(value: boolean): void {
    this.states.clickable = value;
  }

  @api('()Z') isLongClickable(): boolean {
    return this.states.longClickable;
  }

  @api('(Z)V') setLongClickable(value: boolean): void {
    this.states.longClickable = value;
  }

  @api('()Z', { since: 23 }) isContextClickable(): boolean {
    return this.states.contextClickable;
  }

  @api('(Z)V', { since: 23 }) setContextClickable(value: boolean): void {
    this.states.contextClickable = value;
  }

  @api('()Z') isEnabled(): boolean {
    return this.states.enabled;
  }

  @api('(Z)V') setEnabled(value: boolean): void {
    this.states.enabled = value;
  }

  @api('()Z') isPassword(): boolean {
    return this.states.password;
  }

  @api('(Z)V') setPassword(value: boolean): void {
    this.states.password = value;
  }

  @api('()Z') isScrollable(): boolean {
    return this.states.scrollable;
  }

  @api('(Z)V') setScrollable(value: boolean): void {
    this.states.scrollable = value;
  }

  @api('()Z', { since: 18 }) isEditable(): boolean {
    return this.states.editable;
  }

  @api('(Z)V', { since: 18 }) setEditable(value: boolean): void {
    this.states.editable = value;
  }

  @api('()Z', { since: 19 }) isMultiLine(): boolean {
    return this.states.multiLine;
  }

  @api('(Z)V', { since: 19 }) setMultiLine(value: boolean): void {
    this.states.multiLine = value;
  }

  @api('()Z', { since: 19 }) isContentInvalid(): boolean {
    return this.states.contentInvalid;
  }

  @api('(Z)V', { since: 19 }) setContentInvalid(value: boolean): void {
    this.states.contentInvalid = value;
  }

  @api('()Z', { since: 19 }) isDismissable(): boolean {
    return this.states.dismissable;
  }

  @api('(Z)V', { since: 19 }) setDismissable(value: boolean): void {
    this.states.dismissable = value;
  }

  @api('()Z', { since: 19 }) canOpenPopup(): boolean {
    return this.states.canOpenPopup;
  }

  @api('(Z)V', { since: 19 }) setCanOpenPopup(value: boolean): void {
    this.states.canOpenPopup = value;
  }

  @api('()Z', { since: 24 }) isImportantForAccessibility(): boolean {
    return this.states.importantForAccessibility;
  }

  @api('(Z)V', { since: 24 }) setImportantForAccessibility(value: boolean): void {
    this.states.importantForAccessibility = value;
  }

  @api('()Z', { since: 28 }) isScreenReaderFocusable(): boolean {
    return this.states.screenReaderFocusable;
  }

  @api('(Z)V', { since: 28 }) setScreenReaderFocusable(value: boolean): void {
    this.states.screenReaderFocusable = value;
  }

  @api('()Z', { since: 26 }) isShowingHintText(): boolean {
    return this.states.showingHintText;
  }

  @api('(Z)V', { since: 26 }) setShowingHintText(value: boolean): void {
    this.states.showingHintText = value;
  }

  @api('()Z', { since: 28 }) isHeading(): boolean {
    return this.states.heading;
  }

  @api('(Z)V', { since: 28 }) setHeading(value: boolean): void {
    this.states.heading = value;
  }

  @api('()Z', { since: 29 }) isTextEntryKey(): boolean {
    return this.states.textEntryKey;
  }

  @api('(Z)V', { since: 29 }) setTextEntryKey(value: boolean): void {
    this.states.textEntryKey = value;
  }

  @api('()Z', { since: 33 }) isTextSelectable(): boolean {
    return this.states.textSelectable;
  }

  @api('(Z)V', { since: 33 }) setTextSelectable(value: boolean): void {
    this.states.textSelectable = value;
  }

  @api('()Z', { since: 34 }) isAccessibilityDataSensitive(): boolean {
    return this.states.accessibilityDataSensitive;
  }

  @api('(Z)V', { since: 34 }) setAccessibilityDataSensitive(value: boolean): void {
    this.states.accessibilityDataSensitive = value;
  }

  @api('()Z', { since: 34 }) hasRequestInitialAccessibilityFocus(): boolean {
    return this.states.requestInitialAccessibilityFocus;
  }

  @api('(Z)V', { since: 34 }) setRequestInitialAccessibilityFocus(value: boolean): void {
    this.states.requestInitialAccessibilityFocus = value;
  }

  @api('()Z', { since: 36 }) isFieldRequired(): boolean {
    return this.states.fieldRequired;
  }

  @api('(Z)V', { since: 36 }) setFieldRequired(value: boolean): void {
    this.states.fieldRequired = value;
  }
}
