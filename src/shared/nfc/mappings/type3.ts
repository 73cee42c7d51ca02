/** NFC Forum Type 3: FeliCa. Block 0 holds the attributes, and the message follows it. */
import { bigEndian, frame, padded, readBigEndian } from '../bytes';
import { ask, TagRefusal, type Exchange } from '../tag';
import type { NdefMapping } from './mapping';

const BLOCK = 16;
const Attribute = { BLOCKS: 3, WRITING: 9, WRITABLE: 10, LENGTH: 11, CHECKSUM: 14 };

/** The attribute block that has these first 14 bytes. */
export function withChecksum(attributes: Uint8Array): Uint8Array {
  const summed = attributes.subarray(0, Attribute.CHECKSUM);
  return frame(
    summed,
    bigEndian(
      summed.reduce((sum, byte) => sum + byte, 0),
      2,
    ),
  );
}

export function type3(idm: Uint8Array): NdefMapping {
  function* access(
    code: number,
    service: number,
    block: number,
    data = frame(),
  ): Exchange<Uint8Array> {
    const body = frame(code, idm, 1, service, 0, 1, 0x80, block, data);
    const answer = yield* ask(frame(body.length + 1, body));
    if (answer[10] !== 0) throw new TagRefusal('The tag refused the block');
    return answer.subarray(13);
  }
  const readBlock = (block: number) => access(0x06, 0x0b, block);
  const writeBlock = (block: number, data: Uint8Array) => access(0x08, 0x09, block, data);

  return {
    type: 'org.nfcforum.ndef.type3',

    *read() {
      const attributes = yield* readBlock(0);
      const sound = withChecksum(attributes).every((byte, at) => byte === attributes[at]);
      if (attributes[0] >> 4 !== 1 || !sound) return null;
      const length = attributes[Attribute.WRITING]
        ? 0
        : readBigEndian(attributes, Attribute.LENGTH, 3);
      let message = frame();
      while (message.length < length)
        message = frame(message, yield* readBlock(1 + message.length / BLOCK));
      return {
        capacity: readBigEndian(attributes, Attribute.BLOCKS, 2) * BLOCK,
        writable: attributes[Attribute.WRITABLE] === 1,
        message: message.subarray(0, length),
      };
    },

    *write(message) {
      const attributes = (yield* readBlock(0)).slice();
      yield* writeBlock(0, withChecksum(attributes.with(Attribute.WRITING, 0x0f)));
      for (let at = 0; at < message.length; at += BLOCK)
        yield* writeBlock(1 + at / BLOCK, padded(message.subarray(at), BLOCK));
      attributes.set(bigEndian(message.length, 3), Attribute.LENGTH);
      yield* writeBlock(0, withChecksum(attributes.with(Attribute.WRITING, 0)));
    },
  };
}
