/** Serial ports with no hardware behind them. */
import type { ControlOf, RequestOf } from '@shared/peripherals/buses';
import { succeeded } from '@shared/peripherals/link';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import type { SerialDescription } from '@shared/peripherals/serial';
import { every, type Clock, type Timer } from '../clock';

export interface PortScript {
  /** Sends back all that it is sent. */
  echo: boolean;
  /** Sent when DTR rises, as a board does that resets then. */
  greeting?: Uint8Array;
  replies: { to: Uint8Array; send: Uint8Array; afterMillis: number }[];
  repeats: { everyMillis: number; send: Uint8Array }[];
}

abstract class VirtualPort implements Peripheral<'serial'> {
  readonly bus = 'serial';
  private port: PeripheralPort<'serial'> | null = null;
  private dtr = false;

  constructor(readonly description: SerialDescription) {}

  open(port: PeripheralPort<'serial'>): void {
    this.port = port;
  }

  request(request: RequestOf<'serial'>, answer: Answer<'serial'>): void {
    answer(succeeded(null));
    if (request.type === 'write') this.received(request.data);
    if (request.type !== 'signal' || request.dtr === undefined) return;
    if (request.dtr && !this.dtr) this.terminalReady?.();
    this.dtr = request.dtr;
  }

  control(control: ControlOf<'serial'>): void {
    if (control.type !== 'send' || !(control.data instanceof Uint8Array))
      throw new Error('A serial port has one control: send, with bytes as its data');
    this.send(control.data);
  }

  close(): void {
    this.port = null;
    this.dtr = false;
  }

  send(data: Uint8Array): void {
    this.port?.emit({ type: 'data', data });
  }

  protected abstract received(data: Uint8Array): void;
  protected terminalReady?(): void;
}

export class ScriptedPort extends VirtualPort {
  private readonly timers = new Set<Timer>();
  /** The end of what it was sent, which may be the start of something that it answers. */
  private heard = Buffer.alloc(0);

  constructor(
    description: SerialDescription,
    private readonly script: PortScript,
    private readonly clock: Clock,
  ) {
    super(description);
  }

  override open(port: PeripheralPort<'serial'>): void {
    super.open(port);
    for (const { everyMillis, send } of this.script.repeats)
      this.timers.add(every(this.clock, everyMillis, () => this.send(send)));
  }

  override close(): void {
    super.close();
    for (const timer of this.timers) timer.cancel();
    this.timers.clear();
    this.heard = Buffer.alloc(0);
  }

  protected override terminalReady(): void {
    if (this.script.greeting) this.send(this.script.greeting);
  }

  protected received(data: Uint8Array): void {
    const { echo, replies } = this.script;
    if (echo) this.send(data);
    if (replies.length === 0) return;
    let heard = Buffer.concat([this.heard, data]);
    for (;;) {
      const [first] = replies
        .map((reply) => ({ reply, end: heard.indexOf(reply.to) + reply.to.length }))
        .filter(({ reply, end }) => end >= reply.to.length)
        .sort((one, other) => one.end - other.end);
      if (!first) break;
      heard = heard.subarray(first.end);
      const timer = this.clock.after(first.reply.afterMillis, () => {
        this.timers.delete(timer);
        this.send(first.reply.send);
      });
      this.timers.add(timer);
    }
    this.heard = heard.subarray(-Math.max(...replies.map(({ to }) => to.length)));
  }
}
