import { existsSync, statSync } from 'node:fs';
import type { SerialPort } from 'serialport';
import type { RequestOf } from '@shared/peripherals/buses';
import { failed, succeeded } from '@shared/peripherals/link';
import type { Answer, Cancel, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import type { LineCoding, SerialDescription } from '@shared/peripherals/serial';
import { explainOpenFailure } from './port-problems';

/** serialport hears of an unplugged port only through a failed read, and not always then. */
const PRESENCE_CHECK_MILLIS = 500;
const HAS_DEVICE_FILES = process.platform !== 'win32';
/** What a port with no modem lines, such as a pseudo-terminal, says to them. */
const NO_SUCH_LINES = /inappropriate ioctl|invalid argument|not supported/i;

type Done = (error?: Error | null) => void;

const promised = (start: (done: Done) => void) =>
  new Promise<void>((resolve, reject) => start((error) => (error ? reject(error) : resolve())));

/** One of the host's serial ports. */
export class HostPort implements Peripheral<'serial'> {
  readonly bus = 'serial';
  private stream: SerialPort | null = null;
  private port: PeripheralPort<'serial'> | null = null;
  /** Operating systems raise DTR and RTS on opening. */
  private lines = { dtr: true, rts: true, brk: false };
  /** Requests take effect in order, so that no write meets a port that is being reopened. */
  private turns: Promise<unknown> = Promise.resolve();
  private presenceCheck: NodeJS.Timeout | undefined;

  constructor(
    private readonly Port: typeof SerialPort,
    private readonly path: string,
    readonly description: SerialDescription,
    private coding: LineCoding,
  ) {}

  async connect(): Promise<void> {
    const { path } = this;
    try {
      if (HAS_DEVICE_FILES && !statSync(path).isCharacterDevice())
        throw new Error('it is not a device');
      // DTR must stay as it is across a reopening, or a board would reset.
      const stream = new this.Port({ path, ...this.coding, hupcl: false, autoOpen: false });
      await promised((done) => stream.open(done));
      const lose = () => this.stream === stream && this.lose();
      this.stream = stream.on('close', lose).on('error', lose);
      if (this.port) this.listen();
    } catch (error) {
      throw explainOpenFailure(path, (error as Error).message);
    }
  }

  open(port: PeripheralPort<'serial'>): void {
    this.port = port;
    this.listen();
    if (!HAS_DEVICE_FILES) return;
    this.presenceCheck = setInterval(
      () => existsSync(this.path) || this.lose(),
      PRESENCE_CHECK_MILLIS,
    );
  }

  request(request: RequestOf<'serial'>, answer: Answer<'serial'>): Cancel {
    let isSettled = false;
    const settle: Answer<'serial'> = (result) => {
      if (!isSettled) answer(result);
      isSettled = true;
    };
    this.turns = this.turns
      .then(() => (isSettled ? undefined : this.perform(request)))
      .then(
        () => settle(succeeded(null)),
        (error: Error) => settle(failed('error', error.message)),
      );
    return () => settle(failed('cancelled'));
  }

  async close(): Promise<void> {
    clearInterval(this.presenceCheck);
    this.port = null;
    await this.setLines({ dtr: false, rts: false, brk: false }).catch(() => undefined);
    await this.disconnect();
  }

  private listen(): void {
    this.stream?.on('data', (chunk: Buffer) =>
      this.port?.emit({ type: 'data', data: new Uint8Array(chunk) }),
    );
  }

  private lose(): void {
    this.port?.lost(`The serial port ${this.path} was unplugged`);
    this.port = null;
  }

  private get connected(): SerialPort {
    if (!this.stream?.isOpen) throw new Error(`${this.path} is closed`);
    return this.stream;
  }

  private async disconnect(): Promise<void> {
    const { stream } = this;
    this.stream = null;
    if (stream?.isOpen) await promised((done) => stream.close(done)).catch(() => undefined);
  }

  private perform(request: RequestOf<'serial'>): Promise<void> {
    switch (request.type) {
      case 'write':
        return promised((done) => this.connected.write(request.data, done));
      case 'configure': {
        const { baudRate, dataBits, stopBits, parity } = request;
        return this.configure({ baudRate, dataBits, stopBits, parity });
      }
      case 'signal': {
        const { dtr = this.lines.dtr, rts = this.lines.rts, break: brk = this.lines.brk } = request;
        return this.setLines({ dtr, rts, brk });
      }
    }
  }

  private async setLines(lines: HostPort['lines']): Promise<void> {
    this.lines = lines;
    await promised((done) => this.connected.set(lines, done)).catch((error: Error) => {
      if (!NO_SUCH_LINES.test(error.message)) throw error;
    });
  }

  /** serialport changes only the speed of an open port. Any other change needs it opened again. */
  private async configure(coding: LineCoding): Promise<void> {
    const before = this.coding;
    const framing = ['dataBits', 'stopBits', 'parity'] as const;
    const isReframed = framing.some((key) => coding[key] !== before[key]);
    if (!isReframed && coding.baudRate === before.baudRate) return;
    await promised((done) => this.connected.drain(done));
    if (isReframed) {
      await this.reconnect(coding).catch(async (error) => {
        await this.reconnect(before).catch(() => this.lose());
        throw error;
      });
    } else await promised((done) => this.connected.update({ baudRate: coding.baudRate }, done));
    this.coding = coding;
  }

  private async reconnect(coding: LineCoding): Promise<void> {
    await this.disconnect();
    if (!this.port) return;
    this.coding = coding;
    await this.connect();
    await (this.port ? this.setLines(this.lines) : this.disconnect());
  }
}
