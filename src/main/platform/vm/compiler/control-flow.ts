/** Splits a method into basic blocks, and finds its loops. */
import type { MethodCode } from '@apk/dex/code';
import { damagedDex } from '@apk/dex/DexCursor';
import { decodeInstructions, switchCases, type Instruction } from '@apk/dex/instructions';
import { canThrow } from './kinds';

export class Block {
  readonly instructions: Instruction[] = [];
  /** The targets of its last instruction, then the block that it falls into. */
  successors: Block[] = [];
  /** The block that control reaches if the last instruction does not branch or leave. */
  next: Block | null = null;
  catches: { type: string | null; target: Block }[] = [];
  readonly predecessors: Block[] = [];
  /** Its place in reverse postorder, where only a loop's edge leads backward. */
  order = -1;
  /** The header of the innermost loop that holds it, leaving aside the loop that it heads. */
  loop: Block | null = null;
  isHeader = false;
  /** For a header: about how many instructions one round takes. */
  weight = 0;
}

export interface ControlFlow {
  /** The reachable blocks, in reverse postorder. */
  blocks: Block[];
  blockAt: ReadonlyMap<number, Block>;
  /** False if some loop can be entered in the middle, which JavaScript's loops cannot express. */
  reducible: boolean;
}

/** A call costs more than an instruction, most of all a call to the platform. */
const CALL_WEIGHT = 20;

function branchTargets(code: MethodCode, instruction: Instruction): number[] {
  const { operation, operand } = instruction;
  if (operation === 'goto' || operation === 'if' || operation === 'if-zero') return [operand];
  return operation === 'switch'
    ? switchCases(code.units, instruction).map(({ target }) => target)
    : [];
}

const fallsThrough = ({ operation }: Instruction) =>
  operation !== 'goto' && operation !== 'return' && operation !== 'throw';

function splitBlocks(code: MethodCode): Map<number, Block> {
  const instructions = decodeInstructions(code.units);
  const starts = new Set(
    code.tries.flatMap(({ start, end, handlers }) => [start, end, ...handlers.map(({ pc }) => pc)]),
  );
  starts.add(0);
  instructions.forEach((instruction, index) => {
    const targets = branchTargets(code, instruction);
    for (const target of targets) starts.add(target);
    if (targets.length > 0 || !fallsThrough(instruction)) starts.add(instructions[index + 1]?.pc);
  });
  const blockAt = new Map<number, Block>();
  let block = new Block();
  for (const instruction of instructions) {
    if (starts.has(instruction.pc)) {
      const previous = block;
      const last = previous.instructions.at(-1);
      blockAt.set(instruction.pc, (block = new Block()));
      if (last && fallsThrough(last)) previous.next = block;
    }
    block.instructions.push(instruction);
  }
  return blockAt;
}

function connect(block: Block, code: MethodCode, at: (pc: number) => Block): Block[] {
  const { instructions } = block;
  const last = instructions[instructions.length - 1];
  if (fallsThrough(last) && !block.next) throw damagedDex('a method has no end');
  if (
    instructions.some(({ registers }) =>
      registers.some((register) => register >= code.registerCount),
    )
  ) {
    throw damagedDex('an instruction names a register that its method lacks');
  }
  block.successors = [...branchTargets(code, last).map(at), ...(block.next ? [block.next] : [])];
  if (last.operation === 'goto') block.next = block.successors[0];
  const guard = code.tries.find(({ start, end }) => last.pc >= start && last.pc < end);
  if (guard && instructions.some(canThrow)) {
    // javac has the handler that unlocks guard itself. Were unlocking to fail, it would never end.
    const onlyUnlocks = instructions
      .filter(canThrow)
      .every(({ operation }) => operation === 'monitor-exit');
    block.catches = guard.handlers
      .map(({ type, pc }) => ({ type, target: at(pc) }))
      .filter(({ target }) => target !== block || !onlyUnlocks);
  }
  return [...block.successors, ...block.catches.map(({ target }) => target)];
}

function reversePostorder(entry: Block, edgesOf: (block: Block) => Block[]): Block[] {
  const finished: Block[] = [];
  const seen = new Set([entry]);
  const path = [{ block: entry, edges: edgesOf(entry).reverse() }];
  for (let top; (top = path.at(-1));) {
    const target = top.edges.pop();
    if (!target) {
      finished.push(top.block);
      path.pop();
      continue;
    }
    target.predecessors.push(top.block);
    if (!seen.has(target)) path.push({ block: target, edges: edgesOf(target).reverse() });
    seen.add(target);
  }
  return finished.reverse();
}

function weightOf({ instructions }: Block): number {
  return instructions.reduce(
    (sum, { operation }) => sum + (operation === 'invoke' ? CALL_WEIGHT : 1),
    0,
  );
}

/** Gathers the loop of `header`, whose inner loops are known. Gives false if it has another entry. */
function gatherLoop(header: Block): boolean {
  const pending = header.predecessors.filter((source) => source.order >= header.order);
  if (pending.length === 0) return true;
  header.isHeader = true;
  header.weight = weightOf(header);
  for (let block; (block = pending.pop());) {
    while (block.loop) block = block.loop;
    if (block === header) continue;
    if (block.order < header.order) return false;
    block.loop = header;
    header.weight += weightOf(block);
    pending.push(...block.predecessors);
  }
  return true;
}

export function analyseControlFlow(code: MethodCode): ControlFlow {
  const blockAt = splitBlocks(code);
  const at = (pc: number) => {
    const block = blockAt.get(pc);
    if (!block) throw damagedDex('a branch leads to no instruction');
    return block;
  };
  const blocks = reversePostorder(at(0), (block) => connect(block, code, at));
  blocks.forEach((block, order) => (block.order = order));
  const reducible = [...blocks].reverse().map(gatherLoop).every(Boolean);
  return { blocks, blockAt, reducible };
}
