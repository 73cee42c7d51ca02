// One measurement of a session file, printed as JSON. bench/sessions.mjs runs it.
import { setImmediate as turn } from 'node:timers/promises';
import { openSession, SessionWriter } from '../out/bench/session.mjs';
import { median } from './statistics.mjs';

const SEEKS = 50;
const TIMES_AS_LONG = 10;
const LANES = ['step', 'lifecycle', 'log', 'problem', 'traffic', 'status'];
const TYPES = ['boot', 'journal', 'frame', ...LANES];
/** A bench that records seals its chunks this often, which makes many more than a fast run does. */
const FLUSH_MILLIS = 400;

function timed(work) {
  const start = performance.now();
  const value = work();
  return { value, millis: performance.now() - start };
}

async function liveMegabytes() {
  // Buffers are freed a turn after the objects that held them.
  for (let round = 0; round < 3; round++) await turn(globalThis.gc());
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

function seek(session, number) {
  const { start, end, devices } = session.summary;
  const time = start + (end - start) * ((number * 0.618_034) % 1);
  for (const { id } of devices) if (!session.frameAt(id, time)) throw new Error('No screen');
}

const PROBES = {
  /** Opening is all that a window needs: the file, its lanes and each first screen. */
  open(path) {
    const { value: session, millis } = timed(() => {
      const opened = openSession(path);
      Array.from(opened.records({ types: LANES }));
      for (const { id } of opened.summary.devices) opened.frameAt(id, opened.summary.start + 1000);
      return opened;
    });
    const seeks = Array.from({ length: SEEKS }, (_, n) => timed(() => seek(session, n + 1)).millis);
    return { openMillis: millis, medianSeek: median(seeks), slowestSeek: Math.max(...seeks) };
  },

  /** Writes a session's records over and over, as if its devices had been restarted each time. */
  async write(path, longer, rounds = TIMES_AS_LONG) {
    const writer = new SessionWriter(longer);
    const figures = { frames: 0, millis: 0 };
    let flushed = 0;
    for (let round = 0; round < Number(rounds); round++) {
      const session = openSession(path);
      for (const record of session.records({ types: TYPES })) {
        const time = record.time + round * session.summary.end;
        figures.millis += timed(() => {
          writer.write({ ...record, time });
          if (time < flushed + FLUSH_MILLIS) return;
          writer.flush();
          flushed = time;
        }).millis;
        if (record.type === 'frame') figures.frames++;
      }
      session.close();
      figures.first ??= await liveMegabytes();
    }
    const last = await liveMegabytes();
    writer.close();
    return { first: figures.first, last, microsPerFrame: (1000 * figures.millis) / figures.frames };
  },

  async read(path) {
    const session = openSession(path);
    const tenth = session.summary.end / TIMES_AS_LONG;
    let first;
    for (const { time } of session.records({ types: TYPES }))
      if (time >= tenth) first ??= await liveMegabytes();
    for (let number = 1; number <= SEEKS; number++) seek(session, number);
    const last = await liveMegabytes();
    session.close();
    return { first, last };
  },
};

const [name, ...paths] = process.argv.slice(2);
console.log(JSON.stringify(await PROBES[name](...paths)));
