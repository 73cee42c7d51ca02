import type { AccountName } from '@android/accounts/Account';
import { authenticatorOf } from '@android/accounts/account-host';
import { NotificationBuilder } from '@android/app/NotificationBuilder';
import { NotificationChannel } from '@android/app/NotificationChannel';
import type { NotificationManager } from '@android/app/NotificationManager';
import { PendingIntent } from '@android/app/PendingIntent';
import { Intent } from '@android/content/Intent';
import { hashCode } from '@vm';
import { AppContext } from '../app/AppContext';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { POST_NOTIFICATIONS } from '../packages/permissions';
import { ACCESS_PAGE } from '../settings/AccountSettings';
import { SETTINGS_PACKAGE } from '../settings/settings-app';
import type { System } from '../System';

const CHANNEL = 'accounts';
const IMPORTANCE_DEFAULT = 3;
const FLAG_CANCEL_CURRENT = 1 << 28;

/** Settings posts it, and lends its rights to no screen but the authenticator's and the question of consent. */
export function askInShade(system: System, { name, type }: AccountName, asked: Intent): void {
  const intent = asked.transported().addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
  const match = system.packages.resolve('activities', intent, true).at(0);
  const isConsent = match?.owner.name === SETTINGS_PACKAGE && match.component.name === ACCESS_PAGE;
  if (!match || (!isConsent && match.owner.name !== authenticatorOf(type)?.packageName)) return;
  const settings = system.packages.find(SETTINGS_PACKAGE) as InstalledPackage;
  const app = system.processes.obtain(settings, SETTINGS_PACKAGE);
  system.permissions.record(settings, [POST_NOTIFICATIONS], 'granted');
  app.handler.schedule(() => {
    const context = new AppContext(app);
    const manager = context.getSystemService('notification') as NotificationManager;
    manager.createNotificationChannel(
      new NotificationChannel().initNotificationChannel(CHANNEL, 'Accounts', IMPORTANCE_DEFAULT),
    );
    const notification = new NotificationBuilder()
      .initNotificationBuilder(context, CHANNEL)
      .setSmallIcon(context.getResources().getIdentifier('gear', 'drawable', SETTINGS_PACKAGE))
      .setContentTitle(isConsent ? 'Permission requested' : 'Sign-in error')
      .setContentText(name)
      .setContentIntent(
        PendingIntent.getActivity(context, hashCode(name), intent, FLAG_CANCEL_CURRENT),
      )
      .setAutoCancel(true)
      .build();
    system.notifications.notify(`${type}:${name}`, 0, notification);
  });
}
