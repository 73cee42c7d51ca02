import { EventEmitter } from 'node:events';
import { dependsOnLevel } from '@rules/install';
import type { AppInfo, DeviceProfile, LogLine } from '@shared/device-protocol';
import type { FrameUpdate } from '@shared/display/frame';
import type { BenchState, Notice } from '@shared/lab-protocol';
import type { Pin } from '@shared/profiles/protocol';
import { rotationFor } from '@shared/profiles/settings';
import type { SessionRecord } from '@shared/session/records';
import type { DeviceHandle } from '../DeviceHandle';
import { openApk } from '../files';
import { InputError } from '../InputError';
import { ProfileLibrary } from '../profiles/ProfileLibrary';
import { Mirror } from '../steps/Mirror';
import { startAsStep } from '../steps/start-step';
import { StepLog } from '../steps/StepLog';
import { BenchDevice } from './BenchDevice';
import { buildFor, buildsOf, buildsToKeep, describeBuild, listed, pinnedBuild } from './builds';
import { bundledSamples } from './samples';
import type { BenchApp, SavedBench, SavedDevice, Start } from './saved-bench';

const FIRST_LEVELS = [10, 18, 23, 34];
const MOST_DEVICES = 24;
const MOST_NOTICES = 5;

interface BenchEvents {
  changed: [];
  stored: [];
  booted: [device: number, handle: DeviceHandle];
  removed: [device: number];
  frame: [device: number, frame: FrameUpdate];
  sound: [device: number, samples: Int16Array];
  logged: [device: number, lines: LogLine[]];
  /** All that happens on any device, on the clock of `Bench.time`. */
  record: [record: SessionRecord];
}

function newDevice(profile: DeviceProfile, level: number): SavedDevice {
  return { profile, level, rotation: rotationFor(profile), running: null, files: [] };
}

function firstStart({ package: owner, launcherActivity, dreams }: AppInfo): Start | null {
  if (launcherActivity) return { kind: 'activity', package: owner };
  return dreams.length > 0 ? { kind: 'dream', package: owner } : null;
}

/** The devices and the apps. Every device has every app, or a reason why it has not. */
export class Bench extends EventEmitter<BenchEvents> {
  devices: BenchDevice[] = [];
  readonly profiles = new ProfileLibrary();
  /** The wall clock when `time` was 0. */
  readonly origin = Date.now();
  readonly steps = new StepLog();
  readonly mirror: Mirror = new Mirror(this);
  private readonly openedAt = performance.now();
  private readonly apps = new Map<string, BenchApp>();
  private featured: Start | null = null;
  private notices: Notice[] = [];
  private lastId = 0;
  /** Boots and changes to the apps take turns, so that no device misses one. */
  private turns: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  /** The clock of the bench's records, in milliseconds. */
  get time(): number {
    return performance.now() - this.openedAt;
  }

  get state(): BenchState {
    return {
      profiles: this.profiles.all,
      devices: this.devices.map((device) => ({ ...device.state })),
      apps: [...this.apps.values()].map(listed),
      notices: this.notices,
      mirroring: this.mirror.isOn,
    };
  }

  get saved(): SavedBench {
    const devices = this.devices.map((device) => device.saved);
    return {
      devices,
      apps: [...this.apps.values()],
      featured: this.featured,
      mirroring: this.mirror.isOn,
    };
  }

  get pins(): Pin[] {
    return this.devices.flatMap(({ state }) => state.pins ?? []);
  }

  /** Sets out a saved bench, or the first one. */
  async restore(saved: SavedBench | null): Promise<void> {
    const { devices, apps, featured } = saved ?? this.firstBench();
    this.featured = featured;
    this.mirror.isOn = saved?.mirroring ?? false;
    for (const app of apps) this.apps.set(app.package, app);
    const placed = devices.map((device) => this.place(device));
    const number = this.steps.nextNumber();
    await this.inTurn(() => Promise.all(placed.map((device) => this.boot(device, number))));
  }

  device(id: number): BenchDevice {
    const device = this.devices.find((each) => each.id === id);
    if (!device) throw new InputError(`There is no device ${id} on the bench`);
    return device;
  }

