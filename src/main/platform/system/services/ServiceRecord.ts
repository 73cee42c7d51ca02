import type { ManifestService } from '@apk/manifest';
import { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import type { IBinder } from '@android/os/IBinder';
import { clock, type Timer } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { Connection } from './Connection';
import type { ServiceRunner } from './ServiceRunner';
import type { UriGrant } from './UriGrants';

export const Bind = {
  AUTO_CREATE: 0x1,
  NOT_FOREGROUND: 0x4,
  ABOVE_CLIENT: 0x8,
  ALLOW_OOM_MANAGEMENT: 0x10,
  WAIVE_PRIORITY: 0x20,
  IMPORTANT: 0x40,
  ADJUST_WITH_ACTIVITY: 0x80,
  NOT_PERCEPTIBLE: 0x100,
};

/** One call of `startService`, kept for as long as it might have to be delivered again. */
export interface Start {
  readonly id: number;
  /** Null for the start that a sticky service gets when it comes back. */
  readonly intent: Intent | null;
  /** Whether the present process has been given it. */
  sent: boolean;
  /** Deliveries since `onStartCommand` last returned from it. */
  attempts: number;
  /** How often `onStartCommand` has returned from it. */
  returns: number;
}

/** The clients that bound with equal intents. They share one result of `onBind`. */
export interface Binding {
  readonly intent: Intent;
  readonly connections: Set<Connection>;
  /** Undefined until `onBind` has returned. */
  binder: IBinder | null | undefined;
  /** What the service has been told. After `released`, it hears of no later client. */
  stage: 'new' | 'bound' | 'unbinding' | 'awaits-rebind' | 'released';
}

/** A service that is started or has clients. It outlives the service's object and its process. */
export class ServiceRecord {
  readonly component: ComponentName;
  readonly createdAt = clock.uptime();
  /** Null while no process hosts it. */
  runner: ServiceRunner | null = null;
  lastActive = this.createdAt;

  started = false;
  lastStartId = 0;
  starts: Start[] = [];
  /** What `onStartCommand` last returned. */
  mode: number | null = null;
  /** By start id. */
  readonly grants = new Map<number, UriGrant>();
  bindings: Binding[] = [];

  foreground = false;
  foregroundType = 0;
  /** Whether it was started or bound at a time when its app could start a foreground service. */
  mayEnterForeground = false;
  /** The notification that goes when the service does. */
  notificationId: number | null = null;
  /** Runs from `startForegroundService` until `startForeground`. */
  foregroundDeadline: Timer | null = null;
  shortServiceLimit: Timer | null = null;

  crashes = 0;
  restart: { at: number; timer: Timer } | null = null;
  lastRestart: { at: number; delay: number } | null = null;

  /** @param instance The name given to `bindIsolatedService`. */
  constructor(
    readonly owner: InstalledPackage,
    readonly declared: ManifestService,
    readonly instance: string | null,
  ) {
    this.component = new ComponentName(owner.name, declared.name);
  }

  get connections(): Connection[] {
    return this.bindings.flatMap(({ connections }) => [...connections]);
  }

  get needed(): boolean {
    return this.started || this.connections.some(({ flags }) => flags & Bind.AUTO_CREATE);
  }

  addStart(intent: Intent | null): number {
    const id = ++this.lastStartId;
    this.starts.push({ id, intent, sent: false, attempts: 0, returns: 0 });
    return id;
  }

  toString(): string {
    return this.component.flattenToShortString();
  }
}
