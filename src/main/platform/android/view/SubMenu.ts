import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import { Menu } from './Menu';
import type { MenuItem } from './MenuItem';
import type { View } from './View';

export interface SubMenu extends Menu {
  getParentItem(): MenuItem;
  setIcon(icon: Drawable | null): SubMenu;
  setIconResource(id: number): SubMenu;
  setHeaderTitle(title: CharSequence | null): SubMenu;
  setHeaderTitleResource(id: number): SubMenu;
  setHeaderIcon(icon: Drawable | null): SubMenu;
  setHeaderIconResource(id: number): SubMenu;
  setHeaderView(view: View | null): SubMenu;
  clearHeader(): void;
}
export const SubMenu = javaInterface<SubMenu>('android.view.SubMenu', {
  extends: [Menu],
  methods: {
    getParentItem: 'getItem()Landroid/view/MenuItem;',
    setIcon: '(Landroid/graphics/drawable/Drawable;)Landroid/view/SubMenu;',
    setIconResource: 'setIcon(I)Landroid/view/SubMenu;',
    setHeaderTitle: '(Ljava/lang/CharSequence;)Landroid/view/SubMenu;',
    setHeaderTitleResource: 'setHeaderTitle(I)Landroid/view/SubMenu;',
    setHeaderIcon: '(Landroid/graphics/drawable/Drawable;)Landroid/view/SubMenu;',
    setHeaderIconResource: 'setHeaderIcon(I)Landroid/view/SubMenu;',
    setHeaderView: '(Landroid/view/View;)Landroid/view/SubMenu;',
    clearHeader: '()V',
  },
});
