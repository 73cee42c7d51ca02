import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import { java, JavaObject } from '@vm';
import { ContextMenu, type ContextMenuInfo } from '../ContextMenu';
import type { KeyEvent } from '../KeyEvent';
import { Menu } from '../Menu';
import { SubMenu } from '../SubMenu';
import type { View } from '../View';
import { addIntentOptions } from './intent-options';
import { MenuEntry } from './MenuEntry';

/** Where each category sorts: none, container, system, secondary, alternative, selected alternative. */
const CATEGORY_RANKS = [1, 4, 5, 3, 2, 0];
const PERFORM_NO_CLOSE = 1;

/** Whoever shows a menu, and hears what happens in it and its submenus. */
export interface MenuOwner {
  itemSelected(item: MenuEntry): boolean;
  showSubMenu(menu: SubMenuModel): void;
  closeMenu(): void;
  menuChanged?(): void;
}

export interface MenuHeader {
  title: CharSequence | null;
  icon: Drawable | null;
  view: View | null;
}

function rank(order: number): number {
  const category = CATEGORY_RANKS.at(order >>> 16);
  if (category === undefined)
    throw new IllegalArgumentException('order does not contain a valid category.');
  return (category << 16) | (order & 0xffff);
}

@java('com.android.internal.view.menu.MenuBuilder', { hidden: true, implements: [Menu] })
export class MenuModel extends JavaObject implements Menu {
  context!: Context;
  owner!: MenuOwner;
  root: MenuModel = this;
  header: MenuHeader = { title: null, icon: null, view: null };
  itemInfo: ContextMenuInfo | null = null;
  /** The item whose action view fills the action bar. */
  expanded: MenuEntry | null = null;
  private items: MenuEntry[] = [];
  private qwerty = true;

  initMenuModel(context: Context, owner: MenuOwner): this {
    this.context = context;
    this.owner = owner;
    return this;
  }

  add(groupId: number, itemId: number, order: number, title: CharSequence | null): MenuEntry {
    const own = rank(order);
    const item = new MenuEntry().initMenuEntry(this, groupId, itemId, order, title);
    this.items.splice(
      this.items.findLastIndex((other) => rank(other.getOrder()) <= own) + 1,
      0,
      item,
    );
    this.changed();
    return item;
  }

  addResource(groupId: number, itemId: number, order: number, title: number): MenuEntry {
    return this.add(groupId, itemId, order, this.context.getString(title));
  }

  addTitled(title: CharSequence | null): MenuEntry {
    return this.add(0, 0, 0, title);
  }

  addTitledResource(title: number): MenuEntry {
    return this.addResource(0, 0, 0, title);
  }

  addSubMenu(groupId: number, itemId: number, order: number, title: CharSequence | null): SubMenu {
    return new SubMenuModel().initSubMenuModel(this.add(groupId, itemId, order, title));
  }

  addSubMenuResource(groupId: number, itemId: number, order: number, title: number): SubMenu {
    return this.addSubMenu(groupId, itemId, order, this.context.getString(title));
  }

  addSubMenuTitled(title: CharSequence | null): SubMenu {
    return this.addSubMenu(0, 0, 0, title);
  }

  addSubMenuTitledResource(title: number): SubMenu {
    return this.addSubMenuResource(0, 0, 0, title);
  }

  removeItem(id: number): void {
    const first = this.items.find((item) => item.getItemId() === id);
    this.remove((item) => item === first);
  }

  removeGroup(groupId: number): void {
    this.remove((item) => item.getGroupId() === groupId);
  }

  clear(): void {
    this.expanded = null;
    this.remove(() => true);
  }

  group(groupId: number): MenuEntry[] {
    return this.items.filter((item) => item.getGroupId() === groupId);
  }

  visibleItems(): MenuEntry[] {
    return this.items.filter((item) => item.isVisible());
  }

  setGroupCheckable(groupId: number, checkable: boolean, exclusive: boolean): void {
    for (const item of this.group(groupId)) item.setCheckable(checkable).exclusive = exclusive;
  }

  setGroupVisible(groupId: number, visible: boolean): void {
    for (const item of this.group(groupId)) item.setVisible(visible);
  }

  setGroupEnabled(groupId: number, enabled: boolean): void {
    for (const item of this.group(groupId)) item.setEnabled(enabled);
  }

  hasVisibleItems(): boolean {
    return this.items.some((item) => item.isVisible());
  }

