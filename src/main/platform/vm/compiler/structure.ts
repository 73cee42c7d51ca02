/**
 * Arranges blocks as JavaScript. A loop is a real loop, and a forward branch breaks out of a labelled
 * block that ends where its target begins. A method that is too tangled for that, or too long for
 * V8's parser to nest, becomes a switch in a loop.
 */
import type { Block, ControlFlow } from './control-flow';

const MOST_NESTED_BLOCKS = 800;

/** A line of source, with the pc that it stands for. */
export interface Line {
  source: string;
  pc?: number;
}

export interface BlockWriter {
  /** The block's lines, but for the jump to its `next`. */
  lines(block: Block, jump: (target: Block) => string): Line[];
  /** The places in the block at which the function can be entered to resume. It has `at` to say which. */
  entries(block: Block): number[];
}

const cases = (entries: number[]) => entries.map((entry) => `case ${entry}:`).join('');

function flatten(blocks: Block[], writer: BlockWriter): Line[] {
  const jump = (target: Block) => `{p=${target.order};continue F}`;
  const starts = blocks
    .filter((block) => writer.entries(block).length > 0)
    .map((block) => `${cases(writer.entries(block))}p=${block.order};break;`);
  return [
    {
      source: `let p=0;${starts.length > 0 ? `switch(at){${starts.join('')}}` : ''}F:for(;;)switch(p){`,
    },
    ...blocks.flatMap((block) => [
      { source: `case ${block.order}:` },
      ...writer.lines(block, jump),
      { source: block.next && block.next.order !== block.order + 1 ? jump(block.next) : '' },
    ]),
    { source: '}' },
  ];
}

function nest(blocks: Block[], writer: BlockWriter): Line[] {
  const members = new Map<Block | null, Block[]>([[null, []]]);
  for (const block of blocks) {
    members.get(block.loop)?.push(block);
    if (block.isHeader) members.set(block, [block]);
  }
  const labelled = new Set<Block>();
  const leaveFor = (target: Block) => {
    labelled.add(target);
    return `break B${target.order};`;
  };

  /** The body of the loop of `header`, or of the method. An inner loop is one item in it. */
  const region = (header: Block | null): { lines: Line[]; entries: number[] } => {
    const items = members.get(header) ?? [];
    const parts = items.map((block, index) => {
      if (block.isHeader && block !== header) {
        const { lines, entries } = region(block);
        return {
          lines: [{ source: `L${block.order}:for(;;){` }, ...lines, { source: '}' }],
          entries,
        };
      }
      const jump = (target: Block) =>
        target.order <= block.order ? `continue L${target.order};` : leaveFor(target);
      const lines = writer.lines(block, jump);
      if (block.next && block.next !== items[index + 1]) lines.push({ source: jump(block.next) });
      return { lines, entries: writer.entries(block) };
    });
    const dispatch = parts
      .map(({ entries }, index) =>
        index > 0 && entries.length > 0 ? cases(entries) + leaveFor(items[index]) : '',
      )
      .join('');
    const opens = (block: Block, index: number) => index > 0 && labelled.has(block);
    const labels = items.filter(opens).map((block) => `B${block.order}:{`);
    return {
      lines: [
        { source: labels.reverse().join('') + (dispatch && `if(at!==0)switch(at){${dispatch}}`) },
        ...parts.flatMap(({ lines }, index) =>
          opens(items[index], index) ? [{ source: '}' }, ...lines] : lines,
        ),
      ],
      entries: parts.flatMap(({ entries }) => entries),
    };
  };
  return region(null).lines;
}

export function arrange({ blocks, reducible }: ControlFlow, writer: BlockWriter): Line[] {
  return reducible && blocks.length <= MOST_NESTED_BLOCKS
    ? nest(blocks, writer)
    : flatten(blocks, writer);
}
