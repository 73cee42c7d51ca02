import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface, JavaObject } from '@vm';
import type { Menu } from './Menu';
import type { MenuInflater } from './MenuInflater';
import type { MenuItem } from './MenuItem';
import type { View } from './View';

export interface ActionModeCallback {
  onCreateActionMode(mode: ActionMode, menu: Menu): boolean;
  onPrepareActionMode(mode: ActionMode, menu: Menu): boolean;
  onActionItemClicked(mode: ActionMode, item: MenuItem): boolean;
  onDestroyActionMode(mode: ActionMode): void;
}
export const ActionModeCallback = javaInterface<ActionModeCallback>(
  'android.view.ActionMode$Callback',
  {
    since: 11,
    methods: {
      onCreateActionMode: '(Landroid/view/ActionMode;Landroid/view/Menu;)Z',
      onPrepareActionMode: '(Landroid/view/ActionMode;Landroid/view/Menu;)Z',
      onActionItemClicked: '(Landroid/view/ActionMode;Landroid/view/MenuItem;)Z',
      onDestroyActionMode: '(Landroid/view/ActionMode;)V',
    },
  },
);

@java('android.view.ActionMode', {
  since: 11,
  newable: true,
  abstract: {
    getTitle: '()Ljava/lang/CharSequence;',
    setTitle: '(Ljava/lang/CharSequence;)V',
    setTitleResource: 'setTitle(I)V',
    getSubtitle: '()Ljava/lang/CharSequence;',
    setSubtitle: '(Ljava/lang/CharSequence;)V',
    setSubtitleResource: 'setSubtitle(I)V',
    getCustomView: '()Landroid/view/View;',
    setCustomView: '(Landroid/view/View;)V',
    getMenu: '()Landroid/view/Menu;',
    getMenuInflater: '()Landroid/view/MenuInflater;',
    invalidate: '()V',
    finish: '()V',
  },
})
export abstract class ActionMode extends JavaObject {
  private tag: unknown = null;
  private type = 0;
  private titleOptional = false;

  abstract getTitle(): CharSequence | null;
  abstract setTitle(title: CharSequence | null): void;
  abstract setTitleResource(id: number): void;
  abstract getSubtitle(): CharSequence | null;
  abstract setSubtitle(subtitle: CharSequence | null): void;
  abstract setSubtitleResource(id: number): void;
  abstract getCustomView(): View | null;
  abstract setCustomView(view: View | null): void;
  abstract getMenu(): Menu;
  abstract getMenuInflater(): MenuInflater;
  abstract invalidate(): void;
  abstract finish(): void;

  @api('()Ljava/lang/Object;', { since: 14 }) getTag(): unknown {
    return this.tag;
  }

  @api('(Ljava/lang/Object;)V', { since: 14 }) setTag(tag: unknown): void {
    this.tag = tag;
  }

  @api('()I', { since: 23 }) getType(): number {
    return this.type;
  }

  @api('(I)V', { since: 23 }) setType(type: number): void {
    this.type = type;
  }

  @api('()Z', { since: 16 }) getTitleOptionalHint(): boolean {
    return this.titleOptional;
  }

  @api('(Z)V', { since: 16 }) setTitleOptionalHint(optional: boolean): void {
    this.titleOptional = optional;
  }

  @api('()Z', { since: 16 }) isTitleOptional(): boolean {
    return false;
  }
}
