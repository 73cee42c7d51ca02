/** Finds what each method refers to. This passes over all of an app's code, so it decodes little. */
import { damagedDex } from '@apk/dex/DexCursor';
import { dataLength } from '@apk/dex/instructions';
import { OPCODES, type Operation } from '@apk/dex/opcodes';
import type { AppCode, AppMethod, Table, Target } from './AppCode';

export interface Use {
  pc: number;
  target: NonNullable<Target>;
  /** It stores in a static field. */
  writes: boolean;
}

const TABLES: Partial<Record<Operation, Table>> = {
  invoke: 'method',
  iget: 'field',
  iput: 'field',
  sget: 'field',
  sput: 'field',
  'const-class': 'type',
  'check-cast': 'type',
  'instance-of': 'type',
  'new-array': 'type',
};
const TABLE_OF = Array.from(OPCODES, (opcode) => opcode && TABLES[opcode.operation]);
const LENGTH_OF = Array.from(OPCODES, (opcode) => Number(opcode?.format[0] ?? 0));
const FIRST_STATIC_ACCESS = OPCODES.findIndex((opcode) => opcode?.operation === 'sget');
const UNITS_OFFSET = 16;

function unitsOf({ owner, codeOffset }: AppMethod): Uint16Array {
  const { dex } = owner.file;
  const start = codeOffset + UNITS_OFFSET;
  const length = dex.at(start - 4).int();
  if (start + 2 * length > dex.bytes.length) throw damagedDex('a method runs past the end');
  const offset = dex.bytes.byteOffset + start;
  return offset % 2 === 0
    ? new Uint16Array(dex.bytes.buffer, offset, length)
    : new Uint16Array(dex.bytes.buffer.slice(offset, offset + 2 * length));
}

export function usesIn(code: AppCode, method: AppMethod): Use[] {
  const uses: Use[] = [];
  if (method.codeOffset === 0) return uses;
  const units = unitsOf(method);
  for (let pc = 0; pc < units.length;) {
    const opcode = units[pc] & 255;
    const table = TABLE_OF[opcode];
    const target = table && code.target(method.owner.file, table, units[pc + 1]);
    // An instance field of the app's own says nothing of levels.
    if (target && (target.kind !== 'field' || opcode >= FIRST_STATIC_ACCESS))
      uses.push({ pc, target, writes: OPCODES[opcode]?.operation === 'sput' });
    const length = (opcode === 0 && dataLength(units, pc)) || LENGTH_OF[opcode];
    if (!length) throw damagedDex(`opcode 0x${opcode.toString(16)} does not exist`);
    pc += length;
  }
  return uses;
}
