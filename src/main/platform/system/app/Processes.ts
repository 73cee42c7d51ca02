import { siblingProcesses } from '@android/os/Process';
import { writeLog } from '@android/util/logcat';
import { describeEnd } from '@java/lang/process-end';
import type { Problem } from '@shared/device-protocol';
import type { VmProcess } from '@vm';
import type { ProcessEnd, ProcessHost } from '@vm/threads/VmProcess';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { System } from '../System';
import { AppProcess } from './AppProcess';
import { Watchdog } from './Watchdog';
import { BinderProxy } from '@android/os/BinderProxy';
import { closeEndpointsOf } from '@java/net/line/network-line';

/** Sends a standard stream to the log, a line at a time. */
function logWriter(): ProcessHost['write'] {
  const streams = {
    out: { decoder: new TextDecoder(), rest: '' },
    err: { decoder: new TextDecoder(), rest: '' },
  };
  return (name, bytes) => {
    const stream = streams[name];
    const lines = (stream.rest + stream.decoder.decode(bytes, { stream: true })).split('\n');
    stream.rest = lines.pop() ?? '';
    for (const line of lines) writeLog(name === 'out' ? 'I' : 'W', `System.${name}`, line);
  };
}

/** The running processes: it starts them, watches them, and reports how each one ends. */
export class Processes {
  private readonly running = new Map<AppProcess, Watchdog>();

  constructor(private readonly system: System) {
    siblingProcesses.of = (uid) =>
      this.all.filter((app) => app.owner?.settings.uid === uid).map((app) => app.process);
  }

  get all(): AppProcess[] {
    return [...this.running.keys()];
  }

  /** Whether a main thread is in the middle of a message, and has not yet been given up on. */
  get busy(): boolean {
    return [...this.running.values()].some((watchdog) => watchdog.working);
  }

  get stuck(): AppProcess[] {
    return this.all.filter((app) => this.running.get(app)?.stuck);
  }

  of(process: VmProcess): AppProcess | undefined {
    return this.all.find((app) => app.process === process);
  }

  /** Starts the process if it is not running. An isolated one is never shared. */
  obtain(owner: InstalledPackage | null, name: string, isolated = false): AppProcess {
    const existing = this.all.find(
      (app) => app.owner === owner && app.process.name === name && !app.isolated,
    );
    if (existing && !isolated) return existing;
    const app: AppProcess = new AppProcess(
      this.system,
      owner,
      name,
      {
        ended: (end) => this.ended(app, end),
        write: logWriter(),
        usedInert: (member) =>
          this.system.notify({ type: 'inert', package: app.packageName, member }),
      },
      isolated,
    );
    this.running.set(app, new Watchdog(app, (problem) => this.stuckChanged(app, problem)));
    if (owner) this.system.announcements.processStarted(owner);
    if (owner) writeLog('I', 'ActivityManager', `Start proc ${app.process.pid}:${name}`);
    app.announce('process', name, 'started');
    this.system.importance.changed();
    return app;
  }

  kill(packageName: string): void {
    for (const app of this.all) if (app.owner?.name === packageName) app.process.end();
  }

  private stuckChanged(app: AppProcess, problem: Problem | null): void {
    if (problem) {
      writeLog(
        'E',
        'ActivityManager',
        `ANR in ${app.process.name}\n${problem.stack}`,
        app.process.pid,
      );
      this.system.report(problem, app);
    } else {
      this.system.ui.dismissProblem(app.packageName);
    }
  }

  private ended(app: AppProcess, end: ProcessEnd): void {
    const { name, pid } = app.process;
    if (this.running.get(app)?.stuck) this.system.ui.dismissProblem(app.packageName);
    this.running.get(app)?.stop();
    this.running.delete(app);
    const described = describeEnd(end);
    if (described?.kind === 'crashed' && end.reason === 'crashed') {
      const heading = `FATAL EXCEPTION: ${end.thread.name}\nProcess: ${name}, PID: ${pid}`;
      writeLog('E', 'AndroidRuntime', `${heading}\n${described.stack}`, pid);
    } else if (described) {
      writeLog('E', 'Dreamlab', `${described.summary}\n${described.stack}`, pid);
    }
    writeLog('I', 'ActivityManager', `Process ${name} (pid ${pid}) has died`, pid);
    app.announce('process', name, 'died');
    BinderProxy.processEnded(app.process);
    closeEndpointsOf(app.process);
    const failure = described?.kind === 'crashed' ? 'crashed' : 'gap';
    this.system.services.processEnded(app, described ? failure : 'killed');
    this.system.processEnded(app, Boolean(described));
    for (const listener of [...app.endListeners]) listener();
    if (described) this.system.report({ ...described, package: app.packageName }, app);
  }
}
