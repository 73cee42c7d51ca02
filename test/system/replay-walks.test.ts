/** Fifty seeded random walks, each of which must replay to the same frames and the same log. */
import { expect, test } from 'vitest';
import { API_DEMOS } from '../support/command';
import type { TestDevice } from '../support/device';
import { randomWalk } from '../support/random-walk';
import { replayFile, startRecordedDevice } from '../support/replay';

const STEPS = 10;
const sample = (name: string) => `resources/samples/${name}/app.apk`;

async function expectSameAgain(device: TestDevice, path: string) {
  const frames = device.notices.filter(({ type }) => type === 'frame').length;
  const log = device.notices.flatMap((notice) => (notice.type === 'log' ? notice.lines : []));
  const [run] = await replayFile(path);
  expect(run.difference).toBeNull();
  expect(frames).toBeGreaterThan(50);
  expect(run.framesChecked).toBe(frames);
  expect(run.log.slice(-1000)).toEqual(log.slice(-1000));
}

/** A walk ends at a problem, which must not end the next walk too. */
async function walk(device: TestDevice, seed: number, activity?: string) {
  const others = device.notices.filter(({ type }) => type !== 'problem');
  device.notices.length = 0;
  for (const notice of others) device.notices.push(notice);
  await device.handle.send({ type: 'forceStop', package: device.package });
  await device.handle.send({ type: 'rotate', rotation: 0 });
  await device.launch(activity);
  expect((await randomWalk(device, seed, STEPS)).length).toBeGreaterThan(0);
}

test.each([
  [
    'phone@10',
    100,
    `view.Controls1 view.List1 view.Gallery1 view.Grid1 view.Spinner1 view.ProgressBar1
     app.AlertDialogSamples graphics.FingerPaint graphics.TouchPaint view.Animation1`,
  ],
  [
    'phone@19',
    200,
    `view.ExpandableList1 animation.LayoutAnimations animation.BouncingBalls view.ChronometerDemo
     app.LocalServiceActivities$Binding app.RemoteService$Binding view.AutoComplete1
     view.SeekBar1 text.LogTextBox1 app.SaveRestoreState`,
  ],
  [
    'tablet@23',
    300,
    `app.FragmentStack app.FragmentRetainInstance app.ActionBarTabs animation.ListFlipper
     view.Tabs1 view.ScrollView2 view.PopupMenu1 app.StatusBarNotifications
     app.ServiceStartArguments$Controller view.RadioGroup1`,
  ],
])('ten walks through ApiDemos on %s replay identically', async (spec, firstSeed, activities) => {
  const { device, finish } = await startRecordedDevice(spec);
  await device.install(API_DEMOS);
  device.allowProblems = true;
  for (const [index, name] of activities.split(/\s+/).entries())
    await walk(device, firstSeed + index, `.${name}`);
  await expectSameAgain(device, await finish());
});

test.each([
  ['heart-rate', 'phone@18', 'virtual:heart-rate', 400, 4],
  ['heart-rate', 'phone@34', 'virtual:heart-rate', 500, 4],
  ['serial-terminal', 'phone@23', 'virtual:usb-serial', 600, 7],
  ['tag-reader', 'phone@19', 'virtual:ntag213', 700, 5],
])('walks through %s on %s replay identically', async (name, spec, attached, firstSeed, walks) => {
  const { device, finish } = await startRecordedDevice(spec);
  await device.install(sample(name), { grant: true });
  const peripheral = await device.attach(attached, { grant: true });
  for (let seed = firstSeed; seed < firstSeed + walks; seed++) {
    await walk(device, seed);
    await peripheral.detach();
    await peripheral.attach(device, { grant: true });
  }
  expect(peripheral.traffic.filter(({ kind }) => kind !== 'link').length).toBeGreaterThan(0);
  await expectSameAgain(device, await finish());
});
