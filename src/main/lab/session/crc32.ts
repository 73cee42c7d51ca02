import zlib from 'node:zlib';

const TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

export function tableCrc32(bytes: Uint8Array, before = 0): number {
  let sum = ~before;
  for (let index = 0; index < bytes.length; index++)
    sum = (sum >>> 8) ^ TABLE[(sum ^ bytes[index]) & 255];
  return ~sum >>> 0;
}

/** The Node inside an older Electron has none of its own. */
export const crc32: typeof tableCrc32 = 'crc32' in zlib ? zlib.crc32 : tableCrc32;
