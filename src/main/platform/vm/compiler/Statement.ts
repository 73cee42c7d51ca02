import type { Instruction } from '@apk/dex/instructions';
import type { MethodCode } from '@apk/dex/code';
import type { DexMethod } from '../classes/dex-members';
import type { Constants } from '../link/generate';
import type { Resolver } from '../link/Resolver';
import { kindsIn, kindsWritten, NOT_NULL, variable, type Registers } from './kinds';

/**
 * The direct form of a method is the plain one with its receiver as the first parameter. V8 inlines
 * no function into itself, so a recursive method and its twin, a copy in direct form, call each other.
 */
export type Form = 'plain' | 'direct' | 'twin' | 'resumable';

/** What all the statements of one method share. */
export interface Unit {
  method: DexMethod;
  form: Form;
  code: MethodCode;
  resolver: Resolver;
  constants: Constants;
  /** The variables that the function must declare. */
  variables: Set<string>;
  /** Makes the exception for a null reference at a pc. */
  nullPointer: (pc: number) => unknown;
}

/** One instruction on its way to JavaScript. What it writes depends on what is read later. */
export class Statement {
  /** Pairs of a register and a kind. */
  readonly reads: number[] = [];
  /** Source that runs first: checks, and the effect of an instruction that writes no register. */
  effect = '';
  /** Source for the register that it writes; by kind where that differs between kinds. */
  value: string | ((kind: number) => string) | null = null;
  /** The condition of a branch. */
  condition = '';
  /** The constant of a class that must be initialised first, in which the thread may unwind. */
  initializes = '';
  /** The variables that it or later code reads. Kept only where it initialises a class. */
  liveBefore: string[] = [];
  /** The thread may unwind in it. */
  suspends = false;
  /** The register of a string that it constructs, which every copy of must then become. */
  newString = -1;
  /** The kinds of its first register that are read later. */
  wanted = 0;
  /** The variables that are read later. Kept only where it suspends or constructs a string. */
  liveAfter: string[] = [];

  /** @param registers What is known before it. It is valid only while it is being lowered. */
  constructor(
    readonly unit: Unit,
    readonly instruction: Instruction,
    readonly registers: Registers,
  ) {}

  read(register: number, kind: number): string {
    this.reads.push(register, kind);
    return this.declare(register, kind);
  }

  declare(register: number, kind: number): string {
    const name = variable(register, kind);
    this.unit.variables.add(name);
    return name;
  }

  constant(value: unknown): string {
    return this.unit.constants.name(value);
  }

  /** Throws `NullPointerException` if the variable of this register is null. */
  checkNotNull(register: number, name: string): void {
    if (this.registers.kinds[register] & NOT_NULL) return;
    this.effect += `if(${name}===null)throw ${this.constant(this.unit.nullPointer)}(${this.instruction.pc});`;
  }

  source(): string {
    const { value, instruction } = this;
    if (value === null) return this.effect;
    const kinds = kindsIn(this.wanted & kindsWritten(instruction));
    const target = (kind: number) => `${this.declare(instruction.registers[0], kind)}=`;
    if (typeof value === 'string') return `${this.effect}${kinds.map(target).join('')}${value};`;
    return this.effect + kinds.map((kind) => `${target(kind)}${value(kind)};`).join('');
  }
}
