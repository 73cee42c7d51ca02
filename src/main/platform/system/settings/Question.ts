import { Activity } from '@android/app/Activity';
import type { AlertDialog } from '@android/app/AlertDialog';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import {
  BUTTON_POSITIVE,
  DialogClickListener,
  OnDismissListener,
} from '@android/content/DialogInterface';
import type { Bundle } from '@android/os/Bundle';
import { java } from '@vm';
import type { AppContext } from '../app/AppContext';
import type { System } from '../System';

/** An activity that is only a dialog, and ends with it. */
@java('com.android.settings.Question', {
  hidden: true,
  implements: [DialogClickListener, OnDismissListener],
})
export abstract class Question extends Activity implements DialogClickListener, OnDismissListener {
  private dialog: AlertDialog | null = null;

  /** Null where there is nothing to ask. */
  protected abstract ask(): AlertDialog | null;

  protected agreed(): void {}

  protected get services(): System {
    return (this.getBaseContext() as AppContext).app.system;
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.dialog = this.ask();
    this.dialog?.setOnDismissListener(this);
    if (this.dialog) this.dialog.show();
    else this.finish();
  }

  override onDestroy(): void {
    super.onDestroy();
    this.dialog?.setOnDismissListener(null);
    this.dialog?.dismiss();
  }

  onClick(_dialog: unknown, which: number): void {
    if (which === BUTTON_POSITIVE) this.agreed();
  }

  onDismiss(): void {
    this.finish();
  }

  protected yesOrNo(message: string, yes: string, no: string): AlertDialogBuilder {
    return new AlertDialogBuilder()
      .initAlertDialogBuilder(this)
      .setMessage(message)
      .setPositiveButton(yes, this)
      .setNegativeButton(no, this);
  }
}
