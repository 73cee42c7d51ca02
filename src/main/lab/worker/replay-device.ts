/** Runs a device on a recorded journal, as fast as it goes, and tells the lab what it does. */
import { receiveMessageOnPort } from 'node:worker_threads';
import { connectPeripherals, receiveArrival } from '@android/hardware/peripherals';
import { host as glHost } from '@android/opengl/engine/host';
import type { DeviceNotice, InstallResult, WindowNode } from '@shared/device-protocol';
import { visibleTexts } from '@shared/views';
import type { Entry, Turn } from '@vm/journal';
import { clockwork, uncounted } from '@vm/threads/clock';
import { startMachine } from '@vm/threads/scheduler';
import { REAL_MILLIS_PER_WORK, VIRTUAL_MILLIS_PER_WORK } from './journals';
import { bootDevice, runInSlices } from './machine';
import { Signal, type ReplayChunk, type ReplayNews, type ReplayTask } from './messages';
import type { JournalEvent, RunMark } from './packed-journal';
import { DamagedJournal, RecordedJournal } from './RecordedJournal';

/** The turns that the last look at the screen may take. An app's getter could loop for ever. */
const INSPECTING_TURNS = 200;

class Replay {
  private readonly device;
  private readonly journal;
  private news: ReplayNews[] = [];
  /** The turn at which the journal ran out. What the device does after that was never recorded. */
  private endedAt: number | null = null;

  constructor(
    private readonly task: ReplayTask,
    private readonly send: (news: ReplayNews[]) => void,
  ) {
    this.device = bootDevice(task.setup, (notice) => this.hear(notice));
    this.journal = new RecordedJournal(
      { nextChunk: () => this.nextChunk(), marked: (mark) => this.marked(mark) },
      task.pace,
    );
  }

  start(): void {
    connectPeripherals(() => {});
    startMachine<JournalEvent>(
      {
        millisPerWork: this.task.pace === 'real' ? REAL_MILLIS_PER_WORK : VIRTUAL_MILLIS_PER_WORK,
        next: (turn) => this.next(turn),
      },
      (event) => this.deliver(event),
    );
    this.device.handle({ type: 'watchScreen', watching: true }, () => {});
    runInSlices(() => this.send(this.news));
  }

  private next(turn: Turn): Entry<JournalEvent> {
    Atomics.add(this.task.signals, Signal.TURNS, 1);
    if (turn.number === 0) this.flush();
    if (this.endedAt !== null) {
      if (turn.number > this.endedAt + INSPECTING_TURNS || turn.idleUntil === Infinity) this.stop();
      return { time: turn.idleUntil };
    }
    try {
      const entry = this.journal.next(turn);
      if (entry) return entry;
    } catch (error) {
      if (!(error instanceof DamagedJournal)) throw error;
      this.news.push({ damage: error.message });
    }
    this.flush();
    this.endedAt = turn.number;
    return { time: turn.now, event: { command: { type: 'inspect' } } };
  }

  private deliver(event: JournalEvent): void {
    if ('arrivals' in event) return event.arrivals.forEach(receiveArrival);
    if ('graphics' in event) return event.graphics.forEach(glHost.hear);
    const { command } = event;
    const { framesDrawn } = this.device;
    const isLast = this.endedAt !== null;
    this.device.handle(command, (reply) => {
      if (command.type === 'install') this.news.push({ refusal: (reply as InstallResult).error });
      if (command.type !== 'inspect') return;
      this.news.push({ texts: visibleTexts(reply as WindowNode[]), framesDrawn });
      if (isLast) this.stop();
    });
  }

  private hear(notice: DeviceNotice): void {
    if (this.endedAt === null && notice.type !== 'storage')
      this.news.push({ notice, uptime: clockwork.now() });
  }

  private marked(mark: RunMark): void {
    this.flush();
    this.news.push({ mark, framesDrawn: this.device.framesDrawn });
  }

  private flush(): void {
    uncounted(() => this.device.flush());
  }

  /** The lab sends a chunk for each batch of news, so neither side gets far ahead. */
  private nextChunk(): ReplayChunk | null {
    this.flush();
    this.send(this.news);
    this.news = [];
    return this.receive();
  }

  private receive(): ReplayChunk | null {
    const { chunks, signals } = this.task;
    for (;;) {
      const posted = Atomics.load(signals, Signal.REQUESTS);
      const received = receiveMessageOnPort(chunks);
      if (received) return received.message;
      Atomics.wait(signals, Signal.REQUESTS, posted);
    }
  }

  /** Threads may lie on the stack, so the worker waits here for the lab to end it. */
  private stop(): never {
    this.send([...this.news, { ended: true }]);
    for (;;) this.receive();
  }
}

export function replayDevice(task: ReplayTask, send: (news: ReplayNews[]) => void): void {
  new Replay(task, send).start();
}
