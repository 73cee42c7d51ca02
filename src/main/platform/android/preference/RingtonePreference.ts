import type { Context } from '@android/content/Context';
import { Intent } from '@android/content/Intent';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { TypedArray } from '@android/content/res/TypedArray';
import { RingtoneManager } from '@android/media/RingtoneManager';
import { ACTION_RINGTONE_PICKER, RingtoneExtra } from '@android/media/ringtones';
import { Uri } from '@android/net/Uri';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { defaultString } from './default-string';
import { Preference } from './Preference';
import { OnActivityResultListener, type PreferenceManager } from './PreferenceManager';

@java('android.preference.RingtonePreference', { implements: [OnActivityResultListener] })
export class RingtonePreference extends Preference implements OnActivityResultListener {
  private type = 1;
  private showsDefault = true;
  private showsSilent = true;
  private requestCode = 0;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initRingtonePreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.ringtonePreferenceStyle,
    defStyleRes = 0,
  ): this {
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.type = styled.int('ringtoneType', this.type);
    this.showsDefault = styled.boolean('showDefault', true);
    this.showsSilent = styled.boolean('showSilent', true);
    return this.initPreference(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()I') getRingtoneType(): number {
    return this.type;
  }

  @api('(I)V') setRingtoneType(type: number): void {
    this.type = type;
  }

  @api('()Z') getShowDefault(): boolean {
    return this.showsDefault;
  }

  @api('(Z)V') setShowDefault(shows: boolean): void {
    this.showsDefault = shows;
  }

  @api('()Z') getShowSilent(): boolean {
    return this.showsSilent;
  }

  @api('(Z)V') setShowSilent(shows: boolean): void {
    this.showsSilent = shows;
  }

  @api('(Landroid/content/Intent;)V') onPrepareRingtonePickerIntent(intent: Intent): void {
    intent.putExtra(RingtoneExtra.EXISTING_URI, this.onRestoreRingtone());
    intent.putBooleanExtra(RingtoneExtra.SHOW_DEFAULT, this.showsDefault);
    if (this.showsDefault)
      intent.putExtra(
        RingtoneExtra.DEFAULT_URI,
        RingtoneManager.getDefaultUri(this.getRingtoneType()),
      );
    intent.putBooleanExtra(RingtoneExtra.SHOW_SILENT, this.showsSilent);
    intent.putIntExtra(RingtoneExtra.TYPE, this.type);
    intent.putExtra(RingtoneExtra.TITLE, this.getTitle());
  }

  @api('(Landroid/net/Uri;)V') onSaveRingtone(uri: Uri | null): void {
    this.persistString(uri?.toString() ?? '');
  }

  @api('()Landroid/net/Uri;') onRestoreRingtone(): Uri | null {
    const stored = this.getPersistedString(null);
    return stored ? Uri.parse(stored) : null;
  }

  onActivityResult(requestCode: number, _resultCode: number, data: Intent | null): boolean {
    if (requestCode !== this.requestCode) return false;
    const uri = (data?.getParcelableExtra(RingtoneExtra.PICKED_URI) ?? null) as Uri | null;
    if (data && this.callChangeListener(uri?.toString() ?? '')) this.onSaveRingtone(uri);
    return true;
  }

  override onClick(): void {
    const intent = new Intent(ACTION_RINGTONE_PICKER);
    this.onPrepareRingtonePickerIntent(intent);
    this.manager?.owner?.startActivityForResult(intent, this.requestCode);
  }

  override onGetDefaultValue(values: TypedArray, index: number): unknown {
    return values.getString(index);
  }

  override onSetInitialValue(restore: boolean, defaultValue: unknown): void {
    const uri = restore ? null : defaultString(defaultValue);
    if (uri) this.onSaveRingtone(Uri.parse(uri));
  }

  override onAttachedToHierarchy(manager: PreferenceManager): void {
    super.onAttachedToHierarchy(manager);
    manager.resultListeners.add(this);
    this.requestCode = manager.nextRequestCode();
  }
}
