import { api, javaPart } from '@vm';
import { R } from '../R';
import type { ActionMode, ActionModeCallback } from '../view/ActionMode';
import type { ContextMenu, ContextMenuInfo } from '../view/ContextMenu';
import type { Menu } from '../view/Menu';
import { MenuInflater } from '../view/MenuInflater';
import type { MenuItem } from '../view/MenuItem';
import type { View } from '../view/View';
import { ActivityWindow } from './ActivityWindow';
import type { Fragment } from './Fragment';

const OPTIONS_PANEL = 0;
const CONTEXT_MENU = 6;
const DISPLAY_HOME_AS_UP = 4;

/** The part of `Activity` that answers for its menus and action modes. */
@javaPart('android.app.Activity')
export abstract class ActivityMenus extends ActivityWindow {
  private menuInflater: MenuInflater | null = null;

  abstract onNavigateUp(): boolean;

  /** The fragments that add to the options menu. */
  private get menuFragments(): Fragment[] {
    return this.fragments.descendants.filter(
      ({ record }) => record.hasMenu && record.menuVisible && !record.place.hidden,
    );
  }

  @api('()Landroid/view/MenuInflater;') getMenuInflater(): MenuInflater {
    // Action views take the bar's colours, which may be the opposite of the activity's.
    const context = this.getActionBar()?.getThemedContext() ?? this;
    return (this.menuInflater ??= new MenuInflater().initMenuInflater(context));
  }

  @api('(I)Landroid/view/View;') onCreatePanelView(_feature: number): View | null {
    return null;
  }

  @api('(ILandroid/view/Menu;)Z') onCreatePanelMenu(feature: number, menu: Menu): boolean {
    if (feature !== OPTIONS_PANEL) return false;
    const shown = this.onCreateOptionsMenu(menu);
    for (const fragment of this.menuFragments)
      fragment.onCreateOptionsMenu(menu, this.getMenuInflater());
    return shown || this.menuFragments.length > 0;
  }

  @api('(ILandroid/view/View;Landroid/view/Menu;)Z') onPreparePanel(
    feature: number,
    _view: View | null,
    menu: Menu | null,
  ): boolean {
    if (feature !== OPTIONS_PANEL || menu === null) return true;
    const shown = this.onPrepareOptionsMenu(menu);
    for (const fragment of this.menuFragments) fragment.onPrepareOptionsMenu(menu);
    return shown || this.menuFragments.length > 0;
  }

  @api('(ILandroid/view/Menu;)Z') onMenuOpened(_feature: number, _menu: Menu | null): boolean {
    return true;
  }

  @api('(ILandroid/view/MenuItem;)Z') onMenuItemSelected(feature: number, item: MenuItem): boolean {
    if (feature === CONTEXT_MENU) {
      const shown = this.fragments.descendants.filter((each) => !each.isHidden());
      return [this, ...shown].some((each) => each.onContextItemSelected(item));
    }
    if (feature !== OPTIONS_PANEL) return false;
    if ([this, ...this.menuFragments].some((each) => each.onOptionsItemSelected(item))) return true;
    const showsUp = ((this.getActionBar()?.getDisplayOptions() ?? 0) & DISPLAY_HOME_AS_UP) !== 0;
    return item.getItemId() === R.id.home && showsUp && this.onNavigateUp();
  }

  @api('(ILandroid/view/Menu;)V') onPanelClosed(feature: number, menu: Menu): void {
    if (feature === CONTEXT_MENU) this.onContextMenuClosed(menu);
    if (feature !== OPTIONS_PANEL) return;
    for (const each of [...this.menuFragments, this]) each.onOptionsMenuClosed(menu);
  }

  @api('(Landroid/view/Menu;)Z') onCreateOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  @api('(Landroid/view/Menu;)Z') onPrepareOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  @api('(Landroid/view/MenuItem;)Z') onOptionsItemSelected(_item: MenuItem): boolean {
    return false;
  }

  @api('(Landroid/view/Menu;)V') onOptionsMenuClosed(_menu: Menu): void {}

  @api('()V', { since: 11 }) invalidateOptionsMenu(): void {
    this.getWindow().invalidatePanelMenu(OPTIONS_PANEL);
  }

  @api('()V') openOptionsMenu(): void {
    this.getWindow().openPanel(OPTIONS_PANEL, null);
  }

  @api('()V') closeOptionsMenu(): void {
    this.getWindow().closePanel(OPTIONS_PANEL);
  }

  @api('(Landroid/view/ContextMenu;Landroid/view/View;Landroid/view/ContextMenu$ContextMenuInfo;)V')
  onCreateContextMenu(_menu: ContextMenu, _view: View, _info: ContextMenuInfo | null): void {}

  @api('(Landroid/view/MenuItem;)Z') onContextItemSelected(_item: MenuItem): boolean {
    return false;
  }

  @api('(Landroid/view/Menu;)V') onContextMenuClosed(_menu: Menu): void {}

  @api('(Landroid/view/View;)V') registerForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(this);
  }

  @api('(Landroid/view/View;)V') unregisterForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(null);
  }

  @api('(Landroid/view/View;)V') openContextMenu(view: View): void {
    view.showContextMenu();
  }

  @api('()V', { since: 3 }) closeContextMenu(): void {
    this.getWindow().closePanel(CONTEXT_MENU);
  }

  @api('(Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;', { since: 11 })
  startActionMode(callback: ActionModeCallback): ActionMode | null {
    return this.getWindow().getDecorView().startActionMode(callback);
  }

  @api('(Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;', { since: 11 })
  onWindowStartingActionMode(_callback: ActionModeCallback): ActionMode | null {
    return null;
  }

  @api('onWindowStartingActionMode(Landroid/view/ActionMode$Callback;I)Landroid/view/ActionMode;', {
    since: 23,
  })
  onWindowStartingActionModeOfType(callback: ActionModeCallback, _type: number): ActionMode | null {
    return this.onWindowStartingActionMode(callback);
  }

  @api('(Landroid/view/ActionMode;)V', { since: 11 }) onActionModeStarted(
    _mode: ActionMode,
  ): void {}

  @api('(Landroid/view/ActionMode;)V', { since: 11 }) onActionModeFinished(
    _mode: ActionMode,
  ): void {}
}