  app(owner: string): BenchApp {
    const app = this.apps.get(owner);
    if (!app) throw new InputError(`${owner} is not installed`);
    return app;
  }

  async add(profile: string, level: number): Promise<number> {
    const saved = newDevice(this.profiles.hardware(profile), level);
    return (await this.addAs(saved, () => this.featured)).id;
  }

  /** @param toRun Asked when the device's turn to boot has come. */
  async addAs(saved: SavedDevice, toRun = () => saved.running): Promise<BenchDevice> {
    if (this.devices.length >= MOST_DEVICES)
      throw new InputError(`The bench holds at most ${MOST_DEVICES} devices`);
    const device = this.place(saved);
    await this.inTurn(() => {
      device.running = toRun();
      return this.boot(device);
    });
    return device;
  }

  async remove(device: BenchDevice): Promise<void> {
    this.devices = this.devices.filter((each) => each !== device);
    this.emit('removed', device.id);
    this.emit('changed');
    await device.close();
  }

  restart(device: BenchDevice): Promise<void> {
    return this.inTurn(async () => {
      await device.pause();
      await device.close();
      device.dismiss(() => true);
      await this.boot(device);
    });
  }

  /** Boots a newer Android on the device's storage. An app that it refuses is hidden, with its data kept. */
  updateSystem(device: BenchDevice, level: number): Promise<void> {
    return this.inTurn(async () => {
      if (level <= device.state.level)
        throw new InputError(
          `The device has API level ${device.state.level}, and an update must be to a higher one`,
        );
      const before = device.state.status.apps;
      await device.pause();
      await device.close();
      device.dismiss(() => true);
      device.state.level = level;
      device.state.refusals = [];
      await this.boot(device);
      for (const app of before.filter((each) => !device.has(each.package))) {
        const refusal = device.state.refusals.find((each) => each.package === app.package);
        if (refusal) this.notify('warning', `The update removed ${app.label}. ${refusal.error}`);
      }
    });
  }

  /** Installs on every device that is not pinned to another build, and starts the app. Throws for a file that no device could take. */
  async install(fileName: string, apk: Uint8Array): Promise<void> {
    const { package: owner } = openApk(fileName, apk).manifest;
    await this.inTurn(async () => {
      const { build } = describeBuild(apk);
      const devices = this.devices.filter(
        ({ state }) => (pinnedBuild(owner, state.pins) ?? build) === build,
      );
      const results = await Promise.all(devices.map((device) => device.install(owner, apk)));
      const info = results.find((result) => result?.app)?.app;
      const flaw = results.find((result) => result?.error && !dependsOnLevel(result.error));
      if (!info && flaw) throw new InputError(`${fileName}: ${flaw.error}`);
      const before = this.apps.get(owner);
      const label = info?.label ?? before?.label ?? fileName;
      const others = before && buildsToKeep(apk, buildsOf(before), this.pins);
      this.apps.set(owner, { package: owner, label, apk, others });
      results.forEach(
        (result, index) => result?.error && devices[index].refuse(owner, result.error),
      );
      this.emit('changed');
      if (info?.nativeAbis.length) {
        const abis = info.nativeAbis.join(', ');
        this.notify(
          'warning',
          `${label} has native libraries (${abis}). Dreamlab runs no native code, so the app stops if it loads one.`,
        );
      }
      const start = info ? firstStart(info) : { kind: 'activity' as const, package: owner };
      if (start) await this.startNow(start);
      else this.notify('warning', `${label} is installed, but has no launcher activity or dream.`);
    });
  }

  uninstall(owner: string): Promise<void> {
    return this.inTurn(async () => {
      this.apps.delete(owner);
      if (this.featured?.package === owner) this.featured = null;
      for (const device of this.devices) {
        device.forget(owner);
        device.state.pins = device.state.pins?.filter((pin) => pin.package !== owner);
      }
      this.emit('changed');
      await Promise.all(
        this.devices.map((each) => each.send({ type: 'uninstall', package: owner })),
      );
    });
  }

