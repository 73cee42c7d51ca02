import type { Intent } from '@android/content/Intent';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import type { ActionProvider } from './ActionProvider';
import type { ContextMenuInfo } from './ContextMenu';
import type { SubMenu } from './SubMenu';
import type { View } from './View';

export interface OnMenuItemClickListener {
  onMenuItemClick(item: MenuItem): boolean;
}
export const OnMenuItemClickListener = javaInterface<OnMenuItemClickListener>(
  'android.view.MenuItem$OnMenuItemClickListener',
  { methods: { onMenuItemClick: '(Landroid/view/MenuItem;)Z' } },
);

export interface OnActionExpandListener {
  onMenuItemActionExpand(item: MenuItem): boolean;
  onMenuItemActionCollapse(item: MenuItem): boolean;
}
export const OnActionExpandListener = javaInterface<OnActionExpandListener>(
  'android.view.MenuItem$OnActionExpandListener',
  {
    since: 14,
    methods: {
      onMenuItemActionExpand: '(Landroid/view/MenuItem;)Z',
      onMenuItemActionCollapse: '(Landroid/view/MenuItem;)Z',
    },
  },
);

export interface MenuItem {
  getItemId(): number;
  getGroupId(): number;
  getOrder(): number;
  getTitle(): CharSequence | null;
  setTitle(title: CharSequence | null): MenuItem;
  setTitleResource(id: number): MenuItem;
  getTitleCondensed(): CharSequence | null;
  setTitleCondensed(title: CharSequence | null): MenuItem;
  getContentDescription(): CharSequence | null;
  setContentDescription(description: CharSequence | null): MenuItem;
  getTooltipText(): CharSequence | null;
  setTooltipText(tooltip: CharSequence | null): MenuItem;
  getIconTintList(): ColorStateList | null;
  setIconTintList(tint: ColorStateList | null): MenuItem;
  getIconTintMode(): PorterDuffMode | null;
  setIconTintMode(mode: PorterDuffMode | null): MenuItem;
  getIcon(): Drawable | null;
  setIcon(icon: Drawable | null): MenuItem;
  setIconResource(id: number): MenuItem;
  getIntent(): Intent | null;
  setIntent(intent: Intent | null): MenuItem;
  getNumericShortcut(): number;
  setNumericShortcut(character: number): MenuItem;
  getAlphabeticShortcut(): number;
  setAlphabeticShortcut(character: number): MenuItem;
  setShortcut(numeric: number, alphabetic: number): MenuItem;
  isCheckable(): boolean;
  setCheckable(checkable: boolean): MenuItem;
  isChecked(): boolean;
  setChecked(checked: boolean): MenuItem;
  isVisible(): boolean;
  setVisible(visible: boolean): MenuItem;
  isEnabled(): boolean;
  setEnabled(enabled: boolean): MenuItem;
  hasSubMenu(): boolean;
  getSubMenu(): SubMenu | null;
  getMenuInfo(): ContextMenuInfo | null;
  setOnMenuItemClickListener(listener: OnMenuItemClickListener | null): MenuItem;
  setShowAsAction(flags: number): void;
  setShowAsActionFlags(flags: number): MenuItem;
  getActionView(): View | null;
  setActionView(view: View | null): MenuItem;
  setActionViewResource(layout: number): MenuItem;
  getActionProvider(): ActionProvider | null;
  setActionProvider(provider: ActionProvider | null): MenuItem;
  expandActionView(): boolean;
  collapseActionView(): boolean;
  isActionViewExpanded(): boolean;
  setOnActionExpandListener(listener: OnActionExpandListener | null): MenuItem;
}
export const MenuItem = javaInterface<MenuItem>('android.view.MenuItem', {
  methods: {
    getItemId: '()I',
    getGroupId: '()I',
    getOrder: '()I',
    getTitle: '()Ljava/lang/CharSequence;',
    setTitle: '(Ljava/lang/CharSequence;)Landroid/view/MenuItem;',
    setTitleResource: 'setTitle(I)Landroid/view/MenuItem;',
    getTitleCondensed: '()Ljava/lang/CharSequence;',
    setTitleCondensed: '(Ljava/lang/CharSequence;)Landroid/view/MenuItem;',
    getContentDescription: ['()Ljava/lang/CharSequence;', { since: 26 }],
    setContentDescription: ['(Ljava/lang/CharSequence;)Landroid/view/MenuItem;', { since: 26 }],
    getTooltipText: ['()Ljava/lang/CharSequence;', { since: 26 }],
    setTooltipText: ['(Ljava/lang/CharSequence;)Landroid/view/MenuItem;', { since: 26 }],
    getIconTintList: ['()Landroid/content/res/ColorStateList;', { since: 26 }],
    setIconTintList: [
      '(Landroid/content/res/ColorStateList;)Landroid/view/MenuItem;',
      { since: 26 },
    ],
    getIconTintMode: ['()Landroid/graphics/PorterDuff$Mode;', { since: 26 }],
    setIconTintMode: ['(Landroid/graphics/PorterDuff$Mode;)Landroid/view/MenuItem;', { since: 26 }],
    getIcon: '()Landroid/graphics/drawable/Drawable;',
    setIcon: '(Landroid/graphics/drawable/Drawable;)Landroid/view/MenuItem;',
    setIconResource: 'setIcon(I)Landroid/view/MenuItem;',
    getIntent: '()Landroid/content/Intent;',
    setIntent: '(Landroid/content/Intent;)Landroid/view/MenuItem;',
    getNumericShortcut: '()C',
    setNumericShortcut: '(C)Landroid/view/MenuItem;',
    getAlphabeticShortcut: '()C',
    setAlphabeticShortcut: '(C)Landroid/view/MenuItem;',
    setShortcut: '(CC)Landroid/view/MenuItem;',
    isCheckable: '()Z',
    setCheckable: '(Z)Landroid/view/MenuItem;',
    isChecked: '()Z',
    setChecked: '(Z)Landroid/view/MenuItem;',
    isVisible: '()Z',
    setVisible: '(Z)Landroid/view/MenuItem;',
    isEnabled: '()Z',
    setEnabled: '(Z)Landroid/view/MenuItem;',
    hasSubMenu: '()Z',
    getSubMenu: '()Landroid/view/SubMenu;',
    getMenuInfo: '()Landroid/view/ContextMenu$ContextMenuInfo;',
    setOnMenuItemClickListener:
      '(Landroid/view/MenuItem$OnMenuItemClickListener;)Landroid/view/MenuItem;',
    setShowAsAction: ['(I)V', { since: 11 }],
    setShowAsActionFlags: ['(I)Landroid/view/MenuItem;', { since: 14 }],
    getActionView: ['()Landroid/view/View;', { since: 11 }],
    setActionView: ['(Landroid/view/View;)Landroid/view/MenuItem;', { since: 11 }],
    setActionViewResource: ['setActionView(I)Landroid/view/MenuItem;', { since: 11 }],
    getActionProvider: ['()Landroid/view/ActionProvider;', { since: 14 }],
    setActionProvider: ['(Landroid/view/ActionProvider;)Landroid/view/MenuItem;', { since: 14 }],
    expandActionView: ['()Z', { since: 14 }],
    collapseActionView: ['()Z', { since: 14 }],
    isActionViewExpanded: ['()Z', { since: 14 }],
    setOnActionExpandListener: [
      '(Landroid/view/MenuItem$OnActionExpandListener;)Landroid/view/MenuItem;',
      { since: 14 },
    ],
  },
});
