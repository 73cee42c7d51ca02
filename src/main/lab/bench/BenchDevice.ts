import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type {
  CommandName,
  CommandReply,
  DeviceCommand,
  DeviceNotice,
  DeviceSettings,
  DeviceStatus,
  InstallResult,
  LogLine,
  Rotation,
  StoredFile,
} from '@shared/device-protocol';
import type { FrameUpdate } from '@shared/display/frame';
import type { DeviceState, Report } from '@shared/lab-protocol';
import { LOG_LINES_KEPT } from '@shared/lab-wire';
import { firstSettings } from '@shared/profiles/settings';
import type { Tilt } from '@shared/tilt';
import { DeviceHandle, type DeviceFailure } from '../DeviceHandle';
import type { RecordBody, Recording } from '../DeviceRecords';
import type { SavedDevice, Start } from './saved-bench';

export interface DeviceObserver {
  /** Something changed that a window shows. */
  changed(): void;
  /** Something changed that only the saved bench holds. */
  stored(): void;
  /** The place in the session of a device that boots now. */
  recording(): Recording;
  booted(handle: DeviceHandle): void;
  frame(frame: FrameUpdate): void;
  sound(samples: Int16Array): void;
  logged(lines: LogLine[]): void;
  /** The device failed, and should be booted again. */
  failed(): void;
}

const KEYCODE_HOME = 3;
/** How long an app gets to store its data in `onPause`, and the longest that a device may take. */
const PAUSE_MILLIS = 250;
const LONGEST_SHUTDOWN = 2000;
/** A device that fails twice within this time is left stopped. */
const RELAPSE_MILLIS = 15_000;

function runningIn({ foreground, dreaming }: DeviceStatus): Start | null {
  if (!foreground) return null;
  const [owner, name] = foreground.split('/');
  // An inner activity may need the intent that started it, so the app starts from its launcher.
  return dreaming ? { kind: 'dream', package: owner, name } : { kind: 'activity', package: owner };
}

/** A place on the bench. Its storage, log and reports outlast the worker that runs it. */
export class BenchDevice {
  readonly state: DeviceState;
  running: Start | null;
  settings: DeviceSettings;
  isWatched = false;
  /** Apps that were installed or updated while the device was not running. */
  readonly missed = new Set<string>();
  private lines: LogLine[] = [];
  private readonly files: Map<string, StoredFile>;
  private handle: DeviceHandle | null = null;

  private isShuttingDown = false;
  private lastReport = 0;
  private failedAt = -Infinity;

  constructor(
    readonly id: number,
    { profile, level, rotation, settings, pins, running, files, unmirrored, network }: SavedDevice,
    private readonly observer: DeviceObserver,
  ) {
    this.running = running;
    this.settings = settings ?? firstSettings(profile);
    this.files = new Map(files.map((file) => [file.path, file]));
    this.state = {
      id,
      profile,
      level,
      rotation,
      pins,
      phase: 'starting',
      status: { apps: [], foreground: null, dreaming: false, rotation, notResponding: [] },
      reports: [],
      refusals: [],
      inert: [],
      unmirrored,
      network,
    };
  }

  get saved(): SavedDevice {
    const { profile, level, rotation } = this.state;
    return {
      profile,
      level,
      rotation,
      settings: this.settings,
      pins: this.state.pins,
      unmirrored: this.state.unmirrored,
      network: this.state.network,
      running: this.running,
      files: [...this.files.values()],
    };
  }

  get log(): LogLine[] {
    return this.lines.slice(-LOG_LINES_KEPT);
  }

  has(packageName: string): boolean {
    return this.state.status.apps.some((app) => app.package === packageName);
  }

  /** The build of an app that is installed here. */
  buildOf(packageName: string): string | undefined {
    return this.state.status.apps.find((app) => app.package === packageName)?.build;
  }

  /** Starts a worker on the stored files. When this resolves, `status` is the new worker's. */
  async boot(): Promise<void> {
    const { profile, level, rotation, files } = this.saved;
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const circumstances = {
      ...this.settings,
      timeZone: timeZone ?? 'UTC',
      bootTime: Date.now(),
      seed: randomInt(2 ** 31),
    };
    this.isShuttingDown = false;
    this.update({ phase: 'starting', tilt: undefined, microphone: undefined });
    this.handle = new DeviceHandle(
      { profile, level, rotation, files, ...circumstances },
      'real',
      {
        place: this.id,
        notice: (notice) => this.hear(notice),
        failed: (failure) => this.fail(failure),
      },
      this.observer.recording(),
    );
    this.observer.booted(this.handle);
    if (this.state.network) await this.setNetwork(true);
    await this.send({ type: 'watchScreen', watching: true });
    if (this.handle) this.update({ phase: 'running' });
  }

  /** Gives null where the device has stopped, of which its own card tells. */
  async send<Name extends CommandName>(
    command: DeviceCommand<Name> & { type: Name },
  ): Promise<CommandReply<Name> | null> {
    return (await this.handle?.send(command).catch(() => null)) ?? null;
  }

  /** Adds what the lab saw to the device's records, unless it has stopped. */
  record(body: RecordBody): void {
    this.handle?.record(body);
  }

  /** Resolves once the bench has given out the journal up to now. */
  async flushJournal(): Promise<void> {
    await this.handle?.flushJournal();
  }

  /**
   * Whether windows get its frames, which are recorded either way. Each call with true brings a
   * frame that stands on no earlier one.
   */
  watch(watching: boolean): void {
    this.isWatched = watching;
    if (watching) void this.send({ type: 'watchScreen', watching });
  }

