import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { onTestFinished } from 'vitest';
import type { DeviceNotice, DeviceSetup, StoredFile, ViewNode } from '@shared/device-protocol';
import { descendants, visibleTexts } from '@shared/views';
import { DeviceHandle } from '../../src/main/lab/DeviceHandle';
import type { Recording } from '../../src/main/lab/DeviceRecords';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { attachPeripheral, type PeripheralSpec, type TestDesk } from './peripherals';

export { linkDevices } from './peripherals';

export const Key = {
  HOME: 3,
  BACK: 4,
  UP: 19,
  DOWN: 20,
  LEFT: 21,
  RIGHT: 22,
  CENTER: 23,
  TAB: 61,
  ENTER: 66,
  DEL: 67,
  MENU: 82,
};

/** A real device on a virtual clock. Input is followed by enough device time for it to show. */
export class TestDevice {
  readonly handle: DeviceHandle;
  readonly notices: DeviceNotice[] = [];
  /** The package installed last. */
  package = '';
  /** Null until it has a peripheral. */
  desk: TestDesk | null = null;

  constructor(
    private readonly setup: DeviceSetup,
    recording?: Recording,
  ) {
    this.handle = new DeviceHandle(
      setup,
      'virtual',
      {
        notice: (notice) => this.notices.push(notice),
      },
      recording,
    );
  }

  get problems() {
    return this.notices.flatMap((notice) => (notice.type === 'problem' ? notice.problem : []));
  }

  get status() {
    return this.notices.findLast((notice) => notice.type === 'status')?.status;
  }

  /** What its storage holds now, to boot another device from. */
  get files(): StoredFile[] {
    const files = new Map(this.setup.files.map((file) => [file.path, file]));
    for (const notice of this.notices.filter((each) => each.type === 'storage')) {
      for (const path of notice.removed) files.delete(path);
      for (const file of notice.changed) files.set(file.path, file);
    }
    return [...files.values()];
  }

  /** The messages logged under a tag. */
  log(tag: string) {
    const lines = this.notices.flatMap((notice) => (notice.type === 'log' ? notice.lines : []));
    return lines.filter((line) => line.tag === tag).map((line) => line.message);
  }

  /** Lets time pass. A crash or a gap fails the test unless `allowProblems` is set. */
  allowProblems = false;
  async advance(millis = 600) {
    const frames = await (this.desk?.advance(this.handle, millis) ?? this.handle.advance(millis));
    if (!this.allowProblems && this.problems.length > 0) throw new Error(this.problems[0].stack);
    return frames;
  }

  /** @param apk A path, or the name of a folder in test/apps. */
  async install(apk: string, options: { grant?: boolean } = {}) {
    const bytes = readFileSync(apk.endsWith('.apk') ? apk : `test/apps/${apk}/app.apk`);
    const { app, error } = await this.handle.send({ type: 'install', apk: bytes, ...options });
    if (!app) throw new Error(error);
    this.package = app.package;
    return app;
  }

  /** @param activity As `.Name`; the launcher activity if left out. */
  async launch(activity?: string) {
    const name = activity?.startsWith('.') ? this.package + activity : activity;
    const { error } = await this.handle.send({
      type: 'launch',
      package: this.package,
      activity: name,
    });
    if (error) throw new Error(error);
    await this.advance();
  }

  attach(spec: PeripheralSpec, options?: Parameters<typeof attachPeripheral>[2]) {
    return attachPeripheral(this, spec, options);
  }

  async texts() {
    return visibleTexts(await this.handle.send({ type: 'inspect' }));
  }

  /** Every view, the top window's first. */
  async views() {
    const windows = await this.handle.send({ type: 'inspect' });
    return windows.reverse().flatMap(({ root }) => descendants(root));
  }

  /** The view with this text or description, or with the id `#name`. A visible one is preferred. */
  async view(query: string): Promise<ViewNode> {
    const matches = (await this.views()).filter(({ id, text, description }) =>
      query.startsWith('#')
        ? id?.endsWith(`/${query.slice(1)}`)
        : text === query || description === query,
    );
    if (matches.length === 0)
      throw new Error(`No view ${query} among ${JSON.stringify(await this.texts())}`);
    return matches.find(({ visible }) => visible) ?? matches[0];
  }

  async tapAt(x: number, y: number, holdMillis = 50) {
    await this.handle.send({ type: 'touch', action: 'down', x, y });
    await this.advance(holdMillis);
    await this.handle.send({ type: 'touch', action: 'up', x, y });
    await this.advance();
  }

  async tap(query: string, holdMillis?: number) {
    const { left, top, right, bottom } = (await this.view(query)).bounds;
    await this.tapAt((left + right) / 2, (top + bottom) / 2, holdMillis);
  }

  /** Drags in steps of a frame. It flings unless it rests before it lifts. */
  async drag(from: [number, number], to: [number, number], { steps = 10, restMillis = 0 } = {}) {
    await this.handle.send({ type: 'touch', action: 'down', x: from[0], y: from[1] });
    for (let step = 1; step <= steps; step++) {
      await this.advance(16);
      const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * step) / steps);
      await this.handle.send({ type: 'touch', action: 'move', x, y });
    }
    await this.advance(restMillis);
    await this.handle.send({ type: 'touch', action: 'up', x: to[0], y: to[1] });
    await this.advance(2000);
  }

  async press(keyCode: number, metaState = 0) {
    await this.handle.send({ type: 'key', action: 'down', keyCode, metaState });
    await this.advance(20);
    await this.handle.send({ type: 'key', action: 'up', keyCode, metaState });
    await this.advance();
  }

  async type(text: string) {
    await this.handle.send({ type: 'text', text });
    await this.advance();
  }

  async saveScreenshot(path: string) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await this.handle.send({ type: 'screenshot' }));
  }

  /** Takes a screenshot, and gives a reader of its pixels as `#rrggbb`. */
  async pixels() {
    const image = await loadImage(Buffer.from(await this.handle.send({ type: 'screenshot' })));
    const context = createCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return (x: number, y: number) =>
      `#${Buffer.from(context.getImageData(x, y, 1, 1).data.subarray(0, 3)).toString('hex')}`;
  }
}

/** Boots a device, such as `phone@19`, for the running test. A phone is 720 by 1280 at 2 px a dp. */
export async function startDevice(spec: string, changes: Partial<DeviceSetup> = {}) {
  const device = new TestDevice({ ...freshSetup(await parseDeviceSpec(spec)), ...changes });
  onTestFinished(() => device.handle.close());
  return device;
}

/** Boots a device, installs an app and launches it. */
export async function startApp(spec: string, apk: string, activity?: string) {
  const device = await startDevice(spec);
  await device.install(apk);
  await device.launch(activity);
  return device;
}
