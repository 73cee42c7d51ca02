import { contextMenusArePopups } from '@rules/look';
import type { View } from '../View';
import { Window } from '../Window';
import type { DecoratedWindow } from '../window/DecoratedWindow';
import type { MenuEntry } from './MenuEntry';
import { ContextMenuModel, type MenuModel, type MenuOwner } from './MenuModel';
import { MenuWindow } from './MenuWindow';

/** The menu that a long press on one of a window's views opens. */
export class ContextMenuPanel implements MenuOwner {
  menu: ContextMenuModel | null = null;
  private readonly panel = new MenuWindow();
  private source: View | null = null;

  constructor(private readonly window: DecoratedWindow) {}

  /** Says whether `source` and its ancestors had any items to offer. */
  show(source: View): boolean {
    this.close();
    const menu = new ContextMenuModel().initMenuModel(this.window.getContext(), this);
    source.createContextMenu(menu);
    if (!menu.hasVisibleItems()) return false;
    this.menu = menu;
    this.source = source;
    this.showSubMenu(menu);
    return true;
  }

  close(): void {
    if (this.panel.dismiss() && this.menu) {
      this.window.callback?.onPanelClosed(Window.FEATURE_CONTEXT_MENU, this.menu);
    }
  }

  itemSelected(item: MenuEntry): boolean {
    return this.window.callback?.onMenuItemSelected(Window.FEATURE_CONTEXT_MENU, item) ?? false;
  }

  showSubMenu(menu: MenuModel): void {
    const { title, view } = menu.header;
    if (this.source && contextMenusArePopups() && title === null && view === null) {
      this.panel.showPopup(this.source, menu, menu.visibleItems());
    } else {
      this.panel.showDialog(this.window.getDecorView(), menu);
    }
  }

  closeMenu(): void {
    this.close();
  }
}
