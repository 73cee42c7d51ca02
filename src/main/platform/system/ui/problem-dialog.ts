import type { AlertDialog } from '@android/app/AlertDialog';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Context } from '@android/content/Context';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import type { Problem } from '@shared/device-protocol';
import { Answer } from './Answer';

/** The dialog that tells the user that an app crashed, hangs, or needs what the lab lacks. */
export function problemDialog(
  context: Context,
  problem: Problem,
  appLabel: string,
  stopApp: () => void,
): AlertDialog {
  const builder = new AlertDialogBuilder().initAlertDialogBuilder(context);
  if (problem.kind === 'anr') {
    builder.setMessage(`${appLabel} isn't responding.`);
    builder.setNegativeButton('Wait', null).setPositiveButton('Close', new Answer(stopApp));
  } else if (problem.kind === 'crashed') {
    builder.setMessage(`${appLabel} has stopped.`).setPositiveButton('OK', null);
  } else {
    builder
      .setMessage(`Dreamlab cannot run this part of ${appLabel}.\n\n${problem.summary}`)
      .setPositiveButton('OK', null);
  }
  const dialog = builder.create();
  dialog.setCanceledOnTouchOutside(false);
  dialog.getWindow().setType(WindowLayoutParams.TYPE_SYSTEM_ERROR);
  return dialog;
}
