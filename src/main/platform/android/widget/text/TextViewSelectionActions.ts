import { clipboard } from '@android/content/ClipboardManager';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import { ActionModeCallback, type ActionMode } from '@android/view/ActionMode';
import type { ContextMenu } from '@android/view/ContextMenu';
import type { Menu } from '@android/view/Menu';
import type { MenuItem } from '@android/view/MenuItem';
import { selectionHasActionMode } from '@rules/text';
import { api, java, JavaObject, javaPart } from '@vm';
import { TextViewEditing } from './TextViewEditing';

const SHOW_ALWAYS = 2;

/** An app can get hold of a mode's callback, so it must be a Java object. */
@java('dreamlab.TextActions', { hidden: true, implements: [ActionModeCallback] })
class TextActions extends JavaObject {}

/** Offers Select all, Cut, Copy and Paste after a long press: in a bar, or in a context menu. */
@javaPart('android.widget.TextView')
export abstract class TextViewSelectionActions extends TextViewEditing {
  private selectionMode: ActionMode | null = null;
  private selectionCallback: ActionModeCallback | null = null;
  private insertionCallback: ActionModeCallback | null = null;

  @api('()Landroid/view/ActionMode$Callback;', { since: 11 })
  getCustomSelectionActionModeCallback(): ActionModeCallback | null {
    return this.selectionCallback;
  }
  @api('(Landroid/view/ActionMode$Callback;)V', { since: 11 }) setCustomSelectionActionModeCallback(
    callback: ActionModeCallback | null,
  ): void {
    this.selectionCallback = callback;
  }
  @api('()Landroid/view/ActionMode$Callback;', { since: 23 })
  getCustomInsertionActionModeCallback(): ActionModeCallback | null {
    return this.insertionCallback;
  }
  @api('(Landroid/view/ActionMode$Callback;)V', { since: 23 }) setCustomInsertionActionModeCallback(
    callback: ActionModeCallback | null,
  ): void {
    this.insertionCallback = callback;
  }

  override onCreateContextMenu(menu: ContextMenu): void {
    super.onCreateContextMenu(menu);
    if (selectionHasActionMode() || !this.selectPressedWord()) return;
    for (const item of this.addTextActions(menu))
      item.setOnMenuItemClickListener({ onMenuItemClick: () => this.runTextAction(item) });
  }

  override performLongClick(): boolean {
    if (super.performLongClick()) return true;
    this.selectionMode?.finish();
    if (!this.selectPressedWord()) return false;
    if (this.hasSelection() || this.canPaste())
      this.selectionMode = this.startActionMode(this.newTextActions());
    return true;
  }

  override onFocusChanged(focused: boolean, direction: number, previous: Rect | null): void {
    super.onFocusChanged(focused, direction, previous);
    if (!focused) this.selectionMode?.finish();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.selectionMode?.finish();
  }

  protected cursorMoved(): void {
    // A selection's two ends move one at a time, so it is judged once both have.
    if (this.selectionMode)
      this.getHandler()?.schedule(() => this.hasSelection() || this.selectionMode?.finish());
  }

  private canPaste(): boolean {
    return this.inputKeyListener !== null && clipboard.clip !== null;
  }

  private runTextAction(item: MenuItem): boolean {
    return this.editByUser(() => this.onTextContextMenuItem(item.getItemId()));
  }

  private addTextActions(menu: Menu): MenuItem[] {
    const canCopy = this.hasSelection() && !this.hidesText();
    const actions = [
      [this.length() > 0, R.id.selectAll, R.string.selectAll, 'actionModeSelectAllDrawable'],
      [canCopy && this.inputKeyListener !== null, R.id.cut, R.string.cut, 'actionModeCutDrawable'],
      [canCopy, R.id.copy, R.string.copy, 'actionModeCopyDrawable'],
      [this.canPaste(), R.id.paste, R.string.paste, 'actionModePasteDrawable'],
    ] as const;
    const theme = styledAttributes(this.getContext(), null);
    return actions
      .filter(([applies]) => applies)
      .map(([, id, title, icon]) =>
        menu
          .addResource(0, id, 0, title)
          .setIcon(theme.drawable(icon))
          .setShowAsActionFlags(SHOW_ALWAYS),
      );
  }

  private newTextActions(): ActionModeCallback {
    const custom = this.hasSelection() ? this.selectionCallback : this.insertionCallback;
    return Object.assign(new TextActions(), {
      onCreateActionMode: (mode, menu) => {
        this.addTextActions(menu);
        return custom?.onCreateActionMode(mode, menu) ?? true;
      },
      onPrepareActionMode: (mode, menu) => custom?.onPrepareActionMode(mode, menu) ?? false,
      onActionItemClicked: (mode, item) => {
        if (custom?.onActionItemClicked(mode, item)) return true;
        const handled = this.runTextAction(item);
        if (handled && item.getItemId() !== R.id.selectAll) mode.finish();
        return handled;
      },
      onDestroyActionMode: (mode) => {
        this.selectionMode = null;
        custom?.onDestroyActionMode(mode);
        if (this.hasSelection()) this.selectWithin(this.getSelectionEnd(), this.getSelectionEnd());
      },
    } satisfies ActionModeCallback);
  }
}
