import { ActivityNotFoundException } from '@android/content/exceptions';
import type { Intent } from '@android/content/Intent';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import { Log } from '@android/util/Log';
import { LinearLayout } from '@android/widget/LinearLayout';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { java, JavaObject, stringOf } from '@vm';
import type { ActionProvider } from '../ActionProvider';
import { CollapsibleActionView } from '../CollapsibleActionView';
import type { ContextMenuInfo } from '../ContextMenu';
import { MenuItem, type OnActionExpandListener, type OnMenuItemClickListener } from '../MenuItem';
import { View } from '../View';
import { inflate } from '../window/furniture';
import type { MenuModel, SubMenuModel } from './MenuModel';

export const SHOW_IF_ROOM = 1;
export const SHOW_ALWAYS = 2;
export const SHOW_WITH_TEXT = 4;
const COLLAPSE_ACTION_VIEW = 8;

@java('com.android.internal.view.menu.MenuItemImpl', { hidden: true, implements: [MenuItem] })
export class MenuEntry extends JavaObject implements MenuItem {
  menu!: MenuModel;
  subMenu: SubMenuModel | null = null;
  /** Checking it unchecks the others of its group. */
  exclusive = false;
  showAsAction = 0;
  private groupId = 0;
  private itemId = 0;
  private order = 0;
  private title: CharSequence | null = null;
  private condensedTitle: CharSequence | null = null;
  private description: CharSequence | null = null;
  /** A resource is loaded only once it is asked for, as most lists show no icons. */
  private icon: Drawable | number | null = null;
  private tooltip: CharSequence | null = null;
  private iconTint: ColorStateList | null = null;
  private iconTintMode: PorterDuffMode | null = null;
  private intent: Intent | null = null;
  private numericShortcut = 0;
  private alphabeticShortcut = 0;
  private checkable = false;
  private checked = false;
  private visible = true;
  private enabled = true;
  private info: ContextMenuInfo | null = null;
  private clickListener: OnMenuItemClickListener | null = null;
  private expandListener: OnActionExpandListener | null = null;
  private actionView: View | null = null;
  private provider: ActionProvider | null = null;

  initMenuEntry(
    menu: MenuModel,
    groupId: number,
    itemId: number,
    order: number,
    title: CharSequence | null,
  ): this {
    this.menu = menu;
    this.groupId = groupId;
    this.itemId = itemId;
    this.order = order;
    this.title = title;
    this.info = menu.root.itemInfo;
    return this;
  }

  /** Offers the item to each that may act on it, until one does. */
  invoke(): boolean {
    if (this.clickListener?.onMenuItemClick(this)) return true;
    if (this.menu.root.owner.itemSelected(this)) return true;
    if (this.intent) {
      try {
        this.menu.context.startActivity(this.intent);
        return true;
      } catch (error) {
        if (!(error instanceof ActivityNotFoundException)) throw error;
        Log.e('MenuItemImpl', "Can't find activity to handle intent; ignoring");
      }
    }
    return this.provider?.onPerformDefaultAction() ?? false;
  }

  getItemId(): number {
    return this.itemId;
  }

  getGroupId(): number {
    return this.groupId;
  }

  getOrder(): number {
    return this.order;
  }

  getTitle(): CharSequence | null {
    return this.title;
  }

  setTitle(title: CharSequence | null): this {
    this.title = title;
    this.subMenu?.setHeaderTitle(title);
    return this.changed();
  }

  setTitleResource(id: number): this {
    return this.setTitle(this.menu.context.getString(id));
  }

  getTitleCondensed(): CharSequence | null {
    return this.condensedTitle ?? this.title;
  }

  setTitleCondensed(title: CharSequence | null): this {
    this.condensedTitle = title;
    return this.changed();
  }

  getContentDescription(): CharSequence | null {
    return this.description;
  }

  setContentDescription(description: CharSequence | null): this {
    this.description = description;
    return this.changed();
  }

  getIcon(): Drawable | null {
    if (typeof this.icon === 'number') this.icon = this.menu.context.getDrawable(this.icon);
    if (this.iconTint) this.icon?.mutate().setTintList(this.iconTint);
    if (this.iconTintMode) this.icon?.mutate().setTintMode(this.iconTintMode);
    return this.icon;
  }

  getTooltipText(): CharSequence | null {
    return this.tooltip;
  }

  setTooltipText(value: CharSequence | null): this {
    this.tooltip = value;
    return this.changed();
  }

  getIconTintList(): ColorStateList | null {
    return this.iconTint;
  }

  setIconTintList(value: ColorStateList | null): this {
    this.iconTint = value;
    return this.changed();
  }

  getIconTintMode(): PorterDuffMode | null {
    return this.iconTintMode;
  }

  setIconTintMode(value: PorterDuffMode | null): this {
    this.iconTintMode = value;
    return this.changed();
  }

