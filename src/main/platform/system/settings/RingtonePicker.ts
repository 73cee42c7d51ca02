import { Activity } from '@android/app/Activity';
import type { AlertDialog } from '@android/app/AlertDialog';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import { Intent } from '@android/content/Intent';
import { DEFAULT_SOUNDS, RingtoneExtra, SOUNDS } from '@android/media/ringtones';
import { Uri } from '@android/net/Uri';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import { java } from '@vm';

const CHECKED_KEY = 'checked';

/** Answers `RingtoneManager.ACTION_RINGTONE_PICKER`. */
@java('com.android.settings.RingtonePicker', { hidden: true, newable: true })
export class RingtonePicker extends Activity {
  private dialog: AlertDialog | null = null;
  private checked = -1;

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    const request = this.getIntent() ?? new Intent();
    const type = request.getIntExtra(RingtoneExtra.TYPE, 1);
    const uriOf = (extra: string) =>
      (request.getParcelableExtra(extra) as Uri | null)?.toString() ?? null;
    const choices: { title: string; uri: string | null }[] = SOUNDS.filter(
      (sound) => sound.type & type,
    );
    if (request.getBooleanExtra(RingtoneExtra.SHOW_SILENT, true))
      choices.unshift({ title: 'None', uri: null });
    const setting = DEFAULT_SOUNDS.find((sound) => sound.type & type) ?? DEFAULT_SOUNDS[0];
    if (request.getBooleanExtra(RingtoneExtra.SHOW_DEFAULT, true))
      choices.unshift({
        title: setting.title,
        uri: uriOf(RingtoneExtra.DEFAULT_URI) ?? setting.uri,
      });
    this.checked =
      state?.getInt(CHECKED_KEY) ??
      choices.findIndex(({ uri }) => uri === uriOf(RingtoneExtra.EXISTING_URI));

    const accept = () => {
      const uri = choices[this.checked]?.uri ?? null;
      this.setResult(
        Activity.RESULT_OK,
        new Intent().putExtra(RingtoneExtra.PICKED_URI, uri === null ? null : Uri.parse(uri)),
      );
      this.finish();
    };
    this.dialog = new AlertDialogBuilder()
      .initAlertDialogBuilder(this)
      .setTitle(request.getCharSequenceExtra(RingtoneExtra.TITLE) ?? 'Ringtones')
      .setSingleChoiceItems(
        choices.map(({ title }) => title),
        this.checked,
        { onClick: (_dialog, position) => (this.checked = position) },
      )
      .setPositiveButton(R.string.ok, { onClick: accept })
      .setNegativeButton(R.string.cancel, { onClick: () => this.finish() })
      .setOnCancelListener({ onCancel: () => this.finish() })
      .show();
  }

  override onSaveInstanceState(state: Bundle): void {
    super.onSaveInstanceState(state);
    state.putInt(CHECKED_KEY, this.checked);
  }

  override onDestroy(): void {
    super.onDestroy();
    this.dialog?.dismiss();
  }
}
