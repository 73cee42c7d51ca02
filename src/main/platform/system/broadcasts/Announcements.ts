import { Intent } from '@android/content/Intent';
import { Uri } from '@android/net/Uri';
import { forceStopCancelsPendingIntents, stoppedAppsGetNoBroadcasts } from '@rules/broadcasts';
import { localeChangeIsBroadcast } from '@rules/configuration';
import { apiLevel, clock } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { System } from '../System';
import { intentAction } from './actions';

const MINUTE = 60_000;
const EXTRA_REPLACING = 'android.intent.extra.REPLACING';

/** The levels that added the actions which the first Android lacked. */
const ADDED_IN: Record<string, number> = {
  PACKAGE_REPLACED: 3,
  PACKAGE_DATA_CLEARED: 3,
  PACKAGE_FIRST_LAUNCH: 12,
  PACKAGE_FULLY_REMOVED: 14,
};

/** The system's broadcasts about booting, time and packages, and the stopped state of each package. */
export class Announcements {
  private known = new Map<string, InstalledPackage>();

  constructor(private readonly system: System) {}

  booted(): void {
    this.tellOfBoot();
    this.awaitNextMinute();
  }

  userStarted(): void {
    this.tellOfBoot(() => this.tellRegistered('USER_FOREGROUND'));
  }

  configurationChanged(): void {
    this.tellRegistered('CONFIGURATION_CHANGED');
  }

  localeChanged(): void {
    if (localeChangeIsBroadcast())
      this.system.broadcasts.send(new Intent(intentAction('LOCALE_CHANGED')), {});
  }

  packagesChanged(): void {
    const before = this.known;
    this.known = this.installed();
    for (const [name, owner] of before) if (!this.known.has(name)) this.removed(owner);
    for (const [name, owner] of this.known) {
      if (!before.has(name)) this.added(owner);
      else if (before.get(name) !== owner) this.replaced(owner);
    }
  }

  componentChanged(owner: InstalledPackage): void {
    this.announce('PACKAGE_CHANGED', owner);
    this.system.widgets.packagesChanged();
    this.system.ui.appsChanged();
  }

  dataCleared(owner: InstalledPackage): void {
    this.announce('PACKAGE_DATA_CLEARED', owner);
  }

  /** Any process of an app takes it out of the stopped state. */
  processStarted(owner: InstalledPackage): void {
    const { settings } = owner;
    if (!settings.stopped) return;
    const installer = settings.launched ? undefined : settings.installer;
    settings.stopped = false;
    settings.launched = true;
    this.system.packages.saveSettings(owner);
    if (installer)
      this.announce('PACKAGE_FIRST_LAUNCH', owner, (intent) => intent.setPackage(installer));
  }

  forceStopped(packageName: string): void {
    const { broadcasts, packages, pendingIntents } = this.system;
    const owner = packages.find(packageName);
    if (!owner) return;
    owner.settings.stopped = true;
    packages.saveSettings(owner);
    broadcasts.packageStopped(packageName);
    if (forceStopCancelsPendingIntents()) pendingIntents.cancelAllOf(packageName);
    this.announce('PACKAGE_RESTARTED', owner, (intent) => intent, true);
  }

  private tellOfBoot(finished?: () => void): void {
    this.known = this.installed();
    this.system.broadcasts.send(new Intent(intentAction('BOOT_COMPLETED')), {
      permission: 'android.permission.RECEIVE_BOOT_COMPLETED',
      finished,
    });
  }

  private installed(): Map<string, InstalledPackage> {
    return new Map(this.system.packages.all.map((owner) => [owner.name, owner]));
  }

  private added(owner: InstalledPackage): void {
    owner.settings.stopped = true;
    this.system.packages.saveSettings(owner);
    // The new package does not hear of itself, even where there is no stopped state.
    this.announce('PACKAGE_ADDED', owner);
    this.system.broadcasts.packageStopped(owner.name);
  }

  private replaced(owner: InstalledPackage): void {
    for (const name of ['PACKAGE_REMOVED', 'PACKAGE_ADDED', 'PACKAGE_REPLACED'])
      this.announce(name, owner, (intent) => intent.putBooleanExtra(EXTRA_REPLACING, true));
    if (stoppedAppsGetNoBroadcasts())
      this.system.broadcasts.send(
        new Intent(intentAction('MY_PACKAGE_REPLACED')).setPackage(owner.name),
      );
  }

  private removed(owner: InstalledPackage): void {
    this.system.pendingIntents.cancelAllOf(owner.name);
    for (const name of ['PACKAGE_REMOVED', 'PACKAGE_FULLY_REMOVED']) {
      this.announce(name, owner, (intent) =>
        intent.putBooleanExtra('android.intent.extra.DATA_REMOVED', true),
      );
    }
  }

  private announce(
    name: string,
    owner: InstalledPackage,
    detail = (intent: Intent) => intent,
    registeredOnly = false,
  ): void {
    if (apiLevel() < (ADDED_IN[name] ?? 1)) return;
    const intent = new Intent(intentAction(name))
      .setData(Uri.fromParts('package', owner.name, null))
      .putIntExtra('android.intent.extra.UID', owner.settings.uid);
    this.system.broadcasts.send(detail(intent), { registeredOnly });
  }

  private tellRegistered(name: string): void {
    this.system.broadcasts.send(new Intent(intentAction(name)), { registeredOnly: true });
  }

  private awaitNextMinute(): void {
    clock.schedule(clock.uptimeMillis() + MINUTE - (clock.currentTimeMillis() % MINUTE), () => {
      this.tellRegistered('TIME_TICK');
      this.awaitNextMinute();
    });
  }
}
