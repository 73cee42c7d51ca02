import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import { Menu } from './Menu';
import type { View } from './View';

export interface ContextMenuInfo {}
export const ContextMenuInfo = javaInterface<ContextMenuInfo>(
  'android.view.ContextMenu$ContextMenuInfo',
);

export interface ContextMenu extends Menu {
  /** For the platform: what the items added from now on give as their `getMenuInfo`. */
  itemInfo: ContextMenuInfo | null;
  setHeaderTitle(title: CharSequence | null): ContextMenu;
  setHeaderTitleResource(id: number): ContextMenu;
  setHeaderIcon(icon: Drawable | null): ContextMenu;
  setHeaderIconResource(id: number): ContextMenu;
  setHeaderView(view: View | null): ContextMenu;
  clearHeader(): void;
}
export const ContextMenu = javaInterface<ContextMenu>('android.view.ContextMenu', {
  extends: [Menu],
  methods: {
    setHeaderTitle: '(Ljava/lang/CharSequence;)Landroid/view/ContextMenu;',
    setHeaderTitleResource: 'setHeaderTitle(I)Landroid/view/ContextMenu;',
    setHeaderIcon: '(Landroid/graphics/drawable/Drawable;)Landroid/view/ContextMenu;',
    setHeaderIconResource: 'setHeaderIcon(I)Landroid/view/ContextMenu;',
    setHeaderView: '(Landroid/view/View;)Landroid/view/ContextMenu;',
    clearHeader: '()V',
  },
});
