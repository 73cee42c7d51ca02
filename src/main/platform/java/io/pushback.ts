/** What `PushbackInputStream` does with bytes, and `PushbackReader` with characters. */
import { checkSlice } from '@java/util/checks';
import { IOException } from './exceptions';
import { andThen } from './steps';

type Units = Int8Array | Uint16Array;

/** What was pushed back lies from `pos` to the end of `buf`. */
interface Pushback {
  buf: Units;
  pos: number;
}

/** Reads what was pushed back, then the rest with `readSource`. Both are tail calls. */
export function readThrough(
  pushback: Pushback,
  buffer: Units,
  offset: number,
  count: number,
  readSource: (offset: number, count: number) => number,
): number {
  checkSlice(buffer.length, offset, count);
  const held = Math.min(count, pushback.buf.length - pushback.pos);
  buffer.set(pushback.buf.subarray(pushback.pos, (pushback.pos += held)), offset);
  if (held === count) return held;
  return andThen(readSource(offset + held, count - held), (read) =>
    read < 0 ? held || -1 : held + read,
  );
}

/** Skips what was pushed back, then the rest with `skipSource`. Both are tail calls. */
export function skipThrough(
  pushback: Pushback,
  count: bigint,
  skipSource: (count: bigint) => bigint,
): bigint {
  const held = BigInt(Math.max(0, Math.min(Number(count), pushback.buf.length - pushback.pos)));
  pushback.pos += Number(held);
  return count > held ? andThen(skipSource(count - held), (skipped) => held + skipped) : held;
}

export function pushBack(
  pushback: Pushback,
  units: Units,
  offset: number,
  count: number,
  messageIfFull: string,
): void {
  checkSlice(units.length, offset, count);
  if (count > pushback.pos) throw new IOException(messageIfFull);
  pushback.buf.set(units.subarray(offset, offset + count), (pushback.pos -= count));
}
