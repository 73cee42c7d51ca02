/** The recorded screens as an MP4, with a picture wherever something changed. */
import type { FrameUpdate } from '@shared/display/frame';
import { setImmediate } from 'node:timers/promises';
import type { SessionDevice } from '@shared/session/session';
import { describeStep } from '@shared/steps/describe';
import { InputError } from '../../InputError';
import type { Excerpt } from '../Excerpt';
import type { OutputFile } from '../OutputFile';
import { layOut, type Extent } from './layout';
import { Montage } from './Montage';
import { Mp4Writer, TICKS_PER_SECOND } from './Mp4Writer';

const SHOWN = ['frame', 'step', 'problem', 'halt', 'boot'] as const;
const PROBLEM_WORDS = { crashed: 'crashed', anr: 'not responding', unsupported: 'gap in the lab' };
/** Players seek badly in a picture that lasts long, so a still one is repeated. */
const LONGEST_PICTURE = TICKS_PER_SECOND;

/** How tall a second display is drawn, beside devices at their true sizes. */
const SECOND_INCHES = 3;

const tickOf = ({ from }: Excerpt, time: number) =>
  Math.ceil(((time - from) * TICKS_PER_SECOND) / 1000);

/** A video has one size, so this finds the room that each screen will ever need. */
function survey(excerpt: Excerpt) {
  /** The second displays, by device. */
  const seconds = new Map<number, Extent>();
  const sizes = new Map<number, { width: number; height: number }>();
  const include = (device: number, { width, height, second }: FrameUpdate) => {
    if (second) {
      const earlier = seconds.get(device) ?? second;
      const tallest = Math.max(earlier.height, second.height);
      seconds.set(device, {
        width: Math.max(earlier.width, second.width),
        height: tallest,
        dpi: tallest / SECOND_INCHES,
      });
    }
    const known = sizes.get(device) ?? { width, height };
    sizes.set(device, {
      width: Math.max(known.width, width),
      height: Math.max(known.height, height),
    });
  };
  for (const { id } of excerpt.devices) {
    const first = excerpt.session.frameAt(id, excerpt.from);
    if (first) include(id, first);
  }
  let changes = 0;
  let lastTick = -1;
  for (const record of excerpt.records(SHOWN)) {
    if (record.type === 'frame' && record.time > excerpt.from) include(record.device, record.frame);
    const tick = tickOf(excerpt, record.time);
    if (tick !== lastTick) changes++;
    lastTick = tick;
  }
  if (sizes.size === 0) throw new InputError(`${excerpt.subject} has no frames`);
  const extents = new Map<SessionDevice, Extent>();
  for (const device of excerpt.devices) {
    const { width, height } = sizes.get(device.id) ?? device.profile;
    extents.set(device, { width, height, dpi: device.profile.dpi });
  }
  return { extents, seconds, changes };
}

export async function writeVideo(excerpt: Excerpt, file: OutputFile): Promise<void> {
  const { session, devices, from } = excerpt;
  const { extents, seconds, changes } = survey(excerpt);
  const lastTick = tickOf(excerpt, excerpt.to);
  const montage = new Montage(layOut([...extents.values(), ...seconds.values()]));
  const writer = new Mp4Writer(file, changes + Math.ceil(lastTick / LONGEST_PICTURE) + 2);
  const secondCell = (id: number) => devices.length + [...seconds.keys()].indexOf(id);
  const show = (cell: number, frame: FrameUpdate) => {
    const { id } = devices[cell];
    const extent = seconds.get(id);
    montage.show(cell, frame);
    // While it is unplugged it has no root, and is black.
    const second = frame.second ?? {
      width: extent?.width ?? 0,
      height: extent?.height ?? 0,
      root: -1,
    };
    if (extent) montage.show(secondCell(id), { ...frame, ...second });
  };
  devices.forEach(({ id, name }, cell) => {
    if (seconds.has(id)) montage.label(secondCell(id), `${name} · second display`);
    const first = session.frameAt(id, from);
    if (first) show(cell, first);
    montage.label(cell, name);
  });

  // A problem stays in its device's label until an app is started there again.
  const troubled = new Set<number>();
  let tick = 0;
  const holdUntil = async (next: number) => {
    for (; tick < next; tick = Math.min(next, tick + LONGEST_PICTURE)) {
      await writer.add(montage.paint(), tick);
      excerpt.progress(tick / (lastTick + 1));
      // Skia's pixels are freed only between turns of the event loop.
      await setImmediate();
    }
  };

  for (const record of excerpt.records(SHOWN)) {
    if (devices.length === 1 && record.type !== 'frame') continue;
    await holdUntil(tickOf(excerpt, record.time));
    const cell = devices.findIndex(({ id }) => id === record.device);
    const { name } = devices[cell];
    if (record.type === 'frame') {
      if (record.time > from) show(cell, record.frame);
    } else if (record.type === 'step') {
      montage.caption(`Step ${record.number}: ${describeStep(record.step)}`);
      if (record.step.type === 'launch') troubled.delete(cell);
      if (troubled.has(cell)) continue;
      if (record.missed) montage.label(cell, `${name} · missed step ${record.number}`, 'error');
      else montage.label(cell, name);
    } else if (record.type === 'problem') {
      const { kind } = record.problem;
      const tone = kind === 'unsupported' ? 'gap' : 'error';
      montage.label(cell, `${name} · ${PROBLEM_WORDS[kind]}`, tone);
      troubled.add(cell);
    } else if (record.type === 'boot') {
      troubled.delete(cell);
      montage.label(cell, name);
    } else if (record.fault) {
      montage.label(cell, `${name} · fault in the lab`, 'gap');
    }
  }
  await holdUntil(lastTick);
  // Players end on the last picture's start, so it has to be at the very end.
  await holdUntil(lastTick + 1);
  await writer.finish(lastTick + 1);
}
