import type { UsbDevice } from '@android/hardware/usb/UsbDevice';
import type { UsbDeviceConnection } from '@android/hardware/usb/UsbDeviceConnection';
import type { CancellationSignal } from '@android/os/CancellationSignal';
import { OperationCanceledException } from '@android/os/exceptions';
import type { ParcelFileDescriptor } from '@android/os/ParcelFileDescriptor';
import { writeLog } from '@android/util/logcat';
import { unsignedBytes } from '@java/io/bytes';
import { IOException } from '@java/io/exceptions';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { FileInputStream } from '@java/io/FileInputStream';
import { FileOutputStream } from '@java/io/FileOutputStream';
import { readUpTo } from '@java/io/InputStream';
import { checkArgument, nonNull, present } from '@java/util/checks';
import { decode, encode, type Layout } from '@shared/usb/layout';
import {
  containerHeader,
  deviceDataset,
  EVERY,
  HEADER_SIZE,
  idList,
  objectDataset,
  Operation,
  storageDataset,
  unpackParameters,
} from '@shared/usb/ptp';
import type { Transferred } from '@shared/usb/transfers';
import { api, asThrowable, blocking, call, java, JavaObject, type Steps } from '@vm';
import { MtpDeviceInfo } from './MtpDeviceInfo';
import { MtpEvent } from './MtpEvent';
import { MtpObjectInfo } from './MtpObjectInfo';
import { unsigned } from './MtpObjectInfoBuilder';
import { MtpStorageInfo } from './MtpStorageInfo';
import { PtpClient, type Outcome } from './PtpClient';

const LARGEST_EVENT = 64;

/** What `steps` gives, changed by `convert` unless it is null. */
function* converted<T, R>(steps: Steps<T | null>, convert: (value: T) => R): Steps<R | null> {
  const value = yield* steps;
  return value === null ? null : convert(value);
}

function* orElse<T>(steps: Steps<T | null>, otherwise: T): Steps<T> {
  return (yield* steps) ?? otherwise;
}

@java('android.mtp.MtpDevice', { since: 12, final: true })
export class MtpDevice extends JavaObject {
  private device: UsbDevice | null = null;
  private client: PtpClient | null = null;

  @api('<init>(Landroid/hardware/usb/UsbDevice;)V') initMtpDevice(device: UsbDevice): this {
    this.device = nonNull(device);
    return this;
  }

  /** It takes the connection over, and closes it if it fails. */
  @api('(Landroid/hardware/usb/UsbDeviceConnection;)Z', { blocks: true }) open(
    connection: UsbDeviceConnection,
  ): boolean {
    return blocking(this.opening(nonNull(connection)));
  }

  @api('()V', { blocks: true }) close(): void {
    return blocking(this.closing());
  }

  @api('()Ljava/lang/String;') getDeviceName(): string {
    return present(this.device).getDeviceName();
  }
  @api('()I') getDeviceId(): number {
    return present(this.device).getDeviceId();
  }
  override toString(): string {
    return this.getDeviceName();
  }

  @api('()Landroid/mtp/MtpDeviceInfo;', { blocks: true }) getDeviceInfo(): MtpDeviceInfo | null {
    return blocking(
      converted(
        this.fetch(deviceDataset, Operation.GetDeviceInfo),
        (dataset) => new MtpDeviceInfo(dataset),
      ),
    );
  }

  @api('()[I', { blocks: true }) getStorageIds(): Int32Array | null {
    return blocking(
      converted(this.fetch(idList, Operation.GetStorageIDs), (ids) => Int32Array.from(ids)),
    );
  }

  @api('(I)Landroid/mtp/MtpStorageInfo;', { blocks: true }) getStorageInfo(
    id: number,
  ): MtpStorageInfo | null {
    return blocking(
      converted(
        this.fetch(storageDataset, Operation.GetStorageInfo, id),
        (dataset) => new MtpStorageInfo(id, dataset),
      ),
    );
  }

  @api('(III)[I', { blocks: true }) getObjectHandles(
    storage: number,
    format: number,
    parent: number,
  ): Int32Array | null {
    return blocking(
      converted(
        this.fetch(idList, Operation.GetObjectHandles, storage, format, parent),
        (handles) => Int32Array.from(handles),
      ),
    );
  }

  @api('(I)Landroid/mtp/MtpObjectInfo;', { blocks: true }) getObjectInfo(
    handle: number,
  ): MtpObjectInfo | null {
    return blocking(
      converted(this.describe(handle), (dataset) => new MtpObjectInfo(handle, dataset)),
    );
  }

  @api('(I)J', { blocks: true }) getParent(handle: number): bigint {
    return blocking(
      orElse(
        converted(this.describe(handle), ({ parent }) => BigInt(parent)),
        -1n,
      ),
    );
  }

  @api('(I)J', { blocks: true }) getStorageId(handle: number): bigint {
    return blocking(
      orElse(
        converted(this.describe(handle), ({ storageId }) => BigInt(storageId)),
        -1n,
      ),
    );
  }

  @api('(II)[B', { blocks: true }) getObject(handle: number, size: number): Int8Array | null {
    checkArgument(size >= 0, 'objectSize should not be negative');
    return blocking(
      converted(this.perform(Operation.GetObject, [handle]), ({ data }) =>
        data.length === size ? new Int8Array(data) : null,
      ),
    );
  }

  @api('(I)[B', { blocks: true }) getThumbnail(handle: number): Int8Array | null {
    return blocking(
      converted(this.perform(Operation.GetThumb, [handle]), ({ data }) =>
        data.length > 0 ? new Int8Array(data) : null,
      ),
    );
  }

