/** MIFARE Classic's geometry and commands, as a reader's controller takes them. */
import { frame, fromHex } from './bytes';

export const Classic = {
  KEY_A: 0x60,
  KEY_B: 0x61,
  READ: 0x30,
  WRITE: 0xa0,
  DECREMENT: 0xc0,
  INCREMENT: 0xc1,
  RESTORE: 0xc2,
  TRANSFER: 0xb0,
} as const;

export const ClassicKey = {
  DEFAULT: fromHex('FFFFFFFFFFFF'),
  DIRECTORY: fromHex('A0A1A2A3A4A5'),
  NFC_FORUM: fromHex('D3F7D3F7D3F7'),
};

/** The first 32 sectors have four blocks, and the rest sixteen. */
export const blocksIn = (sector: number): number => (sector < 32 ? 4 : 16);
export const firstBlockOf = (sector: number): number =>
  sector < 32 ? sector * 4 : 128 + (sector - 32) * 16;
export const trailerOf = (sector: number): number => firstBlockOf(sector) + blocksIn(sector) - 1;
export const sectorOf = (block: number): number =>
  block < 128 ? block >> 2 : 32 + ((block - 128) >> 4);

export function authentication(
  kind: number,
  sector: number,
  uid: Uint8Array,
  key: ArrayLike<number>,
): Uint8Array {
  return frame(kind, firstBlockOf(sector), uid.subarray(-4), key);
}