  async rotate(rotation: Rotation): Promise<void> {
    this.update({ rotation });
    await this.send({ type: 'rotate', rotation });
  }

  async tilt(tilt: Tilt): Promise<void> {
    this.update({ tilt });
    await this.send({ type: 'tilt', tilt });
  }

  async setMicrophone(hertz: number): Promise<void> {
    this.update({ microphone: hertz });
    await this.send({ type: 'microphone', hertz });
  }

  async setNetwork(network: boolean): Promise<void> {
    this.update({ network });
    await this.handle?.setNetwork(network).catch(() => null);
  }

  async install(packageName: string, apk: Uint8Array): Promise<InstallResult | null> {
    this.missed.add(packageName);
    if (!this.handle) return null;
    this.forget(packageName);
    this.update({ phase: 'installing' });
    const result = await this.send({ type: 'install', apk });
    if (!result) return null;
    this.missed.delete(packageName);
    this.update({ phase: 'running' });
    return result;
  }

  /** Records why an app is not installed here. */
  refuse(packageName: string, error: string): void {
    this.update({ refusals: [...this.state.refusals, { package: packageName, error }] });
  }

  /** Starts an activity or a dream, or shows and gives why it cannot. */
  async start({ kind, package: owner, name }: Start): Promise<string | null> {
    this.state.missedStep = null;
    this.dismiss(
      (report) =>
        report.package === owner || report.kind === 'refused' || report.kind === 'dreamStopped',
    );
    let error = this.state.refusals.find((refusal) => refusal.package === owner)?.error;
    if (!error) {
      const result = await (kind === 'dream'
        ? this.send({ type: 'startDream', package: owner, dream: name })
        : this.send({ type: 'launch', package: owner, activity: name }));
      error = result?.error ?? undefined;
    }
    if (error) this.report({ kind: 'refused', package: owner, summary: error });
    return error ?? null;
  }

  /** Drops all that is said here about an app. */
  forget(packageName: string): void {
    const isOther = (entry: { package: string }) => entry.package !== packageName;
    const { reports, refusals, inert } = this.state;
    this.update({
      reports: reports.filter(isOther),
      refusals: refusals.filter(isOther),
      inert: inert.filter(isOther),
    });
  }

  dismiss(matches: (report: Report) => boolean): void {
    this.update({ reports: this.state.reports.filter((report) => !matches(report)) });
  }

  clearLog(): void {
    this.lines = [];
  }

  /** Sends the app to the background, where apps save their data, and takes the last changes. */
  async pause(): Promise<void> {
    if (!this.handle) return;
    this.isShuttingDown = true;
    const leave = async () => {
      await this.send({ type: 'key', action: 'down', keyCode: KEYCODE_HOME });
      await this.send({ type: 'key', action: 'up', keyCode: KEYCODE_HOME });
      await sleep(PAUSE_MILLIS);
      await this.flushJournal();
    };
    await Promise.race([leave(), sleep(LONGEST_SHUTDOWN, null, { ref: false })]);
  }

  async close(): Promise<void> {
    const { handle } = this;
    this.handle = null;
    await handle?.close();
  }

  private hear(notice: DeviceNotice): void {
    switch (notice.type) {
      case 'frame':
        return this.isWatched ? this.observer.frame(notice.frame) : undefined;
      case 'sound':
        return this.observer.sound(notice.samples);
      case 'log':
        for (const line of notice.lines) this.lines.push(line);
        if (this.lines.length > 2 * LOG_LINES_KEPT) this.lines = this.log;
        return this.observer.logged(notice.lines);
      case 'status':
        return this.takeStatus(notice.status);
      case 'problem':
        return this.report(notice.problem);
      case 'dreamStopped':
        return this.report({ kind: notice.type, package: notice.package, summary: notice.reason });
      case 'inert':
        return this.noteInert(notice.package, notice.member);
      case 'storage':
        for (const path of notice.removed) this.files.delete(path);
        for (const file of notice.changed) this.files.set(file.path, file);
        return this.observer.stored();
    }
  }

  private takeStatus(status: DeviceStatus): void {
    const hasMoved = status.foreground !== this.state.status.foreground;
    if (hasMoved && !this.isShuttingDown && this.state.phase !== 'starting')
      this.running = runningIn(status);
    this.update({ status });
    this.dismiss(
      (report) => report.kind === 'anr' && !status.notResponding.includes(report.package),
    );
  }

  private noteInert(owner: string, member: string): void {
    const { inert } = this.state;
    if (!inert.some((entry) => entry.package === owner && entry.member === member))
      this.update({ inert: [...inert, { package: owner, member }] });
  }

  /** A package has one card at most: its latest. */
  private report(given: Pick<Report, 'kind' | 'package' | 'summary'> & Partial<Report>): void {
    const report = { stack: '', hint: null, member: null, ...given, id: ++this.lastReport };
    const others = this.state.reports.filter((each) => each.package !== report.package);
    this.update({ reports: [...others, report] });
  }

  private fail(failure: DeviceFailure): void {
    const isRelapse = Date.now() - this.failedAt < RELAPSE_MILLIS;
    this.failedAt = Date.now();
    this.handle = null;
    this.running = null;
    this.update({ phase: 'stopped', reports: [] });
    this.report({
      kind: 'fault',
      package: '',
      summary: failure.message,
      stack: failure.cause instanceof Error ? (failure.cause.stack ?? '') : '',
      hint: isRelapse ? 'Its apps and data are kept.' : 'It was restarted with its apps and data.',
    });
    if (!isRelapse && !this.isShuttingDown) this.observer.failed();
  }

  private update(changes: Partial<DeviceState>): void {
    Object.assign(this.state, changes);
    this.observer.changed();
  }
}
