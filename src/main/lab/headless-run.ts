/** Runs an app on fresh devices with no window, on a virtual clock unless a real peripheral is attached. */
import type { AppInfo, DeviceNotice, DeviceStatus } from '@shared/device-protocol';
import type { RecordSink } from '@shared/session/records';
import { visibleTexts } from '@shared/views';
import { DeviceFailure, DeviceHandle } from './DeviceHandle';
import type { Flow, Start } from './flows/flow';
import { passTime } from './pass-time';
import { freshSetup, specName, type DeviceSpec } from './device-spec';
import type { DevicePeripherals, RunPeripherals } from './peripherals/RunPeripherals';
import { StepLog } from './StepLog';
import { addFailure, addNotice, emptyResult, type RunResult } from './run-result';
import type { InstrumentationPlan } from './instrumented-run';

export type { Outcome, RunResult } from './run-result';

/** What to start. `name` is a class name in full. */
export interface Target {
  kind: 'activity' | 'dream' | 'instrumentation';
  name: string;
  /** Whether it is only the launcher activity, and not one that the user asked for. */
  isDefault?: boolean;
  flow?: Flow;
  instrumentation?: InstrumentationPlan;
}

export interface RunPlan {
  apk: Uint8Array;
  package: string;
  millis: number;
  /** A text that ends the run early. */
  until?: string;
  screenshots: boolean;
  peripherals?: RunPeripherals;
  grant?: boolean;
  network?: boolean;
  /** Takes the devices' records. On real time, `startedAt` is `performance.now()` at time 0. */
  record?: { sink: RecordSink; startedAt: number };
}

/** Time for a stopped app's windows to go, before the next run starts. */
const CLEARING_MILLIS = 500;

function componentName(packageName: string, className: string): string {
  return `${packageName}/${className.startsWith(`${packageName}.`) ? className.slice(packageName.length) : className}`;
}

/** A flow starts the launcher activity as the launcher does, which brings back a task that it left. */
function startOf({ kind, name, isDefault, flow }: Target, app: string): Start {
  if (kind === 'dream') return { type: 'dream', package: app, dream: name };
  return { type: 'launch', package: app, ...(!(flow && isDefault) && { activity: name }) };
}

/** One device, on which targets run one after another, each in a fresh process with fresh data. */
export class HeadlessDevice {
  private handle: DeviceHandle | null = null;
  private attached: DevicePeripherals | undefined;
  private app: AppInfo | null = null;
  private notices: DeviceNotice[] = [];
  private status: DeviceStatus | undefined;
  private readonly log: StepLog;
  private frames = 0;
  /** The session's time when the device last stopped. */
  private haltedAt = 0;

  constructor(
    private readonly spec: DeviceSpec,
    private readonly plan: RunPlan,
    /** Its number in the records. */
    private readonly id = 1,
  ) {
    this.log = new StepLog(plan.record?.sink);
  }

  async run(target: Target): Promise<RunResult> {
    const result = emptyResult(
      specName(this.spec),
      componentName(target.instrumentation?.package ?? this.plan.package, target.name),
    );
    const { flow } = target;
    if (flow) result.flow = { file: flow.path, name: flow.name, stoppedAt: null, warnings: [] };
    try {
      await this.exercise(target, result);
      const failure = result.outcome === 'failed' ? result.error : null;
      await this.handle?.mark({ edge: 'end', failure });
    } catch (failure) {
      if (!(failure instanceof DeviceFailure)) throw failure;
      addFailure(result, failure);
      await this.close();
    }
    return this.withNotices(result);
  }

  /** A later run boots it afresh. */
  async close(): Promise<void> {
    this.attached?.close();
    const { handle } = this;
    this.handle = this.app = null;
    this.status = undefined;
    this.frames = 0;
    await handle?.close();
    this.haltedAt = handle?.records?.time ?? this.haltedAt;
  }

  private boot(): DeviceHandle {
    const { peripherals, record } = this.plan;
    const pace = peripherals?.pace ?? 'virtual';
    const recording = record && {
      device: this.id,
      time: pace === 'real' ? performance.now() - record.startedAt : this.haltedAt,
      sink: this.log.sink,
    };
    const device = new DeviceHandle(
      freshSetup(this.spec),
      pace,
      {
        notice: (notice) => {
          if (notice.type === 'status') this.status = notice.status;
          else if (notice.type !== 'frame') this.notices.push(notice);
        },
      },
      recording,
    );
    this.attached = peripherals?.connect(device);
    return device;
  }

