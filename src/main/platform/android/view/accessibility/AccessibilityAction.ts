import { R } from '@android/R';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java, JavaObject } from '@vm';

@java('android.view.accessibility.AccessibilityNodeInfo$AccessibilityAction', { since: 21 })
export class AccessibilityAction extends JavaObject {
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_ACCESSIBILITY_FOCUS = new AccessibilityAction(0x40);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_CLEAR_ACCESSIBILITY_FOCUS = new AccessibilityAction(0x80);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_CLEAR_FOCUS = new AccessibilityAction(0x2);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_CLEAR_SELECTION = new AccessibilityAction(0x8);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_CLICK = new AccessibilityAction(0x10);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_COLLAPSE = new AccessibilityAction(0x80000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 23 })
  static readonly ACTION_CONTEXT_CLICK = new AccessibilityAction(
    R.id.accessibilityActionContextClick,
  );
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_COPY = new AccessibilityAction(0x4000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_CUT = new AccessibilityAction(0x10000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_DISMISS = new AccessibilityAction(0x100000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_EXPAND = new AccessibilityAction(0x40000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_FOCUS = new AccessibilityAction(0x1);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 28 })
  static readonly ACTION_HIDE_TOOLTIP = new AccessibilityAction(
    R.id.accessibilityActionHideTooltip,
  );
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_LONG_CLICK = new AccessibilityAction(0x20);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 26 })
  static readonly ACTION_MOVE_WINDOW = new AccessibilityAction(R.id.accessibilityActionMoveWindow);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_NEXT_AT_MOVEMENT_GRANULARITY = new AccessibilityAction(0x100);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_NEXT_HTML_ELEMENT = new AccessibilityAction(0x400);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_PASTE = new AccessibilityAction(0x8000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_PREVIOUS_AT_MOVEMENT_GRANULARITY = new AccessibilityAction(0x200);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_PREVIOUS_HTML_ELEMENT = new AccessibilityAction(0x800);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_SCROLL_BACKWARD = new AccessibilityAction(0x2000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 23 })
  static readonly ACTION_SCROLL_DOWN = new AccessibilityAction(R.id.accessibilityActionScrollDown);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_SCROLL_FORWARD = new AccessibilityAction(0x1000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 23 })
  static readonly ACTION_SCROLL_LEFT = new AccessibilityAction(R.id.accessibilityActionScrollLeft);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 23 })
  static readonly ACTION_SCROLL_RIGHT = new AccessibilityAction(
    R.id.accessibilityActionScrollRight,
  );
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 23 })
  static readonly ACTION_SCROLL_TO_POSITION = new AccessibilityAction(
    R.id.accessibilityActionScrollToPosition,
  );
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 23 })
  static readonly ACTION_SCROLL_UP = new AccessibilityAction(R.id.accessibilityActionScrollUp);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_SELECT = new AccessibilityAction(0x4);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 24 })
  static readonly ACTION_SET_PROGRESS = new AccessibilityAction(
    R.id.accessibilityActionSetProgress,
  );
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_SET_SELECTION = new AccessibilityAction(0x20000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;')
  static readonly ACTION_SET_TEXT = new AccessibilityAction(0x200000);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 23 })
  static readonly ACTION_SHOW_ON_SCREEN = new AccessibilityAction(
    R.id.accessibilityActionShowOnScreen,
  );
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 28 })
  static readonly ACTION_SHOW_TOOLTIP = new AccessibilityAction(
    R.id.accessibilityActionShowTooltip,
  );
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 29 })
  static readonly ACTION_PAGE_UP = new AccessibilityAction(0x1020046);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 29 })
  static readonly ACTION_PAGE_DOWN = new AccessibilityAction(0x1020047);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 29 })
  static readonly ACTION_PAGE_LEFT = new AccessibilityAction(0x1020048);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 29 })
  static readonly ACTION_PAGE_RIGHT = new AccessibilityAction(0x1020049);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 30 })
  static readonly ACTION_PRESS_AND_HOLD = new AccessibilityAction(0x102004a);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 30 })
  static readonly ACTION_IME_ENTER = new AccessibilityAction(0x1020054);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 32 })
  static readonly ACTION_DRAG_START = new AccessibilityAction(0x1020055);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 32 })
  static readonly ACTION_DRAG_DROP = new AccessibilityAction(0x1020056);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 32 })
  static readonly ACTION_DRAG_CANCEL = new AccessibilityAction(0x1020057);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 33 })
  static readonly ACTION_SHOW_TEXT_SUGGESTIONS = new AccessibilityAction(0x1020058);
  @field('Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;', { since: 34 })
  static readonly ACTION_SCROLL_IN_DIRECTION = new AccessibilityAction(0x102005e);

  constructor(
    private id = 0,
    private label: CharSequence | null = null,
  ) {
    super();
  }

  @api('<init>(ILjava/lang/CharSequence;)V') initAccessibilityAction(
    id: number,
    label: CharSequence | null,
  ): this {
    this.id = id;
    this.label = label;
    return this;
  }

  @api('()I') getId(): number {
    return this.id;
  }

  @api('()Ljava/lang/CharSequence;') getLabel(): CharSequence | null {
    return this.label;
  }

  override equals(other: unknown): boolean {
    return other instanceof AccessibilityAction && other.id === this.id;
  }

  override hashCode(): number {
    return this.id;
  }
}
