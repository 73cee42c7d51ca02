/** What the system asks the user about a USB device or an accessory. */
import type { AlertDialog } from '@android/app/AlertDialog';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Context } from '@android/content/Context';
import { DialogClickListener, OnCancelListener } from '@android/content/DialogInterface';
import type { UsbTarget } from '@android/hardware/usb/usb-service';
import type { UsbAccessory } from '@android/hardware/usb/UsbAccessory';
import { UsbDevice } from '@android/hardware/usb/UsbDevice';
import { CheckBox } from '@android/widget/CheckBox';
import { FrameLayout } from '@android/widget/FrameLayout';
import { usbDialogsNameTheDevice } from '@rules/usb';
import { java, JavaObject } from '@vm';
import { densityOf } from '../ui/look';

/** `choice` is the index of an app, or 0 for OK, or null for no. */
export type Decide = (choice: number | null, always: boolean) => void;

const BUTTON_POSITIVE = -1;
const BUTTON_NEGATIVE = -2;

@java('com.android.systemui.usb.Answer', {
  hidden: true,
  implements: [DialogClickListener, OnCancelListener],
})
class Answer extends JavaObject implements DialogClickListener, OnCancelListener {
  always: CheckBox | null = null;

  constructor(private readonly decide: Decide) {
    super();
  }

  onClick(_dialog: unknown, which: number): void {
    if (which === BUTTON_NEGATIVE) this.onCancel();
    else this.decide(which === BUTTON_POSITIVE ? 0 : which, this.always?.isChecked() ?? false);
  }

  onCancel(): void {
    this.decide(null, false);
  }
}

const kindOf = (target: UsbTarget) =>
  target instanceof UsbDevice ? 'USB device' : 'USB accessory';

function nameOf(target: UsbTarget): string | null {
  if (!usbDialogsNameTheDevice()) return null;
  return target instanceof UsbDevice
    ? (target.getProductName() ?? target.getDeviceName())
    : (target.getDescription() ?? target.getModel());
}

function question(context: Context, decide: Decide, defaultFor: UsbTarget | null) {
  const answer = new Answer(decide);
  const builder = new AlertDialogBuilder()
    .initAlertDialogBuilder(context)
    .setNegativeButton('Cancel', answer)
    .setOnCancelListener(answer);
  if (defaultFor) {
    answer.always = new CheckBox().initCheckBox(context);
    answer.always.setText(`Use by default for this ${kindOf(defaultFor)}`);
    const frame = new FrameLayout().initFrameLayout(context);
    const margin = Math.round(densityOf(frame) * 18);
    frame.setPadding(margin, margin / 2, margin, margin / 2);
    frame.addView(answer.always);
    builder.setView(frame);
  }
  return { builder, answer };
}

export function permissionDialog(
  context: Context,
  app: string,
  target: UsbTarget,
  canBeDefault: boolean,
  decide: Decide,
): AlertDialog {
  const { builder, answer } = question(context, decide, canBeDefault ? target : null);
  const name = nameOf(target);
  const message = name
    ? `Allow ${app} to access ${name}?`
    : `Allow the app ${app} to access the ${kindOf(target)}?`;
  return builder.setTitle(app).setMessage(message).setPositiveButton('OK', answer).create();
}

/** Offers the apps that can handle what has been plugged in. */
export function openingDialog(
  context: Context,
  apps: string[],
  target: UsbTarget,
  decide: Decide,
): AlertDialog {
  const { builder, answer } = question(context, decide, target);
  if (apps.length > 1)
    return builder
      .setTitle(`Choose an app for the ${kindOf(target)}`)
      .setItems(apps, answer)
      .create();
  const [app] = apps;
  const name = nameOf(target);
  const message = name
    ? `Open ${app} to handle ${name}?`
    : `Open ${app} when this ${kindOf(target)} is connected?`;
  return builder.setTitle(app).setMessage(message).setPositiveButton('OK', answer).create();
}

export function noAppDialog(
  context: Context,
  accessory: UsbAccessory,
  decide: Decide,
): AlertDialog {
  return question(context, decide, null)
    .builder.setTitle(accessory.getDescription() ?? accessory.getModel())
    .setMessage(
      `No installed apps work with this USB accessory. Learn more about it at ${accessory.getUri()}`,
    )
    .create();
}
