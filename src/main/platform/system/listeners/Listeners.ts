import type { System } from '../System';
import { Accessibility } from './Accessibility';
import type { ChosenServices } from './ChosenServices';
import { NotificationListeners } from './NotificationListeners';
import { spellCheckers } from './spell-checkers';

/** The apps' services that see what other apps do, once the user has turned them on in Settings. */
export class Listeners {
  readonly notifications: NotificationListeners;
  readonly accessibility: Accessibility;
  readonly spellCheckers: ChosenServices;

  constructor(system: System) {
    this.notifications = new NotificationListeners(system);
    this.accessibility = new Accessibility(system);
    this.spellCheckers = spellCheckers(system);
  }

  /** Also at boot. */
  packagesChanged(): void {
    this.notifications.services.packagesChanged();
    this.accessibility.services.packagesChanged();
    this.spellCheckers.packagesChanged();
  }
}