  @api('(IJJ[B)J', { since: 24, blocks: true }) getPartialObject(
    handle: number,
    offset: bigint,
    size: bigint,
    buffer: Int8Array,
  ): bigint {
    return blocking(
      this.readingPart(
        Operation.GetPartialObject,
        [handle, unsigned(offset), unsigned(size)],
        buffer,
      ),
    );
  }

  @api('(IJJ[B)J', { since: 24, blocks: true }) getPartialObject64(
    handle: number,
    offset: bigint,
    size: bigint,
    buffer: Int8Array,
  ): bigint {
    const words = [unsigned(offset & 0xffffffffn), unsigned(offset >> 32n), unsigned(size)];
    return blocking(this.readingPart(Operation.GetPartialObject64, [handle, ...words], buffer));
  }

  @api('(I)Z', { blocks: true }) deleteObject(handle: number): boolean {
    return blocking(
      orElse(
        converted(this.perform(Operation.DeleteObject, [handle]), () => true),
        false,
      ),
    );
  }

  @api('(ILjava/lang/String;)Z', { blocks: true })
  @api('(ILandroid/os/ParcelFileDescriptor;)Z', { since: 24, blocks: true })
  importFile(handle: number, target: string | ParcelFileDescriptor): boolean {
    return blocking(this.importing(handle, nonNull(target)));
  }

  @api('(Landroid/mtp/MtpObjectInfo;)Landroid/mtp/MtpObjectInfo;', { since: 24, blocks: true })
  sendObjectInfo({ dataset }: MtpObjectInfo): MtpObjectInfo | null {
    const place = [dataset.storageId, dataset.parent || EVERY];
    const sending = this.perform(Operation.SendObjectInfo, place, encode(objectDataset, dataset));
    return blocking(
      converted(
        sending,
        ({ parameters: [storageId, parent, handle] }) =>
          new MtpObjectInfo(handle, { ...dataset, storageId, parent }),
      ),
    );
  }

  /** The device stores it as the object that `sendObjectInfo` announced last. */
  @api('(IJLandroid/os/ParcelFileDescriptor;)Z', { since: 24, blocks: true }) sendObject(
    _handle: number,
    size: bigint,
    source: ParcelFileDescriptor,
  ): boolean {
    return blocking(this.sending(unsigned(size), source.getFileDescriptor()));
  }

  @api('(Landroid/os/CancellationSignal;)Landroid/mtp/MtpEvent;', { since: 24, blocks: true })
  readEvent(signal: CancellationSignal | null): MtpEvent {
    return blocking(this.awaitingEvent(signal));
  }

  private *opening({ session }: UsbDeviceConnection): Steps<boolean> {
    this.client = yield* PtpClient.connect(session);
    if (!this.client) session.close();
    return this.client !== null;
  }

  private *closing(): Steps<void> {
    const { client } = this;
    this.client = null;
    if (client?.session.usable && client.idle) yield* client.perform(Operation.CloseSession);
    client?.session.close();
  }

  private *perform(
    operation: number,
    parameters: number[],
    data?: Uint8Array,
  ): Steps<Outcome | null> {
    return this.client && (yield* this.client.perform(operation, parameters, data));
  }

  private fetch<T>(layout: Layout<T>, operation: number, ...parameters: number[]): Steps<T | null> {
    return converted(this.perform(operation, parameters), ({ data }) => decode(layout, data));
  }

  private describe(handle: number) {
    return this.fetch(objectDataset, Operation.GetObjectInfo, handle);
  }

  private *readingPart(operation: number, parameters: number[], buffer: Int8Array): Steps<bigint> {
    const outcome = yield* this.perform(operation, parameters);
    if (!outcome || outcome.data.length > buffer.length)
      throw new IOException('Failed to read data.');
    buffer.set(outcome.data);
    return BigInt(outcome.data.length);
  }

  private *importing(handle: number, target: string | ParcelFileDescriptor): Steps<boolean> {
    const outcome = yield* this.perform(Operation.GetObject, [handle]);
    if (!outcome) return false;
    try {
      const descriptor =
        typeof target === 'string'
          ? FileDescriptor.open(target, 'replace')
          : target.getFileDescriptor();
      yield* call(
        new FileOutputStream().initWithDescriptor(descriptor),
        'writeArray',
        new Int8Array(outcome.data),
      );
      return true;
    } catch (error) {
      writeLog('E', 'MtpDevice', `Could not import object ${handle}: ${asThrowable(error)}`);
      return false;
    }
  }

  private *sending(size: number, source: FileDescriptor): Steps<boolean> {
    const bytes = new Int8Array(size);
    if (!source.valid()) return false;
    if ((yield* readUpTo(new FileInputStream().initWithDescriptor(source), bytes, 0, size)) < size)
      return false;
    return (yield* this.perform(Operation.SendObject, [], unsignedBytes(bytes))) !== null;
  }

  private *awaitingEvent(signal: CancellationSignal | null): Steps<MtpEvent> {
    const { session, events } = this.client ?? {};
    const results: Transferred[] = [];
    const cancel =
      events &&
      session?.start(
        {
          type: 'read',
          endpoint: events.address,
          length: Math.max(LARGEST_EVENT, events.maxPacketSize),
        },
        (result) => results.push(result),
      );
    if (!session || !cancel) throw new IOException('The device gives no events.');
    signal?.setOnCancelListener({ onCancel: cancel });
    yield* session.changes.wait(() => results.length > 0, false);
    signal?.setOnCancelListener(null);
    const [{ data }] = results;
    const header = decode(containerHeader, data);
    if (header) return new MtpEvent(header.code, unpackParameters(data.subarray(HEADER_SIZE)));
    throw signal?.isCanceled()
      ? new OperationCanceledException()
      : new IOException('Failed to read an event.');
  }
}
