import { frame, sameBytes } from '@shared/nfc/bytes';
import type { TagIdentity } from '@shared/nfc/tag';
import type { TagChip } from './TagChip';

const BLOCKS = 28;
const Flag = { INVENTORY: 0x04, ADDRESSED: 0x20, OPTION: 0x40 };
const Command = {
  INVENTORY: 0x01,
  READ: 0x20,
  WRITE: 0x21,
  LOCK: 0x22,
  READ_MANY: 0x23,
  SELECT: 0x25,
  READY: 0x26,
  INFORMATION: 0x2b,
  SECURITY: 0x2c,
};
const Failure = {
  UNSUPPORTED: 0x01,
  FORMAT: 0x02,
  NO_BLOCK: 0x10,
  LOCKED_ALREADY: 0x11,
  LOCKED: 0x12,
};

const done = (...parts: Parameters<typeof frame>) => frame(0, ...parts);
const failed = (code: number) => frame(1, code);

/** An ISO 15693 label of ICODE SLIX's size. Its UID is in the order of the air: E0 comes last. */
export class VicinityChip implements TagChip {
  readonly identity: TagIdentity;
  readonly memory = new Uint8Array(BLOCKS * 4);
  readonly blockSize = 4;
  private readonly locked = new Set<number>();

  constructor(uid: Uint8Array) {
    this.identity = { radio: 'V', uid, responseFlags: 0, dsfId: 0 };
  }

  reset(): void {}

  answer(command: Uint8Array): Uint8Array | null {
    const [flags, code] = command;
    const { uid } = this.identity;
    if (command.length < 2) return null;
    if (flags & Flag.INVENTORY) return code === Command.INVENTORY ? done(0, uid) : null;
    const addressed = flags & Flag.ADDRESSED;
    if (addressed && !sameBytes(command.subarray(2, 10), uid)) return null;
    const data = command.subarray(addressed ? 10 : 2);
    switch (code) {
      case Command.SELECT:
      case Command.READY:
        return done();
      case Command.INFORMATION:
        return done(0x0f, uid, 0, 0, BLOCKS - 1, this.blockSize - 1, 1);
      case Command.READ:
      case Command.READ_MANY:
      case Command.SECURITY:
        return this.read(code, data, Boolean(flags & Flag.OPTION));
      case Command.WRITE:
      case Command.LOCK:
        return this.change(code === Command.LOCK, data);
      default:
        return failed(Failure.UNSUPPORTED);
    }
  }

  private read(code: number, data: Uint8Array, withStatus: boolean): Uint8Array {
    if (data.length !== (code === Command.READ ? 1 : 2)) return failed(Failure.FORMAT);
    const [first, more = 0] = data;
    if (first + more >= BLOCKS) return failed(Failure.NO_BLOCK);
    const blocks = Array.from({ length: more + 1 }, (_, at) => {
      const status = Number(this.locked.has(first + at));
      if (code === Command.SECURITY) return [status];
      return frame(
        withStatus ? status : [],
        this.memory.subarray((first + at) * 4, (first + at + 1) * 4),
      );
    });
    return done(...blocks);
  }

  private change(locks: boolean, data: Uint8Array): Uint8Array {
    if (data.length !== (locks ? 1 : 5)) return failed(Failure.FORMAT);
    const [block] = data;
    if (block >= BLOCKS) return failed(Failure.NO_BLOCK);
    if (this.locked.has(block)) return failed(locks ? Failure.LOCKED_ALREADY : Failure.LOCKED);
    if (locks) this.locked.add(block);
    else this.memory.set(data.subarray(1), block * 4);
    return done();
  }
}
