import { Intent } from '@android/content/Intent';
import { radio } from '@android/bluetooth/stack/radio';
import { isLocationOn } from '@android/location/location-setting';
import { systemSettings } from '@android/provider/SettingsTable';
import type { View } from '@android/view/View';
import { scansAlways, setScansAlways } from '@android/net/wifi/scan-setting';
import { downloadsExist, wifiCanScanWhileOff } from '@rules/home-screen';
import { dreamsExist } from '@rules/power';
import { LOCK_LABELS, LOCKS, TIMEOUTS } from '@shared/power-protocol';
import { java } from '@vm';
import './ConnectionSettings';
import { dreamsTitle } from './DreamSettings';
import { SettingsPage } from './SettingsPage';
import { currentUser } from '@android/os/user-records';
import './UserSettings';
import { AUTO_ROTATE, rotatesByItself } from '../windows/orientations';
import { accountsExist } from '@rules/users';
import './AccountSettings';
import {
  accessibilityServicesExist,
  notificationListenersExist,
  spellCheckersExist,
} from '@rules/listeners';
import './ListenerSettings';
import { ComponentName } from '@android/content/ComponentName';
import './ClearContacts';
import './DownloadList';
import './ScanRequest';
import './widget-questions';

@java('com.android.settings.Settings', { hidden: true, newable: true })
export class MainSettings extends SettingsPage {
  protected rows(): View[] {
    const { power } = this.services;
    const { timeoutMillis, lock } = power.status;
    const locks = LOCKS.map((each) => [each, LOCK_LABELS[each]] as const);
    return [
      ...(this.services.users.status ? [this.usersLink()] : []),
      ...(accountsExist() ? [this.accountsLink()] : []),
      ...(dreamsExist() ? [this.heading('Display'), this.dreamsLink()] : []),
      this.heading('Sleep after'),
      ...this.choices(TIMEOUTS, timeoutMillis, (chosen) => power.change({ timeoutMillis: chosen })),
      this.heading('Screen lock'),
      ...this.choices(locks, lock, (chosen) => power.change({ lock: chosen })),
      this.heading('Connections'),
      ...(this.services.bluetooth.hasClassic
        ? [this.switchLink('Bluetooth', radio.isOn, 'BLUETOOTH')]
        : []),
      this.switchLink('Location', isLocationOn(), 'LOCATION_SOURCE'),
      ...(wifiCanScanWhileOff()
        ? [
            this.toggle(
              'Wi-Fi scanning',
              'Scan even while Wi-Fi is off',
              scansAlways(),
              setScansAlways,
            ),
          ]
        : []),
      ...this.listenerLinks(),
      this.heading('Rotation'),
      this.toggle('Auto-rotate screen', null, rotatesByItself(), (isOn) =>
        systemSettings.put(AUTO_ROTATE, Number(isOn)),
      ),
      this.heading('Storage'),
      ...(downloadsExist()
        ? [this.link('Downloads', null, () => this.startActivity(this.pageIntent('DownloadList')))]
        : []),
      this.link('Clear contacts storage', null, () =>
        this.startActivity(this.pageIntent('ClearContacts')),
      ),
    ];
  }

  private listenerLinks(): View[] {
    const pages = [
      [accessibilityServicesExist(), 'Accessibility', 'AccessibilitySettings'],
      [notificationListenersExist(), 'Notification access', 'NotificationAccessSettings'],
      [spellCheckersExist(), 'Spell checker', 'SpellCheckerSettings'],
    ] as const;
    const own = this.getPackageName();
    const open = (page: string) =>
      this.startActivity(new Intent().setComponent(new ComponentName(own, `${own}.${page}`)));
    const links = pages
      .filter(([exists]) => exists)
      .map(([, title, page]) => this.link(title, null, () => open(page)));
    return links.length > 0 ? [this.heading('Services'), ...links] : [];
  }

  private switchLink(title: string, isOn: boolean, page: string): View {
    return this.link(title, isOn ? 'On' : 'Off', () =>
      this.startActivity(new Intent(`android.settings.${page}_SETTINGS`)),
    );
  }

  private accountsLink(): View {
    return this.link('Accounts', null, () =>
      this.startActivity(this.pageIntent('AccountSettings')),
    );
  }

  private usersLink(): View {
    return this.link('Users', currentUser().name, () =>
      this.startActivity(this.pageIntent('UserSettings')),
    );
  }

  private dreamsLink(): View {
    const { chosen } = this.services.dreams;
    const isOff = !chosen || this.services.power.status.dreamWhen === 'never';
    return this.link(dreamsTitle(), isOff ? 'Off' : chosen.owner.labelOf(chosen.declared), () =>
      this.startActivity(new Intent('android.settings.DREAM_SETTINGS')),
    );
  }
}