  setIcon(icon: Drawable | null): this {
    this.icon = icon;
    return this.changed();
  }

  setIconResource(id: number): this {
    this.icon = id || null;
    return this.changed();
  }

  getIntent(): Intent | null {
    return this.intent;
  }

  setIntent(intent: Intent | null): this {
    this.intent = intent;
    return this;
  }

  getNumericShortcut(): number {
    return this.numericShortcut;
  }

  setNumericShortcut(character: number): this {
    this.numericShortcut = character;
    return this;
  }

  getAlphabeticShortcut(): number {
    return this.alphabeticShortcut;
  }

  setAlphabeticShortcut(character: number): this {
    this.alphabeticShortcut = String.fromCharCode(character).toLowerCase().charCodeAt(0);
    return this;
  }

  setShortcut(numeric: number, alphabetic: number): this {
    return this.setNumericShortcut(numeric).setAlphabeticShortcut(alphabetic);
  }

  isCheckable(): boolean {
    return this.checkable;
  }

  setCheckable(checkable: boolean): this {
    this.checkable = checkable;
    return this.changed();
  }

  isChecked(): boolean {
    return this.checked;
  }

  /** As on Android, an exclusive item becomes the checked one whatever `checked` is. */
  setChecked(checked: boolean): this {
    if (this.exclusive) {
      for (const item of this.menu.group(this.groupId)) {
        if (item.exclusive && item.checkable) item.checked = item === this;
      }
    } else {
      this.checked = checked;
    }
    return this.changed();
  }

  isVisible(): boolean {
    return this.visible && (!this.provider?.overridesItemVisibility() || this.provider.isVisible());
  }

  setVisible(visible: boolean): this {
    this.visible = visible;
    return this.changed();
  }

  isEnabled(): boolean {
    return this.enabled;
  }

  setEnabled(enabled: boolean): this {
    this.enabled = enabled;
    return this.changed();
  }

  hasSubMenu(): boolean {
    return this.subMenu !== null;
  }

  getSubMenu(): SubMenuModel | null {
    return this.subMenu;
  }

  getMenuInfo(): ContextMenuInfo | null {
    return this.info;
  }

  setOnMenuItemClickListener(listener: OnMenuItemClickListener | null): this {
    this.clickListener = listener;
    return this;
  }

  setShowAsAction(flags: number): void {
    if (flags & SHOW_ALWAYS && flags & SHOW_IF_ROOM) {
      throw new IllegalArgumentException(
        'SHOW_AS_ACTION_ALWAYS, SHOW_AS_ACTION_IF_ROOM, and SHOW_AS_ACTION_NEVER are mutually exclusive.',
      );
    }
    this.showAsAction = flags;
    this.changed();
  }

  setShowAsActionFlags(flags: number): this {
    this.setShowAsAction(flags);
    return this;
  }

  getActionView(): View | null {
    return (this.actionView ??= this.provider?.onCreateActionViewFor(this) ?? null);
  }

  setActionView(view: View | null): this {
    this.actionView = view;
    this.provider = null;
    if (view?.getId() === View.NO_ID && this.itemId > 0) view.setId(this.itemId);
    return this.changed();
  }

  setActionViewResource(layout: number): this {
    const { context } = this.menu;
    return this.setActionView(
      inflate(context, layout, new LinearLayout().initLinearLayout(context)),
    );
  }

  getActionProvider(): ActionProvider | null {
    return this.provider;
  }

  setActionProvider(provider: ActionProvider | null): this {
    this.actionView = null;
    this.provider = provider;
    if (provider) provider.visibilityChanged = () => this.changed();
    return this.changed();
  }

  isCollapsible(): boolean {
    return (this.showAsAction & COLLAPSE_ACTION_VIEW) !== 0 && this.getActionView() !== null;
  }

  expandActionView(): boolean {
    if (!this.isCollapsible() || this.expandListener?.onMenuItemActionExpand(this) === false)
      return false;
    const { root } = this.menu;
    if (root.expanded !== this) root.expanded?.collapseActionView();
    root.expanded = this;
    this.changed();
    if (CollapsibleActionView.is(this.actionView)) this.actionView.onActionViewExpanded();
    return true;
  }

  collapseActionView(): boolean {
    if (
      !this.isActionViewExpanded() ||
      this.expandListener?.onMenuItemActionCollapse(this) === false
    )
      return false;
    if (CollapsibleActionView.is(this.actionView)) this.actionView.onActionViewCollapsed();
    this.menu.root.expanded = null;
    this.changed();
    return true;
  }

  isActionViewExpanded(): boolean {
    return this.menu.root.expanded === this;
  }

  setOnActionExpandListener(listener: OnActionExpandListener | null): this {
    this.expandListener = listener;
    return this;
  }

  override toString(): string {
    return stringOf(this.title);
  }

  private changed(): this {
    this.menu.changed();
    return this;
  }
}
