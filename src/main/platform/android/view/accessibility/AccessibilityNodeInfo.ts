import { Bundle } from '@android/os/Bundle';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { api, identityHashCode, java, stringOf } from '@vm';
import type { View } from '../View';
import { AccessibilityAction } from './AccessibilityAction';
import {
  HOST_VIEW_ID,
  isSameSource,
  nodeOf,
  type NodeSource,
  sourceOf,
  windowNumber,
} from './NodeSource';
import { askView, importantAround, importantWithin, type NodeAccess } from './NodeAccess';
import { NodeValues } from './NodeValues';

type Relation = 'parent' | 'labelFor' | 'labeledBy' | 'traversalBefore' | 'traversalAfter';

/** Actions up to this one are single bits. Later ones, and an app's own, are resource ids. */
const LAST_FLAG_ACTION = 0x200000;
const FOCUS_INPUT = 1;

/** A snapshot of a view. Its relatives are described when they are asked for. */
@java('android.view.accessibility.AccessibilityNodeInfo', { since: 14 })
export class AccessibilityNodeInfo extends NodeValues {
  private source: NodeSource | null = null;
  private relatives: Partial<Record<Relation, NodeSource | null>> = {};
  private children: NodeSource[] = [];
  private actions = new Map<number, AccessibilityAction>();
  private extras: Bundle | null = null;
  /** Set once it has been handed to a service. */
  private access: NodeAccess | null = null;

  @api('<init>()V')
  @api('<init>(Landroid/view/View;)V', { since: 30 })
  @api('<init>(Landroid/view/View;I)V', { since: 30 })
  initAccessibilityNodeInfo(view: View | null = null, id = HOST_VIEW_ID): this {
    this.setSource(view, id);
    return this;
  }

  @api('<init>(Landroid/view/accessibility/AccessibilityNodeInfo;)V', { since: 30 }) initCopy(
    other: AccessibilityNodeInfo,
  ): this {
    this.states = { ...other.states };
    this.values = { ...other.values };
    this.source = other.source;
    this.access = other.access;
    this.relatives = { ...other.relatives };
    this.children = [...other.children];
    this.actions = new Map(other.actions);
    this.extras = null;
    if (other.extras) this.getExtras().putAll(other.extras);
    return this;
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;')
  @api('(Landroid/view/View;)Landroid/view/accessibility/AccessibilityNodeInfo;')
  @api('(Landroid/view/View;I)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 16 })
  static obtain(view: View | null = null, id = HOST_VIEW_ID): AccessibilityNodeInfo {
    return new AccessibilityNodeInfo().initAccessibilityNodeInfo(view, id);
  }

  @api(
    'obtain(Landroid/view/accessibility/AccessibilityNodeInfo;)Landroid/view/accessibility/AccessibilityNodeInfo;',
  )
  static obtainCopy(other: AccessibilityNodeInfo): AccessibilityNodeInfo {
    return new AccessibilityNodeInfo().initCopy(other);
  }

  @api('()V') recycle(): void {}

  @api('(Landroid/view/View;)V') @api('(Landroid/view/View;I)V', { since: 16 }) setSource(
    view: View | null,
    id = HOST_VIEW_ID,
  ): void {
    this.source = sourceOf(view, id);
  }

  @api('()Z', { since: 18, blocks: true }) refresh(): boolean {
    return askView(this.access, this.source, false, (source) => {
      const fresh = source.view.isAttachedToWindow() ? nodeOf(source) : null;
      if (fresh) this.initCopy(fresh.handTo(this.access));
      return fresh !== null;
    });
  }

  @api('()I') getWindowId(): number {
    return windowNumber(this.source);
  }

  @api('()Landroid/os/Bundle;', { since: 19 }) getExtras(): Bundle {
    return (this.extras ??= new Bundle());
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { blocks: true })
  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 33, blocks: true })
  getParent(): AccessibilityNodeInfo | null {
    return this.describe(this.relatives.parent);
  }

