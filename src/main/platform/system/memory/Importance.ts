import { clock } from '@vm';
import type { ImportanceName } from '@shared/process-protocol';
import type { ActivityRecord } from '../activities/ActivityRecord';
import type { AppProcess } from '../app/AppProcess';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { Connection } from '../services/Connection';
import { Bind, type ServiceRecord } from '../services/ServiceRecord';
import type { System } from '../System';

/** The lower the number, the later a process is killed. They are `RunningAppProcessInfo`'s. */
export const Rank = {
  foreground: 100,
  'foreground service': 125,
  visible: 200,
  perceptible: 230,
  service: 300,
  cached: 400,
} satisfies Record<ImportanceName, number>;

/** A service that nothing has used for this long no longer protects its process. */
const STALE_SERVICE = 30 * 60_000;

const isShown = ({ requested, reached }: ActivityRecord) =>
  [requested, reached].some((stage) => stage === 'visible' || stage === 'resumed');
const isStale = (record: ServiceRecord) => clock.uptime() - record.lastActive > STALE_SERVICE;

/** How much each process matters to the user. It is worked out from what the processes hold now. */
export class Importance {
  private pending = false;

  constructor(private readonly system: System) {}

  /** Those who follow importance hear once, between threads, for any number of calls. */
  changed(): void {
    if (this.pending) return;
    this.pending = true;
    clock.schedule(clock.uptime(), () => {
      this.pending = false;
      this.system.services.limits.importanceChanged();
      this.system.memory.importanceChanged();
    });
  }

  /** @param withCallbacks Whether a callback that is running makes its process a foreground one. */
  ranks(withCallbacks = true): Map<AppProcess, number> {
    const { processes, services } = this.system;
    const ranks = new Map(processes.all.map((app) => [app, this.ownRank(app, withCallbacks)]));
    // A service may itself be a client, so importance is passed on until none is left to pass.
    for (let raised = true; raised;) {
      raised = false;
      for (const { runner, connections } of services.records) {
        for (const connection of runner ? connections : []) {
          const lent = this.lentRank(connection, ranks.get(connection.client.app) ?? Rank.cached);
          if (!runner || lent >= (ranks.get(runner.app) ?? 0)) continue;
          ranks.set(runner.app, lent);
          raised = true;
        }
      }
    }
    return ranks;
  }

  /** Whether the user is aware of the app, which is what the limits on background work go by. */
  isActive(owner: InstalledPackage): boolean {
    return [...this.ranks(false)].some(
      ([app, rank]) => app.owner === owner && rank <= Rank.perceptible,
    );
  }

  showsActivity(app: AppProcess): boolean {
    return this.activitiesOf(app).some(isShown);
  }

  activitiesOf(app: AppProcess): ActivityRecord[] {
    return this.system.activities.tasks.records.filter(({ runner }) => runner?.app === app);
  }

  private ownRank(app: AppProcess, withCallbacks: boolean): number {
    const { activities, broadcasts, dreams, services } = this.system;
    if (!app.owner || dreams.app === app) return Rank.foreground;
    if (withCallbacks && (app.pendingCallbacks > 0 || broadcasts.isReceiving(app)))
      return Rank.foreground;
    const shown = this.activitiesOf(app).filter(isShown);
    if (shown.some((each) => each === activities.tasks.top)) return Rank.foreground;
    const hosted = [...services.records].filter(({ runner }) => runner?.app === app);
    if (hosted.some(({ foreground }) => foreground)) return Rank['foreground service'];
    if (shown.length > 0) return Rank.visible;
    return hosted.some((each) => each.started && !isStale(each)) ? Rank.service : Rank.cached;
  }

  private lentRank({ client, flags, record }: Connection, clientRank: number): number {
    const important =
      flags & (Bind.IMPORTANT | Bind.ABOVE_CLIENT) && !(flags & Bind.NOT_FOREGROUND);
    const usual = flags & Bind.NOT_FOREGROUND ? Rank.perceptible : Rank.visible;
    const best = important ? Rank.foreground : usual;
    if (flags & Bind.ADJUST_WITH_ACTIVITY) {
      const activity = this.activitiesOf(client.app).find(
        ({ runner }) => runner?.component === client.context,
      );
      if (activity && isShown(activity)) return best;
    }
    if (flags & Bind.WAIVE_PRIORITY) return Rank.cached;
    if (flags & Bind.ALLOW_OOM_MANAGEMENT && isStale(record)) return Rank.cached;
    return Math.max(clientRank, flags & Bind.NOT_PERCEPTIBLE ? Rank.service : best);
  }
}
