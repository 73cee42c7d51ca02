/** A method's code item: its registers, instructions, try blocks and line numbers. */
import { damagedDex } from './DexCursor';
import type { DexFile } from './DexFile';

export interface Handler {
  /** A type descriptor, or null to catch everything. */
  type: string | null;
  pc: number;
}

export interface TryBlock {
  start: number;
  end: number;
  handlers: Handler[];
}

export interface MethodCode {
  registerCount: number;
  /** The last registers, which hold the arguments. */
  argumentRegisterCount: number;
  units: Uint16Array;
  tries: TryBlock[];
  debugOffset: number;
}

function readHandlers(dex: DexFile, offset: number): Handler[] {
  const cursor = dex.at(offset);
  const count = cursor.signed();
  const handlers = cursor.list<Handler>(Math.abs(count), () => ({
    type: dex.type(cursor.unsigned()),
    pc: cursor.unsigned(),
  }));
  if (count <= 0) handlers.push({ type: null, pc: cursor.unsigned() });
  return handlers;
}

export function readCode(dex: DexFile, offset: number): MethodCode {
  const cursor = dex.at(offset);
  const [registerCount, argumentRegisterCount, , tryCount] = cursor.list(4, () => cursor.short());
  const debugOffset = cursor.int();
  const length = cursor.int();
  if (cursor.offset + 2 * length > dex.bytes.length) throw damagedDex('a method runs past the end');
  const units = new Uint16Array(length);
  new Uint8Array(units.buffer).set(dex.bytes.subarray(cursor.offset, cursor.offset + 2 * length));
  cursor.offset += 2 * (length + (length % 2));
  const handlersOffset = cursor.offset + 8 * tryCount;
  const tries = Array.from({ length: tryCount }, () => {
    const start = cursor.int();
    return {
      start,
      end: start + cursor.short(),
      handlers: readHandlers(dex, handlersOffset + cursor.short()),
    };
  });
  return { registerCount, argumentRegisterCount, units, tries, debugOffset };
}

const END_SEQUENCE = 0;
const ADVANCE_PC = 1;
const ADVANCE_LINE = 2;
const FIRST_SPECIAL = 10;
/** How many operands each debug opcode has, for those that say nothing about lines. */
const SKIPPED_OPERANDS = [0, 0, 0, 3, 4, 1, 1, 0, 0, 1];

/** The source line of the instruction at `pc`, or -1. */
export function lineAt(dex: DexFile, debugOffset: number, pc: number): number {
  if (debugOffset === 0) return -1;
  const cursor = dex.at(debugOffset);
  let line = cursor.unsigned();
  let address = 0;
  let found = -1;
  cursor.list(cursor.unsigned(), () => cursor.unsigned());
  for (let opcode; (opcode = cursor.byte()) !== END_SEQUENCE;) {
    if (opcode === ADVANCE_PC) address += cursor.unsigned();
    else if (opcode === ADVANCE_LINE) line += cursor.signed();
    else if (opcode < FIRST_SPECIAL) cursor.list(SKIPPED_OPERANDS[opcode], () => cursor.unsigned());
    else {
      address += Math.floor((opcode - FIRST_SPECIAL) / 15);
      line += ((opcode - FIRST_SPECIAL) % 15) - 4;
      if (address > pc) break;
      found = line;
    }
  }
  return found;
}
