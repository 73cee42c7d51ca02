/** NFC Forum Type 5: ISO 15693. Block 0 is the capability container. */
import { frame, padded } from '../bytes';
import { ask, TagRefusal, type Exchange } from '../tag';
import type { NdefMapping } from './mapping';
import { EMPTY_AREA, tlvStorage } from './tlv';

const MAGIC = 0xe1;
const HIGH_DATA_RATE = 0x02;
const NO_WRITING = 0x03;

function* request(...parts: Parameters<typeof frame>): Exchange<Uint8Array> {
  const answer = yield* ask(frame(HIGH_DATA_RATE, ...parts));
  if (answer[0] & 1) throw new TagRefusal('The tag refused the block');
  return answer.subarray(1);
}

const readBlock = (block: number) => request(0x20, block);
const writeBlock = (block: number, data: ArrayLike<number>) => request(0x21, block, data);

export const type5: NdefMapping = {
  type: 'com.nxp.ndef.icodesli',
  ...tlvStorage(function* () {
    const [magic, access, size] = yield* readBlock(0);
    if (magic !== MAGIC) return null;
    return {
      size: size * 8,
      writable: (access & NO_WRITING) === 0,
      blockSize: 4,
      read: (block) => readBlock(1 + block),
      write: (block, data) => writeBlock(1 + block, data),
    };
  }),

  *format() {
    const lastBlock = (yield* request(0x2b))[11];
    yield* writeBlock(0, [MAGIC, 0x40, lastBlock >> 1, 0x01]);
    yield* writeBlock(1, padded(EMPTY_AREA, 4));
  },

  *lock() {
    const container = yield* readBlock(0);
    yield* writeBlock(0, container.with(1, container[1] | NO_WRITING));
    for (let block = 0; block <= container[2] * 2; block++) yield* request(0x22, block);
  },
};
