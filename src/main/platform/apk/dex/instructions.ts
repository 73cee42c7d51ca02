/** Decodes a method's code units. */
import { damagedDex } from './DexCursor';
import { OPCODES, type Format, type Opcode, type Operation } from './opcodes';

export interface Instruction {
  pc: number;
  operation: Operation;
  variant: string;
  /** In the order that the instruction names them. A two-address operation has all three. */
  registers: number[];
  /** A literal, an index into one of the file's tables, or the pc of a branch's target or data. */
  operand: number;
  /** The high word of a wide literal, or the prototype of a polymorphic call. */
  extra: number;
}

const PACKED_SWITCH = 0x100;
const SPARSE_SWITCH = 0x200;
const ARRAY_DATA = 0x300;

const signed16 = (unit: number) => (unit << 16) >> 16;
const intAt = (units: Uint16Array, pc: number) => units[pc] | (units[pc + 1] << 16);

/** The length of the switch table or array that stands at `pc`, or 0 for an instruction. */
export function dataLength(units: Uint16Array, pc: number): number {
  if (units[pc] === PACKED_SWITCH) return 4 + 2 * units[pc + 1];
  if (units[pc] === SPARSE_SWITCH) return 2 + 4 * units[pc + 1];
  if (units[pc] === ARRAY_DATA)
    return 4 + Math.ceil((units[pc + 1] * (intAt(units, pc + 2) >>> 0)) / 2);
  return 0;
}

function registersOf(format: Format, units: Uint16Array, pc: number): number[] {
  const byte = units[pc] >> 8;
  const second = units[pc + 1];
  switch (format) {
    case '10x':
    case '10t':
    case '20t':
    case '30t':
      return [];
    case '11n':
      return [byte & 15];
    case '12x':
    case '22t':
    case '22s':
    case '22c':
      return [byte & 15, byte >> 4];
    case '22x':
      return [byte, second];
    case '22b':
      return [byte, second & 255];
    case '23x':
      return [byte, second & 255, second >> 8];
    case '32x':
      return [second, units[pc + 2]];
    case '35c':
    case '45cc': {
      const packed = units[pc + 2];
      return [packed & 15, (packed >> 4) & 15, (packed >> 8) & 15, packed >> 12, byte & 15].slice(
        0,
        byte >> 4,
      );
    }
    case '3rc':
    case '4rcc':
      return Array.from({ length: byte }, (_, index) => units[pc + 2] + index);
    default:
      return [byte];
  }
}

function operandOf(format: Format, units: Uint16Array, pc: number): number {
  const second = units[pc + 1];
  switch (format) {
    case '11n':
      return signed16(units[pc]) >> 12;
    case '10t':
      return pc + (signed16(units[pc]) >> 8);
    case '20t':
    case '21t':
    case '22t':
      return pc + signed16(second);
    case '30t':
    case '31t':
      return pc + intAt(units, pc + 1);
    case '21s':
    case '22s':
      return signed16(second);
    case '21h':
      return second << 16;
    case '22b':
      return signed16(second) >> 8;
    case '31i':
    case '31c':
    case '51l':
      return intAt(units, pc + 1);
    default:
      return second ?? 0;
  }
}

function decode(
  { operation, variant, format }: Opcode,
  units: Uint16Array,
  pc: number,
): Instruction {
  const registers = registersOf(format, units, pc);
  let operand = operandOf(format, units, pc);
  let extra = 0;
  if (operation === 'binary' && format === '12x') registers.unshift(registers[0]);
  else if (operation === 'invoke-polymorphic') extra = units[pc + 3];
  else if (operation === 'const-wide') {
    if (format === '21h') [operand, extra] = [0, operand];
    else extra = format === '51l' ? intAt(units, pc + 3) : operand >> 31;
  }
  return { pc, operation, variant, registers, operand, extra };
}

export function decodeInstructions(units: Uint16Array): Instruction[] {
  const instructions: Instruction[] = [];
  for (let pc = 0; pc < units.length;) {
    const skipped = dataLength(units, pc);
    const opcode = OPCODES[units[pc] & 255];
    if (!opcode) throw damagedDex(`opcode 0x${(units[pc] & 255).toString(16)} does not exist`);
    if (skipped === 0) instructions.push(decode(opcode, units, pc));
    pc += skipped || Number(opcode.format[0]);
    if (!(pc <= units.length)) throw damagedDex('an instruction runs past the end of its method');
  }
  return instructions;
}

function checkData(units: Uint16Array, pc: number, kind: number): void {
  if (units[pc] !== kind || !(pc + dataLength(units, pc) <= units.length)) {
    throw damagedDex('an instruction points at no data of its kind');
  }
}

export function switchCases(
  units: Uint16Array,
  { pc, operand, variant }: Instruction,
): { key: number; target: number }[] {
  checkData(units, operand, variant === 'packed' ? PACKED_SWITCH : SPARSE_SWITCH);
  const count = units[operand + 1];
  const word = (index: number) => intAt(units, operand + 2 + 2 * index);
  return Array.from({ length: count }, (_, index) =>
    variant === 'packed'
      ? { key: (word(0) + index) | 0, target: pc + word(1 + index) }
      : { key: word(index), target: pc + word(count + index) },
  );
}

/** A copy of the elements that `fill-array-data` stores. */
export function arrayData(units: Uint16Array, { operand }: Instruction): ArrayBuffer {
  checkData(units, operand, ARRAY_DATA);
  const start = units.byteOffset + 2 * (operand + 4);
  return units.buffer.slice(
    start,
    start + units[operand + 1] * intAt(units, operand + 2),
  ) as ArrayBuffer;
}
