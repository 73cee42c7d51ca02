/** Joins a device to the lab. */
import { receiveMessageOnPort } from 'node:worker_threads';
import { Device } from '@system/Device';
import { entropy, environment } from '@vm';
import type { Entry, Journal, Turn } from '@vm/journal';
import { BOOT_UPTIME } from '@vm/threads/clock';
import { runMachine, startMachine } from '@vm/threads/scheduler';
import { RealTimeJournal, VIRTUAL_MILLIS_PER_WORK, type Outside } from './journals';
import { Signal, type DeviceMessage, type DeviceTask, type Request } from './messages';

type Command = Extract<Request, { command: unknown }>;

/** How long past its end an `advance` waits for background threads to pause. */
const SETTLING_MILLIS = 50;
const SLICE_MILLIS = 200;
const WARM_UP_MILLIS = 1500;
/** A device that is never idle sends its batched notices this often, in turns. */
const TURNS_PER_FLUSH = 32;

class Connection implements Outside<Request> {
  /** Requests that were taken and not yet answered. */
  unanswered = 0;

  constructor(
    private readonly task: DeviceTask,
    private readonly device: Device,
    private readonly send: (message: DeviceMessage) => void,
  ) {}

  receive(timeoutMillis: number): Request | undefined {
    const { requests, signals } = this.task;
    const posted = Atomics.load(signals, Signal.REQUESTS);
    let received = receiveMessageOnPort(requests);
    if (!received && timeoutMillis > 0) {
      this.device.flush();
      Atomics.wait(signals, Signal.REQUESTS, posted, timeoutMillis);
      received = receiveMessageOnPort(requests);
    }
    if (received) this.unanswered++;
    return received?.message;
  }

  answer(id: number, reply: unknown): void {
    this.unanswered--;
    this.device.flush();
    this.send({ id, reply });
  }
}

/** Takes one request at a time, and only between them, so the host's timing changes nothing. */
class VirtualJournal implements Journal<Request> {
  readonly millisPerWork = VIRTUAL_MILLIS_PER_WORK;
  private advance: { id: number; until: number } | null = null;

  constructor(
    private readonly connection: Connection,
    private readonly device: Device,
  ) {}

  next({ now, idleUntil }: Turn): Entry<Request> {
    if (this.advance) {
      const { id, until } = this.advance;
      if (now < until) return { time: Math.min(idleUntil, until) };
      // An app that is in the middle of something either finishes it or is found not to respond.
      if (this.device.isBusy() || (idleUntil === now && now < until + SETTLING_MILLIS))
        return { time: idleUntil };
      this.advance = null;
      this.connection.answer(id, this.device.framesDrawn);
    }
    if (this.connection.unanswered > 0) return { time: idleUntil };
    let request: Request | undefined;
    while (!request) request = this.connection.receive(Infinity);
    if ('command' in request) return { time: now, event: request };
    this.advance = { id: request.id, until: now + request.advanceMillis };
    return { time: now };
  }
}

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
  let isWarm = false;
  const journal: Journal<Request> = {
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
  const deliver = (request: Request) => {
    const { id, command } = request as Command;
    device.handle(command, (reply) => connection.answer(id, reply));
  };
  startMachine(journal, deliver);
  runInSlices();
}
