/** What a view suggests to parts of Android that a device does not have: autofill, gestures, a pointer. */
import type { Rect } from '@android/graphics/Rect';
import { ArrayList } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { api, identityHashCode, javaPart } from '@vm';
import { AutofillId } from '../autofill/AutofillManager';
import type { PointerIcon } from '../PointerIcon';
import { ViewAccessibility } from './ViewAccessibility';

const UNSET = {
  importantForAutofill: 0,
  importantForContentCapture: 0,
  nextClusterForwardId: -1,
  keyboardNavigationCluster: false,
  focusedByDefault: false,
  defaultFocusHighlightEnabled: true,
  revealOnFocusHint: true,
  forceDarkAllowed: true,
  autoHandwritingEnabled: false,
  contentSensitivity: 0,
  requestedFrameRate: 0,
  scrollCaptureHint: 0,
  preferKeepClear: false,
  frameContentVelocity: 0,
  autofillHints: null as string[] | null,
  autofillId: null as AutofillId | null,
  pointerIcon: null as PointerIcon | null,
  gestureExclusions: null as List<Rect> | null,
};
const AUTOFILL_NO = 2;
const AUTOFILL_NO_WITH_DESCENDANTS = 8;

@javaPart('android.view.View')
export abstract class ViewHints extends ViewAccessibility {
  private knownHints: typeof UNSET | null = null;

  private get hints(): typeof UNSET {
    return (this.knownHints ??= { ...UNSET });
  }

  @api('()I', { since: 26 }) getImportantForAutofill(): number {
    return this.hints.importantForAutofill;
  }

  @api('(I)V', { since: 26 }) setImportantForAutofill(value: number): void {
    this.hints.importantForAutofill = value;
  }

  @api('()I', { since: 30 }) getImportantForContentCapture(): number {
    return this.hints.importantForContentCapture;
  }

  @api('(I)V', { since: 30 }) setImportantForContentCapture(value: number): void {
    this.hints.importantForContentCapture = value;
  }

  @api('()I', { since: 26 }) getNextClusterForwardId(): number {
    return this.hints.nextClusterForwardId;
  }

  @api('(I)V', { since: 26 }) setNextClusterForwardId(value: number): void {
    this.hints.nextClusterForwardId = value;
  }

  @api('()Z', { since: 26 }) isKeyboardNavigationCluster(): boolean {
    return this.hints.keyboardNavigationCluster;
  }

  @api('(Z)V', { since: 26 }) setKeyboardNavigationCluster(value: boolean): void {
    this.hints.keyboardNavigationCluster = value;
  }

  @api('()Z', { since: 26 }) isFocusedByDefault(): boolean {
    return this.hints.focusedByDefault;
  }

  @api('(Z)V', { since: 26 }) setFocusedByDefault(value: boolean): void {
    this.hints.focusedByDefault = value;
  }

  @api('()Z', { since: 26 }) getDefaultFocusHighlightEnabled(): boolean {
    return this.hints.defaultFocusHighlightEnabled;
  }

  @api('(Z)V', { since: 26 }) setDefaultFocusHighlightEnabled(value: boolean): void {
    this.hints.defaultFocusHighlightEnabled = value;
  }

  @api('()Z', { since: 25 }) getRevealOnFocusHint(): boolean {
    return this.hints.revealOnFocusHint;
  }

  @api('(Z)V', { since: 25 }) setRevealOnFocusHint(value: boolean): void {
    this.hints.revealOnFocusHint = value;
  }

  @api('()Z', { since: 29 }) isForceDarkAllowed(): boolean {
    return this.hints.forceDarkAllowed;
  }

  @api('(Z)V', { since: 29 }) setForceDarkAllowed(value: boolean): void {
    this.hints.forceDarkAllowed = value;
  }

  @api('()Z', { since: 33 }) isAutoHandwritingEnabled(): boolean {
    return this.hints.autoHandwritingEnabled;
  }

  @api('(Z)V', { since: 33 }) setAutoHandwritingEnabled(value: boolean): void {
    this.hints.autoHandwritingEnabled = value;
  }

  @api('()I', { since: 35 }) getContentSensitivity(): number {
    return this.hints.contentSensitivity;
  }

  @api('(I)V', { since: 35 }) setContentSensitivity(value: number): void {
    this.hints.contentSensitivity = value;
  }