  /** Gives a device the builds that it is to have, and starts again what that stopped. */
  alignApps(device: BenchDevice): Promise<void> {
    return this.inTurn(async () => {
      const { running } = device;
      const installed = await this.installMissing(device);
      if (running && installed.includes(running.package))
        await startAsStep(this.steps, device, running, this.steps.nextNumber());
    });
  }

  /** It waits for devices that are booting, which would take up what they ran before. */
  start(start: Start, id?: number | number[]): Promise<void> {
    return this.inTurn(() => this.startNow(start, id));
  }

  private async startNow(start: Start, id?: number | number[]): Promise<void> {
    if (!this.apps.has(start.package)) throw new InputError(`${start.package} is not installed`);
    if (id === undefined) this.featured = start;
    const number = this.steps.nextNumber();
    await Promise.all(this.chosen(id).map((each) => startAsStep(this.steps, each, start, number)));
  }

  /** The devices named, or all where there is no id. */
  chosen(id?: number | number[]): BenchDevice[] {
    return id === undefined ? this.devices : [id].flat().map((each) => this.device(each));
  }

  notify(severity: Notice['severity'], text: string): void {
    const others = this.notices.filter((notice) => notice.text !== text);
    this.notices = [...others, { id: ++this.lastId, severity, text }].slice(-MOST_NOTICES);
    this.emit('changed');
  }

  dismissNotice(id: number): void {
    this.notices = this.notices.filter((notice) => notice.id !== id);
    this.emit('changed');
  }

  /** Lets the apps store their data. No device boots after this. */
  async pause(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.devices.map((device) => device.pause()));
  }

  async close(): Promise<void> {
    await Promise.all(this.devices.map((device) => device.close()));
  }

  private firstBench(): SavedBench {
    const apps = bundledSamples();
    const featured: Start = { kind: 'dream', package: apps[0].package };
    return {
      featured,
      apps,
      devices: FIRST_LEVELS.map((level) => ({
        ...newDevice(this.profiles.hardware('phone'), level),
        running: featured,
      })),
    };
  }

  private place(saved: SavedDevice): BenchDevice {
    const id = ++this.lastId;
    const device: BenchDevice = new BenchDevice(id, saved, {
      changed: () => this.emit('changed'),
      stored: () => this.emit('stored'),
      recording: () => ({
        device: id,
        time: this.time,
        sink: (record) => this.emit('record', record),
      }),
      booted: (handle) => this.emit('booted', id, handle),
      frame: (frame) => this.emit('frame', id, frame),
      sound: (samples) => this.emit('sound', id, samples),
      logged: (lines) => this.emit('logged', id, lines),
      failed: () => void this.inTurn(() => this.boot(device)),
    });
    this.devices = [...this.devices, device];
    this.emit('changed');
    return device;
  }

  /** Boots a device, brings its apps into line with the bench's, and takes up what it was running. */
  private async boot(device: BenchDevice, step?: number): Promise<void> {
    if (this.isClosed || !this.devices.includes(device)) return;
    await device.boot();
    for (const { package: owner } of device.state.status.apps) {
      if (!this.apps.has(owner)) await device.send({ type: 'uninstall', package: owner });
    }
    await this.installMissing(device);
    const { running } = device;
    if (running && this.apps.has(running.package))
      await startAsStep(this.steps, device, running, step ?? this.steps.nextNumber());
  }

  /** Gives the packages that it tried. */
  private async installMissing(device: BenchDevice): Promise<string[]> {
    const tried = [];
    for (const app of this.apps.values()) {
      const apk = buildFor(app, device.state.pins);
      const isThere = device.buildOf(app.package) === describeBuild(apk).build;
      if (isThere && !device.missed.has(app.package)) continue;
      tried.push(app.package);
      const result = await device.install(app.package, apk);
      if (result?.error) device.refuse(app.package, result.error);
      else if (result?.app && apk === app.apk) app.label = result.app.label;
    }
    return tried;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turns.then(work);
    this.turns = result.catch(() => undefined);
    return result;
  }
}
