import type { UsbIdentity } from '@shared/usb/descriptors';
import { decode, encode } from '@shared/usb/layout';
import {
  deviceDataset,
  EVERY,
  idList,
  objectDataset,
  ObjectFormat,
  Operation,
  PtpEvent,
  Response,
  storageDataset,
} from '@shared/usb/ptp';
import { CAPACITY, STORAGE_ID, type Card, type CardObject } from './Card';

export interface Reply {
  code: number;
  parameters?: number[];
  data?: Uint8Array;
}

const REMOVABLE_RAM = 4;
const HIERARCHICAL = 2;
const MICROSOFT_EXTENSION = 6;
const BITS_PER_PIXEL = 24;

const giving = (data: Uint8Array, ...parameters: number[]): Reply => ({
  code: Response.OK,
  data,
  parameters,
});

/** A camera's answers to the operations of PTP. */
export class PtpResponder {
  inSession = false;
  /** The object whose data the host is to send next. */
  private announced: CardObject | undefined;

  constructor(
    private readonly identity: UsbIdentity,
    private readonly card: Card,
  ) {}

  answer(operation: number, parameters: number[], data: Uint8Array): Reply {
    if (operation === Operation.GetDeviceInfo) return giving(this.deviceInfo());
    if (operation === Operation.OpenSession) {
      const code = this.inSession ? Response.SessionAlreadyOpen : Response.OK;
      this.inSession = true;
      return { code };
    }
    if (!this.inSession) return { code: Response.SessionNotOpen };
    const [first = 0, second = 0, third = 0] = parameters;
    switch (operation) {
      case Operation.CloseSession:
        this.inSession = false;
        return { code: Response.OK };
      case Operation.GetStorageIDs:
        return giving(encode(idList, [STORAGE_ID]));
      case Operation.GetStorageInfo:
        return first === STORAGE_ID
          ? giving(this.storageInfo())
          : { code: Response.InvalidStorageID };
      case Operation.GetNumObjects:
      case Operation.GetObjectHandles: {
        if (first !== STORAGE_ID && first !== EVERY) return { code: Response.InvalidStorageID };
        if (third !== 0 && third !== EVERY && !this.card.isFolder(third))
          return { code: Response.InvalidParentObject };
        const handles = this.card.find(second, third);
        return operation === Operation.GetNumObjects
          ? { code: Response.OK, parameters: [handles.length] }
          : giving(encode(idList, handles));
      }
      case Operation.SendObjectInfo:
        return this.announce(first, second === EVERY ? 0 : second, data);
      case Operation.SendObject:
        return this.store(data);
      default:
        return this.answerAboutObject(operation, parameters);
    }
  }

  private answerAboutObject(operation: number, [handle, ...range]: number[]): Reply {
    if (!Object.values(Operation).includes(operation))
      return { code: Response.OperationNotSupported };
    const object = this.card.objects.get(handle);
    if (!object) return { code: Response.InvalidObjectHandle };
    if (operation === Operation.DeleteObject) {
      this.card.remove(handle);
      return { code: Response.OK };
    }
    if (operation === Operation.GetObjectInfo || operation === Operation.GetThumb) {
      const preview = object.preview?.();
      if (operation === Operation.GetThumb)
        return preview ? giving(preview.thumbnail) : { code: Response.NoThumbnailPresent };
      const picture = preview && {
        ...preview,
        depth: BITS_PER_PIXEL,
        thumbFormat: ObjectFormat.JPEG,
        thumbSize: preview.thumbnail.length,
      };
      return giving(encode(objectDataset, { ...object.info, ...picture }));
    }
    const bytes = object.bytes();
    if (!bytes) return { code: Response.GeneralError };
    if (operation === Operation.GetObject) return giving(bytes);
    const [offset, size] =
      operation === Operation.GetPartialObject ? range : [range[0] + range[1] * 2 ** 32, range[2]];
    if (!(offset <= bytes.length)) return { code: Response.InvalidParameter };
    const part = bytes.subarray(offset, offset + size);
    return giving(part, part.length);
  }

  private announce(storage: number, parent: number, data: Uint8Array): Reply {
    const { card } = this;
    const info = decode(objectDataset, data);
    if (!info) return { code: Response.InvalidParameter };
    if (storage !== 0 && storage !== STORAGE_ID) return { code: Response.InvalidStorageID };
    if (parent !== 0 && !card.isFolder(parent)) return { code: Response.InvalidParentObject };
    if (info.size > card.freeSpace) return { code: Response.StoreFull };
    const handle = card.add({ ...info, parent }, { bytes: () => null });
    this.announced = card.isFolder(handle) ? undefined : card.objects.get(handle);
    return { code: Response.OK, parameters: [STORAGE_ID, parent, handle] };
  }

  private store(data: Uint8Array): Reply {
    const object = this.announced;
    if (!object) return { code: Response.NoValidObjectInfo };
    if (data.length > object.info.size) return { code: Response.StoreFull };
    this.announced = undefined;
    object.info.size = data.length;
    object.bytes = () => data;
    return { code: Response.OK };
  }

  private deviceInfo(): Uint8Array {
    const { manufacturer = '', product: model = '', serialNumber = '' } = this.identity;
    return encode(deviceDataset, {
      standardVersion: 100,
      extensionId: MICROSOFT_EXTENSION,
      extensionVersion: 100,
      extensions: 'microsoft.com: 1.0; android.com: 1.0;',
      functionalMode: 0,
      operations: Object.values(Operation),
      events: [PtpEvent.ObjectAdded],
      properties: [],
      captureFormats: [ObjectFormat.JPEG],
      playbackFormats: Object.values(ObjectFormat),
      manufacturer,
      model,
      version: '1.0',
      serialNumber,
    });
  }

  private storageInfo(): Uint8Array {
    return encode(storageDataset, {
      storageType: REMOVABLE_RAM,
      fileSystemType: HIERARCHICAL,
      access: 0,
      capacity: CAPACITY,
      freeSpace: this.card.freeSpace,
      freeObjects: EVERY,
      description: 'Memory card',
      volume: 'CARD',
    });
  }
}
