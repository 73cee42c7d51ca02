/**
 * Writes a method's statements as a JavaScript function. The plain form is what
 * callers call. Where a thread unwinds, it saves its live variables and returns; the resumable form,
 * written only if that ever happens, takes them back and enters the same code at the same place.
 */
import { switchCases } from '@apk/dex/instructions';
import { platformClass } from '../classes/registry';
import { zeroOf } from '../descriptors';
import { QUANTUM, state } from '../state';
import { preempt, preemptPinned } from '../threads/scheduler';
import { asThrowable, spareOverflow } from '../throwing';
import type { Block, ControlFlow } from './control-flow';
import { OBJECT, variable } from './kinds';
import { liveVariables } from './liveness';
import type { Statement, Unit } from './Statement';
import { arrange, type BlockWriter, type Line } from './structure';

/** One round of a loop counts as at least this much work, and at most. */
const LIGHTEST_ROUND = 10;
const HEAVIEST_ROUND = 200;
const CALL_WORK = 10;

/**
 * V8 computes a bigint in a machine register, but allocates it wherever paths meet. So a long crosses
 * such a place through this array: stored just before the jump, and loaded just after it.
 */
const PASSING_LONGS = new BigInt64Array(16);

/** A place to resume at is numbered from its pc, and is never 0. */
const atLoopStart = (pc: number) => 3 * pc + 1;
const afterInitializer = (pc: number) => 3 * pc + 2;
const afterCall = (pc: number) => 3 * pc + 3;
export const pcOfPlace = (place: number): number => Math.floor((place - 1) / 3);

export interface AnalysedMethod {
  unit: Unit;
  flow: ControlFlow;
  /** By block order. */
  statements: Statement[][];
  liveAtStart: Uint8Array[];
  /** The variables of `this`, if it has one, and the parameters. */
  receiver: string | null;
  parameters: string[];
}

export class MethodWriter implements BlockWriter {
  /** The variables saved at each place. */
  private readonly saved = new Map<number, string[]>();
  private readonly machine: string;
  private readonly resumable: boolean;

  /** @param save Keeps a frame, given the place and the variables' values. */
  constructor(
    private readonly analysed: AnalysedMethod,
    private readonly save: (place: number, values: unknown[]) => void,
  ) {
    this.machine = this.constant(state);
    this.resumable = analysed.unit.form === 'resumable';
  }

  write(): Line[] {
    const { unit, flow, receiver, statements } = this.analysed;
    const parameters = [
      ...((unit.form === 'direct' || unit.form === 'twin') && receiver ? [receiver] : []),
      ...this.analysed.parameters,
    ];
    const body = arrange(flow, this);
    const locals = [
      'r',
      'x',
      ...[...unit.variables].filter((name) => this.resumable || !parameters.includes(name)),
    ];
    let start = `function(${this.resumable ? 'at,saved,outcome,threw' : parameters}){var ${locals};`;
    if (this.resumable) {
      const restore = (names: string[]) =>
        names.map((name, index) => `${name}=saved[${index}];`).join('');
      start += `switch(at){${[...this.saved].map(([place, names]) => `case ${place}:${restore(names)}break;`).join('')}}`;
    } else {
      if (receiver && unit.form === 'plain') start += `var ${receiver}=this;`;
      // Recursion can go on for ever without a loop. Loops get a quantum's grace, as they can unwind.
      // A twin is counted by its caller, and by what it calls.
      if (
        unit.form !== 'twin' &&
        statements.some((block) => block.some(({ suspends }) => suspends))
      ) {
        start += `if((${this.machine}.work-=${CALL_WORK})<${-QUANTUM})${this.constant(preemptPinned)}();`;
      }
    }
    return [{ source: start, pc: 0 }, ...body, { source: '}' }];
  }

  entries(block: Block): number[] {
    if (!this.resumable) return [];
    const places = this.analysed.statements[block.order].flatMap(
      ({ initializes, suspends, instruction: { pc } }) => [
        ...(initializes ? [afterInitializer(pc)] : []),
        ...(suspends ? [afterCall(pc)] : []),
      ],
    );
    return this.polls(block) ? [atLoopStart(block.instructions[0].pc), ...places] : places;
  }

  lines(block: Block, branch: (target: Block) => string): Line[] {
    const jump = (target: Block) => {
      const stores = this.storeLongs(target);
      return stores ? `{${stores}${branch(target)}}` : branch(target);
    };
    const statements = this.analysed.statements[block.order];
    const lines = statements.map((statement): Line => ({
      source: this.statement(statement, jump),
      pc: statement.instruction.pc,
    }));
    if (this.polls(block)) lines.unshift(this.poll(block));
    const loads = this.loadLongs(block);
    const stores = block.next && this.storeLongs(block.next);
    if (loads) lines.unshift({ source: loads });
    if (stores) lines.push({ source: stores });
    if (this.entries(block).length > 0) {
      lines.unshift({ source: 'switch(at){case 0:' });
      lines.push({ source: '}' });
    }
    if (block.catches.length > 0) {
      lines.unshift({ source: 'try{' });
      lines.push({
        source: `}catch(e){${this.handlers(block, jump)}}`,
        pc: lines.findLast(({ pc }) => pc !== undefined)?.pc,
      });
    }
    return lines;
  }

