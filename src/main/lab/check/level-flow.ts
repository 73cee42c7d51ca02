/** Follows one method's control flow, to find the lowest API level that reaches each instruction. */
import { readCode } from '@apk/dex/code';
import { decodeInstructions, switchCases, type Instruction } from '@apk/dex/instructions';
import type { AppMethod } from './AppCode';

/** What a value says about the device's level. */
export interface Hint {
  /** The value is the level itself. */
  isLevel: boolean;
  constant: number | null;
  /** The lowest level on which the value can be true, and on which it can be false. */
  whenTrue: number;
  whenFalse: number;
}

export const NO_HINT: Hint = { isLevel: false, constant: null, whenTrue: 1, whenFalse: 1 };
export const LEVEL_HINT: Hint = { ...NO_HINT, isLevel: true };

export interface Flow {
  /** By pc. */
  levels: Map<number, number>;
  returned: Hint | null;
  /** What it stores in static fields, by their index. */
  stored: Map<number, Hint>;
}

/** What is known of a static field's value or a call's result. */
export type Oracle = (instruction: Instruction, operands: Hint[]) => Hint;

interface State {
  level: number;
  /** Shared between states, so copied before a change. */
  hints: ReadonlyMap<number, Hint>;
}

const RESULT = -1;
const WRITERS = new Set(
  `move-exception const-wide const-string const-class const-method-handle const-method-type
  instance-of array-length new-instance new-array compare aget iget unary binary
  binary-literal`.split(/\s+/),
);
const NEGATED: Record<string, string> = {
  eq: 'ne',
  ne: 'eq',
  lt: 'ge',
  ge: 'lt',
  gt: 'le',
  le: 'gt',
};
const MIRRORED: Record<string, string> = { lt: 'gt', gt: 'lt', le: 'ge', ge: 'le' };

export function constantHint(constant: number): Hint {
  return { ...NO_HINT, constant, [constant === 0 ? 'whenTrue' : 'whenFalse']: Infinity };
}

/** A value that is one or the other, each where its own path has at least the level given. */
function either(first: Hint, firstLevel: number, second: Hint, secondLevel: number): Hint {
  const lower = (side: 'whenTrue' | 'whenFalse') =>
    Math.min(Math.max(first[side], firstLevel), Math.max(second[side], secondLevel));
  return {
    isLevel: first.isLevel && second.isLevel,
    constant: first.constant === second.constant ? first.constant : null,
    whenTrue: lower('whenTrue'),
    whenFalse: lower('whenFalse'),
  };
}

/** Null where the arrival adds nothing to what is known. */
function merge(known: State, arrived: State): State | null {
  const level = Math.min(known.level, arrived.level);
  const hints = new Map<number, Hint>();
  let changed = level < known.level;
  for (const register of new Set([...known.hints.keys(), ...arrived.hints.keys()])) {
    const old = known.hints.get(register) ?? NO_HINT;
    const hint = either(old, known.level, arrived.hints.get(register) ?? NO_HINT, arrived.level);
    changed ||=
      hint.isLevel !== old.isLevel ||
      hint.constant !== old.constant ||
      hint.whenTrue < Math.max(old.whenTrue, known.level) ||
      hint.whenFalse < Math.max(old.whenFalse, known.level);
    if (hint.isLevel || Math.max(hint.whenTrue, hint.whenFalse) > level) hints.set(register, hint);
  }
  return changed ? { level, hints } : null;
}

/** The lowest level on which a comparison holds. */
function levelWhere(left: Hint, comparison: string, right: Hint): number {
  if (right.isLevel && !left.isLevel)
    return levelWhere(right, MIRRORED[comparison] ?? comparison, left);
  if (right.constant === null) return 1;
  if (left.isLevel) {
    if (comparison === 'gt') return right.constant + 1;
    return comparison === 'ge' || comparison === 'eq' ? right.constant : 1;
  }
  if (right.constant !== 0 || (comparison !== 'eq' && comparison !== 'ne')) return 1;
  const level = comparison === 'eq' ? left.whenFalse : left.whenTrue;
  return level < Infinity ? level : 1;
}

