/**
 * A DEX register has no type, and a constant in one may be an int, a float or null. So each register
 * becomes a JavaScript variable for each kind of value that is read from it: `i3`, `f3`, `o3`.
 */
import type { Instruction } from '@apk/dex/instructions';
import type { Block } from './control-flow';

export const INT = 1;
export const FLOAT = 2;
export const LONG = 4;
export const DOUBLE = 8;
export const OBJECT = 16;
/** With two kinds: the value is the same number as either, so either variable will do. */
export const ALIKE = 32;
/** It was just made, or has been used in a way that would have thrown for null. */
export const NOT_NULL = 64;

const KINDS = [INT, FLOAT, LONG, DOUBLE, OBJECT];
const KINDS_BY_MASK = Array.from({ length: ALIKE }, (_, mask) =>
  KINDS.filter((kind) => mask & kind),
);
const PREFIXES: Record<number, string> = {
  [INT]: 'i',
  [FLOAT]: 'f',
  [LONG]: 'j',
  [DOUBLE]: 'd',
  [OBJECT]: 'o',
};
const BY_DESCRIPTOR: Record<string, number> = {
  F: FLOAT,
  J: LONG,
  D: DOUBLE,
  L: OBJECT,
  '[': OBJECT,
};
const BY_NAME: Record<string, number> = { float: FLOAT, long: LONG, double: DOUBLE };
const BY_WIDTH: Record<string, number> = {
  narrow: INT | FLOAT | ALIKE,
  wide: LONG | DOUBLE | ALIKE,
  object: OBJECT,
};

export const variable = (register: number, kind: number): string => PREFIXES[kind] + register;
export const kindsIn = (mask: number): readonly number[] => KINDS_BY_MASK[mask & (ALIKE - 1)];
export const kindOfDescriptor = (type: string): number => BY_DESCRIPTOR[type[0]] ?? INT;
export const kindOfName = (name: string): number => BY_NAME[name] ?? INT;
export const widthOf = (type: string): number => (type === 'J' || type === 'D' ? 2 : 1);

/** The kinds that an instruction leaves in its first register, or 0 if it writes none. */
export function kindsWritten({ operation, variant, operand }: Instruction): number {
  switch (operation) {
    case 'move':
    case 'move-result':
    case 'aget':
    case 'iget':
    case 'sget':
      return BY_WIDTH[variant] ?? INT;
    case 'const':
      return operand === 0 ? INT | FLOAT | OBJECT | ALIKE : INT | FLOAT;
    case 'const-wide':
      return LONG | DOUBLE;
    case 'move-exception':
    case 'const-string':
    case 'const-class':
    case 'const-method-handle':
    case 'const-method-type':
    case 'new-instance':
    case 'new-array':
      return OBJECT;
    case 'instance-of':
    case 'array-length':
    case 'compare':
      return INT;
    case 'unary':
    case 'binary':
    case 'binary-literal':
      return kindOfName(variant.slice(variant.lastIndexOf('-') + 1));
    default:
      return 0;
  }
}

export function canThrow({ operation, variant }: Instruction): boolean {
  switch (operation) {
    case 'nop':
    case 'move':
    case 'move-result':
    case 'move-exception':
    case 'return':
    case 'const':
    case 'const-wide':
    case 'goto':
    case 'switch':
    case 'compare':
    case 'if':
    case 'if-zero':
    case 'unary':
      return false;
    case 'binary':
    case 'binary-literal':
      return /^(div|rem)-(int|long)/.test(variant);
    default:
      return true;
  }
}

/** The register whose null makes an instruction throw, or -1. */
function dereferenced({ operation, variant, registers }: Instruction): number {
  switch (operation) {
    case 'invoke':
      return variant === 'static' ? -1 : registers[0];
    case 'iget':
    case 'iput':
    case 'aget':
    case 'aput':
    case 'array-length':
      return registers[1];
    default:
      return -1;
  }
}

const makesObject = ({ operation }: Instruction) =>
  operation === 'new-instance' || operation === 'new-array' || operation === 'const-string';

/** What is known of every register at one place: the kinds that it can be read as, and its value. */
export class Registers {
  constructor(
    readonly kinds: Uint8Array,
    /** The int that it is sure to hold, or NaN. */
    readonly constants: Float64Array,
  ) {}

  static unknown(count: number): Registers {
    return new Registers(new Uint8Array(count), new Float64Array(count).fill(NaN));
  }

  copy(): Registers {
    return new Registers(this.kinds.slice(), this.constants.slice());
  }

  apply(instruction: Instruction): void {
    const [target, source] = instruction.registers;
    if (instruction.operation === 'move') {
      this.kinds[target] = this.kinds[source];
      this.constants[target] = this.constants[source];
      return;
    }
    const used = dereferenced(instruction);
    if (used >= 0) this.kinds[used] |= NOT_NULL;
    const written = kindsWritten(instruction);
    if (written === 0) return;
    this.kinds[target] = makesObject(instruction) ? written | NOT_NULL : written;
    this.constants[target] = instruction.operation === 'const' ? instruction.operand : NaN;
  }

  /** Keeps only what also holds in `other`. Gives true if that changed anything. */
  meet(other: Registers): boolean {
    let changed = false;
    for (let register = 0; register < this.kinds.length; register++) {
      const kinds = this.kinds[register] & other.kinds[register];
      const constant = this.constants[register];
      const differs = constant !== other.constants[register] && !Number.isNaN(constant);
      if (differs) this.constants[register] = NaN;
      changed ||= differs || kinds !== this.kinds[register];
      this.kinds[register] = kinds;
    }
    return changed;
  }
}

/** What is known of the registers at the start of each block. */
export function inferRegisters(blocks: Block[], entry: Registers): Registers[] {
  const atStart = [entry];
  const pending = new Set([blocks[0]]);
  const flowInto = (block: Block, registers: Registers) => {
    if (atStart[block.order]?.meet(registers) === false) return;
    atStart[block.order] ??= registers.copy();
    pending.add(block);
  };
  for (const block of pending) {
    pending.delete(block);
    const registers = atStart[block.order].copy();
    for (const instruction of block.instructions) {
      if (block.catches.length > 0 && canThrow(instruction)) {
        for (const { target } of block.catches) flowInto(target, registers);
      }
      registers.apply(instruction);
    }
    for (const successor of block.successors) flowInto(successor, registers);
  }
  return atStart;
}
