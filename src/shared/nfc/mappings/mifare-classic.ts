/** NXP's mapping for MIFARE Classic: a directory in sector 0 names the sectors that hold NDEF. */
import { frame, fromHex, padded } from '../bytes';
import { authentication, Classic, ClassicKey, firstBlockOf, trailerOf } from '../classic';
import { ask, type Exchange } from '../tag';
import type { NdefMapping } from './mapping';
import { EMPTY_AREA, tlvStorage } from './tlv';

const NDEF_AID = [0x03, 0xe1];
/** Access bits, then the general-purpose byte. */
const Access = {
  DIRECTORY: fromHex('787788C1'),
  WRITABLE: fromHex('7F078840'),
  READ_ONLY: fromHex('078F0F43'),
};

function directoryCrc(bytes: Uint8Array): number {
  let crc = 0xc7;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 0x1d : 0)) & 0xff;
  }
  return crc;
}

const readBlock = (block: number) => ask(frame(Classic.READ, block));
const writeBlock = (block: number, data: Uint8Array) => ask(frame(Classic.WRITE, block, data));

/** The directory's first version, which covers 16 sectors, is the only one used. */
export function mifareClassic(uid: Uint8Array, sectorCount: number): NdefMapping {
  const enter = (sector: number, key: Uint8Array, kind: number = Classic.KEY_A) =>
    ask(authentication(kind, sector, uid, key));
  const candidates = Array.from({ length: Math.min(sectorCount, 16) - 1 }, (_, at) => at + 1);

  function* ndefSectors(): Exchange<number[]> {
    yield* enter(0, ClassicKey.DIRECTORY);
    const directory = frame(yield* readBlock(1), yield* readBlock(2));
    return candidates.filter((sector) =>
      NDEF_AID.every((byte, at) => directory[sector * 2 + at] === byte),
    );
  }

  return {
    type: 'com.nxp.ndef.mifareclassic',
    ...tlvStorage(function* () {
      const sectors = yield* ndefSectors();
      if (sectors.length === 0) return null;
      let entered = sectors[0];
      yield* enter(entered, ClassicKey.NFC_FORUM);
      const trailer = yield* readBlock(trailerOf(entered));
      function* reach(block: number): Exchange<number> {
        const sector = sectors[Math.floor(block / 3)];
        if (sector !== entered) yield* enter((entered = sector), ClassicKey.NFC_FORUM);
        return firstBlockOf(sector) + (block % 3);
      }
      return {
        size: sectors.length * 48,
        writable: (trailer[9] & 3) === 0,
        blockSize: 16,
        *read(block) {
          return yield* readBlock(yield* reach(block));
        },
        *write(block, data) {
          yield* writeBlock(yield* reach(block), data);
        },
      };
    }),

    *format() {
      // Every key is tried before anything is written, so that a refusal leaves the tag as it was.
      for (const sector of [0, ...candidates]) yield* enter(sector, ClassicKey.DEFAULT);
      for (const sector of candidates) {
        yield* enter(sector, ClassicKey.DEFAULT);
        if (sector === 1) yield* writeBlock(firstBlockOf(1), padded(EMPTY_AREA, 16));
        yield* writeBlock(
          trailerOf(sector),
          frame(ClassicKey.NFC_FORUM, Access.WRITABLE, ClassicKey.DEFAULT),
        );
      }
      const entries = padded(frame(1, ...candidates.map(() => NDEF_AID)), 31);
      const directory = frame(directoryCrc(entries), entries);
      yield* enter(0, ClassicKey.DEFAULT);
      yield* writeBlock(1, directory.subarray(0, 16));
      yield* writeBlock(2, directory.subarray(16));
      yield* writeBlock(3, frame(ClassicKey.DIRECTORY, Access.DIRECTORY, ClassicKey.DEFAULT));
    },

    *lock() {
      for (const sector of yield* ndefSectors()) {
        yield* enter(sector, ClassicKey.DEFAULT, Classic.KEY_B);
        yield* writeBlock(
          trailerOf(sector),
          frame(ClassicKey.NFC_FORUM, Access.READ_ONLY, ClassicKey.DEFAULT),
        );
      }
    },
  };
}
