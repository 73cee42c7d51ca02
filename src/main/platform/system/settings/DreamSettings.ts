import type { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import type { Bundle } from '@android/os/Bundle';
import type { View } from '@android/view/View';
import { ImageView } from '@android/widget/ImageView';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { dreamsAreScreenSavers } from '@rules/power';
import { DREAM_TIME_LABELS, DREAM_TIMES } from '@shared/power-protocol';
import { java } from '@vm';
import { dreamRefusal, settingsActivityOf, type DreamInfo } from '../dreams/dream-info';
import { chooseDream, chooseDreamTime, dreamTime } from '../dreams/dream-settings';
import { serviceInfoOf } from '../packages/package-infos';
import { iconOf } from '../ui/app-views';
import { SettingsPage } from './SettingsPage';

export const dreamsTitle = () => (dreamsAreScreenSavers() ? 'Screen saver' : 'Daydream');

@java('com.android.settings.DreamSettings', { hidden: true, newable: true })
export class DreamSettings extends SettingsPage {
  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.setTitle(dreamsTitle());
  }

  protected rows(): View[] {
    const { dreams } = this.services;
    const { chosen } = dreams;
    const times = DREAM_TIMES.map((time) => [time, DREAM_TIME_LABELS[time]] as const);
    return [
      ...dreams.installed.map((info) => this.dreamRow(info, info.declared === chosen?.declared)),
      chosen
        ? this.link('Start now', null, () => dreams.start(chosen.owner, chosen.declared))
        : this.row('Nothing to show', 'Install an app that has a dream.'),
      this.heading(dreamsAreScreenSavers() ? 'When to start' : 'When to daydream'),
      ...this.choices(times, dreamTime(), chooseDreamTime),
    ];
  }

  /** A dream that the device refuses is listed with the reason, where Android would leave it out. */
  private dreamRow(info: DreamInfo, isChosen: boolean): View {
    const label = info.owner.labelOf(info.declared);
    const refusal = dreamRefusal(info);
    if (refusal) return this.row(label, refusal, [this.icon(info)]);
    const settings = settingsActivityOf(info);
    const button = settings ? [this.gear(`${label} settings`, () => this.open(settings))] : [];
    const row = this.row(label, null, [this.icon(info)], [...button, this.radio(isChosen)]);
    this.onClick(row, () => chooseDream(info.component));
    return row;
  }

  private icon({ owner, declared }: DreamInfo): View {
    const view = new ImageView().initImageView(this);
    view.setImageDrawable(iconOf(this, serviceInfoOf(owner, declared)));
    view.setPadding(0, 0, this.dp(14), 0);
    view.setLayoutParams(new LinearLayoutParams(this.dp(58), this.dp(44)));
    return view;
  }

  /** An app's mistake must not bring Settings down. */
  private open(activity: ComponentName): void {
    const intent = new Intent().setComponent(activity);
    const match = this.services.packages.resolve('activities', intent).at(0);
    if (match?.component.exported) return this.startActivity(intent);
    const fault = match ? 'is not exported' : 'is not in the manifest';
    this.services.ui.toast(`${activity.flattenToShortString()} ${fault}`);
  }
}
