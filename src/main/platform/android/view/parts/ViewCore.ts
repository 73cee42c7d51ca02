/**
 * `View` is a chain of layers, one for each of its jobs, and this is the first: identity, place in
 * the tree, and the plain flags. A layer reaches the ones above it through `self`.
 */
import type { Context } from '@android/content/Context';
import type { Resources } from '@android/content/res/Resources';
import { RenderNode } from '@android/graphics/RenderNode';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, equals, JavaObject, javaPart, processLocal } from '@vm';
import type * as Listener from '../listeners';
import type { View } from '../View';
import type { ViewGroup } from '../ViewGroup';
import type { ViewParent } from '../ViewParent';
import type { ViewRoot } from '../ViewRoot';

export const VISIBLE = 0;
export const INVISIBLE = 4;
export const GONE = 8;

export class ViewListeners {
  click: Listener.OnClickListener | null = null;
  longClick: Listener.OnLongClickListener | null = null;
  contextClick: Listener.OnContextClickListener | null = null;
  touch: Listener.OnTouchListener | null = null;
  hover: Listener.OnHoverListener | null = null;
  genericMotion: Listener.OnGenericMotionListener | null = null;
  key: Listener.OnKeyListener | null = null;
  focus: Listener.OnFocusChangeListener | null = null;
  contextMenu: Listener.OnCreateContextMenuListener | null = null;
  scroll: Listener.OnScrollChangeListener | null = null;
  systemUi: Listener.OnSystemUiVisibilityChangeListener | null = null;
  insets: Listener.OnApplyWindowInsetsListener | null = null;
  layout: readonly Listener.OnLayoutChangeListener[] = [];
  attach: readonly Listener.OnAttachStateChangeListener[] = [];
}

export class ViewFlags {
  visibility = VISIBLE;
  enabled = true;
  clickable = false;
  longClickable = false;
  contextClickable = false;
  /** Null leaves it to the view: a clickable one takes focus, where the device has that rule. */
  focusable: boolean | null = null;
  focusableInTouchMode = false;
  focused = false;
  pressed = false;
  selected = false;
  activated = false;
  hovered = false;
  duplicatesParentState = false;
  willNotDraw = false;
  soundEffects = true;
  haptics = true;
  filtersObscuredTouches = false;
  keepScreenOn = false;
  fitsSystemWindows = false;
  /** It leaves the insets to the views within it once the app lays out under the bars. */
  fitsOptionally = false;
  savesState = true;
  savesStateFromParent = true;
  /** The ids within it are looked up, and focus is searched for, no further out. */
  rootNamespace = false;
}

const NO_CHILDREN: readonly View[] = [];
const generatedIds = processLocal(() => ({ last: 0 }));

