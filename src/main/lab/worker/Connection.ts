import { receiveMessageOnPort } from 'node:worker_threads';
import type { GlNews } from '@shared/gl/protocol';
import type { Departure } from '@shared/peripherals/link';
import type { Device } from '@system/Device';
import { uncounted } from '@vm/threads/clock';
import type { JournalKeeper } from './JournalKeeper';
import type { Outside } from './journals';
import {
  Signal,
  type Delivery,
  type DeviceMessage,
  type DeviceTask,
  type Graphics,
  type JournalRequest,
  type Request,
} from './messages';

/** What a journal's entry may hold. */
export type Incoming = Request | Delivery | Graphics;

/** A worker's end of its line to the lab. */
export class Connection implements Outside<Incoming> {
  /** Requests that were taken and not yet answered. */
  unanswered = 0;
  /** Requests that came while the device waited for its peripherals. */
  private readonly early: (Incoming | JournalRequest)[] = [];
  /** On a virtual clock, news waits here until the device has a question open. */
  private readonly graphics: GlNews[] = [];

  constructor(
    private readonly task: DeviceTask,
    private readonly device: Device,
    private readonly send: (message: DeviceMessage) => void,
    private readonly keeper: JournalKeeper | null,
  ) {}

  receive(timeoutMillis: number): Incoming | undefined {
    const incoming = this.early.shift() ?? this.take(timeoutMillis, () => this.flush());
    if (!incoming || !('id' in incoming)) return incoming;
    this.unanswered++;
    if ('mark' in incoming) return void this.handOverJournal(incoming);
    if (!('command' in incoming) || incoming.command.type !== 'processes') return incoming;
    // A panel asks this again and again. It changes nothing, so it need not be in the journal.
    const { id, command } = incoming;
    uncounted(() => this.device.handle(command, (reply) => this.answer(id, reply)));
  }

  /** Brings the peripherals up to a time on a virtual clock, and waits for what they have to say. */
  keepStep(uptime: number, departures: Departure[]): Delivery {
    this.send({ reached: uptime, departures });
    for (;;) {
      const incoming = this.take(Infinity);
      if (incoming && 'arrivals' in incoming) return incoming;
      if (incoming) this.early.push(incoming);
    }
  }

  /** Waits for the GL host to answer so many questions, or to go. Its own order depends on its timing. */
  awaitGraphics(questions: number): Graphics {
    const { graphics } = this;
    while (graphics.length < questions && graphics.every(({ type }) => type === 'answer')) {
      const incoming = this.take(Infinity);
      if (incoming) this.early.push(incoming);
    }
    const place = (news: GlNews) => (news.type === 'answer' ? news.question : Number.MAX_VALUE);
    return { graphics: graphics.splice(0).sort((one, other) => place(one) - place(other)) };
  }

  /** Waits for news of sockets or pages. Other requests keep their turn. */
  awaitNetwork(timeoutMillis: number): Request | undefined {
    const isNews = (each: Incoming | JournalRequest): each is Request =>
      'command' in each && each.command.type === 'networkNews';
    if (!this.early.some(isNews)) {
      const incoming = this.take(timeoutMillis);
      if (incoming) this.early.push(incoming);
    }
    const news = this.early.find(isNews);
    if (!news) return;
    this.early.splice(this.early.indexOf(news), 1);
    this.unanswered++;
    return news;
  }

  answer(id: number, reply: unknown): void {
    this.unanswered--;
    this.flush();
    this.send({ id, reply });
  }

  /** When this runs depends on the host, so it takes none of the device's time. */
  flush(): void {
    uncounted(() => this.device.flush());
  }

  private handOverJournal({ id, mark }: JournalRequest): void {
    if (mark) this.keeper?.mark(mark);
    this.keeper?.flush();
    this.answer(id, null);
  }

  private take(
    timeoutMillis: number,
    beforeSleep?: () => void,
  ): Incoming | JournalRequest | undefined {
    const { requests, signals } = this.task;
    const posted = Atomics.load(signals, Signal.REQUESTS);
    let received = receiveMessageOnPort(requests);
    if (!received && timeoutMillis > 0) {
      beforeSleep?.();
      Atomics.wait(signals, Signal.REQUESTS, posted, timeoutMillis);
      received = receiveMessageOnPort(requests);
    }
    const incoming: Incoming | JournalRequest | undefined = received?.message;
    if (this.task.pace === 'real' || !incoming || !('graphics' in incoming)) return incoming;
    this.graphics.push(...incoming.graphics);
  }
}
