import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { R } from '@android/R';
import type { CharSequence } from '@java/lang/CharSequence';
import type { View } from '../View';
import { Window } from '../Window';
import type { DecoratedWindow } from '../window/DecoratedWindow';
import { MenuEntry } from './MenuEntry';
import { MenuModel, type MenuOwner, type SubMenuModel } from './MenuModel';
import { MenuWindow } from './MenuWindow';

const OPTIONS = Window.FEATURE_OPTIONS_PANEL;

/** A window's options menu: when its callback makes and prepares it, and where it shows. */
export class OptionsPanel implements MenuOwner {
  menu: MenuModel | null = null;
  private readonly panel = new MenuWindow();
  private customView: View | null = null;
  private stale = true;
  private refreshPosted = false;

  constructor(private readonly window: DecoratedWindow) {}

  /** An action bar always shows the menu, so it is made again soon; a panel, when next opened. */
  invalidate(): void {
    this.stale = true;
    this.menuChanged();
  }

  /** Gives the menu if it is to be shown, having let the callback make and prepare it. */
  prepare(): MenuModel | null {
    const { callback } = this.window;
    if (!callback) return null;
    if (this.stale || !this.menu) {
      this.stale = false;
      this.menu ??= this.newMenu();
      this.menu.clear();
      if (!callback.onCreatePanelMenu(OPTIONS, this.menu)) this.menu = null;
    }
    this.customView = callback.onCreatePanelView(OPTIONS);
    const { menu } = this;
    return menu && callback.onPreparePanel(OPTIONS, this.customView, menu) ? menu : null;
  }

  open(): void {
    const decor = this.window.peekDecorView();
    if (!decor || this.isOpen()) return;
    const menu = this.prepare();
    if (!menu) return;
    const bar = this.window.menuBar();
    if (bar?.isShowing()) {
      bar.showMenu(menu);
      if (!bar.actions.showOverflow()) return;
      bar.menuVisibilityChanged(true);
      this.window.callback?.onMenuOpened(Window.FEATURE_ACTION_BAR, menu);
    } else if (this.customView || menu.hasVisibleItems()) {
      if (this.window.callback?.onMenuOpened(OPTIONS, menu))
        this.panel.showPanel(decor, menu, this.customView);
    }
  }

  close(): void {
    const bar = this.window.menuBar();
    const inBar = bar?.actions.popup.dismiss() ?? false;
    if (inBar) bar?.menuVisibilityChanged(false);
    if ((this.panel.dismiss() || inBar) && this.menu) {
      this.window.callback?.onPanelClosed(inBar ? Window.FEATURE_ACTION_BAR : OPTIONS, this.menu);
    }
  }

  toggle(): void {
    if (this.isOpen()) this.close();
    else this.open();
  }

  /** What the back key does here, if anything. */
  backAction(): (() => void) | null {
    const expanded = this.menu?.expanded;
    return expanded ? () => expanded.collapseActionView() : null;
  }

  /** The action bar's icon acts as an item whose id is `android.R.id.home`. */
  selectHome(title: CharSequence | null): void {
    this.itemSelected(
      new MenuEntry().initMenuEntry(this.menu ?? this.newMenu(), 0, R.id.home, 0, title),
    );
  }

  itemSelected(item: MenuEntry): boolean {
    return this.window.callback?.onMenuItemSelected(OPTIONS, item) ?? false;
  }

  showSubMenu(menu: SubMenuModel): void {
    const bar = this.window.menuBar();
    if (bar?.isShowing()) bar.actions.showSubMenu(menu);
    else this.panel.showDialog(this.window.getDecorView(), menu);
  }

  closeMenu(): void {
    this.close();
  }

  menuChanged(): void {
    const bar = this.window.menuBar();
    if (!bar || this.refreshPosted) return;
    this.refreshPosted = true;
    new Handler().initHandler(Looper.myLooper() ?? Looper.getMainLooper()).schedule(() => {
      const menu = this.stale ? this.prepare() : this.menu;
      this.refreshPosted = false;
      bar.showMenu(menu);
      // An app may invalidate the menu while it is being made.
      if (this.stale && this.window.callback) this.menuChanged();
    });
  }

  private isOpen(): boolean {
    return this.panel.isShowing || (this.window.menuBar()?.actions.popup.isShowing ?? false);
  }

  private newMenu(): MenuModel {
    if (this.window.toolbarBar) return this.window.toolbarBar.menu;
    const context = this.window.menuBar()?.getThemedContext() ?? this.window.getContext();
    return new MenuModel().initMenuModel(context, this);
  }
}
