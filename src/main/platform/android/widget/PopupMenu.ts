import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import { Gravity } from '@android/view/Gravity';
import type { Menu } from '@android/view/Menu';
import { MenuModel } from '@android/view/menu/MenuModel';
import { MenuWindow } from '@android/view/menu/MenuWindow';
import { MenuInflater } from '@android/view/MenuInflater';
import type { MenuItem } from '@android/view/MenuItem';
import type { View } from '@android/view/View';
import { api, java, javaInterface, JavaObject } from '@vm';

export interface PopupMenuItemListener {
  onMenuItemClick(item: MenuItem): boolean;
}
export const PopupMenuItemListener = javaInterface<PopupMenuItemListener>(
  'android.widget.PopupMenu$OnMenuItemClickListener',
  { since: 11, methods: { onMenuItemClick: '(Landroid/view/MenuItem;)Z' } },
);

export interface PopupMenuDismissListener {
  onDismiss(menu: PopupMenu): void;
}
export const PopupMenuDismissListener = javaInterface<PopupMenuDismissListener>(
  'android.widget.PopupMenu$OnDismissListener',
  { since: 14, methods: { onDismiss: '(Landroid/widget/PopupMenu;)V' } },
);

@java('android.widget.PopupMenu', { since: 11 })
export class PopupMenu extends JavaObject {
  private readonly window = new MenuWindow();
  private menu!: MenuModel;
  private anchor!: View;
  private gravity = 0;
  private styleAttribute = 0;
  private style = 0;
  private itemListener: PopupMenuItemListener | null = null;
  private dismissListener: PopupMenuDismissListener | null = null;

  @api('<init>(Landroid/content/Context;Landroid/view/View;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/View;I)V', { since: 19 })
  @api('<init>(Landroid/content/Context;Landroid/view/View;III)V', { since: 22 })
  initPopupMenu(
    context: Context,
    anchor: View,
    gravity = 0,
    styleAttribute = R.attr.popupMenuStyle,
    style = 0,
  ): this {
    this.anchor = anchor;
    this.gravity = gravity;
    this.styleAttribute = styleAttribute;
    this.style = style;
    this.menu = new MenuModel().initMenuModel(context, {
      itemSelected: (item) => this.itemListener?.onMenuItemClick(item) ?? false,
      showSubMenu: (menu) => this.present(menu),
      closeMenu: () => this.dismiss(),
    });
    return this;
  }

  @api('()Landroid/view/Menu;') getMenu(): Menu {
    return this.menu;
  }

  @api('()Landroid/view/MenuInflater;') getMenuInflater(): MenuInflater {
    return new MenuInflater().initMenuInflater(this.menu.context);
  }

  @api('(I)V', { since: 14 }) inflate(id: number): void {
    this.getMenuInflater().inflate(id, this.menu);
  }

  @api('()I', { since: 23 }) getGravity(): number {
    return this.gravity;
  }

  @api('(I)V', { since: 23 }) setGravity(gravity: number): void {
    this.gravity = gravity;
  }

  @api('(Landroid/widget/PopupMenu$OnMenuItemClickListener;)V') setOnMenuItemClickListener(
    listener: PopupMenuItemListener | null,
  ): void {
    this.itemListener = listener;
  }

  @api('(Landroid/widget/PopupMenu$OnDismissListener;)V', { since: 14 }) setOnDismissListener(
    listener: PopupMenuDismissListener | null,
  ): void {
    this.dismissListener = listener;
  }

  @api('()V') show(): void {
    this.present(this.menu);
  }

  @api('()V') dismiss(): void {
    if (this.window.dismiss()) this.dismissListener?.onDismiss(this);
  }

  private present(menu: MenuModel): void {
    const { styleAttribute, style } = this;
    const alignRight = (this.gravity & Gravity.HORIZONTAL_GRAVITY_MASK) === Gravity.RIGHT;
    this.window.showPopup(this.anchor, menu, menu.visibleItems(), {
      styleAttribute,
      style,
      alignRight,
    });
  }
}
