/** NFC Forum Type 2: MIFARE Ultralight and NTAG. Page 3 is the capability container. */
import { frame, padded } from '../bytes';
import { ask } from '../tag';
import type { NdefMapping } from './mapping';
import { EMPTY_AREA, tlvStorage } from './tlv';

const MAGIC = 0xe1;
const FIRST_DATA_PAGE = 4;
/** The data area in eights of bytes, by the size that GET_VERSION gives; and the dynamic lock's page. */
const NTAGS: Record<number, { size: number; lockPage: number }> = {
  0x0f: { size: 0x12, lockPage: 40 },
  0x11: { size: 0x3e, lockPage: 130 },
  0x13: { size: 0x6d, lockPage: 226 },
};
const ULTRALIGHT_SIZE = 6;

const readPages = (page: number) => ask(frame(0x30, page));
const writePage = (page: number, data: ArrayLike<number>) => ask(frame(0xa2, page, data));

export const type2: NdefMapping = {
  type: 'org.nfcforum.ndef.type2',
  ...tlvStorage(function* () {
    const [magic, , size, access] = yield* readPages(3);
    if (magic !== MAGIC) return null;
    return {
      size: size * 8,
      writable: (access & 0x0f) === 0,
      blockSize: 4,
      read: (block) => readPages(FIRST_DATA_PAGE + block),
      write: (block, data) => writePage(FIRST_DATA_PAGE + block, data),
    };
  }),

  *format() {
    const version = yield frame(0x60);
    yield* writePage(3, [MAGIC, 0x10, NTAGS[version?.[6] ?? 0]?.size ?? ULTRALIGHT_SIZE, 0]);
    yield* writePage(FIRST_DATA_PAGE, padded(EMPTY_AREA, 4));
  },

  *lock() {
    const [magic, version, size] = yield* readPages(3);
    yield* writePage(3, [magic, version, size, 0x0f]);
    const ntag = Object.values(NTAGS).find((each) => each.size === size);
    if (ntag) yield* writePage(ntag.lockPage, [0xff, 0xff, 0xff, 0]);
    yield* writePage(2, [0, 0, 0xff, 0xff]);
  },
};
