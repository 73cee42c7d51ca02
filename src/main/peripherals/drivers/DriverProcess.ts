import { fork, type ChildProcess } from 'node:child_process';
import type { BusName } from '@shared/peripherals/buses';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import type { Opened } from '../Station';
import { DriverProblem, type Watcher } from './driver';
import type { FromDriver, OpenReply, ToDriver } from './messages';

export interface DriverOptions {
  /** The script to fork. */
  script: string;
  /** How long it may leave a ping unanswered. */
  longestSilence: number;
}

const PINGS_MISSED = 5;
const LONGEST_CLOSE = 5000;
const CRASH_FIX =
  'Dreamlab starts it again when it is needed. If this repeats, plug the hardware in again and run dreamlab doctor';

/** The lab's end of one driver process, from its start to its end. */
export class DriverProcess {
  watcher: Watcher | null = null;
  private readonly child: ChildProcess;
  private readonly exited: Promise<void>;
  private readonly calls = new Map<
    number,
    { resolve(value: OpenReply | null): void; reject(problem: DriverProblem): void }
  >();
  private readonly ports = new Map<number, PeripheralPort<BusName>>();
  private readonly answers = new Map<number, { handle: number; answer: Answer<BusName> }>();
  private readonly heartbeat: NodeJS.Timeout;
  private lastId = 0;
  private missedPings = 0;
  private errors = '';
  private end: DriverProblem | null = null;

  constructor(
    private readonly bus: string,
    { script, longestSilence }: DriverOptions,
    private readonly crashed: (problem: DriverProblem) => void,
  ) {
    this.child = fork(script, [bus], {
      serialization: 'advanced',
      // A driver only passes bytes on. V8's helper threads would just take its turn on a busy machine.
      execArgv: ['--no-opt', '--single-threaded-gc'],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    });
    this.child.stderr?.on('data', (chunk) => (this.errors = (this.errors + chunk).slice(-4000)));
    this.child.on('message', (message: FromDriver) => this.receive(message));
    this.exited = new Promise((resolve) => {
      const stopped = (cause: string) => {
        this.fail(`crashed (${cause})`);
        resolve();
      };
      this.child.on('error', ({ message }) => stopped(message));
      this.child.once('exit', (status, signal) => {
        const lastWords = this.errors.split('\n').findLast((line) => /error/i.test(line));
        stopped(signal ?? lastWords?.trim() ?? `status ${status}`);
      });
    });
    this.heartbeat = setInterval(() => {
      if (++this.missedPings > PINGS_MISSED) this.fail('stopped answering');
      else this.send({ type: 'ping' });
    }, longestSilence / PINGS_MISSED).unref();
  }

  async watch(watcher: Watcher): Promise<void> {
    this.watcher = watcher;
    await this.call({ type: 'watch', call: ++this.lastId });
  }

  async unwatch(): Promise<void> {
    this.watcher = null;
    await this.callBriefly({ type: 'unwatch', call: ++this.lastId });
  }

  async open(address: string): Promise<Opened> {
    const handle = ++this.lastId;
    const opened = await this.call({ type: 'open', call: handle, address });
    const { name, bus, description } = opened as OpenReply;
    const peripheral: Peripheral = {
      bus,
      description,
      open: (port) => {
        if (this.end) return port.lost(this.end.message);
        this.ports.set(handle, port);
        this.send({ type: 'start', handle });
      },
      request: (request, answer) => {
        const id = ++this.lastId;
        this.answers.set(id, { handle, answer });
        this.send({ type: 'request', handle, id, request });
        return () => this.send({ type: 'cancel', id });
      },
      reset: () => this.send({ type: 'reset', handle }),
      close: () => {
        this.ports.delete(handle);
        for (const [id, open] of this.answers) if (open.handle === handle) this.answers.delete(id);
        return this.callBriefly({ type: 'close', call: ++this.lastId, handle });
      },
    };
    return { name, peripheral };
  }

  /** Has it give its hardware back and end. */
  async close(): Promise<void> {
    this.stop(new DriverProblem(`The ${this.bus} driver was closed`, 'Attach it again'));
    if (this.child.connected) this.child.disconnect();
    const timer = setTimeout(() => this.child.kill('SIGKILL'), LONGEST_CLOSE);
    await this.exited;
    clearTimeout(timer);
  }

  private send(message: ToDriver): void {
    // A send fails only when the process has gone, and `exit` sees to that.
    if (!this.end) this.child.send(message, () => {});
  }

  private call(message: Extract<ToDriver, { call: number }>): Promise<OpenReply | null> {
    return new Promise((resolve, reject) => {
      if (this.end) return reject(this.end);
      this.calls.set(message.call, { resolve, reject });
      this.send(message);
    });
  }

  /** For letting go of things, where a refusal leaves nothing to do and a hang must not spread. */
  private async callBriefly(message: Extract<ToDriver, { call: number }>): Promise<void> {
    const timer = setTimeout(() => this.calls.get(message.call)?.resolve(null), LONGEST_CLOSE);
    await this.call(message).catch(() => undefined);
    clearTimeout(timer);
    this.calls.delete(message.call);
  }

  private receive(message: FromDriver): void {
    this.missedPings = 0;
    switch (message.type) {
      case 'done':
      case 'refused': {
        const call = this.calls.get(message.call);
        this.calls.delete(message.call);
        if (message.type === 'done') return call?.resolve(message.value);
        return call?.reject(new DriverProblem(message.trouble.message, message.trouble.fix));
      }
      case 'found':
        return this.watcher?.found(message.found);
      case 'gone':
        return this.watcher?.gone(message.spec);
      case 'problem':
        return this.watcher?.problem(
          new DriverProblem(message.trouble.message, message.trouble.fix),
        );
      case 'reply': {
        const open = this.answers.get(message.id);
        this.answers.delete(message.id);
        return open?.answer(message.result);
      }
      case 'event':
        return this.ports.get(message.handle)?.emit(message.event);
      case 'lost':
        return this.ports.get(message.handle)?.lost(message.reason);
    }
  }

  private fail(what: string): void {
    if (this.end) return;
    const problem = new DriverProblem(`The ${this.bus} driver ${what}`, CRASH_FIX);
    this.stop(problem);
    this.child.kill('SIGKILL');
    this.crashed(problem);
    for (const port of [...this.ports.values()]) port.lost(problem.message);
  }

  private stop(problem: DriverProblem): void {
    this.end ??= problem;
    clearInterval(this.heartbeat);
    for (const { reject } of this.calls.values()) reject(problem);
    this.calls.clear();
  }
}
