import type { Rect } from '@android/graphics/Rect';
import type { CharSequence } from '@java/lang/CharSequence';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import type { Box } from '@shared/display/geometry';
import { api, javaPart } from '@vm';
import type { CollectionInfo, CollectionItemInfo, RangeInfo } from './collection-infos';
import { NodeStates } from './NodeStates';

const UNSET = {
  packageName: null as CharSequence | null,
  className: null as CharSequence | null,
  text: null as CharSequence | null,
  hintText: null as CharSequence | null,
  error: null as CharSequence | null,
  contentDescription: null as CharSequence | null,
  tooltipText: null as CharSequence | null,
  paneTitle: null as CharSequence | null,
  stateDescription: null as CharSequence | null,
  containerTitle: null as CharSequence | null,
  supplementalDescription: null as CharSequence | null,
  uniqueId: null as string | null,
  viewIdResourceName: null as string | null,
  movementGranularities: 0,
  maxTextLength: -1,
  liveRegion: 0,
  inputType: 0,
  drawingOrder: 0,
  expandedState: 0,
  selectionStart: -1,
  selectionEnd: -1,
  collection: null as CollectionInfo | null,
  collectionItem: null as CollectionItemInfo | null,
  range: null as RangeInfo | null,
  inParent: [0, 0, 0, 0] as Box,
  inScreen: [0, 0, 0, 0] as Box,
  inWindow: [0, 0, 0, 0] as Box,
  extraData: [] as readonly string[],
};

/** The part of a node that holds its texts, numbers and bounds. */
@javaPart('android.view.accessibility.AccessibilityNodeInfo')
export class NodeValues extends NodeStates {
  protected values = { ...UNSET };

  @api('()Ljava/lang/CharSequence;') getPackageName(): CharSequence | null {
    return this.values.packageName;
  }

  @api('(Ljava/lang/CharSequence;)V') setPackageName(value: CharSequence | null): void {
    this.values.packageName = value;
  }

  @api('()Ljava/lang/CharSequence;') getClassName(): CharSequence | null {
    return this.values.className;
  }

  @api('(Ljava/lang/CharSequence;)V') setClassName(value: CharSequence | null): void {
    this.values.className = value;
  }

  @api('()Ljava/lang/CharSequence;') getText(): CharSequence | null {
    return this.values.text;
  }

  @api('(Ljava/lang/CharSequence;)V') setText(value: CharSequence | null): void {
    this.values.text = value;
  }