  private constant(value: unknown): string {
    return this.analysed.unit.constants.name(value);
  }

  /** The longs that enter a block of a loop from several places. */
  private mergedLongs(block: Block): string[] {
    if (block.order === 0 || block.predecessors.length < 2 || !(block.isHeader || block.loop))
      return [];
    const live = liveVariables(this.analysed.liveAtStart[block.order]);
    return live.filter((name) => name[0] === 'j').slice(0, PASSING_LONGS.length);
  }

  private storeLongs(target: Block): string {
    return this.mergedLongs(target)
      .map((name, slot) => `${this.constant(PASSING_LONGS)}[${slot}]=${name};`)
      .join('');
  }

  private loadLongs(block: Block): string {
    return this.mergedLongs(block)
      .map((name, slot) => `${name}=${this.constant(PASSING_LONGS)}[${slot}];`)
      .join('');
  }

  /** A handler that guards itself is a loop too, but holds an exception that no frame would keep. */
  private polls(block: Block): boolean {
    return block.isHeader && block.instructions[0].operation !== 'move-exception';
  }

  private poll(block: Block): Line {
    const { pc } = block.instructions[0];
    const work = Math.min(Math.max(block.weight, LIGHTEST_ROUND), HEAVIEST_ROUND);
    const spent = `(${this.machine}.work-=${work})<0&&${this.constant(preempt)}()`;
    return {
      source: this.suspension(
        spent,
        atLoopStart(pc),
        liveVariables(this.analysed.liveAtStart[block.order]),
      ),
      pc,
    };
  }

  private suspension(condition: string, place: number, live: string[]): string {
    const { unit } = this.analysed;
    this.saved.set(place, live);
    for (const name of live) unit.variables.add(name);
    // A result of the method's own type keeps V8's view of it narrow.
    const zero = zeroOf(unit.method.type.returns);
    const leave = `if(${condition})return ${this.constant(this.save)}(${place},[${live}]),${zero === 0n ? '0n' : zero};`;
    return this.resumable
      ? `${leave}case ${place}:if(at!==0){at=0;if(threw)throw outcome;r=outcome}`
      : leave;
  }

  private statement(statement: Statement, jump: (target: Block) => string): string {
    const { instruction, condition, liveAfter } = statement;
    const { unit, flow } = this.analysed;
    const jumpTo = (pc: number) => jump(flow.blockAt.get(pc) as Block);
    if (instruction.operation === 'switch') {
      const arms = switchCases(unit.code.units, instruction).map(
        ({ key, target }) => `case ${key}:${jumpTo(target)}`,
      );
      return `switch(${condition}){${arms.join('')}}`;
    }
    if (condition) return `if(${condition})${jumpTo(instruction.operand)}`;
    const source = this.initialization(statement) + statement.source();
    if (statement.newString >= 0) {
      const copies = liveAfter
        .filter((name) => name[0] === 'o')
        .map((name) => `if(${name}===x)${name}=r;`);
      return `${source}x=${variable(statement.newString, OBJECT)};${copies.join('')}`;
    }
    if (!statement.suspends) return source;
    return (
      source + this.suspension(`${this.machine}.unwinding`, afterCall(instruction.pc), liveAfter)
    );
  }

  private initialization({ initializes: type, instruction, liveBefore }: Statement): string {
    return (
      type &&
      this.suspension(
        `!${type}.ready&&${type}.initializeOrUnwind()`,
        afterInitializer(instruction.pc),
        liveBefore,
      )
    );
  }

  private handlers(block: Block, jump: (target: Block) => string): string {
    const tests = block.catches.map(({ type, target }) => {
      if (type === null) return jump(target);
      // Nothing can throw a class that the device lacks.
      const caught = this.analysed.unit.resolver.findType(type);
      return caught ? `if(x.$class.isSubtypeOf(${this.constant(caught)}))${jump(target)}` : '';
    });
    const choice = `x=${this.constant(asThrowable)}(e);${tests.join('')}`;
    const overflow = platformClass('java.lang.StackOverflowError');
    const lastResort = block.catches.find(
      ({ type }) =>
        type === null || [...overflow.supertypes].some(({ descriptor }) => descriptor === type),
    );
    if (!lastResort) return `${choice}throw x`;
    // Choosing takes calls, which may overflow in turn. A `finally` must run even so.
    const isJavas = 'e.$class||e.name==="RangeError"';
    const spare = `x=${this.constant(spareOverflow())};${jump(lastResort.target)}`;
    return `try{${choice}}catch(f){if(f===e||!(${isJavas}))throw e;${spare}}throw x`;
  }
}
