import { frame, fromHex, sameBytes } from '@shared/nfc/bytes';
import type { TagIdentity } from '@shared/nfc/tag';
import { ACK, xor, type TagChip } from './TagChip';

interface Model {
  pages: number;
  /** Only an NTAG has these, with five pages of lock bits and settings at its end. */
  ntag?: { sizeCode: number; pagesPerLockBit: number; delivered: string };
}

export const ULTRALIGHT_MODELS = {
  ultralight: { pages: 16 },
  ntag213: {
    pages: 45,
    ntag: { sizeCode: 0x0f, pagesPerLockBit: 2, delivered: 'E1101200 0103A00C 340300FE' },
  },
  ntag215: {
    pages: 135,
    ntag: { sizeCode: 0x11, pagesPerLockBit: 16, delivered: 'E1103E00 0300FE00' },
  },
  ntag216: {
    pages: 231,
    ntag: { sizeCode: 0x13, pagesPerLockBit: 16, delivered: 'E1106D00 0300FE00' },
  },
} satisfies Record<string, Model>;

/** An NTAG's last pages, counted back from its end. */
const FromEnd = { LOCK: 5, PROTECTION: 4, ACCESS: 3, PASSWORD: 2, ACKNOWLEDGE: 1 };
const Access = { PROTECTS_READS: 0x80, COUNTS: 0x10 };
const CASCADE_TAG = 0x88;

/** MIFARE Ultralight and NTAG21x: four-byte pages, lock bits that only set, and a password. */
export class UltralightChip implements TagChip {
  readonly identity: TagIdentity;
  readonly memory: Uint8Array;
  readonly blockSize = 4;
  private authenticated = false;
  private counted = false;
  private counter = 0;

  constructor(
    private readonly model: Model,
    uid: Uint8Array,
  ) {
    this.identity = { radio: 'A', uid, atqa: frame(0x44, 0), sak: 0 };
    this.memory = new Uint8Array(model.pages * 4);
    const [head, tail] = [uid.subarray(0, 3), uid.subarray(3)];
    this.memory.set(frame(head, CASCADE_TAG ^ xor(head), tail, xor(tail), 0x48));
    if (!model.ntag) return;
    this.memory.set(fromHex(model.ntag.delivered), 12);
    this.memory.set(
      fromHex('000000BD 040000FF 00050000 FFFFFFFF'),
      (model.pages - FromEnd.LOCK) * 4,
    );
  }

  reset(): void {
    this.authenticated = this.counted = false;
  }

  answer(command: Uint8Array): Uint8Array | null {
    const answer = this.perform(command);
    if (answer === null) this.authenticated = false;
    return answer;
  }

  private perform(command: Uint8Array): Uint8Array | null {
    const [code, page, last] = command;
    const is = (wanted: number, length: number) => code === wanted && command.length === length;
    const { ntag } = this.model;
    if (is(0x30, 2)) return page < this.readablePages ? this.read(page, 4) : null;
    if (is(0xa2, 6) || is(0xa0, 18)) return this.write(page, command.subarray(2, 6));
    if (!ntag) return null;
    if (is(0x60, 1)) return frame(0, 4, 4, 2, 1, 0, ntag.sizeCode, 3);
    if (is(0x3a, 3))
      return page <= last && last < this.readablePages ? this.read(page, last - page + 1) : null;
    if (is(0x39, 2) && page === 2 && this.setting(FromEnd.ACCESS)[0] & Access.COUNTS)
      return frame(this.counter, this.counter >> 8, this.counter >> 16);
    // Only the maker can sign a UID, so the signature is blank.
    if (is(0x3c, 2)) return new Uint8Array(32);
    if (!is(0x1b, 5) || !sameBytes(command.subarray(1), this.setting(FromEnd.PASSWORD)))
      return null;
    this.authenticated = true;
    return this.setting(FromEnd.ACKNOWLEDGE).slice(0, 2);
  }

  private page(page: number): Uint8Array {
    return this.memory.subarray(page * 4, page * 4 + 4);
  }

  private setting(fromEnd: number): Uint8Array {
    return this.page(this.model.pages - fromEnd);
  }

  /** The pages before the first that needs the password. */
  private get openPages(): number {
    const { pages, ntag } = this.model;
    return !ntag || this.authenticated
      ? pages
      : Math.min(pages, this.setting(FromEnd.PROTECTION)[3]);
  }

  private get readablePages(): number {
    return this.setting(FromEnd.ACCESS)[0] & Access.PROTECTS_READS
      ? this.openPages
      : this.model.pages;
  }

  /** A read wraps around to page 0, and the password reads as zeros. */
  private read(first: number, count: number): Uint8Array {
    const { pages, ntag } = this.model;
    if (ntag && !this.counted && this.setting(FromEnd.ACCESS)[0] & Access.COUNTS) this.counter++;
    this.counted = true;
    const wanted = Array.from({ length: count }, (_, at) => (first + at) % this.readablePages);
    return frame(
      ...wanted.map((page) =>
        ntag && page >= pages - FromEnd.PASSWORD ? [0, 0, 0, 0] : this.page(page),
      ),
    );
  }

  private write(page: number, data: Uint8Array): Uint8Array | null {
    if (page < 2 || page >= this.openPages || this.isLocked(page)) return null;
    const target = this.page(page);
    const isDynamicLock = this.model.ntag && page === this.model.pages - FromEnd.LOCK;
    if (page > 3 && !isDynamicLock) target.set(data);
    else
      for (const at of page === 2 ? [2, 3] : isDynamicLock ? [0, 1, 2] : [0, 1, 2, 3])
        target[at] |= data[at];
    return ACK;
  }

  private isLocked(page: number): boolean {
    const hasBit = (bytes: Uint8Array, bit: number) => ((bytes[bit >> 3] >> (bit & 7)) & 1) === 1;
    const { pages, ntag } = this.model;
    if (page < 16) return page > 2 && hasBit(this.page(2).subarray(2), page);
    if (!ntag || page >= pages - FromEnd.LOCK) return false;
    return hasBit(this.setting(FromEnd.LOCK), Math.floor((page - 16) / ntag.pagesPerLockBit));
  }
}