  private async exercise(target: Target, result: RunResult): Promise<void> {
    // A flow may leave its device turned, docked or with peripherals.
    if (target.flow) await this.close();
    const device = (this.handle ??= this.boot());
    const error = await this.prepare(device);
    await device.mark({ edge: 'begin', component: result.component });
    const start = startOf(target, this.plan.package);
    if (error) {
      await this.log.take(device, start, async () => ({ missed: error }));
      return void Object.assign(result, { outcome: 'not-installed', error });
    }

    if (target.instrumentation) {
      const { runInstrumentation } = await import('./instrumented-run');
      await runInstrumentation(device, target.name, target.instrumentation, result, (isDone) =>
        passTime((step) => this.pass(device, step), this.plan.millis, isDone),
      );
      if (this.plan.screenshots) result.png = await device.send({ type: 'screenshot' });
      return;
    }

    const before = this.frames;
    const failure = await (target.flow
      ? this.follow(target.flow, device, start, result)
      : this.log.take(device, start, async () => {
          const started = await (start.type === 'dream'
            ? device.send({ ...start, type: 'startDream' })
            : device.send(start));
          return { missed: started.error };
        }));
    if (failure !== null) Object.assign(result, { outcome: 'failed', error: failure });
    if (failure !== null && !target.flow) return;

    const { millis, until } = failure === null ? this.plan : { millis: 0, until: undefined };
    const shows = (texts: string[]) =>
      until !== undefined && texts.some((text) => text.includes(until));
    const hasEnded = async () =>
      this.hasProblem || shows(visibleTexts(await device.send({ type: 'inspect' })));
    const isDone = until === undefined ? undefined : hasEnded;
    this.frames = await (this.attached && !target.flow
      ? this.attached.run(millis, isDone)
      : passTime((step) => this.pass(device, step), millis, isDone));
    this.attached?.settle();
    result.differences = this.attached?.takeDifferences() ?? [];
    result.frames = this.frames - before;
    const windows = await device.send({ type: 'inspect' });
    this.log.saw(device, windows);
    result.texts = visibleTexts(windows);
    if (until !== undefined && !shows(result.texts))
      Object.assign(result, {
        outcome: 'failed',
        error: `The screen did not come to show "${until}"`,
      });
    if (this.plan.screenshots) result.png = await device.send({ type: 'screenshot' });
  }

  /** Gives why it failed, or null. */
  private async follow(flow: Flow, device: DeviceHandle, start: Start, result: RunResult) {
    const { FlowRun } = await import('./flows/FlowRun');
    const stage = {
      device,
      setup: freshSetup(this.spec),
      log: this.log,
      peripherals: this.attached,
      pass: (millis: number) => this.pass(device, millis),
      status: () => this.status,
      hasStopped: () => this.hasProblem,
    };
    const run = new FlowRun(stage, start, this.plan.screenshots);
    const { error, shots, ...rest } = await run.run(flow);
    Object.assign(result, { shots, flow: { ...result.flow, ...rest } });
    return error;
  }

  private get hasProblem(): boolean {
    return this.notices.some(({ type }) => type === 'problem');
  }

  private pass(device: DeviceHandle, millis: number): Promise<number> {
    return this.attached?.pass(millis) ?? device.advance(millis);
  }

  /** Installs the app, or clears away its last run. Gives the reason if it does not install. */
  private async prepare(device: DeviceHandle): Promise<string | null> {
    if (this.app) {
      const step = { type: 'clearData', package: this.app.package } as const;
      await this.log.take(device, step, async () => ({ missed: await device.send(step) }));
      this.frames = await device.advance(CLEARING_MILLIS);
      this.notices = [];
      return null;
    }
    if (this.plan.network) await device.setNetwork(true);
    const { app, error } = await device.send({
      type: 'install',
      apk: this.plan.apk,
      grant: this.plan.grant,
    });
    this.app = app;
    return error;
  }

  private withNotices(result: RunResult): RunResult {
    for (const notice of this.notices.splice(0)) addNotice(result, notice);
    return result;
  }
}