  @api('()Ljava/lang/CharSequence;', { since: 26 }) getHintText(): CharSequence | null {
    return this.values.hintText;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 26 }) setHintText(value: CharSequence | null): void {
    this.values.hintText = value;
  }

  @api('()Ljava/lang/CharSequence;', { since: 21 }) getError(): CharSequence | null {
    return this.values.error;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 21 }) setError(value: CharSequence | null): void {
    this.values.error = value;
  }

  @api('()Ljava/lang/CharSequence;') getContentDescription(): CharSequence | null {
    return this.values.contentDescription;
  }

  @api('(Ljava/lang/CharSequence;)V') setContentDescription(value: CharSequence | null): void {
    this.values.contentDescription = value;
  }

  @api('()Ljava/lang/CharSequence;', { since: 28 }) getTooltipText(): CharSequence | null {
    return this.values.tooltipText;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 28 }) setTooltipText(
    value: CharSequence | null,
  ): void {
    this.values.tooltipText = value;
  }

  @api('()Ljava/lang/CharSequence;', { since: 28 }) getPaneTitle(): CharSequence | null {
    return this.values.paneTitle;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 28 }) setPaneTitle(
    value: CharSequence | null,
  ): void {
    this.values.paneTitle = value;
  }

  @api('()Ljava/lang/CharSequence;', { since: 30 }) getStateDescription(): CharSequence | null {
    return this.values.stateDescription;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 30 }) setStateDescription(
    value: CharSequence | null,
  ): void {
    this.values.stateDescription = value;
  }

  @api('()Ljava/lang/CharSequence;', { since: 34 }) getContainerTitle(): CharSequence | null {
    return this.values.containerTitle;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 34 }) setContainerTitle(
    value: CharSequence | null,
  ): void {
    this.values.containerTitle = value;
  }

  @api('()Ljava/lang/CharSequence;', { since: 36 })
  getSupplementalDescription(): CharSequence | null {
    return this.values.supplementalDescription;
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 36 }) setSupplementalDescription(
    value: CharSequence | null,
  ): void {
    this.values.supplementalDescription = value;
  }

  @api('()Ljava/lang/String;', { since: 33 }) getUniqueId(): string | null {
    return this.values.uniqueId;
  }

  @api('(Ljava/lang/String;)V', { since: 33 }) setUniqueId(value: string | null): void {
    this.values.uniqueId = value;
  }

  @api('()Ljava/lang/String;', { since: 18 }) getViewIdResourceName(): string | null {
    return this.values.viewIdResourceName;
  }

  @api('(Ljava/lang/String;)V', { since: 18 }) setViewIdResourceName(value: string | null): void {
    this.values.viewIdResourceName = value;
  }

  @api('()I', { since: 16 }) getMovementGranularities(): number {
    return this.values.movementGranularities;
  }

  @api('(I)V', { since: 16 }) setMovementGranularities(value: number): void {
    this.values.movementGranularities = value;
  }

  @api('()I', { since: 21 }) getMaxTextLength(): number {
    return this.values.maxTextLength;
  }

  @api('(I)V', { since: 21 }) setMaxTextLength(value: number): void {
    this.values.maxTextLength = value;
  }

  @api('()I', { since: 19 }) getLiveRegion(): number {
    return this.values.liveRegion;
  }

  @api('(I)V', { since: 19 }) setLiveRegion(value: number): void {
    this.values.liveRegion = value;
  }

  @api('()I', { since: 19 }) getInputType(): number {
    return this.values.inputType;
  }

  @api('(I)V', { since: 19 }) setInputType(value: number): void {
    this.values.inputType = value;
  }

  @api('()I', { since: 24 }) getDrawingOrder(): number {
    return this.values.drawingOrder;
  }

  @api('(I)V', { since: 24 }) setDrawingOrder(value: number): void {
    this.values.drawingOrder = value;
  }

  @api('()I', { since: 36 }) getExpandedState(): number {
    return this.values.expandedState;
  }

  @api('(I)V', { since: 36 }) setExpandedState(value: number): void {
    this.values.expandedState = value;
  }

  @api('()I', { since: 18 }) getTextSelectionStart(): number {
    return this.values.selectionStart;
  }

  @api('()I', { since: 18 }) getTextSelectionEnd(): number {
    return this.values.selectionEnd;
  }

  @api('(II)V', { since: 18 }) setTextSelection(start: number, end: number): void {
    this.values.selectionStart = start;
    this.values.selectionEnd = end;
  }

  @api('()Ljava/util/List;', { since: 26 }) getAvailableExtraData(): List<string> {
    return listOf(this.values.extraData);
  }

  @api('(Ljava/util/List;)V', { since: 26 }) setAvailableExtraData(keys: List<string>): void {
    this.values.extraData = keys.toArray() as string[];
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo$CollectionInfo;', { since: 19 })
  getCollectionInfo(): CollectionInfo | null {
    return this.values.collection;
  }

  @api('(Landroid/view/accessibility/AccessibilityNodeInfo$CollectionInfo;)V', { since: 19 })
  setCollectionInfo(info: CollectionInfo | null): void {
    this.values.collection = info;
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo$CollectionItemInfo;', { since: 19 })
  getCollectionItemInfo(): CollectionItemInfo | null {
    return this.values.collectionItem;
  }

  @api('(Landroid/view/accessibility/AccessibilityNodeInfo$CollectionItemInfo;)V', { since: 19 })
  setCollectionItemInfo(info: CollectionItemInfo | null): void {
    this.values.collectionItem = info;
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo$RangeInfo;', { since: 19 })
  getRangeInfo(): RangeInfo | null {
    return this.values.range;
  }

  @api('(Landroid/view/accessibility/AccessibilityNodeInfo$RangeInfo;)V', { since: 19 })
  setRangeInfo(info: RangeInfo | null): void {
    this.values.range = info;
  }

  @api('(Landroid/graphics/Rect;)V') getBoundsInParent(out: Rect): void {
    out.set(...this.values.inParent);
  }

  @api('(Landroid/graphics/Rect;)V') setBoundsInParent(bounds: Rect): void {
    this.values.inParent = bounds.box;
  }

  @api('(Landroid/graphics/Rect;)V') getBoundsInScreen(out: Rect): void {
    out.set(...this.values.inScreen);
  }

  @api('(Landroid/graphics/Rect;)V') setBoundsInScreen(bounds: Rect): void {
    this.values.inScreen = bounds.box;
  }

  @api('(Landroid/graphics/Rect;)V', { since: 34 }) getBoundsInWindow(out: Rect): void {
    out.set(...this.values.inWindow);
  }

  @api('(Landroid/graphics/Rect;)V', { since: 34 }) setBoundsInWindow(bounds: Rect): void {
    this.values.inWindow = bounds.box;
  }
}
