import { api, java } from '@vm';
import type { Context } from '../content/Context';
import {
  OnCancelListener,
  OnDismissListener,
  type DialogInterface,
} from '../content/DialogInterface';
import type { Bundle } from '../os/Bundle';
import { R } from '../R';
import type { LayoutInflater } from '../view/LayoutInflater';
import { Window } from '../view/Window';
import { WindowLayoutParams } from '../view/WindowLayoutParams';
import { Dialog } from './Dialog';
import { Fragment } from './Fragment';
import type { FragmentManager } from './FragmentManager';
import type { FragmentTransaction } from './FragmentTransaction';

const Style = { NORMAL: 0, NO_TITLE: 1, NO_FRAME: 2, NO_INPUT: 3 };
const SETTINGS_KEY = 'android:dialogSettings';
const DIALOG_KEY = 'android:savedDialogState';

@java('android.app.DialogFragment', {
  since: 11,
  newable: true,
  implements: [OnCancelListener, OnDismissListener],
})
export class DialogFragment extends Fragment implements OnCancelListener, OnDismissListener {
  private dialog: Dialog | null = null;
  private style = Style.NORMAL;
  private theme = 0;
  private cancelable = true;
  private showsDialog = true;
  private backStackId = -1;
  private dismissed = false;

  @api('(II)V') setStyle(style: number, theme: number): void {
    this.style = style;
    this.theme =
      theme || (style >= Style.NO_FRAME ? R.style.Theme_DeviceDefault_Panel : this.theme);
  }

  @api('(Landroid/app/FragmentManager;Ljava/lang/String;)V') show(
    manager: FragmentManager,
    tag: string | null,
  ): void {
    this.showWithTransaction(manager.beginTransaction(), tag);
  }

  @api('show(Landroid/app/FragmentTransaction;Ljava/lang/String;)I')
  showWithTransaction(transaction: FragmentTransaction, tag: string | null): number {
    this.dismissed = false;
    return (this.backStackId = transaction.addWithoutContainer(this, tag).commit());
  }

  @api('()V') dismiss(): void {
    if (!this.dismissed) this.getFragmentManager()?.checkStateNotSaved();
    this.dismissAllowingStateLoss();
  }

  @api('()V', { since: 12 }) dismissAllowingStateLoss(): void {
    const manager = this.getFragmentManager();
    if (this.dismissed || !manager) return;
    this.dismissed = true;
    this.dialog?.dismiss();
    if (this.backStackId >= 0) manager.popBackStack(this.backStackId, 1);
    else manager.beginTransaction().remove(this).commitAllowingStateLoss();
  }

  @api('()Landroid/app/Dialog;') getDialog(): Dialog | null {
    return this.dialog;
  }

  @api('()I') getTheme(): number {
    return this.theme;
  }

  @api('(Z)V') setCancelable(cancelable: boolean): void {
    this.cancelable = cancelable;
    this.dialog?.setCancelable(cancelable);
  }

  @api('()Z') isCancelable(): boolean {
    return this.cancelable;
  }

  @api('(Z)V') setShowsDialog(shows: boolean): void {
    this.showsDialog = shows;
  }

  @api('()Z') getShowsDialog(): boolean {
    return this.showsDialog;
  }

  @api('(Landroid/os/Bundle;)Landroid/app/Dialog;') onCreateDialog(_state: Bundle | null): Dialog {
    return new Dialog().initDialog(this.getActivity() as Context, this.getTheme());
  }

  onCancel(_dialog: DialogInterface): void {}

  /** The dialog is also dismissed when the view is destroyed, and then the fragment stays. */
  onDismiss(dialog: DialogInterface): void {
    if (dialog === this.dialog) this.dismissAllowingStateLoss();
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.showsDialog = this.record.place.containerId === 0 && !this.record.place.fromLayout;
    const settings = state?.getIntArray(SETTINGS_KEY);
    if (!settings) return;
    [this.style, this.theme, this.backStackId] = settings;
    this.cancelable = settings[3] !== 0;
    this.showsDialog = settings[4] !== 0;
  }

  override onGetLayoutInflater(state: Bundle | null): LayoutInflater {
    if (!this.showsDialog) return super.onGetLayoutInflater(state);
    if (this.dialog) return this.dialog.getLayoutInflater();
    const dialog = (this.dialog = this.onCreateDialog(state));
    if (this.style !== Style.NORMAL) dialog.requestWindowFeature(Window.FEATURE_NO_TITLE);
    if (this.style === Style.NO_INPUT) {
      dialog
        .getWindow()
        .addFlags(WindowLayoutParams.FLAG_NOT_FOCUSABLE | WindowLayoutParams.FLAG_NOT_TOUCHABLE);
    }
    return dialog.getLayoutInflater();
  }

  override onActivityCreated(state: Bundle | null): void {
    super.onActivityCreated(state);
    const [{ dialog }, view, activity] = [this, this.getView(), this.getActivity()];
    if (!dialog || !activity) return;
    if (view) dialog.setContentView(view);
    dialog.setOwnerActivity(activity);
    dialog.setCancelable(this.cancelable);
    dialog.setOnCancelListener(this);
    dialog.setOnDismissListener(this);
    const saved = state?.getBundle(DIALOG_KEY);
    if (saved) dialog.onRestoreInstanceState(saved);
  }

  override onStart(): void {
    super.onStart();
    this.dialog?.show();
  }

  override onSaveInstanceState(state: Bundle): void {
    const settings = [this.style, this.theme, this.backStackId, this.cancelable, this.showsDialog];
    state.putIntArray(SETTINGS_KEY, Int32Array.from(settings, Number));
    state.putBundle(DIALOG_KEY, this.dialog && this.dialog.onSaveInstanceState());
  }

  override onStop(): void {
    super.onStop();
    this.dialog?.hide();
  }

  override onDestroyView(): void {
    super.onDestroyView();
    const { dialog } = this;
    this.dialog = null;
    dialog?.dismiss();
  }
}
