/** Runs an app on fresh devices with no window, on a virtual clock unless a real peripheral is attached. */
import type { AppInfo, DeviceNotice } from '@shared/device-protocol';
import type { RecordSink } from '@shared/session/records';
import { visibleTexts } from '@shared/views';
import { DeviceFailure, DeviceHandle } from './DeviceHandle';
import { passTime } from './pass-time';
import { freshSetup, specName, type DeviceSpec } from './device-spec';
import type { DevicePeripherals, RunPeripherals } from './peripherals/RunPeripherals';
import { addNotice, emptyResult, type RunResult } from './run-result';

export type { Outcome, RunResult } from './run-result';

/** What to start. `name` is a class name in full. */
export interface Target {
  kind: 'activity' | 'dream';
  name: string;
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
  /** Takes the devices' records. On real time, `startedAt` is `performance.now()` at time 0. */
  record?: { sink: RecordSink; startedAt: number };
}

/** Time for a stopped app's windows to go, before the next run starts. */
const CLEARING_MILLIS = 500;

function componentName(packageName: string, className: string): string {
  return `${packageName}/${className.startsWith(`${packageName}.`) ? className.slice(packageName.length) : className}`;
}

/** One device, on which targets run one after another, each in a fresh process with fresh data. */
export class HeadlessDevice {
  private handle: DeviceHandle | null = null;
  private attached: DevicePeripherals | undefined;
  private app: AppInfo | null = null;
  private notices: DeviceNotice[] = [];
  private frames = 0;
  /** The session's time when a fault last stopped the device. */
  private haltedAt = 0;

  constructor(
    private readonly spec: DeviceSpec,
    private readonly plan: RunPlan,
    /** Its number in the records. */
    private readonly id = 1,
  ) {}

  async run(target: Target): Promise<RunResult> {
    const result = emptyResult(specName(this.spec), componentName(this.plan.package, target.name));
    try {
      await this.exercise(target, result);
      const failure = result.outcome === 'failed' ? result.error : null;
      await this.handle?.mark({ edge: 'end', failure });
    } catch (failure) {
      if (!(failure instanceof DeviceFailure)) throw failure;
      const { message, cause } = failure;
      const stack = cause instanceof Error ? (cause.stack ?? null) : null;
      Object.assign(result, {
        outcome: 'unsupported',
        error: message,
        unsupported: [message],
        stack,
      });
      this.attached?.close();
      this.haltedAt = this.handle?.records?.time ?? 0;
      this.handle = this.app = null;
      this.frames = 0;
    }
    return this.withNotices(result);
  }

  async close(): Promise<void> {
    this.attached?.close();
    await this.handle?.close();
  }

  private boot(): DeviceHandle {
    const { peripherals, record } = this.plan;
    const pace = peripherals?.pace ?? 'virtual';
    const recording = record && {
      device: this.id,
      time: pace === 'real' ? performance.now() - record.startedAt : this.haltedAt,
      sink: record.sink,
    };
    const device = new DeviceHandle(
      freshSetup(this.spec),
      pace,
      {
        notice: (notice) => notice.type !== 'frame' && this.notices.push(notice),
      },
      recording,
    );
    this.attached = peripherals?.connect(device);
    return device;
  }

  private async exercise({ kind, name }: Target, result: RunResult): Promise<void> {
    const device = (this.handle ??= this.boot());
    const error = await this.prepare(device);
    await device.mark({ edge: 'begin', component: result.component });
    if (error) return void Object.assign(result, { outcome: 'not-installed', error });

    const started = await (kind === 'dream'
      ? device.send({ type: 'startDream', package: this.plan.package, dream: name })
      : device.send({ type: 'launch', package: this.plan.package, activity: name }));
    if (started.error)
      return void Object.assign(result, { outcome: 'failed', error: started.error });

    const before = this.frames;
    const { millis, until } = this.plan;
    const shows = (texts: string[]) =>
      until !== undefined && texts.some((text) => text.includes(until));
    const hasEnded = async () =>
      this.notices.some(({ type }) => type === 'problem') ||
      shows(visibleTexts(await device.send({ type: 'inspect' })));
    const isDone = until === undefined ? undefined : hasEnded;
    this.frames = await (this.attached?.run(millis, isDone) ??
      passTime((step) => device.advance(step), millis, isDone));
    result.differences = this.attached?.takeDifferences() ?? [];
    result.frames = this.frames - before;
    result.texts = visibleTexts(await device.send({ type: 'inspect' }));
    if (until !== undefined && !shows(result.texts))
      Object.assign(result, {
        outcome: 'failed',
        error: `The screen did not come to show "${until}"`,
      });
    if (this.plan.screenshots) result.png = await device.send({ type: 'screenshot' });
  }

  /** Installs the app, or clears away its last run. Gives the reason if it does not install. */
  private async prepare(device: DeviceHandle): Promise<string | null> {
    if (this.app) {
      await device.send({ type: 'clearData', package: this.app.package });
      this.frames = await device.advance(CLEARING_MILLIS);
      this.notices = [];
      return null;
    }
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
