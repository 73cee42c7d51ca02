import type { ManifestService } from '@apk/manifest';
import { StartMode } from '@android/app/Service';
import { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import { writeLog } from '@android/util/logcat';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import { servicesCanBeIsolated, startsGrantUris } from '@rules/services';
import type { AppProcess } from '../app/AppProcess';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { Match } from '../packages/Packages';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import { BackgroundLimits } from './BackgroundLimits';
import { Bindings } from './Bindings';
import { ForegroundServices, STOP_FOREGROUND_REMOVE } from './ForegroundServices';
import { prepareRestart, scheduleRestart, type Death } from './restarts';
import { ServiceRecord, type Start } from './ServiceRecord';
import { ServiceRunner } from './ServiceRunner';

const START_FLAG_REDELIVERY = 1;
const START_FLAG_RETRY = 2;

/**
 * Starts and stops services. A request edits a service's record, and `settle` then makes the calls
 * that the record asks for. A caller of null is the system, which may use any service.
 */
export class Services {
  readonly records = new Set<ServiceRecord>();
  readonly bindings: Bindings;
  readonly foreground: ForegroundServices;
  readonly limits: BackgroundLimits;

  constructor(private readonly system: System) {
    this.bindings = new Bindings(this, system);
    this.foreground = new ForegroundServices(system);
    this.limits = new BackgroundLimits(system);
  }

  /** Gives null where no service matches, and throws what Android throws to the caller. */
  start(asked: Intent, caller: InstalledPackage | null, foreground = false): ComponentName | null {
    const match = this.resolve(asked, caller, 'start');
    if (!match) return null;
    if (foreground) this.limits.checkForegroundStart(match, caller);
    else this.limits.checkStart(match.owner, asked, caller);
    const intent = asked.transported();
    const grant = startsGrantUris()
      ? this.system.uriGrants.grantFor(intent, caller, match.owner)
      : null;
    const record = this.obtain(match, caller);
    record.started = true;
    const id = record.addStart(intent);
    if (grant) record.grants.set(id, grant);
    if (foreground) this.foreground.expect(record);
    this.demand(record);
    return record.component;
  }

  stop(intent: Intent, caller: InstalledPackage | null): boolean {
    const match = this.resolve(intent, caller, 'stop');
    const record = match && this.find(match.component, null);
    if (record) this.stopRecord(record);
    return Boolean(record);
  }

  /** A negative id stops the service whatever its last start was. */
  stopSelf(record: ServiceRecord, startId: number): boolean {
    if (startId >= 0) {
      if (startId <= record.lastStartId) this.forgetStarts(record, startId);
      if (startId !== record.lastStartId) return false;
    }
    this.stopRecord(record);
    return true;
  }

  stopRecord(record: ServiceRecord): void {
    record.started = false;
    this.forgetStarts(record);
    this.settle(record);
  }

  /** Lets an app start services from the background for a while, as a tapped notification does. */
  exempt(owner: InstalledPackage): void {
    this.limits.exempt(owner);
  }

  taskRemoved(owner: InstalledPackage, rootIntent: Intent): void {
    for (const record of this.of(owner.name)) {
      if (!record.started) continue;
      if (record.declared.stopWithTask) this.stopRecord(record);
      else record.runner?.taskRemoved(rootIntent);
    }
  }

  /** Comes before the package's processes are killed, so that none of its services is restarted. */
  forceStop(packageName: string): void {
    for (const record of this.of(packageName)) {
      record.runner = null;
      this.remove(record);
    }
  }

  processEnded(app: AppProcess, death: Death): void {
    const hosted = [...this.records].filter(({ runner }) => runner?.app === app);
    for (const record of hosted) {
      record.runner = null;
      this.foreground.forget(record);
      this.bindings.serviceDied(record);
    }
    this.bindings.clientDied(app);
    for (const record of hosted) {
      if (!this.records.has(record)) continue;
      if (!prepareRestart(record, death)) this.remove(record);
      else scheduleRestart(record, () => this.demand(record));
      if (!record.started) this.forgetStarts(record);
    }
  }

  of(packageName: string): ServiceRecord[] {
    return [...this.records].filter(({ owner }) => owner.name === packageName);
  }

  /** The service for an intent, once it is known that the caller may use it. */
  resolve(
    intent: Intent,
    caller: InstalledPackage | null,
    verb: string,
  ): Match<ManifestService> | null {
    const [match] = this.system.packages.resolve('services', intent);
    if (!match) {
      writeLog('W', 'ActivityManager', `Unable to ${verb} service ${intent}: not found`);
      return null;
    }
    const { uid } = match.owner.settings;
    const { exported, permission } = match.component;
    if (!caller || caller.settings.uid === uid) return match;
    if (exported && (permission === null || holdsPermission(caller, permission))) return match;
    const reason = exported ? `without permission ${permission}` : `not exported from uid ${uid}`;
    throw new SecurityException(`Not allowed to ${verb} service ${intent} ${reason}`);
  }

  obtain(
    { owner, component }: Match<ManifestService>,
    caller: InstalledPackage | null,
    instance: string | null = null,
  ): ServiceRecord {
    if (instance !== null && !component.isolatedProcess) {
      const name = new ComponentName(owner.name, component.name).flattenToShortString();
      throw new IllegalArgumentException(
        `Can't use instance name '${instance}' with non-isolated service '${name}'`,
      );
    }
    const record = this.find(component, instance) ?? new ServiceRecord(owner, component, instance);
    record.mayEnterForeground ||= this.limits.mayStartForeground(caller);
    this.records.add(record);
    return record;
  }

  /** As `settle`, but a service that waits to be restarted waits no longer. */
  demand(record: ServiceRecord): void {
    record.restart?.timer.cancel();
    record.restart = null;
    this.settle(record);
  }

  settle(record: ServiceRecord): void {
    this.system.importance.changed();
    if (!record.needed) {
      // Clients that did not ask for the service to be created wait for someone who does.
      if (record.runner || record.restart || record.connections.length === 0) this.remove(record);
      return;
    }
    if (record.restart) return;
    const comesBack = !record.runner && record.started && record.mode === StartMode.STICKY;
    if (comesBack && record.starts.length === 0) record.addStart(null);
    const runner = (record.runner ??= new ServiceRunner(this.processFor(record), record));
    this.bindings.settle(record);
    for (const start of record.starts) if (!start.sent) this.deliver(record, runner, start);
  }

  private deliver(record: ServiceRecord, runner: ServiceRunner, start: Start): void {
    const flags =
      (start.attempts > 0 ? START_FLAG_RETRY : 0) | (start.returns > 0 ? START_FLAG_REDELIVERY : 0);
    start.sent = true;
    start.attempts++;
    runner.start(start.intent, flags, start.id, (mode) => {
      if (mode < StartMode.STICKY_COMPATIBILITY || mode > StartMode.REDELIVER_INTENT)
        throw new IllegalArgumentException(`Unknown service start result: ${mode}`);
      record.mode = mode;
      start.attempts = 0;
      start.returns++;
      if (mode !== StartMode.REDELIVER_INTENT || start.intent === null)
        record.starts = record.starts.filter((each) => each !== start);
    });
  }

  private forgetStarts(record: ServiceRecord, upToId = Infinity): void {
    record.starts = record.starts.filter(({ id }) => id > upToId);
    for (const [id, grant] of record.grants) {
      if (id > upToId) continue;
      this.system.uriGrants.release(grant);
      record.grants.delete(id);
    }
  }

  private remove(record: ServiceRecord): void {
    this.records.delete(record);
    record.restart?.timer.cancel();
    this.forgetStarts(record);
    this.foreground.checkPromiseKept(record);
    this.foreground.leave(record, STOP_FOREGROUND_REMOVE);
    this.bindings.serviceEnded(record);
    record.runner?.destroy();
    record.runner = null;
  }

  private find(declared: ManifestService, instance: string | null): ServiceRecord | undefined {
    return [...this.records].find(
      (each) => each.declared === declared && each.instance === instance,
    );
  }

  private processFor({ owner, declared, instance }: ServiceRecord): AppProcess {
    const name = processNameOf(owner, declared) + (instance === null ? '' : `:${instance}`);
    const isolated = declared.isolatedProcess && servicesCanBeIsolated();
    return this.system.processes.obtain(owner, name, isolated);
  }
}
