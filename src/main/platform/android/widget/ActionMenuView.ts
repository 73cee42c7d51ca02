import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import type { AttributeSet } from '@android/util/AttributeSet';
import { ActionButtons } from '@android/view/action-bar/ActionButtons';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { MenuEntry } from '@android/view/menu/MenuEntry';
import { MenuModel, type MenuOwner, type SubMenuModel } from '@android/view/menu/MenuModel';
import type { OptionsPanel } from '@android/view/menu/OptionsPanel';
import type { MenuItem } from '@android/view/MenuItem';
import { themed } from '@android/view/window/furniture';
import { api, java, javaInterface } from '@vm';
import { LinearLayout } from './LinearLayout';

export interface ActionMenuListener {
  onMenuItemClick(item: MenuItem): boolean;
}
export const ActionMenuListener = javaInterface<ActionMenuListener>(
  'android.widget.ActionMenuView$OnMenuItemClickListener',
  { since: 21, methods: { onMenuItemClick: '(Landroid/view/MenuItem;)Z' } },
);

@java('android.widget.ActionMenuView', { since: 21 })
export class ActionMenuView extends LinearLayout implements MenuOwner {
  /** Takes over the menu while its toolbar is a window's action bar. */
  windowMenu: OptionsPanel | null = null;
  onShown: (() => void) | null = null;
  private menuModel: MenuModel | null = null;
  private buttons: ActionButtons | null = null;
  private popupTheme = 0;
  private overflowIcon: Drawable | null = null;
  private itemListener: ActionMenuListener | null = null;
  private refreshPosted = false;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initActionMenuView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initLinearLayout(context, attrs, defStyleAttr, defStyleRes);
    this.setBaselineAligned(false);
    this.setGravity(Gravity.END | Gravity.CENTER_VERTICAL);
    return this;
  }

  get actions(): ActionButtons {
    if (this.buttons) return this.buttons;
    const context = this.getContext();
    this.buttons = new ActionButtons(context, themed(context, this.popupTheme), () =>
      this.showOverflowMenu(),
    );
    if (this.overflowIcon) this.buttons.overflowButton.setImageDrawable(this.overflowIcon);
    this.addViewSized(this.buttons.view, LayoutParams.WRAP_CONTENT, LayoutParams.MATCH_PARENT);
    return this.buttons;
  }

  @api('()Landroid/view/Menu;') getMenu(): MenuModel {
    return (this.menuModel ??= new MenuModel().initMenuModel(this.getContext(), this));
  }

  @api('()I') getPopupTheme(): number {
    return this.popupTheme;
  }

  @api('(I)V') setPopupTheme(theme: number): void {
    if (theme === this.popupTheme) return;
    this.popupTheme = theme;
    if (this.buttons) this.removeView(this.buttons.view);
    this.buttons = null;
    if (this.menuModel) this.menuChanged();
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 23 }) getOverflowIcon(): Drawable | null {
    return this.actions.overflowButton.getDrawable();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 23 }) setOverflowIcon(
    icon: Drawable | null,
  ): void {
    this.overflowIcon = icon;
    this.actions.overflowButton.setImageDrawable(icon);
  }

  @api('(Landroid/widget/ActionMenuView$OnMenuItemClickListener;)V') setOnMenuItemClickListener(
    listener: ActionMenuListener | null,
  ): void {
    this.itemListener = listener;
  }

  @api('()Z') isOverflowMenuShowing(): boolean {
    return this.buttons?.popup.isShowing ?? false;
  }

  @api('()Z') showOverflowMenu(): boolean {
    if (this.isOverflowMenuShowing()) return false;
    if (this.windowMenu) this.windowMenu.open();
    else this.actions.showOverflow();
    return this.isOverflowMenuShowing();
  }

  @api('()Z') hideOverflowMenu(): boolean {
    const wasShowing = this.isOverflowMenuShowing();
    this.closeMenu();
    return wasShowing;
  }

  @api('()V') dismissPopupMenus(): void {
    this.closeMenu();
  }

  showMenu(menu: MenuModel | null): void {
    this.actions.show(menu);
    this.onShown?.();
  }

  itemSelected(item: MenuEntry): boolean {
    return this.itemListener?.onMenuItemClick(item) ?? false;
  }
  showSubMenu(menu: SubMenuModel): void {
    this.actions.showSubMenu(menu);
  }
  closeMenu(): void {
    if (this.windowMenu) this.windowMenu.close();
    else this.buttons?.popup.dismiss();
  }

  menuChanged(): void {
    if (this.windowMenu) return this.windowMenu.menuChanged();
    if (this.refreshPosted) return;
    this.refreshPosted = true;
    new Handler().initHandler(Looper.getMainLooper()).schedule(() => {
      this.refreshPosted = false;
      this.showMenu(this.menuModel);
    });
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.buttons?.popup.dismiss();
  }
}
