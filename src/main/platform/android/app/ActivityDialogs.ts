import { api, javaPart } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Bundle } from '../os/Bundle';
import type { Activity } from './Activity';
import { ActivityMenus } from './ActivityMenus';
import type { Dialog } from './Dialog';

const STATE_KEY = 'android:savedDialogs';

/** The part of `Activity` that keeps dialogs by id, and brings them back with a new instance. */
@javaPart('android.app.Activity')
export abstract class ActivityDialogs extends ActivityMenus {
  private readonly dialogs = new Map<number, { dialog: Dialog; args: Bundle | null }>();

  @api('(I)Landroid/app/Dialog;') onCreateDialog(_id: number): Dialog | null {
    return null;
  }

  @api('onCreateDialog(ILandroid/os/Bundle;)Landroid/app/Dialog;', { since: 8 })
  onCreateDialogWithArgs(id: number, _args: Bundle | null): Dialog | null {
    return this.onCreateDialog(id);
  }

  @api('(ILandroid/app/Dialog;)V') onPrepareDialog(_id: number, dialog: Dialog): void {
    dialog.setOwnerActivity(this as ActivityDialogs as Activity);
  }

  @api('onPrepareDialog(ILandroid/app/Dialog;Landroid/os/Bundle;)V', { since: 8 })
  onPrepareDialogWithArgs(id: number, dialog: Dialog, _args: Bundle | null): void {
    this.onPrepareDialog(id, dialog);
  }

  @api('(I)V')
  @api('(ILandroid/os/Bundle;)Z', { since: 8 })
  showDialog(id: number, args: Bundle | null = null): boolean {
    const dialog = this.prepareDialog(id, args);
    dialog?.show();
    return dialog !== null;
  }

  @api('(I)V') dismissDialog(id: number): void {
    const kept = this.dialogs.get(id);
    if (!kept)
      throw new IllegalArgumentException(
        `no dialog with id ${id} was ever shown via Activity#showDialog`,
      );
    kept.dialog.dismiss();
  }

  @api('(I)V') removeDialog(id: number): void {
    this.dialogs.get(id)?.dialog.dismiss();
    this.dialogs.delete(id);
  }

  saveDialogs(state: Bundle): void {
    if (this.dialogs.size === 0) return;
    const saved = new Bundle();
    saved.putIntArray('ids', Int32Array.from(this.dialogs.keys()));
    for (const [id, { dialog, args }] of this.dialogs) {
      saved.putBundle(`state ${id}`, dialog.onSaveInstanceState());
      saved.putBundle(`args ${id}`, args);
    }
    state.putBundle(STATE_KEY, saved);
  }

  restoreDialogs(state: Bundle): void {
    const saved = state.getBundle(STATE_KEY);
    if (!saved) return;
    for (const id of saved.getIntArray('ids') ?? []) {
      const dialog = this.prepareDialog(id, saved.getBundle(`args ${id}`));
      dialog?.onRestoreInstanceState(saved.getBundle(`state ${id}`) as Bundle);
    }
  }

  protected dismissAllDialogs(): void {
    for (const id of [...this.dialogs.keys()]) this.removeDialog(id);
  }

  private prepareDialog(id: number, args: Bundle | null): Dialog | null {
    const dialog = this.dialogs.get(id)?.dialog ?? this.onCreateDialogWithArgs(id, args);
    if (dialog === null) return null;
    dialog.create();
    this.dialogs.set(id, { dialog, args });
    this.onPrepareDialogWithArgs(id, dialog, args);
    return dialog;
  }
}
