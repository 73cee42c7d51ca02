import {
  BackgroundServiceStartNotAllowedException,
  ForegroundServiceStartNotAllowedException,
} from '@android/app/service-exceptions';
import { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import { writeLog } from '@android/util/logcat';
import { IllegalStateException } from '@java/lang/exceptions';
import {
  backgroundServicesLimited,
  foregroundStartsNeedForeground,
  serviceRefusalsHaveOwnExceptions,
} from '@rules/services';
import { clock, type Timer } from '@vm';
import { withHint } from '@vm/throwing';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { Match } from '../packages/Packages';
import type { System } from '../System';
import type { ServiceRecord } from './ServiceRecord';

/** How long after it leaves the foreground an app may go on using services. */
const GRACE = 60_000;
/** The same, for starting a foreground service. */
const FOREGROUND_GRACE = 5000;
const EXEMPTION = 10_000;

const FOREGROUND_HINT =
  'From target 31, an app in the background cannot start a foreground service.';

interface Standing {
  active: boolean;
  servicesUntil: number;
  foregroundUntil: number;
  idleTimer: Timer | null;
}

/** What an app may do with services while the user is not aware of it. */
export class BackgroundLimits {
  private readonly standings = new WeakMap<InstalledPackage, Standing>();

  constructor(private readonly system: System) {}

  /** Follows each app into and out of the foreground. */
  importanceChanged(): void {
    for (const owner of this.system.packages.all) {
      const standing = this.standingOf(owner);
      const active = this.system.importance.isActive(owner);
      if (standing.active && !active) this.extend(owner, GRACE, FOREGROUND_GRACE);
      standing.active = active;
    }
  }

  exempt(owner: InstalledPackage): void {
    this.extend(owner, EXEMPTION, EXEMPTION);
  }

  checkStart(owner: InstalledPackage, intent: Intent, caller: InstalledPackage | null): void {
    if (
      !caller ||
      !this.isIdle(owner) ||
      !backgroundServicesLimited.noted(owner.manifest.targetSdk)
    )
      return;
    const message = `Not allowed to start service ${intent}: app is in background uid ${owner.settings.uid}`;
    throw withHint(
      serviceRefusalsHaveOwnExceptions()
        ? new BackgroundServiceStartNotAllowedException(message)
        : new IllegalStateException(message),
      'From target 26, an app in the background needs startForegroundService to start a service.',
    );
  }

  mayStartForeground(caller: InstalledPackage | null): boolean {
    if (!caller || this.system.importance.isActive(caller)) return true;
    const { active, foregroundUntil } = this.standingOf(caller);
    return active || clock.uptime() < foregroundUntil;
  }

  checkForegroundStart({ owner, component }: Match, caller: InstalledPackage | null): void {
    if (this.mayStartForeground(caller)) return;
    this.refuse(owner, 'startForegroundService()', new ComponentName(owner.name, component.name));
  }

  checkEnteringForeground({ owner, component, mayEnterForeground }: ServiceRecord): void {
    if (mayEnterForeground || this.mayStartForeground(owner)) return;
    this.refuse(owner, 'Service.startForeground()', component);
  }

  private refuse(owner: InstalledPackage, method: string, component: ComponentName): void {
    if (!foregroundStartsNeedForeground.noted(owner.manifest.targetSdk)) return;
    const message = `${method} not allowed due to mAllowStartForeground false: service ${component.flattenToShortString()}`;
    throw withHint(new ForegroundServiceStartNotAllowedException(message), FOREGROUND_HINT);
  }

  private isIdle(owner: InstalledPackage): boolean {
    const { active, servicesUntil } = this.standingOf(owner);
    return !active && !this.system.importance.isActive(owner) && clock.uptime() >= servicesUntil;
  }

  private extend(owner: InstalledPackage, services: number, foreground: number): void {
    const standing = this.standingOf(owner);
    const now = clock.uptime();
    standing.servicesUntil = Math.max(standing.servicesUntil, now + services);
    standing.foregroundUntil = Math.max(standing.foregroundUntil, now + foreground);
    standing.idleTimer?.cancel();
    if (!backgroundServicesLimited(owner.manifest.targetSdk)) return;
    // What an exemption let it start runs for the usual time.
    standing.idleTimer = clock.schedule(now + GRACE, () => this.stopIdleServices(owner));
  }

  private stopIdleServices(owner: InstalledPackage): void {
    if (!this.isIdle(owner)) return;
    for (const record of this.system.services.of(owner.name)) {
      if (record.owner !== owner || !record.started || record.foregroundDeadline) continue;
      backgroundServicesLimited.noted(owner.manifest.targetSdk);
      writeLog('W', 'ActivityManager', `Stopping service due to app idle: ${record}`);
      this.system.services.stopRecord(record);
    }
  }

  private standingOf(owner: InstalledPackage): Standing {
    let standing = this.standings.get(owner);
    if (!standing) {
      standing = { active: false, servicesUntil: 0, foregroundUntil: 0, idleTimer: null };
      this.standings.set(owner, standing);
    }
    return standing;
  }
}
