import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel, type MessagePort, type Worker } from 'node:worker_threads';
import type {
  CommandName,
  CommandReply,
  DeviceCommand,
  DeviceNotice,
  DeviceSetup,
} from '@shared/device-protocol';
import type { Arrival, Departure } from '@shared/peripherals/link';
import { DeviceFailure, failureReason, watchForHang } from './device-failure';
import { DeviceRecords, type RecordBody, type Recording } from './DeviceRecords';
import { GlLine } from './gl/hosts';
import { NetworkSwitch } from './network/NetworkSwitch';
import {
  hostMillis,
  Signal,
  type Delivery,
  type Graphics,
  type JournalRequest,
  type Pace,
  type Request,
  type StampedMessage,
} from './worker/messages';
import type { RunMark } from './worker/packed-journal';
import { spawnWorker } from './worker/spawn';

export { DeviceFailure };

export interface DeviceListener {
  /** The device's number on the bench, whose windows then run its OpenGL ES. */
  readonly place?: number;
  notice(notice: DeviceNotice): void;
  /** Called once, and not after `close`. Open requests are rejected with the same failure. */
  failed?(failure: DeviceFailure): void;
}

/** Where a device's peripheral traffic goes. */
export interface Wire {
  sent?(departure: Departure): void;
  /** On a virtual clock, in the place of `sent`. The device waits for the answer. */
  reached?(uptime: number, departures: Departure[]): Delivery;
}

/** How long a device has to hand over the end of its journal. */
const LONGEST_HANDOVER = 2000;

/** The lab's end of one device, which runs in a worker of its own. */
export class DeviceHandle {
  wire: Wire | null = null;
  /** Null where nothing records the device. */
  readonly records: DeviceRecords | null;
  private readonly worker: Worker;
  private readonly requests: MessagePort;
  private readonly signals = new Int32Array(new SharedArrayBuffer(8));
  private readonly open = new Map<
    number,
    { resolve(reply: unknown): void; reject(failure: Error): void }
  >();
  private readonly watchdog: NodeJS.Timeout;
  private gl: GlLine | null = null;
  private readonly network = new NetworkSwitch(
    (news) => void this.send({ type: 'networkNews', news }).catch(() => null),
  );
  private lastId = 0;
  private failure: DeviceFailure | null = null;

  constructor(
    setup: DeviceSetup,
    pace: Pace,
    private readonly listener: DeviceListener,
    /** With this, the device sends its frames from the start. */
    recording?: Recording,
  ) {
    const start = { setup, pace, bootedAt: hostMillis(), isRecorded: recording !== undefined };
    this.records = recording ? new DeviceRecords(recording, setup, pace) : null;
    const { port1, port2 } = new MessageChannel();
    this.requests = port1;
    this.worker = spawnWorker(
      { kind: 'device', ...start, requests: port2, signals: this.signals },
      [port2],
    );
    this.worker.on('message', (message: StampedMessage) => this.receive(message));
    this.worker.on('error', (error) => this.fail(failureReason(error), error));
    this.watchdog = watchForHang(
      this.signals,
      () => this.open.size > 0 && !this.gl?.isAwaited,
      () => this.fail('it hung'),
    );
  }

  send<Name extends CommandName>(
    command: DeviceCommand<Name> & { type: Name },
  ): Promise<CommandReply<Name>> {
    return this.post({ id: ++this.lastId, command: command as DeviceCommand }) as Promise<
      CommandReply<Name>
    >;
  }

  /** Opens or shuts the device's way to the host's network. It is shut at boot. */
  async setNetwork(on: boolean): Promise<void> {
    this.network.set(on && !this.failure);
    await this.send({ type: 'network', on });
  }

  /** Lets device time pass on a virtual clock. Gives the count of frames drawn since boot. */
  advance(millis: number): Promise<number> {
    return this.post({ id: ++this.lastId, advanceMillis: millis }) as Promise<number>;
  }

  /** Brings news from peripherals to a device on a real clock. */
  deliver(arrivals: Arrival[]): void {
    if (!this.failure) this.transmit({ arrivals });
  }

  /** Adds what the lab saw to the device's records, at the device's time. */
  record(body: RecordBody): void {
    this.records?.add(body);
  }

  /** Resolves once the sink has the journal up to now, or the device has failed to give it in time. */
  async flushJournal(): Promise<void> {
    await Promise.race([this.mark(null), sleep(LONGEST_HANDOVER, null, { ref: false })]);
  }

  /** Tells a replay where a run of `dreamlab run` begins or ends. */
  async mark(mark: RunMark | null): Promise<void> {
    if (this.records) await this.post({ id: ++this.lastId, mark }).catch(() => null);
  }

  async close(): Promise<void> {
    if (this.records) await this.flushJournal();
    this.record({ type: 'halt', fault: null });
    this.stop(new DeviceFailure('The device was closed'));
    await this.worker.terminate();
  }

  private post(request: Request | JournalRequest): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.open.set(request.id, { resolve, reject });
      this.transmit({ ...request, isWired: this.wire !== null });
    });
  }

  private transmit(message: Request | JournalRequest | Delivery | Graphics): void {
    this.requests.postMessage(message);
    Atomics.add(this.signals, Signal.REQUESTS, 1);
    Atomics.notify(this.signals, Signal.REQUESTS);
  }

  private keepStep(uptime: number, departures: Departure[]): void {
    try {
      this.transmit(this.wire?.reached?.(uptime, departures) ?? { arrivals: [] });
    } catch (error) {
      this.fail(`a virtual peripheral failed: ${String(error)}`, error as Error);
    }
  }

  private receive(message: StampedMessage): void {
    if (this.failure) return;
    this.records?.reach(message.uptime);
    if ('notice' in message) {
      this.records?.hear(message.notice);
      return this.listener.notice(message.notice);
    }
    if ('journal' in message) return this.records?.write({ type: 'journal', ...message.journal });
    if ('gl' in message) return this.glLine().send(message.gl);
    if ('network' in message) return this.network.pass(message.network);
    if ('departure' in message) return this.wire?.sent?.(message.departure);
    if ('reached' in message) return this.keepStep(message.reached, message.departures);
    this.open.get(message.id)?.resolve(message.reply);
    this.open.delete(message.id);
  }

  private glLine(): GlLine {
    const { place = null } = this.listener;
    return (this.gl ??= new GlLine(place, (news) => this.transmit({ graphics: [news] })));
  }

  private fail(reason: string, cause?: Error): void {
    if (this.failure) return;
    const failure = DeviceFailure.because(reason, cause);
    this.record({ type: 'halt', fault: failure.message });
    this.stop(failure);
    void this.worker.terminate();
    this.listener.failed?.(failure);
  }

  private stop(failure: DeviceFailure): void {
    this.failure ??= failure;
    clearInterval(this.watchdog);
    this.network.close();
    this.gl?.close();
    this.requests.close();
    for (const { reject } of this.open.values()) reject(failure);
    this.open.clear();
  }
}