  findItem(id: number): MenuEntry | null {
    return this.search((item) => item.getItemId() === id);
  }

  size(): number {
    return this.items.length;
  }

  getItem(index: number): MenuEntry {
    if (index >= 0 && index < this.items.length) return this.items[index];
    throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.items.length}`);
  }

  close(): void {
    this.root.owner.closeMenu();
  }

  setQwertyMode(qwerty: boolean): void {
    this.qwerty = qwerty;
  }

  isShortcutKey(_keyCode: number, event: KeyEvent): boolean {
    return this.itemForKey(event) !== null;
  }

  performShortcut(_keyCode: number, event: KeyEvent, flags: number): boolean {
    return this.perform(this.itemForKey(event), flags);
  }

  addIntentOptions(
    ...[group, id, order, caller, specifics, intent, flags, specificItems]: Parameters<
      Menu['addIntentOptions']
    >
  ): number {
    return addIntentOptions(this, {
      group,
      id,
      order,
      caller,
      specifics,
      intent,
      flags,
      specificItems,
    });
  }

  performIdentifierAction(id: number, flags: number): boolean {
    return this.perform(this.findItem(id), flags);
  }

  /** Does what choosing `item` does. */
  perform(item: MenuEntry | null, flags = 0): boolean {
    if (!item?.isEnabled()) return false;
    const handled = item.invoke();
    const provider = item.getActionProvider();
    if (item.isCollapsible()) {
      const expanded = item.expandActionView();
      this.close();
      return expanded || handled;
    }
    if (item.subMenu || provider?.hasSubMenu()) {
      const subMenu = item.subMenu ?? new SubMenuModel().initSubMenuModel(item);
      if (provider?.hasSubMenu()) provider.onPrepareSubMenu(subMenu);
      this.root.owner.showSubMenu(subMenu);
      return true;
    }
    if (!(flags & PERFORM_NO_CLOSE)) this.close();
    return handled;
  }

  changed(): void {
    this.root.owner.menuChanged?.();
  }

  setHeaderTitle(title: CharSequence | null): this {
    this.header = { ...this.header, title, view: null };
    return this;
  }

  setHeaderTitleResource(id: number): this {
    return this.setHeaderTitle(this.context.getText(id));
  }

  setHeaderIcon(icon: Drawable | null): this {
    this.header = { ...this.header, icon, view: null };
    return this;
  }

  setHeaderIconResource(id: number): this {
    return this.setHeaderIcon(id === 0 ? null : this.context.getDrawable(id));
  }

  setHeaderView(view: View | null): this {
    this.header = { title: null, icon: null, view };
    return this;
  }

  clearHeader(): void {
    this.setHeaderView(null);
  }

  private remove(matches: (item: MenuEntry) => boolean): void {
    this.items = this.items.filter((item) => !matches(item));
    this.changed();
  }

  private search(matches: (item: MenuEntry) => boolean): MenuEntry | null {
    for (const item of this.items) {
      const found = matches(item) ? item : item.subMenu?.search(matches);
      if (found) return found;
    }
    return null;
  }

  private itemForKey(event: KeyEvent): MenuEntry | null {
    const character = event.getUnicodeChar(0);
    if (character === 0) return null;
    const shortcutOf = (item: MenuEntry) =>
      this.qwerty ? item.getAlphabeticShortcut() : item.getNumericShortcut();
    return this.search((item) => item.isEnabled() && shortcutOf(item) === character);
  }
}

@java('com.android.internal.view.menu.SubMenuBuilder', { hidden: true, implements: [SubMenu] })
export class SubMenuModel extends MenuModel implements SubMenu {
  private parentItem!: MenuEntry;

  initSubMenuModel(item: MenuEntry): this {
    this.parentItem = item;
    this.root = item.menu.root;
    item.subMenu = this;
    return this.initMenuModel(item.menu.context, this.root.owner).setHeaderTitle(item.getTitle());
  }

  getParentItem(): MenuEntry {
    return this.parentItem;
  }

  setIcon(icon: Drawable | null): this {
    this.parentItem.setIcon(icon);
    return this;
  }

  setIconResource(id: number): this {
    this.parentItem.setIconResource(id);
    return this;
  }
}

@java('com.android.internal.view.menu.ContextMenuBuilder', {
  hidden: true,
  implements: [ContextMenu],
})
export class ContextMenuModel extends MenuModel implements ContextMenu {}