function withHint(state: State, register: number, hint: Hint): State {
  if (hint === NO_HINT && !state.hints.has(register)) return state;
  const hints = new Map(state.hints);
  if (hint === NO_HINT) hints.delete(register);
  else hints.set(register, hint);
  return { level: state.level, hints };
}

/** @param lastArgument What is known of the method's last argument. */
export function followLevels(method: AppMethod, oracle: Oracle, lastArgument = NO_HINT): Flow {
  const { units, tries, registerCount } = readCode(method.owner.file.dex, method.codeOffset);
  const instructions = decodeInstructions(units);
  const indexAt = new Map(instructions.map(({ pc }, index) => [pc, index]));
  const joins = new Set([0, ...tries.flatMap(({ handlers }) => handlers.map(({ pc }) => pc))]);
  for (const each of instructions) {
    if (each.operation === 'switch')
      for (const { target } of switchCases(units, each)) joins.add(target);
    else if (each.operation === 'goto' || each.operation.startsWith('if')) joins.add(each.operand);
  }

  const flow: Flow = { levels: new Map(), returned: null, stored: new Map() };
  const entries = new Map<number, State>();
  const pending = new Set<number>();
  const arrive = (pc: number, state: State) => {
    const known = entries.get(pc);
    const merged = known ? merge(known, state) : state;
    if (!merged) return;
    entries.set(pc, merged);
    pending.add(pc);
  };

  /** Gives the state for the next instruction, or null where control does not fall through. */
  function step(instruction: Instruction, state: State): State | null {
    const { operation, variant, registers, operand } = instruction;
    const hintIn = (register: number) => state.hints.get(register) ?? NO_HINT;
    const atLeast = (level: number) => ({ ...state, level: Math.max(state.level, level) });
    const joined = (earlier: Hint | null | undefined) => {
      const hint = hintIn(registers[0]);
      return either(hint, state.level, earlier ?? hint, earlier ? 1 : state.level);
    };
    switch (operation) {
      case 'const':
        return withHint(state, registers[0], constantHint(operand));
      case 'move':
        return withHint(state, registers[0], hintIn(registers[1]));
      case 'move-result':
        return withHint(withHint(state, RESULT, NO_HINT), registers[0], hintIn(RESULT));
      case 'sget':
        return withHint(state, registers[0], oracle(instruction, []));
      case 'invoke':
        return withHint(state, RESULT, oracle(instruction, registers.map(hintIn)));
      case 'filled-new-array':
      case 'invoke-custom':
      case 'invoke-polymorphic':
        return withHint(state, RESULT, NO_HINT);
      case 'sput':
        flow.stored.set(operand, joined(flow.stored.get(operand)));
        return state;
      case 'if':
      case 'if-zero': {
        const left = hintIn(registers[0]);
        const right = operation === 'if' ? hintIn(registers[1]) : constantHint(0);
        arrive(operand, atLeast(levelWhere(left, variant, right)));
        return atLeast(levelWhere(left, NEGATED[variant], right));
      }
      case 'switch':
        for (const { key, target } of switchCases(units, instruction))
          arrive(target, hintIn(registers[0]).isLevel ? atLeast(key) : state);
        return state;
      case 'goto':
        arrive(operand, state);
        return null;
      case 'return':
        if (variant === 'narrow') flow.returned = joined(flow.returned);
        return null;
      case 'throw':
        return null;
      default:
        return WRITERS.has(operation) ? withHint(state, registers[0], NO_HINT) : state;
    }
  }

  arrive(0, withHint({ level: 1, hints: new Map() }, registerCount - 1, lastArgument));
  for (const start of pending) {
    pending.delete(start);
    let state = entries.get(start) ?? null;
    for (
      let index = indexAt.get(start) ?? Infinity;
      state && index < instructions.length;
      index++
    ) {
      const { pc } = instructions[index];
      if (pc !== start && joins.has(pc)) {
        arrive(pc, state);
        break;
      }
      flow.levels.set(pc, state.level);
      for (const block of tries) {
        if (pc >= block.start && pc < block.end)
          for (const handler of block.handlers) arrive(handler.pc, state);
      }
      state = step(instructions[index], state);
    }
  }
  return flow;
}
