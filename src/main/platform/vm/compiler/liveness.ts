/** Finds which variables are read later: those are the ones to write, and to save in a frame. */
import type { Block } from './control-flow';
import { canThrow, kindsIn, kindsWritten, variable } from './kinds';
import type { Statement } from './Statement';

export function liveVariables(live: Uint8Array): string[] {
  const names: string[] = [];
  live.forEach((mask, register) => {
    if (mask !== 0) for (const kind of kindsIn(mask)) names.push(variable(register, kind));
  });
  return names;
}

function include(live: Uint8Array, other: Uint8Array): boolean {
  let grew = false;
  for (let register = 0; register < live.length; register++) {
    grew ||= (other[register] & ~live[register]) !== 0;
    live[register] |= other[register];
  }
  return grew;
}

/** Annotates the statements, and gives the kinds live in each register at each block's start. */
export function analyseLiveness(
  blocks: Block[],
  statements: Statement[][],
  registerCount: number,
): Uint8Array[] {
  const atStart = blocks.map(() => new Uint8Array(registerCount));
  const live = new Uint8Array(registerCount);

  const stepBack = (block: Block, statement: Statement) => {
    const { instruction, reads } = statement;
    const [target, source] = instruction.registers;
    if (kindsWritten(instruction) !== 0) {
      statement.wanted = live[target];
      live[target] = 0;
      if (instruction.operation === 'move') live[source] |= statement.wanted;
    }
    if (block.catches.length > 0 && canThrow(instruction)) {
      for (const handler of block.catches) include(live, atStart[handler.target.order]);
    }
    if (statement.suspends || statement.newString >= 0) statement.liveAfter = liveVariables(live);
    for (let index = 0; index < reads.length; index += 2) live[reads[index]] |= reads[index + 1];
    if (statement.initializes) statement.liveBefore = liveVariables(live);
  };

  for (let again = true; again;) {
    again = false;
    for (let order = blocks.length - 1; order >= 0; order--) {
      const block = blocks[order];
      live.fill(0);
      for (const successor of block.successors) include(live, atStart[successor.order]);
      for (let index = statements[order].length - 1; index >= 0; index--)
        stepBack(block, statements[order][index]);
      if (include(atStart[order], live) && block.isHeader) again = true;
    }
  }
  return atStart;
}
