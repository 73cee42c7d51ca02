import type { CharSequence } from '@java/lang/CharSequence';
import { IndexOutOfBoundsException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import { AccessibilityRecord } from './AccessibilityRecord';
import type { NodeAccess } from './NodeAccess';

const UNSET = {
  eventType: 0,
  packageName: null as CharSequence | null,
  contentChangeTypes: 0,
  action: 0,
  movementGranularity: 0,
};

/** By the position of each type's bit. */
const TYPE_NAMES = `VIEW_CLICKED VIEW_LONG_CLICKED VIEW_SELECTED VIEW_FOCUSED VIEW_TEXT_CHANGED
  WINDOW_STATE_CHANGED NOTIFICATION_STATE_CHANGED VIEW_HOVER_ENTER VIEW_HOVER_EXIT
  TOUCH_EXPLORATION_GESTURE_START TOUCH_EXPLORATION_GESTURE_END WINDOW_CONTENT_CHANGED VIEW_SCROLLED
  VIEW_TEXT_SELECTION_CHANGED ANNOUNCEMENT VIEW_ACCESSIBILITY_FOCUSED VIEW_ACCESSIBILITY_FOCUS_CLEARED
  VIEW_TEXT_TRAVERSED_AT_MOVEMENT_GRANULARITY GESTURE_DETECTION_START GESTURE_DETECTION_END
  TOUCH_INTERACTION_START TOUCH_INTERACTION_END WINDOWS_CHANGED VIEW_CONTEXT_CLICKED`.split(/\s+/);

@java('android.view.accessibility.AccessibilityEvent', { since: 4 })
export class AccessibilityEvent extends AccessibilityRecord {
  private readonly event = { ...UNSET };
  private readonly records: AccessibilityRecord[] = [];
  private time = 0n;

  @api('<init>()V') @api('<init>(I)V', { since: 30 }) initAccessibilityEvent(type = 0): this {
    this.event.eventType = type;
    return this;
  }

  @api('()Landroid/view/accessibility/AccessibilityEvent;')
  @api('(I)Landroid/view/accessibility/AccessibilityEvent;')
  static obtain(type = 0): AccessibilityEvent {
    return new AccessibilityEvent().initAccessibilityEvent(type);
  }

  @api('(I)Ljava/lang/String;', { since: 14 }) static eventTypeToString(types: number): string {
    const names = TYPE_NAMES.flatMap((name, bit) => (types & (1 << bit) ? `TYPE_${name}` : []));
    return names.length > 1 ? `[${names.join(', ')}]` : (names[0] ?? '');
  }

  copyFor(access: NodeAccess): AccessibilityEvent {
    const copy = new AccessibilityEvent().takeOver(this, access);
    Object.assign(copy.event, this.event);
    copy.time = this.time;
    for (const record of this.records)
      copy.records.push(new AccessibilityRecord().takeOver(record, access));
    return copy;
  }

  override toString(): string {
    const type = AccessibilityEvent.eventTypeToString(this.event.eventType);
    return `EventType: ${type}; EventTime: ${this.time}; PackageName: ${this.event.packageName} [ ClassName: ${this.getClassName()}; Text: ${this.getText()} ]`;
  }

  @api('()J') getEventTime(): bigint {
    return this.time;
  }

  @api('(J)V') setEventTime(time: bigint): void {
    this.time = time;
  }

  @api('()I', { since: 14 }) getRecordCount(): number {
    return this.records.length;
  }

  @api('(Landroid/view/accessibility/AccessibilityRecord;)V', { since: 14 }) appendRecord(
    record: AccessibilityRecord,
  ): void {
    this.records.push(record);
  }

  @api('(I)Landroid/view/accessibility/AccessibilityRecord;', { since: 14 }) getRecord(
    index: number,
  ): AccessibilityRecord {
    if (index in this.records) return this.records[index];
    throw new IndexOutOfBoundsException(`Invalid index ${index}, size is ${this.records.length}`);
  }

  @api('()I') getEventType(): number {
    return this.event.eventType;
  }

  @api('(I)V') setEventType(value: number): void {
    this.event.eventType = value;
  }

  @api('()Ljava/lang/CharSequence;') getPackageName(): CharSequence | null {
    return this.event.packageName;
  }

  @api('(Ljava/lang/CharSequence;)V') setPackageName(value: CharSequence | null): void {
    this.event.packageName = value;
  }

  @api('()I', { since: 19 }) getContentChangeTypes(): number {
    return this.event.contentChangeTypes;
  }

  @api('(I)V', { since: 19 }) setContentChangeTypes(value: number): void {
    this.event.contentChangeTypes = value;
  }

  @api('()I', { since: 16 }) getAction(): number {
    return this.event.action;
  }

  @api('(I)V', { since: 16 }) setAction(value: number): void {
    this.event.action = value;
  }

  @api('()I', { since: 16 }) getMovementGranularity(): number {
    return this.event.movementGranularity;
  }

  @api('(I)V', { since: 16 }) setMovementGranularity(value: number): void {
    this.event.movementGranularity = value;
  }
}

export interface AccessibilityEventSource {
  sendAccessibilityEvent(type: number): void;
  sendAccessibilityEventUnchecked(event: AccessibilityEvent): void;
}
export const AccessibilityEventSource = javaInterface<AccessibilityEventSource>(
  'android.view.accessibility.AccessibilityEventSource',
  {
    since: 4,
    methods: {
      sendAccessibilityEvent: '(I)V',
      sendAccessibilityEventUnchecked: '(Landroid/view/accessibility/AccessibilityEvent;)V',
    },
  },
);
