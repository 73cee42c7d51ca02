import type { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import type { KeyEvent } from './KeyEvent';
import type { MenuItem } from './MenuItem';
import type { SubMenu } from './SubMenu';

export interface Menu {
  add(groupId: number, itemId: number, order: number, title: CharSequence | null): MenuItem;
  addResource(groupId: number, itemId: number, order: number, title: number): MenuItem;
  addTitled(title: CharSequence | null): MenuItem;
  addTitledResource(title: number): MenuItem;
  addSubMenu(groupId: number, itemId: number, order: number, title: CharSequence | null): SubMenu;
  addSubMenuResource(groupId: number, itemId: number, order: number, title: number): SubMenu;
  addSubMenuTitled(title: CharSequence | null): SubMenu;
  addSubMenuTitledResource(title: number): SubMenu;
  removeItem(id: number): void;
  removeGroup(groupId: number): void;
  clear(): void;
  setGroupCheckable(groupId: number, checkable: boolean, exclusive: boolean): void;
  setGroupVisible(groupId: number, visible: boolean): void;
  setGroupEnabled(groupId: number, enabled: boolean): void;
  hasVisibleItems(): boolean;
  findItem(id: number): MenuItem | null;
  size(): number;
  getItem(index: number): MenuItem;
  close(): void;
  addIntentOptions(
    group: number,
    id: number,
    order: number,
    caller: ComponentName | null,
    specifics: (Intent | null)[] | null,
    intent: Intent,
    flags: number,
    specificItems: (MenuItem | null)[] | null,
  ): number;
  performShortcut(keyCode: number, event: KeyEvent, flags: number): boolean;
  isShortcutKey(keyCode: number, event: KeyEvent): boolean;
  performIdentifierAction(id: number, flags: number): boolean;
  setQwertyMode(qwerty: boolean): void;
}
export const Menu = javaInterface<Menu>('android.view.Menu', {
  methods: {
    add: '(IIILjava/lang/CharSequence;)Landroid/view/MenuItem;',
    addResource: 'add(IIII)Landroid/view/MenuItem;',
    addTitled: 'add(Ljava/lang/CharSequence;)Landroid/view/MenuItem;',
    addTitledResource: 'add(I)Landroid/view/MenuItem;',
    addSubMenu: '(IIILjava/lang/CharSequence;)Landroid/view/SubMenu;',
    addSubMenuResource: 'addSubMenu(IIII)Landroid/view/SubMenu;',
    addSubMenuTitled: 'addSubMenu(Ljava/lang/CharSequence;)Landroid/view/SubMenu;',
    addSubMenuTitledResource: 'addSubMenu(I)Landroid/view/SubMenu;',
    removeItem: '(I)V',
    removeGroup: '(I)V',
    clear: '()V',
    setGroupCheckable: '(IZZ)V',
    setGroupVisible: '(IZ)V',
    setGroupEnabled: '(IZ)V',
    hasVisibleItems: '()Z',
    findItem: '(I)Landroid/view/MenuItem;',
    size: '()I',
    getItem: ['(I)Landroid/view/MenuItem;', { since: 3 }],
    close: ['()V', { since: 3 }],
    addIntentOptions:
      '(IIILandroid/content/ComponentName;[Landroid/content/Intent;Landroid/content/Intent;I[Landroid/view/MenuItem;)I',
    performShortcut: '(ILandroid/view/KeyEvent;I)Z',
    isShortcutKey: '(ILandroid/view/KeyEvent;)Z',
    performIdentifierAction: '(II)Z',
    setQwertyMode: '(Z)V',
  },
});
