import { CALL_NAMES, CALLS, type CallName } from '@shared/gl/calls';

const decoder = new TextDecoder();
const VIEWS = { x: Float32Array, y: Int32Array, z: Uint32Array };

/**
 * Unpacks a batch, and gives the result of its last call.
 * @param resolve Gives what a name or a location stands for.
 */
export function readCalls(
  batch: Uint8Array,
  resolve: (letter: string, name: number) => unknown,
  perform: (name: CallName, args: unknown[]) => unknown,
): unknown {
  const { buffer, byteOffset, length } = batch.byteOffset % 4 === 0 ? batch : batch.slice();
  const words = new Int32Array(buffer, byteOffset, length / 4);
  const floats = new Float32Array(buffer, byteOffset, length / 4);
  let at = 0;
  const read = (letter: string): unknown => {
    const word = words[at++];
    if (letter === 'i') return word;
    if (letter === 'e') return word >>> 0;
    if (letter === 'f') return floats[at - 1];
    if (letter === 'b') return word !== 0;
    if (letter < 'a') return resolve(letter, word);
    if (word < 0) return null;
    const start = byteOffset + at * 4;
    at += Math.ceil(word / 4);
    if (letter === 'd') return new Uint8Array(buffer, start, word);
    if (letter === 's') return decoder.decode(new Uint8Array(buffer, start, word));
    return new VIEWS[letter as keyof typeof VIEWS](buffer as ArrayBuffer, start, word / 4);
  };
  let result: unknown;
  while (at < words.length) {
    const name = CALL_NAMES[words[at++]];
    result = perform(name, Array.from(CALLS[name], read));
  }
  return result;
}
