import { frame, fromHex, padded, sameBytes } from '@shared/nfc/bytes';
import { withChecksum } from '@shared/nfc/mappings/type3';
import type { TagIdentity } from '@shared/nfc/tag';
import type { TagChip } from './TagChip';

const BLOCKS = 14;
const SYSTEM_CODE = fromHex('12FC');
const MANUFACTURER = fromHex('00F1000000014300');
const Service = { READ_WRITE: 0x0009, READ_ONLY: 0x000b };
const Command = { POLL: 0x00, PRESENCE: 0x04, READ: 0x06, WRITE: 0x08, SYSTEM_CODES: 0x0c };
const Failure = { SERVICE_COUNT: 0xa1, BLOCK_COUNT: 0xa2, SERVICE: 0xa6, BLOCK: 0xa8, DATA: 0xa9 };

/** A FeliCa card of Lite-S's size, with one system and no keys. A frame begins with its length. */
export class FelicaChip implements TagChip {
  readonly identity: TagIdentity;
  readonly memory = new Uint8Array(BLOCKS * 16);
  readonly blockSize = 16;
  private readOnly = false;

  constructor(uid: Uint8Array) {
    this.identity = { radio: 'F', uid, manufacturer: MANUFACTURER, systemCode: SYSTEM_CODE };
    this.memory.set(withChecksum(padded(frame(0x10, 4, 1, 0, BLOCKS - 1), 14).with(10, 1)));
  }

  protect(): void {
    this.memory.set(withChecksum(this.memory.with(10, 0)));
    this.readOnly = true;
  }

  reset(): void {}

  answer(command: Uint8Array): Uint8Array | null {
    const body =
      command[0] === command.length ? this.perform(command[1], command.subarray(2)) : null;
    return body && frame(body.length + 10, command[1] + 1, this.identity.uid, body);
  }

  private perform(code: number, data: Uint8Array): Uint8Array | null {
    if (code === Command.POLL) {
      const called = SYSTEM_CODE.every((byte, at) => data[at] === byte || data[at] === 0xff);
      return called ? frame(MANUFACTURER, data[2] === 1 ? SYSTEM_CODE : []) : null;
    }
    if (!sameBytes(data.subarray(0, 8), this.identity.uid)) return null;
    if (code === Command.PRESENCE) return frame(0);
    if (code === Command.SYSTEM_CODES) return frame(1, SYSTEM_CODE);
    return code === Command.READ || code === Command.WRITE
      ? this.access(code === Command.WRITE, data.subarray(8))
      : null;
  }

  private access(writes: boolean, data: Uint8Array): Uint8Array {
    const [services, low, high, count] = data;
    const service = low | (high << 8);
    if (services !== 1) return frame(0xff, Failure.SERVICE_COUNT);
    if (!(count >= 1 && count <= (writes ? 1 : 4))) return frame(0xff, Failure.BLOCK_COUNT);
    if (service === Service.READ_WRITE ? this.readOnly : writes || service !== Service.READ_ONLY)
      return frame(1, Failure.SERVICE);
    const blocks: Uint8Array[] = [];
    let at = 4;
    while (blocks.length < count) {
      const short = data[at] & 0x80;
      const block = short ? data[at + 1] : data[at + 1] + data[at + 2] * 256;
      if (!(block < BLOCKS)) return frame(1 << blocks.length, Failure.BLOCK);
      blocks.push(this.memory.subarray(block * 16, block * 16 + 16));
      at += short ? 2 : 3;
    }
    if (!writes) return frame(0, 0, count, ...blocks);
    if (data.length !== at + 16) return frame(0xff, Failure.DATA);
    blocks[0].set(data.subarray(at));
    return frame(0, 0);
  }
}
