import type { Context } from '@android/content/Context';
import { api, java, javaInterface, JavaObject } from '@vm';
import type { MenuItem } from './MenuItem';
import type { SubMenu } from './SubMenu';
import type { View } from './View';

export interface VisibilityListener {
  onActionProviderVisibilityChanged(visible: boolean): void;
}
export const VisibilityListener = javaInterface<VisibilityListener>(
  'android.view.ActionProvider$VisibilityListener',
  { since: 16, methods: { onActionProviderVisibilityChanged: '(Z)V' } },
);

@java('android.view.ActionProvider', {
  since: 14,
  abstract: { onCreateActionView: '()Landroid/view/View;' },
})
export abstract class ActionProvider extends JavaObject {
  /** Set by the item that it serves. */
  visibilityChanged: (() => void) | null = null;

  @api('<init>(Landroid/content/Context;)V') initActionProvider(_context: Context): this {
    return this;
  }

  abstract onCreateActionView(): View | null;

  @api('onCreateActionView(Landroid/view/MenuItem;)Landroid/view/View;', { since: 16 })
  onCreateActionViewFor(_item: MenuItem): View | null {
    return this.onCreateActionView();
  }

  @api('()Z') onPerformDefaultAction(): boolean {
    return false;
  }

  @api('()Z') hasSubMenu(): boolean {
    return false;
  }

  @api('(Landroid/view/SubMenu;)V') onPrepareSubMenu(_subMenu: SubMenu): void {}

  @api('()Z', { since: 16 }) overridesItemVisibility(): boolean {
    return false;
  }

  @api('()Z', { since: 16 }) isVisible(): boolean {
    return true;
  }

  @api('()V', { since: 16 }) refreshVisibility(): void {
    this.visibilityChanged?.();
  }

  @api('(Landroid/view/ActionProvider$VisibilityListener;)V', { since: 16 }) setVisibilityListener(
    listener: VisibilityListener | null,
  ): void {
    this.visibilityChanged =
      listener && (() => listener.onActionProviderVisibilityChanged(this.isVisible()));
  }
}
