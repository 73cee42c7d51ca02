import type { ActivityMonitor } from '@android/app/ActivityMonitor';
import { injector } from '@android/app/InstrumentationHost';
import { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import type { DeviceCommand } from '@shared/device-protocol';
import { state } from '@vm/state';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { System } from '../System';
import { injecting } from './inject-input';
import { InstrumentedRun } from './InstrumentedRun';

/** Starts an app under a test package's instrumentation. */
export class Instrumenting {
  last: InstrumentedRun | null = null;

  constructor(private readonly system: System) {
    injector.provide({ inject: (event, anywhere) => injecting(system, event, anywhere) });
  }

  /** Gives why it did not start, or null. */
  start({ package: name, runner, arguments: given }: DeviceCommand<'instrument'>): string | null {
    const { packages } = this.system;
    const test = packages.find(name);
    if (!test) return `${name} is not installed`;
    const declared = test.manifest.instrumentations.find(
      (each) => each.name === (runner ?? each.name),
    );
    if (!declared) return `${name} declares no instrumentation${runner ? ` ${runner}` : ''}`;
    const target = packages.find(declared.targetPackage ?? '');
    if (!target) return `Its target package, ${declared.targetPackage}, is not installed`;
    if (this.last?.report.result === null) return `${this.last.report.component} is still running`;
    this.system.shutDown(target.name);
    const component = new ComponentName(name, declared.name);
    this.last = new InstrumentedRun(this.system, component, test, target, given ?? {});
    this.last.begin();
    return null;
  }

  /** The run that a process is being started for. */
  runFor(owner: InstalledPackage | null, processName: string): InstrumentedRun | null {
    const run = this.last;
    const isDue = run?.report.result === null && run.target === owner;
    return isDue && processName === processNameOf(run.target) ? run : null;
  }

  /** Shows the running app's monitors an activity start. Gives the one that blocks it, if any. */
  blockerOf(intent: Intent): ActivityMonitor | null {
    const app = this.last && state.thread && this.system.processes.of(state.thread.process);
    const monitor = app?.instrumentation?.monitors.find((each) => each.sawStart(intent));
    return monitor?.isBlocking() ? monitor : null;
  }
}
