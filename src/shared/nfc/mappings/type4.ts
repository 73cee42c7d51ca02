/** NFC Forum Type 4: two files of an ISO 7816 application. */
import { bigEndian, frame, fromHex, readBigEndian } from '../bytes';
import { ask, TagRefusal, type Exchange } from '../tag';
import type { NdefMapping } from './mapping';

export const NDEF_APPLICATION = fromHex('D2760000850101');
export const CAPABILITY_FILE = fromHex('E103');

function* apdu(...parts: Parameters<typeof frame>): Exchange<Uint8Array> {
  const answer = yield* ask(frame(0, ...parts));
  if (answer.at(-2) !== 0x90) throw new TagRefusal('The card refused the command');
  return answer.subarray(0, -2);
}

const selectFile = (id: Uint8Array) => apdu(0xa4, 0, 0x0c, 2, id);
const readBinary = (offset: number, length: number) => apdu(0xb0, bigEndian(offset, 2), length);
const updateBinary = (offset: number, data: ArrayLike<number>) =>
  apdu(0xd6, bigEndian(offset, 2), data.length, data);

/** Leaves the message's file selected. */
function* open() {
  yield* apdu(0xa4, 4, 0, NDEF_APPLICATION.length, NDEF_APPLICATION, 0);
  yield* selectFile(CAPABILITY_FILE);
  const container = yield* readBinary(0, 15);
  yield* selectFile(container.subarray(9, 11));
  const step = (offset: number) => Math.max(1, Math.min(240, readBigEndian(container, offset, 2)));
  return {
    readStep: step(3),
    writeStep: step(5),
    capacity: readBigEndian(container, 11, 2) - 2,
    writable: container[14] === 0,
  };
}

export const type4: NdefMapping = {
  type: 'org.nfcforum.ndef.type4',

  *read() {
    const { readStep, capacity, writable } = yield* open();
    const length = readBigEndian(yield* readBinary(0, 2), 0, 2);
    let message = frame();
    for (let at = 0; at < length; at += readStep)
      message = frame(message, yield* readBinary(2 + at, Math.min(readStep, length - at)));
    return { capacity, writable, message };
  },

  *write(message) {
    const { writeStep } = yield* open();
    yield* updateBinary(0, [0, 0]);
    for (let at = 0; at < message.length; at += writeStep)
      yield* updateBinary(2 + at, message.subarray(at, at + writeStep));
    yield* updateBinary(0, bigEndian(message.length, 2));
  },
};
