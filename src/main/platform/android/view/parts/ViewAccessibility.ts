/** What a view tells accessibility and autofill services. A device runs none, so none asks. */
import type { CharSequence } from '@java/lang/CharSequence';
import { api, javaPart } from '@vm';
import type { AccessibilityDelegate } from '../accessibility/AccessibilityDelegate';
import type { AccessibilityEvent } from '../accessibility/AccessibilityEvent';
import type { ViewParent } from '../ViewParent';
import { ViewAttachment } from './ViewAttachment';

const IMPORTANT = 1;
const ACTION_CLICK = 0x10;
const ACTION_LONG_CLICK = 0x20;

class Semantics {
  description: CharSequence | null = null;
  tooltip: CharSequence | null = null;
  paneTitle: CharSequence | null = null;
  importance = 0;
  liveRegion = 0;
  labelFor = -1;
  heading = false;
  screenReaderFocusable = false;
  autofillImportance = 0;
  autofillHints: string[] | null = null;
  delegate: AccessibilityDelegate | null = null;
}

@javaPart('android.view.View')
export abstract class ViewAccessibility extends ViewAttachment {
  private knownSemantics: Semantics | null = null;

  private get semantics(): Semantics {
    return (this.knownSemantics ??= new Semantics());
  }

  /** The text that `inspect` reports for the view. */
  inspectedText(): string | null {
    return null;
  }

  inspectedField(): { hint: string | null; password: boolean } {
    return { hint: null, password: false };
  }

  /** Null for a view that cannot be checked. */
  inspectedChecked(): boolean | null {
    return null;
  }

  @api('()Ljava/lang/CharSequence;', { since: 4 }) getContentDescription(): CharSequence | null {
    return this.knownSemantics?.description ?? null;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 4 }) setContentDescription(
    description: CharSequence | null,
  ): void {
    this.semantics.description = description;
  }

  @api('()Ljava/lang/CharSequence;', { since: 26 }) getTooltipText(): CharSequence | null {
    return this.semantics.tooltip;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 26 }) setTooltipText(
    tooltip: CharSequence | null,
  ): void {
    this.semantics.tooltip = tooltip;
  }

  @api('()Ljava/lang/CharSequence;', { since: 28 })
  getAccessibilityPaneTitle(): CharSequence | null {
    return this.semantics.paneTitle;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 28 }) setAccessibilityPaneTitle(
    title: CharSequence | null,
  ): void {
    this.semantics.paneTitle = title;
  }

  @api('()I', { since: 16 }) getImportantForAccessibility(): number {
    return this.semantics.importance;
  }

  @api('(I)V', { since: 16 }) setImportantForAccessibility(importance: number): void {
    this.semantics.importance = importance;
  }

  @api('()I', { since: 19 }) getAccessibilityLiveRegion(): number {
    return this.semantics.liveRegion;
  }

  @api('(I)V', { since: 19 }) setAccessibilityLiveRegion(mode: number): void {
    this.semantics.liveRegion = mode;
  }

  @api('()I', { since: 17 }) getLabelFor(): number {
    return this.semantics.labelFor;
  }

  @api('(I)V', { since: 17 }) setLabelFor(id: number): void {
    this.semantics.labelFor = id;
  }

  @api('()Z', { since: 28 }) isAccessibilityHeading(): boolean {
    return this.semantics.heading;
  }

  @api('(Z)V', { since: 28 }) setAccessibilityHeading(heading: boolean): void {
    this.semantics.heading = heading;
  }

  @api('()Z', { since: 28 }) isScreenReaderFocusable(): boolean {
    return this.semantics.screenReaderFocusable;
  }

  @api('(Z)V', { since: 28 }) setScreenReaderFocusable(focusable: boolean): void {
    this.semantics.screenReaderFocusable = focusable;
  }

  @api('()I', { since: 26 }) getImportantForAutofill(): number {
    return this.semantics.autofillImportance;
  }

  @api('(I)V', { since: 26 }) setImportantForAutofill(importance: number): void {
    this.semantics.autofillImportance = importance;
  }

  @api('()[Ljava/lang/String;', { since: 26 }) getAutofillHints(): string[] | null {
    return this.semantics.autofillHints;
  }

  @api('([Ljava/lang/String;)V', { since: 26 }) setAutofillHints(hints: string[] | null): void {
    this.semantics.autofillHints = hints;
  }

  @api('()Landroid/view/View$AccessibilityDelegate;', { since: 29, hidden: true })
  getAccessibilityDelegate(): AccessibilityDelegate | null {
    return this.semantics.delegate;
  }

  @api('(Landroid/view/View$AccessibilityDelegate;)V', { since: 14 }) setAccessibilityDelegate(
    delegate: AccessibilityDelegate | null,
  ): void {
    this.semantics.delegate = delegate;
  }

  @api('()Z', { since: 21 }) isAccessibilityFocused(): boolean {
    return false;
  }

  @api('()Landroid/view/ViewParent;', { since: 16 })
  getParentForAccessibility(): ViewParent | null {
    return this.viewParent;
  }

  @api('()Ljava/lang/CharSequence;', { since: 23 }) getAccessibilityClassName(): CharSequence {
    return 'android.view.View';
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeProvider;', { since: 16 })
  getAccessibilityNodeProvider(): null {
    return null;
  }

  @api('()Z', { since: 21 }) isImportantForAccessibility(): boolean {
    const { importance, description } = this.semantics;
    if (importance !== 0) return importance === IMPORTANT;
    return (
      description !== null || this.isClickable() || this.isLongClickable() || this.isFocusable()
    );
  }

  @api('(I)V', { since: 4 }) sendAccessibilityEvent(type: number): void {
    this.knownSemantics?.delegate?.sendAccessibilityEvent(this.self, type);
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V', { since: 4 })
  sendAccessibilityEventUnchecked(_event: AccessibilityEvent): void {}

  @api('(Ljava/lang/CharSequence;)V', { since: 16 }) announceForAccessibility(
    _text: CharSequence | null,
  ): void {}

  @api('(Landroid/view/accessibility/AccessibilityEvent;)Z', { since: 4 })
  dispatchPopulateAccessibilityEvent(_event: AccessibilityEvent): boolean {
    return false;
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V', { since: 14 })
  onPopulateAccessibilityEvent(_event: AccessibilityEvent): void {}

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V', { since: 14 })
  onInitializeAccessibilityEvent(_event: AccessibilityEvent): void {}

  @api('(ILandroid/os/Bundle;)Z', { since: 16 }) performAccessibilityAction(
    action: number,
    _arguments: unknown,
  ): boolean {
    if (action === ACTION_CLICK && this.isClickable()) this.performClick();
    else if (action === ACTION_LONG_CLICK && this.isLongClickable()) this.performLongClick();
    else return false;
    return true;
  }
}
