import type { CharSequence } from '@java/lang/CharSequence';
import { ArrayList } from '@java/util/ArrayList';
import { api, java, javaInterface, JavaObject } from '@vm';

@java('android.view.accessibility.AccessibilityEvent', { since: 4 })
export class AccessibilityEvent extends JavaObject {
  private eventType = 0;
  private readonly text = new ArrayList<CharSequence>();

  @api('()Landroid/view/accessibility/AccessibilityEvent;')
  @api('(I)Landroid/view/accessibility/AccessibilityEvent;')
  static obtain(eventType = 0): AccessibilityEvent {
    return Object.assign(new AccessibilityEvent(), { eventType });
  }

  @api('()I') getEventType(): number {
    return this.eventType;
  }

  @api('(I)V') setEventType(eventType: number): void {
    this.eventType = eventType;
  }

  @api('()Ljava/util/List;') getText(): ArrayList<CharSequence> {
    return this.text;
  }

  @api('()V') recycle(): void {}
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
