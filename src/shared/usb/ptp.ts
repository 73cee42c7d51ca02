/** The containers and datasets of PTP, the part of MTP that cameras speak. */
import {
  encode,
  joinBytes,
  listOf,
  record,
  u16,
  u32,
  u64,
  u8,
  type Layout,
  type ValueOf,
} from './layout';

export const ContainerType = { COMMAND: 1, DATA: 2, RESPONSE: 3, EVENT: 4 };

export const Operation = {
  GetDeviceInfo: 0x1001,
  OpenSession: 0x1002,
  CloseSession: 0x1003,
  GetStorageIDs: 0x1004,
  GetStorageInfo: 0x1005,
  GetNumObjects: 0x1006,
  GetObjectHandles: 0x1007,
  GetObjectInfo: 0x1008,
  GetObject: 0x1009,
  GetThumb: 0x100a,
  DeleteObject: 0x100b,
  SendObjectInfo: 0x100c,
  SendObject: 0x100d,
  GetPartialObject: 0x101b,
  GetPartialObject64: 0x95c1,
};

export const Response = {
  OK: 0x2001,
  GeneralError: 0x2002,
  SessionNotOpen: 0x2003,
  OperationNotSupported: 0x2005,
  InvalidStorageID: 0x2008,
  InvalidObjectHandle: 0x2009,
  StoreFull: 0x200c,
  ObjectWriteProtected: 0x200d,
  StoreReadOnly: 0x200e,
  NoThumbnailPresent: 0x2010,
  NoValidObjectInfo: 0x2015,
  InvalidParentObject: 0x201a,
  InvalidParameter: 0x201d,
  SessionAlreadyOpen: 0x201e,
};

export const PtpEvent = { ObjectAdded: 0x4002, ObjectRemoved: 0x4003 };
export const ObjectFormat = {
  UNDEFINED: 0x3000,
  FOLDER: 0x3001,
  TEXT: 0x3004,
  JPEG: 0x3801,
  PNG: 0x380b,
};

/** As a storage it means all of them, and as a parent the root. */
export const EVERY = 0xffffffff;
export const HEADER_SIZE = 12;

export const containerHeader = record({ length: u32, type: u16, code: u16, transaction: u32 });

export function container(
  type: number,
  code: number,
  transaction: number,
  payload: Uint8Array,
): Uint8Array {
  const length = HEADER_SIZE + payload.length;
  return joinBytes([encode(containerHeader, { length, type, code, transaction }), payload]);
}

export const packParameters = (parameters: number[]) =>
  Uint8Array.from(parameters.flatMap(u32.write));

export function unpackParameters(payload: Uint8Array): number[] {
  const view = new DataView(payload.buffer, payload.byteOffset, payload.length);
  return Array.from({ length: Math.min(payload.length >> 2, 5) }, (_, at) =>
    view.getUint32(at * 4, true),
  );
}

const units = listOf(u8, u16);

/** UTF-16 with a terminator, which an empty string lacks. */
const text: Layout<string> = {
  read: (reader) => String.fromCharCode(...units.read(reader)).split('\0')[0],
  write: (value) =>
    units.write(
      value ? [...value.slice(0, 254).split(''), '\0'].map((each) => each.charCodeAt(0)) : [],
    ),
};

/** Milliseconds since 1970, or 0 for none. A time with no zone is taken as UTC. */
const date: Layout<number> = {
  read(reader) {
    const parts = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(?:\.\d)?([+-]\d{4})?/.exec(
      text.read(reader),
    );
    if (!parts) return 0;
    const [, year, month, day, hour, minute, second, zone = 'Z'] = parts;
    return Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}${zone}`) || 0;
  },
  write: (value) =>
    text.write((value && new Date(value).toJSON()?.replace(/[-:]|\..*/g, '')) || ''),
};

const codes = listOf(u32, u16);
export const idList = listOf(u32, u32);

export const deviceDataset = record({
  standardVersion: u16,
  extensionId: u32,
  extensionVersion: u16,
  extensions: text,
  functionalMode: u16,
  operations: codes,
  events: codes,
  properties: codes,
  captureFormats: codes,
  playbackFormats: codes,
  manufacturer: text,
  model: text,
  version: text,
  serialNumber: text,
});

export const storageDataset = record({
  storageType: u16,
  fileSystemType: u16,
  access: u16,
  capacity: u64,
  freeSpace: u64,
  freeObjects: u32,
  description: text,
  volume: text,
});

export const objectDataset = record({
  storageId: u32,
  format: u16,
  protection: u16,
  size: u32,
  thumbFormat: u16,
  thumbSize: u32,
  thumbWidth: u32,
  thumbHeight: u32,
  width: u32,
  height: u32,
  depth: u32,
  parent: u32,
  associationType: u16,
  associationDescription: u32,
  sequenceNumber: u32,
  name: text,
  created: date,
  modified: date,
  keywords: text,
});

export type DeviceDataset = ValueOf<typeof deviceDataset>;
export type StorageDataset = ValueOf<typeof storageDataset>;
export type ObjectDataset = ValueOf<typeof objectDataset>;

export const BLANK_OBJECT: Readonly<ObjectDataset> = {
  storageId: 0,
  format: 0,
  protection: 0,
  size: 0,
  thumbFormat: 0,
  thumbSize: 0,
  thumbWidth: 0,
  thumbHeight: 0,
  width: 0,
  height: 0,
  depth: 0,
  parent: 0,
  associationType: 0,
  associationDescription: 0,
  sequenceNumber: 0,
  name: '',
  created: 0,
  modified: 0,
  keywords: '',
};