@javaPart('android.view.View')
export abstract class ViewCore extends JavaObject {
  static readonly FOCUS_BACKWARD = 1;
  static readonly FOCUS_FORWARD = 2;
  static readonly FOCUS_LEFT = 0x11;
  static readonly FOCUS_UP = 0x21;
  static readonly FOCUS_RIGHT = 0x42;
  static readonly FOCUS_DOWN = 0x82;
  static readonly FOCUSABLES_ALL = 0;
  static readonly FOCUSABLES_TOUCH_MODE = 1;
  static readonly GONE = 8;
  static readonly INVISIBLE = 4;
  static readonly LAYER_TYPE_NONE = 0;
  static readonly LAYER_TYPE_SOFTWARE = 1;
  static readonly LAYER_TYPE_HARDWARE = 2;
  static readonly LAYOUT_DIRECTION_LTR = 0;
  static readonly LAYOUT_DIRECTION_RTL = 1;
  static readonly LAYOUT_DIRECTION_INHERIT = 2;
  static readonly LAYOUT_DIRECTION_LOCALE = 3;
  static readonly MEASURED_STATE_MASK = -16777216;
  static readonly MEASURED_HEIGHT_STATE_SHIFT = 0x10;
  static readonly MEASURED_SIZE_MASK = 0xffffff;
  static readonly MEASURED_STATE_TOO_SMALL = 0x1000000;
  static readonly NO_ID = -1;
  static readonly OVER_SCROLL_ALWAYS = 0;
  static readonly OVER_SCROLL_IF_CONTENT_SCROLLS = 1;
  static readonly OVER_SCROLL_NEVER = 2;
  static readonly SCROLLBARS_INSIDE_OVERLAY = 0;
  static readonly SCROLLBARS_INSIDE_INSET = 0x1000000;
  static readonly SCROLLBARS_OUTSIDE_OVERLAY = 0x2000000;
  static readonly SCROLLBARS_OUTSIDE_INSET = 0x3000000;
  static readonly SYSTEM_UI_FLAG_VISIBLE = 0;
  static readonly SYSTEM_UI_FLAG_LOW_PROFILE = 1;
  static readonly SYSTEM_UI_FLAG_HIDE_NAVIGATION = 2;
  static readonly SYSTEM_UI_FLAG_FULLSCREEN = 4;
  static readonly SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR = 0x10;
  static readonly SYSTEM_UI_FLAG_LAYOUT_STABLE = 0x100;
  static readonly SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION = 0x200;
  static readonly SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN = 0x400;
  static readonly SYSTEM_UI_FLAG_IMMERSIVE = 0x800;
  static readonly SYSTEM_UI_FLAG_IMMERSIVE_STICKY = 0x1000;
  static readonly SYSTEM_UI_FLAG_LIGHT_STATUS_BAR = 0x2000;
  static readonly TEXT_ALIGNMENT_INHERIT = 0;
  static readonly TEXT_ALIGNMENT_GRAVITY = 1;
  static readonly TEXT_ALIGNMENT_TEXT_START = 2;
  static readonly TEXT_ALIGNMENT_TEXT_END = 3;
  static readonly TEXT_ALIGNMENT_CENTER = 4;
  static readonly TEXT_ALIGNMENT_VIEW_START = 5;
  static readonly TEXT_ALIGNMENT_VIEW_END = 6;
  static readonly VISIBLE = 0;

  /** Set by the Java constructor. */
  declare viewContext: Context;
  viewId = -1;
  viewParent: ViewParent | null = null;
  /** The parent, unless that is the window. */
  parentGroup: ViewGroup | null = null;
  /** The window that it is attached to. */
  viewRoot: ViewRoot | null = null;
  viewListeners: ViewListeners | null = null;
  readonly viewFlags = new ViewFlags();
  readonly renderNode = new RenderNode();
  private plainTag: unknown = null;
  private keyedTags: Map<number, unknown> | null = null;
  private sharedElementName: string | null = null;
  private transientStates = 0;

  protected get self(): View {
    return this as unknown as View;
  }

  protected get ownListeners(): ViewListeners {
    return (this.viewListeners ??= new ViewListeners());
  }

  /** A group's children. The list is replaced and never changed, so it is safe to walk. */
  childViews(): readonly View[] {
    return NO_CHILDREN;
  }

  /** Whether `view` is this one or lies within it. */
  encloses(view: View | null): boolean {
    while (view && view !== this.self) view = view.parentGroup;
    return view !== null;
  }

  @api('()Landroid/content/Context;') getContext(): Context {
    return this.viewContext;
  }

  @api('()Landroid/content/res/Resources;') getResources(): Resources {
    return this.viewContext.getResources();
  }

  @api('()Landroid/view/ViewParent;') getParent(): ViewParent | null {
    return this.viewParent;
  }

  @api('()Landroid/view/View;') getRootView(): View {
    return this.parentGroup?.getRootView() ?? this.self;
  }

  @api('()I') getId(): number {
    return this.viewId;
  }

  @api('(I)V') setId(id: number): void {
    this.viewId = id;
  }

  @api('()Z', { since: 3 }) isInEditMode(): boolean {
    return false;
  }

  @api('()V') onFinishInflate(): void {}

  @api('()V') bringToFront(): void {
    this.viewParent?.bringChildToFront(this.self);
  }

