import type { Characteristic, Peripheral as NoblePeripheral } from '@abandonware/noble';
import {
  GattStatus,
  Property,
  propertyBits,
  type GattService,
  type PropertyName,
} from '@shared/bluetooth/gatt';
import { CLIENT_CONFIGURATION, fullUuid } from '@shared/bluetooth/uuids';
import { speaksHci, tapErrors } from './hci-taps';
import type { Noble } from './load-noble';

interface Attribute {
  read(): Promise<Uint8Array>;
  write(value: Buffer, withResponse: boolean): Promise<void>;
}

/** An operation's end, as the status that an app gets. */
export class GattError extends Error {
  constructor(readonly status: number) {
    super(`GATT status ${status}`);
  }
}

/** After this the attribute protocol counts a connection as broken. */
const TRANSACTION_MILLIS = 30_000;
/** noble meets these errors by pairing and asking again. */
const SECURITY_ERRORS = [5, 8, 15];

/** One connection's GATT client. noble knows attributes by UUID, so the handles are made up here. */
export class NobleConnection {
  private readonly attributes = new Map<number, Attribute>();
  private services: Promise<GattService[]> | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private fail: (status: number) => void = () => {};
  private timeoutStatus: number = GattStatus.error;
  private ended = false;
  private lastHandle = 0;

  constructor(
    private readonly noble: Noble,
    private readonly peripheral: NoblePeripheral,
    private readonly notified: (handle: number, value: Uint8Array) => void,
  ) {
    tapErrors(noble, peripheral.id, (status) => {
      if (SECURITY_ERRORS.includes(status)) this.timeoutStatus = status;
      else this.fail(status);
    });
  }

  end(): void {
    this.ended = true;
    this.fail(GattStatus.error);
  }

  discover(): Promise<GattService[]> {
    return (this.services ??= this.inTurn(() => this.walk()));
  }

  async read(handle: number): Promise<Uint8Array> {
    const attribute = await this.attribute(handle);
    return Uint8Array.from(await this.inTurn(() => attribute.read()));
  }

  async write(handle: number, value: Uint8Array, withResponse: boolean): Promise<void> {
    const attribute = await this.attribute(handle);
    await this.inTurn(() => attribute.write(Buffer.from(value), withResponse));
  }

  rssi(): Promise<number> {
    return this.inTurn(() => this.peripheral.updateRssiAsync());
  }

  /** An app may use the handles of an earlier connection without discovering them again. */
  private async attribute(handle: number): Promise<Attribute> {
    await this.discover();
    const attribute = this.attributes.get(handle);
    if (!attribute) throw new GattError(GattStatus.invalidHandle);
    return attribute;
  }

  /** noble's promises never settle after an error or a loss, so each runs against both. */
  private inTurn<T>(operation: () => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      if (this.ended) throw new GattError(GattStatus.error);
      const failure = new Promise<never>((_, reject) => {
        this.fail = (status) => reject(new GattError(status));
      });
      this.timeoutStatus = GattStatus.error;
      const timer = setTimeout(() => {
        this.fail(this.timeoutStatus);
        this.peripheral.disconnect();
      }, TRANSACTION_MILLIS);
      try {
        return await Promise.race([failure, operation()]);
      } finally {
        clearTimeout(timer);
      }
    });
    this.queue = result.catch(() => {});
    return result;
  }

  private async walk(): Promise<GattService[]> {
    const services: GattService[] = [];
    for (const service of await this.peripheral.discoverServicesAsync([])) {
      const handle = ++this.lastHandle;
      const characteristics = [];
      for (const each of await service.discoverCharacteristicsAsync([]))
        characteristics.push(await this.addCharacteristic(each));
      services.push({ uuid: fullUuid(service.uuid), handle, characteristics });
    }
    return services;
  }

  private async addCharacteristic(characteristic: Characteristic) {
    const properties = propertyBits(characteristic.properties as PropertyName[]);
    // A characteristic's declaration takes the handle before its value's.
    this.lastHandle++;
    const { uuid, handle } = this.add(characteristic.uuid, {
      read: () => characteristic.readAsync(),
      write: (value, withResponse) => characteristic.writeAsync(value, !withResponse),
    });
    characteristic.on('data', (value: Buffer, isNotification: boolean) => {
      if (isNotification) this.notified(handle, Uint8Array.from(value));
    });

    // macOS and Windows keep the client configuration to themselves, behind `subscribe`.
    const direct = speaksHci(this.noble);
    const descriptors = (await characteristic.discoverDescriptorsAsync())
      .filter((each) => direct || fullUuid(each.uuid) !== CLIENT_CONFIGURATION)
      .map((each) =>
        this.add(each.uuid, {
          read: () => each.readValueAsync(),
          write: (value) => each.writeValueAsync(value),
        }),
      );
    if (!direct && properties & (Property.notify | Property.indicate))
      descriptors.push(this.add(CLIENT_CONFIGURATION, subscriptionOf(characteristic)));
    return { uuid, handle, properties, descriptors };
  }

  private add(uuid: string, attribute: Attribute) {
    this.attributes.set(++this.lastHandle, attribute);
    return { uuid: fullUuid(uuid), handle: this.lastHandle };
  }
}

function subscriptionOf(characteristic: Characteristic): Attribute {
  let configuration: Uint8Array = Uint8Array.of(0, 0);
  return {
    read: () => Promise.resolve(configuration),
    async write(value) {
      await characteristic.notifyAsync(value[0] > 0);
      configuration = value;
    },
  };
}