  @api('()F', { since: 35 }) getRequestedFrameRate(): number {
    return this.hints.requestedFrameRate;
  }

  @api('(F)V', { since: 35 }) setRequestedFrameRate(value: number): void {
    this.hints.requestedFrameRate = value;
  }

  @api('()I', { since: 31 }) getScrollCaptureHint(): number {
    return this.hints.scrollCaptureHint;
  }

  @api('(I)V', { since: 31 }) setScrollCaptureHint(value: number): void {
    this.hints.scrollCaptureHint = value;
  }

  @api('()Z', { since: 33 }) isPreferKeepClear(): boolean {
    return this.hints.preferKeepClear;
  }

  @api('(Z)V', { since: 33 }) setPreferKeepClear(value: boolean): void {
    this.hints.preferKeepClear = value;
  }

  @api('()F', { since: 35 }) getFrameContentVelocity(): number {
    return this.hints.frameContentVelocity;
  }

  @api('(F)V', { since: 35 }) setFrameContentVelocity(value: number): void {
    this.hints.frameContentVelocity = value;
  }

  @api('()Z', { since: 26 }) isImportantForAutofill(): boolean {
    const importance = this.getImportantForAutofill();
    if (importance === 0) return this.hints.autofillHints !== null || this.viewId !== -1;
    return importance !== AUTOFILL_NO && importance !== AUTOFILL_NO_WITH_DESCENDANTS;
  }

  @api('()[Ljava/lang/String;', { since: 26 }) getAutofillHints(): string[] | null {
    return this.hints.autofillHints;
  }

  @api('([Ljava/lang/String;)V', { since: 26 }) setAutofillHints(hints: string[] | null): void {
    this.hints.autofillHints = hints?.length ? hints : null;
  }

  @api('()Landroid/view/autofill/AutofillId;', { since: 26 }) getAutofillId(): AutofillId {
    return (this.hints.autofillId ??= new AutofillId());
  }

  @api('(Landroid/view/autofill/AutofillId;)V', { since: 28 }) setAutofillId(
    id: AutofillId | null,
  ): void {
    this.hints.autofillId = id;
  }

  @api('()I', { since: 26 }) getAutofillType(): number {
    return this.onCheckIsTextEditor() ? 1 : 0;
  }

  @api('()[Ljava/lang/String;', { since: 31 }) getReceiveContentMimeTypes(): null {
    return null;
  }

  @api('()Z', { since: 30 }) isImportantForContentCapture(): boolean {
    return false;
  }

  @api('()Landroid/view/contentcapture/ContentCaptureSession;', { since: 29 })
  getContentCaptureSession(): null {
    return null;
  }

  @api('(Landroid/view/translation/ViewTranslationCallback;)V', { since: 31, inert: true })
  @api('clearViewTranslationCallback()V', { since: 31, inert: true })
  setViewTranslationCallback(): void {}

  @api('()Landroid/view/PointerIcon;', { since: 24 }) getPointerIcon(): PointerIcon | null {
    return this.hints.pointerIcon;
  }

  @api('(Landroid/view/PointerIcon;)V', { since: 24 }) setPointerIcon(
    icon: PointerIcon | null,
  ): void {
    this.hints.pointerIcon = icon;
  }

  @api('(Landroid/view/MotionEvent;I)Landroid/view/PointerIcon;', { since: 24 })
  onResolvePointerIcon(): PointerIcon | null {
    return this.getPointerIcon();
  }

  @api('()Ljava/util/List;', { since: 29 }) getSystemGestureExclusionRects(): List<Rect> {
    return this.hints.gestureExclusions ?? new ArrayList();
  }

  @api('(Ljava/util/List;)V', { since: 29 }) setSystemGestureExclusionRects(
    areas: List<Rect>,
  ): void {
    this.hints.gestureExclusions = areas;
  }

  /** For a layout inspector, which Android too serves only when a developer setting is on. */
  @api(
    '(Landroid/content/Context;[ILandroid/util/AttributeSet;Landroid/content/res/TypedArray;II)V',
    { since: 29 },
  )
  saveAttributeDataForStyleable(): void {}

  @api('()J', { since: 29 }) getUniqueDrawingId(): bigint {
    return BigInt(identityHashCode(this));
  }
}
