// Measures what docs/performance.md records. It needs a JDK, Chromium, socat and a quiet machine.
//   npm run bench -- [start-up] [check] [frame-rate] [memory] [playback] [kernels] [serial] [notifications]
//                    [recording] [session] [session-memory] [replay] [replay-memory] [opengl]
//                    [first-frame] [fling]
import { cpus } from 'node:os';
import { measureCheck } from './check.mjs';
import { measureFrameRate } from './frame-rate.mjs';
import { measureKernels } from './kernels.mjs';
import { measureFirstFrame, measureFling } from './libraries.mjs';
import { MINUTES } from './long-session.mjs';
import { measureMemory } from './memory.mjs';
import { measureOpenGl } from './opengl.mjs';
import { measurePlayback } from './playback.mjs';
import { measureNotifications, measureSerial } from './peripherals.mjs';
import { measureRecording } from './recording.mjs';
import { measureReplay, measureReplayMemory } from './replay.mjs';
import { measureOpening, measureSessionMemory } from './sessions.mjs';
import { measureStartUp } from './start-up.mjs';

function report(what, figure, target, isMet, details) {
  console.log(`${what}: ${figure} (target: ${target}; ${isMet ? 'met' : 'MISSED'})`);
  for (const detail of details) console.log(`    ${detail}`);
  if (!isMet) process.exitCode = 1;
}

