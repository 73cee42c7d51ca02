import type { Peripheral as NoblePeripheral } from '@abandonware/noble';
import { DEFAULT_MTU, GattStatus, LossReason } from '@shared/bluetooth/gatt';
import type { Advertisement, BleDescription } from '@shared/peripherals/ble';
import type { ReplyOf, RequestOf } from '@shared/peripherals/buses';
import { succeeded } from '@shared/peripherals/link';
import type { Answer, Cancel, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import type { HostAdapter, Sighting } from './HostAdapter';
import { GattError, NobleConnection } from './NobleConnection';

const CONNECTING_MILLIS = 28_000;
const DISCONNECTING_MILLIS = 3000;
/** Longer than the longest interval at which a peripheral may advertise. */
export const SILENCE_MILLIS = 15_000;
/** Signal strength changes with every packet, so that alone is reported only this often. */
const RSSI_MILLIS = 1000;
/** A supervision time-out of 5 s, as Android's. noble's own is 420 ms, which a short fade exceeds. */
const CONNECTION_PARAMETERS = { timeout: 500 };

/** A peripheral in the host adapter's range. It is connected to only when it is asked to be. */
export class RealBle implements Peripheral<'ble'> {
  readonly bus = 'ble';
  readonly description: BleDescription;
  private readonly peripheral: NoblePeripheral;
  private port: PeripheralPort<'ble'> | null = null;
  private connection: NobleConnection | null = null;
  /** Connecting and disconnecting take their turns. */
  private transition: Promise<unknown> = Promise.resolve();
  private stopListening = () => {};
  private silence: NodeJS.Timeout | undefined;
  private reported: { advertisement: Advertisement | null; at: number };

  constructor(
    private readonly adapter: HostAdapter,
    { peripheral, address, advertisement }: Sighting,
  ) {
    this.peripheral = peripheral;
    this.description = { address, advertisement, intervalMillis: 250 };
    this.reported = { advertisement, at: performance.now() };
  }

  open(port: PeripheralPort<'ble'>): void {
    this.port = port;
    this.peripheral.on('disconnect', this.disconnected);
    this.stopListening = this.adapter.listen({
      heard: (sighting) =>
        sighting.peripheral === this.peripheral && this.heard(sighting.advertisement),
      failed: (problem) => port.lost(`${problem.message}. ${problem.fix}`),
    });
    this.expectAdvertisements();
  }

  request(request: RequestOf<'ble'>, answer: Answer<'ble'>): Cancel {
    const cancelled = new AbortController();
    void this.serve(request, cancelled.signal)
      .catch((error: unknown) =>
        failureOf(request, error instanceof GattError ? error.status : GattStatus.error),
      )
      .then((reply) => answer(succeeded(reply)));
    return () => cancelled.abort();
  }

  reset(): void {
    void this.inTurn(() => this.disconnect());
  }

  async close(): Promise<void> {
    this.port = null;
    this.stopListening();
    this.peripheral.cancelConnect();
    await this.inTurn(() => this.disconnect());
    this.peripheral.off('disconnect', this.disconnected);
    clearTimeout(this.silence);
  }

  private async serve(request: RequestOf<'ble'>, cancelled: AbortSignal): Promise<ReplyOf<'ble'>> {
    const status = GattStatus.success;
    if (request.type === 'connect')
      return this.inTurn(() => this.connect(cancelled)).then(() => ({ status }));
    if (request.type === 'disconnect') return this.inTurn(() => this.disconnect()).then(() => null);
    const { connection } = this;
    if (!connection) throw new GattError(GattStatus.error);
    switch (request.type) {
      case 'discover':
        return { status, services: await connection.discover() };
      case 'read':
        return { status, value: await connection.read(request.handle) };
      case 'write':
        await connection.write(request.handle, request.value, request.withResponse);
        return { status };
      case 'rssi':
        return { status, rssi: await connection.rssi() };
      case 'mtu':
        // The host exchanges the MTU as it connects, and has done so by the end of a discovery.
        await connection.discover();
        return {
          status,
          mtu: Math.max(DEFAULT_MTU, Math.min(request.mtu, this.peripheral.mtu ?? DEFAULT_MTU)),
        };
    }
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const result = this.transition.then(change);
    this.transition = result.catch(() => {});
    return result;
  }

  private async connect(cancelled: AbortSignal): Promise<void> {
    if (this.connection) return;
    cancelled.throwIfAborted();
    const { peripheral, adapter } = this;
    const giveUp = () => peripheral.cancelConnect();
    const timer = setTimeout(giveUp, CONNECTING_MILLIS);
    cancelled.addEventListener('abort', giveUp);
    const connectAsync: (parameters: object) => Promise<void> =
      peripheral.connectAsync.bind(peripheral);
    try {
      await adapter.withoutScanning(() => connectAsync(CONNECTION_PARAMETERS));
    } finally {
      clearTimeout(timer);
    }
    this.connection = new NobleConnection(adapter.noble, peripheral, (handle, value) =>
      this.port?.emit({ type: 'notification', handle, value }),
    );
  }

  private async disconnect(): Promise<void> {
    if (!this.forgetConnection()) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, DISCONNECTING_MILLIS);
      this.peripheral.disconnect(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  private readonly disconnected = (reason: unknown): void => {
    const status = typeof reason === 'number' ? reason : LossReason.timeout;
    if (this.forgetConnection()) this.port?.emit({ type: 'disconnected', status });
  };

  /** False if there was none. */
  private forgetConnection(): boolean {
    const { connection } = this;
    this.connection = null;
    connection?.end();
    if (connection) this.expectAdvertisements();
    return connection !== null;
  }

  private heard(advertisement: Advertisement): void {
    this.expectAdvertisements();
    const { advertisement: last, at } = this.reported;
    const same = last && Buffer.compare(last.record, advertisement.record) === 0;
    if (same && (last.rssi === advertisement.rssi || performance.now() - at < RSSI_MILLIS)) return;
    this.description.advertisement = advertisement;
    this.report(advertisement);
  }

  private expectAdvertisements(): void {
    clearTimeout(this.silence);
    this.silence = setTimeout(() => this.connection ?? this.report(null), SILENCE_MILLIS);
  }

  private report(advertisement: Advertisement | null): void {
    this.reported = { advertisement, at: performance.now() };
    this.port?.emit({ type: 'advertisement', advertisement });
  }
}

function failureOf({ type }: RequestOf<'ble'>, status: number): ReplyOf<'ble'> {
  if (type === 'discover') return { status, services: [] };
  if (type === 'read') return { status, value: new Uint8Array(0) };
  if (type === 'mtu') return { status, mtu: DEFAULT_MTU };
  return type === 'rssi' ? { status, rssi: 0 } : { status };
}