  @api('(Landroid/view/View;)V') @api('(Landroid/view/View;I)V', { since: 16 }) setParent(
    view: View | null,
    id = HOST_VIEW_ID,
  ): void {
    this.relatives.parent = sourceOf(view, id);
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 17, blocks: true })
  getLabelFor(): AccessibilityNodeInfo | null {
    return this.describe(this.relatives.labelFor);
  }

  @api('(Landroid/view/View;)V', { since: 17 })
  @api('(Landroid/view/View;I)V', { since: 17 })
  setLabelFor(view: View | null, id = HOST_VIEW_ID): void {
    this.relatives.labelFor = sourceOf(view, id);
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 17, blocks: true })
  getLabeledBy(): AccessibilityNodeInfo | null {
    return this.describe(this.relatives.labeledBy);
  }

  @api('(Landroid/view/View;)V', { since: 17 })
  @api('(Landroid/view/View;I)V', { since: 17 })
  setLabeledBy(view: View | null, id = HOST_VIEW_ID): void {
    this.relatives.labeledBy = sourceOf(view, id);
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 22, blocks: true })
  getTraversalBefore(): AccessibilityNodeInfo | null {
    return this.describe(this.relatives.traversalBefore);
  }

  @api('(Landroid/view/View;)V', { since: 22 })
  @api('(Landroid/view/View;I)V', { since: 22 })
  setTraversalBefore(view: View | null, id = HOST_VIEW_ID): void {
    this.relatives.traversalBefore = sourceOf(view, id);
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 22, blocks: true })
  getTraversalAfter(): AccessibilityNodeInfo | null {
    return this.describe(this.relatives.traversalAfter);
  }

  @api('(Landroid/view/View;)V', { since: 22 })
  @api('(Landroid/view/View;I)V', { since: 22 })
  setTraversalAfter(view: View | null, id = HOST_VIEW_ID): void {
    this.relatives.traversalAfter = sourceOf(view, id);
  }

  @api('()I') getChildCount(): number {
    return this.children.length;
  }

  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;', { blocks: true })
  @api('(II)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 33, blocks: true })
  getChild(index: number): AccessibilityNodeInfo | null {
    return this.describe(this.children[index]);
  }

  @api('(Landroid/view/View;)V') @api('(Landroid/view/View;I)V', { since: 16 }) addChild(
    view: View,
    id = HOST_VIEW_ID,
  ): void {
    if (!this.children.some((child) => isSameSource(child, { view, id })))
      this.children.push({ view, id });
  }

  @api('(Landroid/view/View;)Z', { since: 21 })
  @api('(Landroid/view/View;I)Z', { since: 21 })
  removeChild(view: View, id = HOST_VIEW_ID): boolean {
    const index = this.children.findIndex((child) => isSameSource(child, { view, id }));
    if (index >= 0) this.children.splice(index, 1);
    return index >= 0;
  }

  @api('()I') getActions(): number {
    return [...this.actions.keys()].reduce(
      (all, id) => (id <= LAST_FLAG_ACTION ? all | id : all),
      0,
    );
  }

  @api('()Ljava/util/List;', { since: 21 }) getActionList(): List<AccessibilityAction> {
    return listOf([...this.actions.values()]);
  }

  @api('(Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;)V', { since: 21 })
  addAction(action: AccessibilityAction | null): void {
    if (action) this.actions.set(action.getId(), action);
  }

  @api('addAction(I)V') addActionFlags(flags: number): void {
    if (flags >>> 24)
      throw new IllegalArgumentException(
        `Action is not a combination of the standard actions: ${flags}`,
      );
    for (let id = 1; id <= flags; id <<= 1)
      if (flags & id) this.addAction(new AccessibilityAction(id));
  }

  @api('(Landroid/view/accessibility/AccessibilityNodeInfo$AccessibilityAction;)Z', { since: 21 })
  removeAction(action: AccessibilityAction | null): boolean {
    return action !== null && this.actions.delete(action.getId());
  }

  @api('removeAction(I)V', { since: 21 }) removeActionFlag(id: number): void {
    this.actions.delete(id);
  }

  @api('(I)Z', { blocks: true })
  @api('(ILandroid/os/Bundle;)Z', { since: 16, blocks: true })
  performAction(action: number, details: Bundle | null = null): boolean {
    return askView(this.access, this.source, false, ({ view, id }) => {
      const provider = view.getAccessibilityNodeProvider();
      return provider
        ? provider.performAction(id, action, details)
        : view.performAccessibilityAction(action, details);
    });
  }

  @api('(Ljava/lang/String;)Ljava/util/List;', { blocks: true }) findAccessibilityNodeInfosByText(
    text: string,
  ): List<AccessibilityNodeInfo> {
    const holds = (label: CharSequence | null) =>
      label !== null && stringOf(label).toLowerCase().includes(text.toLowerCase());
    return this.search((node) => holds(node.getText()) || holds(node.getContentDescription()));
  }

  @api('(Ljava/lang/String;)Ljava/util/List;', { since: 18, blocks: true })
  findAccessibilityNodeInfosByViewId(name: string): List<AccessibilityNodeInfo> {
    return this.search((node) => node.getViewIdResourceName() === name);
  }

  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 16, blocks: true })
  findFocus(kind: number): AccessibilityNodeInfo | null {
    const hasFocus = (node: AccessibilityNodeInfo) =>
      kind === FOCUS_INPUT ? node.isFocused() : node.isAccessibilityFocused();
    return askView(
      this.access,
      this.source,
      null,
      (source) => nodeOf(source)?.subtree().find(hasFocus)?.handTo(this.access) ?? null,
    );
  }

  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 16, blocks: true })
  focusSearch(direction: number): AccessibilityNodeInfo | null {
    return askView(
      this.access,
      this.source,
      null,
      ({ view }) =>
        view.focusSearch(direction)?.createAccessibilityNodeInfo()?.handTo(this.access) ?? null,
    );
  }

  /** Makes it what a service may see. Called on its view's thread. */
  handTo(access: NodeAccess | null): this {
    if (!access) return this;
    const { values, relatives } = this;
    this.access = access;
    values.text &&= stringOf(values.text);
    values.contentDescription &&= stringOf(values.contentDescription);
    if (!access.seesViewIds) values.viewIdResourceName = null;
    if (access.seesAllViews) return this;
    this.children = this.children.flatMap(importantWithin);
    relatives.parent &&= importantAround(relatives.parent);
    return this;
  }

  private describe(source: NodeSource | null | undefined): AccessibilityNodeInfo | null {
    return askView(this.access, source, null, () => nodeOf(source)?.handTo(this.access) ?? null);
  }

  private search(matches: (node: AccessibilityNodeInfo) => boolean): List<AccessibilityNodeInfo> {
    return askView(this.access, this.source, listOf<AccessibilityNodeInfo>([]), (source) => {
      const found = (this.access ? nodeOf(source) : this)?.subtree().filter(matches) ?? [];
      return listOf(found.map((node) => node.handTo(this.access)));
    });
  }

  private subtree(): AccessibilityNodeInfo[] {
    return [this, ...this.children.flatMap((child) => nodeOf(child)?.subtree() ?? [])];
  }

  override equals(other: unknown): boolean {
    return other instanceof AccessibilityNodeInfo && isSameSource(this.source, other.source);
  }

  override hashCode(): number {
    return this.source ? identityHashCode(this.source.view) ^ this.source.id : 0;
  }
}
