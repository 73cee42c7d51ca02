import type { BusName, ControlOf } from '@shared/peripherals/buses';
import { NO_FAULTS, type Departure, type Faults } from '@shared/peripherals/link';
import type { Answer, Peripheral } from '@shared/peripherals/peripheral';
import type { Clock, Timer } from './clock';
import { Line } from './Line';
import { SharedLine } from './SharedLine';
import type { Attachment, AttachOptions, Socket } from './Socket';
import { supportOf } from './supports';

export interface Opened {
  name: string;
  peripheral: Peripheral;
}

/** A virtual peripheral is there from the start. A real one is opened only while it is wanted. */
export type Source = { spec: string; name: string } & (
  { peripheral: Peripheral } | { bus: BusName; open(): Promise<Opened> }
);

export const busOf = (source: Source): BusName =>
  'peripheral' in source ? source.peripheral.bus : source.bus;

export interface StationObserver {
  changed(): void;
  lost(station: Station, reason: string): void;
  differed(attachment: Attachment, summary: string): void;
}

const RETRY_MILLIS = 1000;

/** One peripheral at the hub: whether it is open, its faults, and the devices that it is on. */
export class Station {
  readonly spec: string;
  readonly bus: BusName;
  name: string;
  faults = NO_FAULTS;
  attachments: Attachment[] = [];
  /** Why a peripheral that is wanted is not open. */
  trouble: Error | null = null;
  private current: { line: Line; shared: SharedLine<Attachment> } | null = null;
  private opening: Promise<void> | null = null;
  private closing: void | Promise<void> = undefined;
  private retry: Timer | undefined;

  constructor(
    private readonly source: Source,
    private readonly clock: Clock,
    private readonly observer: StationObserver,
  ) {
    this.spec = source.spec;
    this.bus = busOf(source);
    this.name = source.name;
  }

  get isVirtual(): boolean {
    return 'peripheral' in this.source;
  }

  get phase(): 'idle' | 'opening' | 'open' | 'away' {
    if (this.current) return 'open';
    if (this.attachments.length === 0) return 'idle';
    return this.opening && !this.trouble ? 'opening' : 'away';
  }

  /** Null for a real one that is not open. */
  get peripheral(): Peripheral | null {
    return 'peripheral' in this.source
      ? this.source.peripheral
      : (this.current?.line.peripheral ?? null);
  }

  get driver(): Attachment | null {
    return this.current?.shared.driver ?? null;
  }

  /** Rejects, and leaves nothing attached, where a real peripheral cannot be opened. */
  async attach(socket: Socket, options: AttachOptions = {}): Promise<void> {
    if (this.attachments.some((each) => each.socket === socket)) return;
    const cancels = new Map();
    const attachment = { station: this, socket, options, link: null, cancels, differences: 0 };
    this.attachments = [...this.attachments, attachment];
    this.link(attachment);
    try {
      await this.open();
    } catch (error) {
      this.detach(socket);
      throw error;
    }
  }

  detach(socket: Socket): void {
    const attachment = this.attachments.find((each) => each.socket === socket);
    if (!attachment) return;
    this.attachments = this.attachments.filter((each) => each !== attachment);
    const { current } = this;
    this.unlink(attachment);
    for (const cancel of [...attachment.cancels.values()]) cancel?.();
    if (this.attachments.length === 0) {
      this.trouble = null;
      this.close();
    } else if (current) {
      current.shared.leave(attachment);
      if (socket.device !== null && !this.driver) current.line.peripheral.reset?.();
    }
    this.observer.changed();
  }

  setFaults(changes: Partial<Faults>): void {
    const before = this.faults;
    this.faults = { ...before, ...changes };
    const { unplugged, outOfRange } = this.faults;
    if (outOfRange !== before.outOfRange)
      for (const attachment of this.attachments) this.tellRange(attachment);
    this.current?.line.setFaults(this.faults);
    if (unplugged) this.close();
    else if (before.unplugged) this.reopen();
    this.observer.changed();
  }

  control(control: ControlOf<BusName>): unknown {
    const { peripheral } = this;
    if (!peripheral?.control) throw new Error(`${this.name} has no controls`);
    return peripheral.control(control);
  }

