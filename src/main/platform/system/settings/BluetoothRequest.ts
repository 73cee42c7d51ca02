import { Activity } from '@android/app/Activity';
import type { AlertDialog } from '@android/app/AlertDialog';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import { radio } from '@android/bluetooth/stack/radio';
import { DialogClickListener, OnCancelListener } from '@android/content/DialogInterface';
import type { Bundle } from '@android/os/Bundle';
import { java } from '@vm';

const DISCOVERABLE = 'android.bluetooth.adapter.action.REQUEST_DISCOVERABLE';
const DURATION = 'android.bluetooth.adapter.extra.DISCOVERABLE_DURATION';
const USUAL_SECONDS = 120;
const MOST_SECONDS = 300;
const BUTTON_POSITIVE = -1;

/** Asks the user to turn Bluetooth on, or to make the device discoverable. */
@java('com.android.settings.BluetoothRequest', {
  hidden: true,
  newable: true,
  implements: [DialogClickListener, OnCancelListener],
})
export class BluetoothRequest extends Activity implements DialogClickListener, OnCancelListener {
  private question: AlertDialog | null = null;

  /** Null if the request is only to turn it on. */
  private get seconds(): number | null {
    const intent = this.getIntent();
    if (intent?.getAction() !== DISCOVERABLE) return null;
    const asked = intent.getIntExtra(DURATION, USUAL_SECONDS);
    return asked > 0 ? Math.min(asked, MOST_SECONDS) : USUAL_SECONDS;
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    const { seconds } = this;
    if (radio.isOn && seconds === null) return this.answerOnceOn();
    const wishes = [
      ...(radio.isOn ? [] : ['turn on Bluetooth']),
      ...(seconds
        ? [`make this device visible to other Bluetooth devices for ${seconds} seconds`]
        : []),
    ];
    this.question = new AlertDialogBuilder()
      .initAlertDialogBuilder(this)
      .setMessage(`An app wants to ${wishes.join(' and ')}.`)
      .setPositiveButton('Allow', this)
      .setNegativeButton('Deny', this)
      .setOnCancelListener(this)
      .show();
  }

  override onDestroy(): void {
    super.onDestroy();
    this.question?.dismiss();
    radio.listeners.delete(this.answerOnceOn);
  }

  onClick(_dialog: unknown, which: number): void {
    if (which !== BUTTON_POSITIVE) return this.finish();
    radio.turn(true);
    radio.listeners.add(this.answerOnceOn);
    this.answerOnceOn();
  }

  onCancel(): void {
    this.finish();
  }

  /** The result of a request to be discoverable is the duration. */
  private readonly answerOnceOn = (): void => {
    if (!radio.isOn) return;
    const { seconds } = this;
    radio.listeners.delete(this.answerOnceOn);
    if (seconds) radio.showFor(seconds);
    this.setResult(seconds ?? Activity.RESULT_OK);
    this.finish();
  };
}
