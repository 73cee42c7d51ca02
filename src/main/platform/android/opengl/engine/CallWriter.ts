import { CALL_NAMES, CALLS, type CallName } from '@shared/gl/calls';

const CODES = new Map(CALL_NAMES.map((name, code) => [name, code]));
const USUAL_WORDS = 4096;
const mix = (hash: number, word: number) => Math.imul(hash ^ word, 0x01000193) ^ (hash >>> 15);

/** Packs calls into a batch, as `calls.ts` lays them out. */
export class CallWriter {
  /** Follows from all that was ever written. */
  digest = 0;
  /** Follows from the calls, enums and objects since it was last set, but not from any quantity. */
  shape = 0;
  private words = new Int32Array(USUAL_WORDS);
  private floats = new Float32Array(this.words.buffer);
  private length = 0;

  get byteLength(): number {
    return this.length * 4;
  }

  write(name: CallName, args: readonly unknown[]): void {
    const letters = CALLS[name];
    const code = CODES.get(name) ?? 0;
    let shape = mix(this.shape, code);
    this.reserve(0);
    this.words[this.length++] = code;
    for (let index = 0; index < letters.length; index++) {
      const letter = letters[index];
      const value = args[index];
      if (letter === 'f') {
        this.floats[this.length++] = value as number;
      } else if (typeof value === 'string') {
        this.writeBytes(new TextEncoder().encode(value));
      } else if (typeof value === 'object') {
        this.writeBytes(value as ArrayBufferView | null);
      } else {
        const word = Number(value);
        this.words[this.length++] = word;
        shape = mix(shape, letter === 'i' ? word >> 31 : word);
      }
    }
    this.shape = shape;
  }

  take(): Uint8Array {
    const words = this.words.slice(0, this.length);
    let { digest } = this;
    for (let index = 0; index < words.length; index++) digest = mix(digest, words[index]);
    this.digest = digest;
    this.length = 0;
    if (this.words.length > 64 * USUAL_WORDS) this.resize(USUAL_WORDS);
    return new Uint8Array(words.buffer);
  }

  private writeBytes(view: ArrayBufferView | null): void {
    this.words[this.length++] = view ? view.byteLength : -1;
    if (!view?.byteLength) return;
    const count = Math.ceil(view.byteLength / 4);
    this.reserve(count);
    this.words[this.length + count - 1] = 0;
    new Uint8Array(this.words.buffer, this.byteLength).set(
      new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
    );
    this.length += count;
  }

  /** Leaves room for the plain arguments of any one call, too. */
  private reserve(count: number): void {
    const needed = this.length + count + 16;
    if (needed > this.words.length) this.resize(Math.max(needed, this.words.length * 2));
  }

  private resize(count: number): void {
    const words = new Int32Array(count);
    words.set(this.words.subarray(0, this.length));
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }
}