const BENCHMARKS = {
  'start-up'() {
    const { run, bareNode } = measureStartUp();
    report('dreamlab run of ApiDemos on one device', `${run.toFixed(2)} s`, 'under 1 s', run < 1, [
      `Node alone ${bareNode.toFixed(2)} s`,
    ]);
  },

  check() {
    const { megabytes, run, bareNode } = measureCheck();
    report(
      `dreamlab check of ${megabytes.toFixed(1)} MB`,
      `${run.toFixed(2)} s`,
      'under 1 s',
      run < 1,
      [
        `Node alone ${bareNode.toFixed(2)} s; ${process.env.ANDROID_HOME ? 'with' : 'without'} an SDK`,
      ],
    );
  },

  async 'frame-rate'() {
    const { blankRate, pageRate, ratio, deviceRates } = await measureFrameRate();
    const isMet = Math.min(pageRate, ...deviceRates) >= 0.95 * blankRate;
    report(
      'Four dreams, of a blank page’s frame rate',
      `${(100 * ratio).toFixed(1)}%`,
      '95% or more',
      isMet,
      [
        `blank page ${blankRate.toFixed(1)} fps; window ${pageRate.toFixed(1)} fps`,
        `new frames painted on each screen: ${deviceRates.map((rate) => rate.toFixed(1)).join(', ')} fps`,
      ],
    );
  },

  async opengl() {
    const { blankRate, pageRate, sceneRate } = await measureOpenGl();
    const ratio = Math.min(pageRate, sceneRate) / blankRate;
    report(
      'An OpenGL ES 2 scene, of a blank page’s frame rate',
      `${(100 * ratio).toFixed(1)}%`,
      '95% or more',
      ratio >= 0.95,
      [
        `blank page ${blankRate.toFixed(1)} fps; window ${pageRate.toFixed(1)} fps; new frames painted ${sceneRate.toFixed(1)} fps`,
      ],
    );
  },

  'first-frame'() {
    const seconds = measureFirstFrame();
    report(
      'dreamlab run of an AppCompat app',
      `${seconds.toFixed(2)} s`,
      'under 2 s',
      seconds < 2,
      [],
    );
  },

  async fling() {
    const { blankRate, pageRate, listRate } = await measureFling();
    const ratio = Math.min(pageRate, listRate) / blankRate;
    report(
      'A flung list, of a blank page’s frame rate',
      `${(100 * ratio).toFixed(1)}%`,
      '95% or more',
      ratio >= 0.95,
      [
        `blank page ${blankRate.toFixed(1)} fps; window ${pageRate.toFixed(1)} fps; new frames ${listRate.toFixed(1)} fps`,
      ],
    );
  },

  async memory() {
    const { before, after, added, perDevice } = await measureMemory();
    report(
      'Memory for each added device',
      `${perDevice.toFixed(0)} MB`,
      'under 80 MB',
      perDevice < 80,
      [
        `${before.toFixed(0)} MB with the first bench; ${after.toFixed(0)} MB with ${added} more devices`,
      ],
    );
  },

  async serial() {
    const { bare, app, added } = await measureSerial();
    const spread = ({ median, p99 }) => `median ${median.toFixed(2)} ms, p99 ${p99.toFixed(2)} ms`;
    report(
      'Added to a serial round trip, at p99',
      `${added.toFixed(2)} ms`,
      'under 2 ms',
      added < 2,
      [`from app code: ${spread(app)}; bare serialport: ${spread(bare)}`],
    );
    report(
      '10 MB through a serial port and back',
      app.isWhole ? 'whole' : 'damaged',
      'whole and in order',
      app.isWhole,
      [`${app.streamSeconds.toFixed(1)} s`],
    );
  },

  async notifications() {
    const { blankRate, pageRate, lost, rates } = await measureNotifications();
    const isMet = lost === 0 && Math.min(...rates) >= 950 && pageRate >= 0.95 * blankRate;
    report(
      '1,000 notifications a second to four devices',
      `${lost} lost`,
      'none, with the window at 95% of a blank page’s rate',
      isMet,
      [
        `received each second: ${rates.map((rate) => rate.toFixed(0)).join(', ')}`,
        `blank page ${blankRate.toFixed(1)} fps; window ${pageRate.toFixed(1)} fps`,
      ],
    );
  },

  async recording() {
    const { blankRate, resting, recording, cost } = await measureRecording();
    report(
      'Frame rate lost to recording four dreams',
      `${(100 * cost).toFixed(1)}%`,
      'under 5%',
      cost < 0.05,
      [
        `new frames on a screen: ${recording.toFixed(1)} fps recording; ${resting.toFixed(1)} fps keeping only the last minute`,
        `blank page ${blankRate.toFixed(1)} fps`,
      ],
    );
  },

  async session() {
    const { megabytes, openMillis, medianSeek, slowestSeek, cutOff } = await measureOpening();
    report(
      `Opening ${MINUTES} minutes of four dreams`,
      `${openMillis.toFixed(0)} ms`,
      'under 1 s',
      openMillis < 1000,
      [`${megabytes.toFixed(1)} MB; ${cutOff.openMillis.toFixed(0)} ms where the file is cut off`],
    );
    report(
      'The slowest seek, of all four screens',
      `${slowestSeek.toFixed(0)} ms`,
      'under 100 ms',
      slowestSeek < 100,
      [`median ${medianSeek.toFixed(0)} ms`],
    );
  },

  async 'session-memory'() {
    for (const [work, { first, last, microsPerFrame }] of Object.entries(
      await measureSessionMemory(),
    ))
      report(
        `Memory added by ${work} ten times as long`,
        `${(last - first).toFixed(1)} MB`,
        'flat, within 10 MB',
        last - first < 10,
        [
          `${first.toFixed(1)} MB live after ${MINUTES} minutes; ${last.toFixed(1)} MB after ${10 * MINUTES}`,
          ...(microsPerFrame ? [`${microsPerFrame.toFixed(0)} µs to write a frame`] : []),
        ],
      );
  },

  async playback() {
    const { openMillis, medianSeek, slowestSeek } = await measurePlayback();
    const millis = (figure) => `${figure.toFixed(0)} ms`;
    report(
      'Opening the long session in the window',
      millis(openMillis),
      'under 1 s',
      openMillis < 1000,
      [],
    );
    report(
      'A seek in the window, from click to paint',
      `median ${millis(medianSeek)}`,
      'under 100 ms',
      medianSeek < 100,
      [`the slowest ${millis(slowestSeek)}`],
    );
  },

  replay() {
    const { speed, seconds, cpuSeconds, frames, megabytes } = measureReplay();
    report(
      `Replay of four devices for ${MINUTES} minutes`,
      `${speed.toFixed(1)} times real time`,
      '10 or more',
      speed >= 10,
      [
        `${frames} frames checked in ${seconds.toFixed(1)} s, with ${cpuSeconds.toFixed(1)} s of processor time and ${megabytes.toFixed(0)} MB at most`,
      ],
    );
  },

  'replay-memory'() {
    const replays = measureReplayMemory();
    const ratio = replays[1].megabytes / replays[0].megabytes;
    report(
      'Peak memory of a replay ten times as long',
      `${ratio.toFixed(2)} times`,
      'under 1.2',
      ratio < 1.2,
      replays.map(
        ({ minutes, megabytes }) => `one device for ${minutes} minutes: ${megabytes.toFixed(0)} MB`,
      ),
    );
  },

  kernels() {
    const { kernels, ratio } = measureKernels();
    const details = kernels.map(
      (each) =>
        `${each.name}: ${each.lab.toFixed(0)} ms; HotSpot ${each.hotSpot.toFixed(0)} ms; ${each.ratio.toFixed(2)} times`,
    );
    report(
      'Kernels, geometric mean',
      `${ratio.toFixed(2)} times HotSpot`,
      'within 3',
      ratio <= 3,
      details,
    );
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !(name in BENCHMARKS));
if (unknown) {
  console.error(`There is no benchmark ${unknown}: use ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}
console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`);
for (const name of chosen) await BENCHMARKS[name]();
