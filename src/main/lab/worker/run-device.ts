/** Joins a device to the lab. */
import { connectPeripherals, receiveArrival } from '@android/hardware/peripherals';
import { host as glHost } from '@android/opengl/engine/host';
import { connectNetwork } from '@java/net/line/network-line';
import type { Journal } from '@vm/journal';
import { BOOT_UPTIME, clockwork } from '@vm/threads/clock';
import { startMachine } from '@vm/threads/scheduler';
import { Connection, type Incoming } from './Connection';
import { JournalKeeper } from './JournalKeeper';
import { RealTimeJournal } from './journals';
import { bootDevice, runInSlices } from './machine';
import { Signal, type DeviceMessage, type DeviceTask, type StampedMessage } from './messages';
import { VirtualJournal } from './VirtualJournal';

const WARM_UP_MILLIS = 1500;
/** A device that is never idle sends its batched notices this often, in turns. */
const TURNS_PER_FLUSH = 32;

export function runDevice(
  task: DeviceTask,
  post: (message: StampedMessage) => void,
  warmedUp: () => void,
): void {
  const send = (message: DeviceMessage) => post({ ...message, uptime: clockwork.now() });
  const keeper = task.isRecorded ? new JournalKeeper((journal) => send({ journal })) : null;
  const device = bootDevice(task.setup, (notice) => {
    // Whoever saves a session on hearing of a crash must have the entries that led to it.
    if (notice.type === 'problem') keeper?.flush();
    send({ notice });
  });
  const connection = new Connection(task, device, send, keeper);
  const source =
    task.pace === 'real'
      ? new RealTimeJournal(connection, task.bootedAt)
      : new VirtualJournal(connection, device);
  connectPeripherals((departure) =>
    source instanceof VirtualJournal ? source.departures.push(departure) : send({ departure }),
  );
  glHost.connect((gl) => send({ gl }));
  connectNetwork((network) => send({ network }));
  let isWarm = false;
  const journal: Journal<Incoming> = {
    millisPerWork: source.millisPerWork,
    next(turn) {
      Atomics.add(task.signals, Signal.TURNS, 1);
      if (turn.number % TURNS_PER_FLUSH === 0) connection.flush();
      if (!isWarm && turn.now > BOOT_UPTIME + WARM_UP_MILLIS) {
        isWarm = true;
        warmedUp();
      }
      keeper?.beforeTurn(turn);
      const entry = source.next(turn);
      if (entry.time === Infinity)
        throw new Error('The device fell idle for ever with a request unanswered');
      return keeper?.keep(turn, entry) ?? entry;
    },
  };
  const deliver = (incoming: Incoming) => {
    if ('arrivals' in incoming) return incoming.arrivals.forEach(receiveArrival);
    if ('graphics' in incoming) return incoming.graphics.forEach(glHost.hear);
    const answer = (reply: unknown) => connection.answer(incoming.id, reply);
    // A real clock needs no advancing.
    if ('command' in incoming) device.handle(incoming.command, answer);
    else answer(device.framesDrawn);
  };
  startMachine(journal, deliver);
  if (keeper) device.handle({ type: 'watchScreen', watching: true }, () => {});
  runInSlices(() => keeper?.flush());
}
