import { frame, fromHex, sameBytes } from '@shared/nfc/bytes';
import { blocksIn, Classic, firstBlockOf, sectorOf, trailerOf } from '@shared/nfc/classic';
import { CLASSIC_SECTORS, type TagIdentity } from '@shared/nfc/tag';
import { ACK, xor, type TagChip } from './TagChip';

/** The keys that may do each thing, for each value of the access bits C1 C2 C3. */
// prettier-ignore
const MAY = {
  read:        ['AB', 'AB', 'AB', 'B', 'AB', 'B', 'AB', ''],
  write:       ['AB', '',   '',   'B', 'B',  '',  'B',  ''],
  increment:   ['AB', '',   '',   '',  '',   '',  'B',  ''],
  decrement:   ['AB', 'AB', '',   '',  '',   '',  'AB', ''],
  writeKeys:   ['A',  'A',  '',   'B', 'B',  '',  '',   ''],
  writeAccess: ['',   'A',  '',   'B', '',   'B', '',   ''],
  readKeyB:    ['A',  'A',  'A',  '',  '',   '',  '',   ''],
};

const DELIVERED_TRAILER = fromHex('FFFFFFFFFFFF FF078069 FFFFFFFFFFFF');

/** MIFARE Classic as seen through a reader's controller, which does the cipher's work. */
export class ClassicChip implements TagChip {
  readonly identity: TagIdentity;
  readonly memory: Uint8Array;
  readonly blockSize = 16;
  private entered: { sector: number; key: 'A' | 'B' } | null = null;
  /** A value block on its way to a transfer. */
  private register: { value: number; address: Uint8Array } | null = null;

  constructor(sak: number, uid: Uint8Array) {
    const sectors = CLASSIC_SECTORS[sak];
    const atqa = frame(sectors === 40 ? 2 : 4, 0);
    this.identity = { radio: 'A', uid, atqa, sak };
    this.memory = new Uint8Array(firstBlockOf(sectors) * 16);
    this.memory.set(frame(uid, xor(uid), sak, atqa));
    for (let sector = 0; sector < sectors; sector++)
      this.block(trailerOf(sector)).set(DELIVERED_TRAILER);
  }

  reset(): void {
    this.entered = this.register = null;
  }

  answer(command: Uint8Array): Uint8Array | null {
    const [code, block] = command;
    const answer =
      block * 16 < this.memory.length ? this.perform(code, block, command.subarray(2)) : null;
    if (answer === null) this.reset();
    return answer;
  }

  private perform(code: number, block: number, data: Uint8Array): Uint8Array | null {
    const sector = sectorOf(block);
    if (code === Classic.KEY_A || code === Classic.KEY_B)
      return this.authenticate(sector, code === Classic.KEY_A ? 'A' : 'B', data);
    if (this.entered?.sector !== sector) return null;
    const trailer = trailerOf(sector);
    // A key B that can be read is data, and opens nothing.
    if (this.entered.key === 'B' && MAY.readKeyB[this.accessBits(trailer)]) return null;
    if (code === Classic.READ && data.length === 0) {
      if (block === trailer) return this.readTrailer(block);
      return this.may('read', block) ? this.block(block).slice() : null;
    }
    if (code === Classic.WRITE && data.length === 16)
      return block === trailer ? this.writeTrailer(block, data) : this.store('write', block, data);
    return block === trailer ? null : this.calculate(code, block, data);
  }

  private authenticate(sector: number, key: 'A' | 'B', data: Uint8Array): Uint8Array | null {
    const trailer = this.block(trailerOf(sector));
    const expected = frame(
      this.identity.uid,
      key === 'A' ? trailer.subarray(0, 6) : trailer.subarray(10),
    );
    // Each access bit is stored twice, once inverted. A sector where they disagree is dead.
    const sound =
      (trailer[6] ^ ((trailer[8] << 4) | (trailer[7] >> 4))) % 256 === 0xff &&
      ((trailer[7] ^ (trailer[8] >> 4)) & 0x0f) === 0x0f;
    if (!sound || !sameBytes(data, expected)) return null;
    this.entered = { sector, key };
    return frame();
  }

  private block(block: number): Uint8Array {
    return this.memory.subarray(block * 16, block * 16 + 16);
  }

  private accessBits(block: number): number {
    const sector = sectorOf(block);
    const index = block - firstBlockOf(sector);
    const group = blocksIn(sector) === 4 ? index : Math.floor(index / 5);
    const trailer = this.block(trailerOf(sector));
    const bit = (byte: number) => (byte >> group) & 1;
    return (bit(trailer[7] >> 4) << 2) | (bit(trailer[8]) << 1) | bit(trailer[8] >> 4);
  }

  private may(act: keyof typeof MAY, block: number): boolean {
    return this.entered !== null && MAY[act][this.accessBits(block)].includes(this.entered.key);
  }

  private store(act: keyof typeof MAY, block: number, data: Uint8Array): Uint8Array | null {
    if (block === 0 || !this.may(act, block)) return null;
    this.block(block).set(data);
    return ACK;
  }

  private readTrailer(block: number): Uint8Array {
    const shown = this.block(block).slice().fill(0, 0, 6);
    return this.may('readKeyB', block) ? shown : shown.fill(0, 10);
  }

  private writeTrailer(block: number, data: Uint8Array): Uint8Array | null {
    const [keys, access] = [this.may('writeKeys', block), this.may('writeAccess', block)];
    const trailer = this.block(block);
    data.forEach((byte, at) => {
      if (at >= 6 && at < 10 ? access : keys) trailer[at] = byte;
    });
    return keys || access ? ACK : null;
  }

  private calculate(code: number, block: number, operand: Uint8Array): Uint8Array | null {
    if (code === Classic.TRANSFER) {
      if (!this.register) return null;
      const { value, address } = this.register;
      return this.store(
        'decrement',
        block,
        frame(new Uint8Array(Int32Array.of(value, ~value, value).buffer), address),
      );
    }
    const sign = { [Classic.INCREMENT]: 1, [Classic.DECREMENT]: -1, [Classic.RESTORE]: 0 }[code];
    if (sign === undefined || (sign !== 0 && operand.length !== 4)) return null;
    const [value, inverted, copy] = new Int32Array(this.block(block).slice().buffer);
    if (
      value !== ~inverted ||
      value !== copy ||
      !this.may(sign > 0 ? 'increment' : 'decrement', block)
    )
      return null;
    const amount = sign === 0 ? 0 : new Int32Array(frame(operand).buffer)[0];
    this.register = { value: (value + sign * amount) | 0, address: this.block(block).slice(12) };
    return ACK;
  }
}
