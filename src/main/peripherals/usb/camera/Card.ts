import { BLANK_OBJECT, EVERY, ObjectFormat, type ObjectDataset } from '@shared/usb/ptp';

export const STORAGE_ID = 0x10001;
export const CAPACITY = 512 * 1024 * 1024;
const GENERIC_FOLDER = 1;

export interface Preview {
  width: number;
  height: number;
  thumbnail: Uint8Array;
  thumbWidth: number;
  thumbHeight: number;
}

export interface CardObject {
  info: ObjectDataset;
  /** Null if it cannot be read. */
  bytes(): Uint8Array | null;
  /** Null for what is no picture. */
  preview?(): Preview | null;
}

/** A camera's memory card. Changes to it stay in memory. */
export class Card {
  readonly objects = new Map<number, CardObject>();
  private lastHandle = 0;

  get freeSpace(): number {
    return Math.max(
      0,
      [...this.objects.values()].reduce((free, { info }) => free - info.size, CAPACITY),
    );
  }

  /** Gives its handle. An object in the root has the parent 0. */
  add(info: Partial<ObjectDataset>, content: Omit<CardObject, 'info'>): number {
    this.objects.set(++this.lastHandle, {
      ...content,
      info: { ...BLANK_OBJECT, ...info, storageId: STORAGE_ID },
    });
    return this.lastHandle;
  }

  addFolder(name: string, parent: number): number {
    return this.add(
      { name, parent, format: ObjectFormat.FOLDER, associationType: GENERIC_FOLDER },
      { bytes: () => null },
    );
  }

  isFolder(handle: number): boolean {
    return this.objects.get(handle)?.info.format === ObjectFormat.FOLDER;
  }

  /** As PTP has it, a format or a parent of 0 is any, and the parent `EVERY` is the root. */
  find(format: number, parent: number): number[] {
    return [...this.objects]
      .filter(
        ([, { info }]) =>
          (!format || info.format === format) &&
          (!parent || info.parent === (parent === EVERY ? 0 : parent)),
      )
      .map(([handle]) => handle);
  }

  /** With all that it holds. */
  remove(handle: number): void {
    for (const child of this.find(0, handle)) this.remove(child);
    this.objects.delete(handle);
  }
}