  take(attachment: Attachment, departure: Departure): void {
    const { link, id } = departure;
    const { socket, cancels } = attachment;
    if (departure.type === 'cancel') return cancels.get(id)?.();
    const answer: Answer<BusName> = (result) => {
      if (attachment.link !== link) return;
      cancels.delete(id);
      socket.toDevice({ type: 'reply', link, id, result });
    };
    cancels.set(id, undefined);
    const cancel = this.current?.shared.request(attachment, departure.request, answer);
    if (cancels.has(id)) cancels.set(id, cancel);
  }

  /** Reports what only a follower or only the driver has written, without waiting any longer. */
  settle(socket: Socket): void {
    const attachment = this.attachments.find((each) => each.socket === socket);
    if (attachment) this.current?.shared.settle(attachment);
  }

  /** Resolves once hardware that is no longer wanted has been given back. */
  async released(): Promise<void> {
    await this.opening?.catch(() => undefined);
    await this.closing;
  }

  private get isWanted(): boolean {
    return this.attachments.length > 0 && !this.faults.unplugged;
  }

  private open(): void | Promise<void> {
    const { source } = this;
    if (this.current || !this.isWanted) return this.observer.changed();
    if ('peripheral' in source) return this.start(source.peripheral);
    this.opening ??= (async () => {
      await this.closing;
      // It may be detached while it opens, and attached again while it then closes.
      while (this.isWanted) {
        const { name, peripheral } = await source.open();
        this.name = name;
        if (this.isWanted) return this.start(peripheral);
        await peripheral.close();
      }
    })().finally(() => (this.opening = null));
    this.observer.changed();
    return this.opening;
  }

  private reopen(): void {
    this.open()?.catch((error: Error) => {
      if (!this.isWanted) return;
      this.trouble = error;
      this.retryLater();
    });
  }

  private retryLater(): void {
    this.retry?.cancel();
    this.retry = this.clock.after(RETRY_MILLIS, () => this.reopen());
    this.observer.changed();
  }

  private start(peripheral: Peripheral): void {
    const line = new Line(peripheral, this.faults, this.clock, {
      emit: (event) => {
        for (const { socket, link } of this.attachments)
          if (link !== null) socket.toDevice({ type: 'event', link, event });
      },
      lost: (reason) => this.lose(reason),
    });
    const support = supportOf(peripheral.bus);
    const shared = new SharedLine<Attachment>(line, support, this.clock, (attachment, summary) => {
      attachment.differences++;
      this.observer.differed(attachment, summary);
    });
    this.current = { line, shared };
    this.trouble = null;
    for (const attachment of this.attachments) this.link(attachment);
    line.start();
    this.observer.changed();
  }

  private lose(reason: string): void {
    if (this.isVirtual) return this.setFaults({ unplugged: true });
    this.close();
    this.trouble = new Error(reason);
    this.observer.lost(this, reason);
    this.retryLater();
  }

  private close(): void {
    const { current } = this;
    this.retry?.cancel();
    if (!current) return;
    for (const attachment of this.attachments) {
      this.unlink(attachment);
      attachment.cancels.clear();
    }
    this.current = null;
    current.shared.stop();
    this.closing = current.line.close();
  }

  private link(attachment: Attachment): void {
    if (!this.current) return;
    const { socket, options } = attachment;
    const { bus, description } = this.current.line.peripheral;
    const id = (attachment.link = socket.newLink(attachment));
    if (socket.device !== null) this.current.shared.join(attachment);
    const info = {
      id,
      bus,
      name: this.name,
      description: options.face ? { ...description, face: options.face } : description,
      granted: options.grant ?? false,
    };
    socket.toDevice({ type: 'attach', link: id, info });
    if (this.faults.outOfRange) this.tellRange(attachment);
  }

  private unlink(attachment: Attachment): void {
    const { socket, link } = attachment;
    attachment.link = null;
    if (link !== null) socket.toDevice({ type: 'detach', link });
  }

  private tellRange({ socket, link }: Attachment): void {
    if (link !== null) socket.toDevice({ type: 'range', link, inRange: !this.faults.outOfRange });
  }
}
