/** Joins a device to the lab. */
import { connectPeripherals, receiveArrival } from '@android/hardware/peripherals';
import { Device } from '@system/Device';
import { entropy, environment } from '@vm';
import type { Journal } from '@vm/journal';
import { BOOT_UPTIME } from '@vm/threads/clock';
import { runMachine, startMachine } from '@vm/threads/scheduler';
import { Connection, type Incoming } from './Connection';
import { RealTimeJournal } from './journals';
import { Signal, type DeviceMessage, type DeviceTask } from './messages';
import { VirtualJournal } from './VirtualJournal';

const SLICE_MILLIS = 200;
const WARM_UP_MILLIS = 1500;
/** A device that is never idle sends its batched notices this often, in turns. */
const TURNS_PER_FLUSH = 32;

/** Node frees native objects, such as bitmaps, only when its event loop turns. The device cannot tell. */
function runInSlices(): void {
  const end = performance.now() + SLICE_MILLIS;
  runMachine(() => performance.now() > end);
  setImmediate(runInSlices);
}

export function runDevice(
  task: DeviceTask,
  send: (message: DeviceMessage) => void,
  warmedUp: () => void,
): void {
  const { level, locale, timeZone, bootTime, seed } = task.setup;
  Object.assign(environment, { level, locale, timeZone, bootTime });
  entropy.seed(seed);
  const device = new Device(task.setup, (notice) => send({ notice }));
  const connection = new Connection(task, device, send);
  const source =
    task.pace === 'real' ? new RealTimeJournal(connection) : new VirtualJournal(connection, device);
  connectPeripherals((departure) =>
    source instanceof VirtualJournal ? source.departures.push(departure) : send({ departure }),
  );
  let isWarm = false;
  const journal: Journal<Incoming> = {
    millisPerWork: source.millisPerWork,
    next(turn) {
      Atomics.add(task.signals, Signal.TURNS, 1);
      if (turn.number % TURNS_PER_FLUSH === 0) device.flush();
      if (!isWarm && turn.now > BOOT_UPTIME + WARM_UP_MILLIS) {
        isWarm = true;
        warmedUp();
      }
      const entry = source.next(turn);
      if (entry.time === Infinity)
        throw new Error('The device fell idle for ever with a request unanswered');
      return entry;
    },
  };
  const deliver = (incoming: Incoming) => {
    if ('arrivals' in incoming) return incoming.arrivals.forEach(receiveArrival);
    const answer = (reply: unknown) => connection.answer(incoming.id, reply);
    // A real clock needs no advancing.
    if ('command' in incoming) device.handle(incoming.command, answer);
    else answer(device.framesDrawn);
  };
  startMachine(journal, deliver);
  runInSlices();
}
