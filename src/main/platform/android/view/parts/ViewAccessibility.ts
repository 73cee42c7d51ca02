/** What a view tells accessibility services. */
import type { Bundle } from '@android/os/Bundle';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, javaPart } from '@vm';
import { type AccessibilityDelegate, plainDelegate } from '../accessibility/AccessibilityDelegate';
import type { AccessibilityEvent } from '../accessibility/AccessibilityEvent';
import { AccessibilityNodeInfo } from '../accessibility/AccessibilityNodeInfo';
import type { AccessibilityNodeProvider } from '../accessibility/AccessibilityNodeProvider';
import { HOST_VIEW_ID } from '../accessibility/NodeSource';
import type { ViewParent } from '../ViewParent';
import { ViewAttachment } from './ViewAttachment';
import { accessibility } from '../accessibility/channel';
import { sendAnnouncement } from '../accessibility/view-events';

const IMPORTANT = 1;

class Semantics {
  description: CharSequence | null = null;
  tooltip: CharSequence | null = null;
  paneTitle: CharSequence | null = null;
  importance = 0;
  liveRegion = 0;
  labelFor = -1;
  traversalBefore = -1;
  traversalAfter = -1;
  state: CharSequence | null = null;
  sensitivity = 0;
  heading = false;
  screenReaderFocusable = false;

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
    return accessibility.focused === this.self;
  }

  @api('()Landroid/view/ViewParent;', { since: 16 })
  getParentForAccessibility(): ViewParent | null {
    return this.viewParent;
  }

  @api('()Z', { since: 21 }) isImportantForAccessibility(): boolean {
    const { importance, description } = this.semantics;
    if (importance !== 0) return importance === IMPORTANT;
    return (
      description !== null ||
      Boolean(this.inspectedText()) ||
      this.self.canScrollVertically(1) ||
      this.self.canScrollVertically(-1) ||
      this.isClickable() ||
      this.isLongClickable() ||
      this.isFocusable()
    );
  }

  @api('(I)V', { since: 4 }) sendAccessibilityEvent(type: number): void {
    if (accessibility.isOn || this.knownSemantics?.delegate)
      this.describer.sendAccessibilityEvent(this.self, type);
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 16 }) announceForAccessibility(
    text: CharSequence | null,
  ): void {
    if (accessibility.isOn) sendAnnouncement(this.self, text);
  }

  protected get describer(): AccessibilityDelegate {
    return this.knownSemantics?.delegate ?? plainDelegate;
  }

  @api('()Ljava/lang/CharSequence;', { since: 30 }) getStateDescription(): CharSequence | null {
    return this.knownSemantics?.state ?? null;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 30 }) setStateDescription(
    state: CharSequence | null,
  ): void {
    this.semantics.state = state;
  }

  @api('()I', { since: 22 }) getAccessibilityTraversalBefore(): number {
    return this.semantics.traversalBefore;
  }

  @api('(I)V', { since: 22 }) setAccessibilityTraversalBefore(id: number): void {
    this.semantics.traversalBefore = id;
  }

  @api('()I', { since: 22 }) getAccessibilityTraversalAfter(): number {
    return this.semantics.traversalAfter;
  }

  @api('(I)V', { since: 22 }) setAccessibilityTraversalAfter(id: number): void {
    this.semantics.traversalAfter = id;
  }

  @api('()Z', { since: 34 }) isAccessibilityDataSensitive(): boolean {
    return this.semantics.sensitivity === 1;
  }

  @api('(I)V', { since: 34 }) setAccessibilityDataSensitive(sensitivity: number): void {
    this.semantics.sensitivity = sensitivity;
  }

  /** The nearest of the view's classes that is Android's own. */
  @api('()Ljava/lang/CharSequence;', { since: 23 }) getAccessibilityClassName(): CharSequence {
    let type = this.$class;
    while (!/^android\.(view|widget|webkit)\./.test(type.name) && type.superclass)
      type = type.superclass;
    return type.name;
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeProvider;', { since: 16 })
  getAccessibilityNodeProvider(): AccessibilityNodeProvider | null {
    return this.describer.getAccessibilityNodeProvider(this.self);
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 14 })
  createAccessibilityNodeInfo(): AccessibilityNodeInfo | null {
    const provider = this.getAccessibilityNodeProvider();
    if (provider) return provider.createAccessibilityNodeInfo(HOST_VIEW_ID);
    const info = AccessibilityNodeInfo.obtain(this.self);
    this.onInitializeAccessibilityNodeInfo(info);
    return info;
  }

  @api('(Landroid/view/accessibility/AccessibilityNodeInfo;)V', { since: 14 })
  onInitializeAccessibilityNodeInfo(info: AccessibilityNodeInfo): void {
    this.describer.onInitializeAccessibilityNodeInfo(this.self, info);
  }

  @api(
    '(Landroid/view/accessibility/AccessibilityNodeInfo;Ljava/lang/String;Landroid/os/Bundle;)V',
    { since: 26 },
  )
  addExtraDataToAccessibilityNodeInfo(
    _info: AccessibilityNodeInfo,
    _key: string,
    _details: Bundle | null,
  ): void {}

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V', { since: 4 })
  sendAccessibilityEventUnchecked(event: AccessibilityEvent): void {
    this.describer.sendAccessibilityEventUnchecked(this.self, event);
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)Z', { since: 4 })
  dispatchPopulateAccessibilityEvent(event: AccessibilityEvent): boolean {
    return this.describer.dispatchPopulateAccessibilityEvent(this.self, event);
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V', { since: 14 })
  onPopulateAccessibilityEvent(event: AccessibilityEvent): void {
    this.describer.onPopulateAccessibilityEvent(this.self, event);
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V', { since: 14 })
  onInitializeAccessibilityEvent(event: AccessibilityEvent): void {
    this.describer.onInitializeAccessibilityEvent(this.self, event);
  }

  @api('(ILandroid/os/Bundle;)Z', { since: 16 }) performAccessibilityAction(
    action: number,
    details: Bundle | null,
  ): boolean {
    return this.describer.performAccessibilityAction(this.self, action, details);
  }
}