  @api('()Ljava/lang/String;', { since: 21 }) getTransitionName(): string | null {
    return this.sharedElementName;
  }

  @api('(Ljava/lang/String;)V', { since: 21 }) setTransitionName(name: string | null): void {
    this.sharedElementName = name;
  }

  @api('()I', { since: 17 }) static generateViewId(): number {
    const ids = generatedIds();
    return (ids.last = (ids.last % 0xffffff) + 1);
  }

  @api('(I)Landroid/view/View;') findViewById<T extends View = View>(id: number): T | null {
    return id === -1 ? null : (this.findFirst((view) => view.viewId === id) as T | null);
  }

  @api('(I)Landroid/view/View;', { since: 28 }) requireViewById<T extends View = View>(
    id: number,
  ): T {
    const view = this.findViewById<T>(id);
    if (view === null)
      throw new IllegalArgumentException('ID does not reference a View inside this View');
    return view;
  }

  @api('(Ljava/lang/Object;)Landroid/view/View;') findViewWithTag(tag: unknown): View | null {
    return tag === null ? null : this.findFirst((view) => equals(tag, view.plainTag));
  }

  findFirst(matches: (view: View) => boolean): View | null {
    if (matches(this.self)) return this.self;
    for (const child of this.childViews()) {
      const found = child.viewFlags.rootNamespace ? null : child.findFirst(matches);
      if (found) return found;
    }
    return null;
  }

  @api('()Ljava/lang/Object;') getTag(): unknown {
    return this.plainTag;
  }

  @api('(Ljava/lang/Object;)V') setTag(tag: unknown): void {
    this.plainTag = tag;
  }

  @api('getTag(I)Ljava/lang/Object;', { since: 4 }) getKeyedTag(key: number): unknown {
    return this.keyedTags?.get(key) ?? null;
  }

  @api('setTag(ILjava/lang/Object;)V', { since: 4 }) setKeyedTag(key: number, tag: unknown): void {
    if (key >>> 24 < 2)
      throw new IllegalArgumentException('The key must be an application-specific resource id.');
    (this.keyedTags ??= new Map()).set(key, tag);
  }

  @api('()Z', { since: 16 }) hasTransientState(): boolean {
    return this.transientStates > 0 || this.childViews().some((child) => child.hasTransientState());
  }

  @api('(Z)V', { since: 16 }) setHasTransientState(has: boolean): void {
    this.transientStates = Math.max(0, this.transientStates + (has ? 1 : -1));
  }

  @api('()I') getVisibility(): number {
    return this.viewFlags.visibility;
  }

  @api('(I)V') setVisibility(value: number): void {
    const { self, viewFlags: flags } = this;
    const visibility = value & (INVISIBLE | GONE);
    const old = flags.visibility;
    if (visibility === old) return;
    flags.visibility = visibility;
    if (old === GONE || visibility === GONE) self.requestLayout();
    self.invalidateInParent();
    if (visibility !== VISIBLE && self.hasFocus()) self.clearFocus();
    if (visibility === VISIBLE) this.viewParent?.focusableViewAvailable(self);
    this.parentGroup?.childVisibilityChanged(self, old, visibility);
    if (this.viewRoot === null) return;
    self.dispatchVisibilityChanged(self, visibility);
    if (old === VISIBLE || visibility === VISIBLE) {
      if (this.parentGroup?.isShown() ?? true) self.announceShown(visibility === VISIBLE);
    }
    this.viewRoot.scheduleTraversal();
  }

  @api('()Z') isShown(): boolean {
    if (this.viewFlags.visibility !== VISIBLE) return false;
    return this.parentGroup?.isShown() ?? this.viewParent !== null;
  }

  @api('()Z') isEnabled(): boolean {
    return this.viewFlags.enabled;
  }

  @api('(Z)V') setEnabled(enabled: boolean): void {
    if (enabled === this.isEnabled()) return;
    this.viewFlags.enabled = enabled;
    if (!enabled) this.self.cancelPendingInputEvents();
    this.self.refreshDrawableState();
    this.self.invalidate();
  }
}
