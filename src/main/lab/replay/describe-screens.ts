/** Says in words how a replayed screen differs from the recorded one. Both are complete frames. */
import type { Op } from '@shared/display/display-list';
import type { FrameUpdate, NodeUpdate } from '@shared/display/frame';
import { isSameData } from './same-data';

const LONGEST_QUOTE = 60;

const OP_NAMES: Record<string, string> = {
  cover: 'a background',
  rect: 'a rectangle',
  path: 'a shape',
  image: 'an image',
  patch: 'a nine-patch',
  mesh: 'a mesh',
  transform: 'a transformation',
  clip: 'a clip',
  node: 'a child view',
};

const PROPERTY_NAMES: Record<string, string> = {
  color: 'colour',
  alpha: 'opacity',
  stream: 'digest of OpenGL ES calls',
  matrix: 'position',
  box: 'position',
  x: 'position',
  y: 'position',
  commands: 'outline',
};

const quote = (text: string) =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

const nameOf = (op: Op) =>
  op.type === 'text' ? `the text ${quote(op.text)}` : (OP_NAMES[op.type] ?? 'a layer');

const flatten = (ops: readonly Op[] | null): Op[] =>
  (ops ?? []).flatMap((op) => ('ops' in op ? [{ ...op, ops: [] }, ...flatten(op.ops)] : op));

const textsIn = ({ nodes }: FrameUpdate) =>
  nodes.flatMap(({ ops }) => flatten(ops).flatMap((op) => (op.type === 'text' ? op.text : [])));

function show(key: string, value: unknown): string {
  if (key === 'color' && typeof value === 'number')
    return `#${(value >>> 0).toString(16).padStart(8, '0')}`;
  if (value === undefined || value === null) return 'absent';
  return typeof value === 'object' ? 'present' : String(value);
}

/** Follows two unequal values down to the first place where they part. */
function describeValues(owner: string, recorded: unknown, replayed: unknown, key = ''): string {
  if (recorded && replayed && typeof recorded === 'object' && typeof replayed === 'object') {
    const [was, is] = [recorded, replayed] as Record<string, unknown>[];
    const inner = Object.keys({ ...was, ...is }).find((each) => !isSameData(was[each], is[each]));
    if (inner !== undefined)
      return describeValues(owner, was[inner], is[inner], Array.isArray(was) ? key : inner);
  }
  const property = PROPERTY_NAMES[key] ?? key;
  return `the ${property} of ${owner} has ${show(key, replayed)} where the recording has ${show(key, recorded)}`;
}

function describeNodes(recorded: NodeUpdate, replayed: NodeUpdate): string {
  if (!isSameData(recorded.properties, replayed.properties))
    return describeValues('a view', recorded.properties, replayed.properties);
  const [was, is] = [flatten(recorded.ops), flatten(replayed.ops)];
  const index = was.findIndex((op, place) => !isSameData(op, is[place]));
  if (index < 0) return `a view also draws ${is[was.length] ? nameOf(is[was.length]) : 'a layer'}`;
  if (index >= is.length) return `a view does not draw ${nameOf(was[index])}`;
  return was[index].type === is[index].type
    ? describeValues(nameOf(was[index]), was[index], is[index])
    : `a view draws ${nameOf(is[index])} where the recording has ${nameOf(was[index])}`;
}

function describeTexts(recorded: FrameUpdate, replayed: FrameUpdate): string | null {
  const [was, is] = [new Set(textsIn(recorded)), new Set(textsIn(replayed))];
  const lost = [...was].find((text) => !is.has(text));
  const gained = [...is].find((text) => !was.has(text));
  if (lost === undefined)
    return gained === undefined ? null : `it shows ${quote(gained)}, which the recording does not`;
  return gained === undefined
    ? `it does not show ${quote(lost)}`
    : `it shows ${quote(gained)} where the recording has ${quote(lost)}`;
}

/** Null where they are the same. */
export function describeScreens(recorded: FrameUpdate, replayed: FrameUpdate): string | null {
  const [was, is] = [recorded, replayed].map(({ width, height }) => `${width}×${height}`);
  if (was !== is) return `the screen is ${is} where the recording has ${was}`;
  const texts = describeTexts(recorded, replayed);
  if (texts) return texts;
  if (recorded.nodes.length !== replayed.nodes.length)
    return `it draws ${replayed.nodes.length} views where the recording has ${recorded.nodes.length}`;
  const nodes = new Map(replayed.nodes.map((node) => [node.id, node]));
  for (const node of recorded.nodes) {
    const other = nodes.get(node.id);
    if (!other || recorded.root !== replayed.root) return 'it draws other views than the recording';
    if (!isSameData(node, other)) return describeNodes(node, other);
  }
  const images = new Map(replayed.images.map((image) => [image.id, image]));
  const changed = recorded.images.find((image) => !isSameData(image, images.get(image.id)));
  return changed ? `an image of ${changed.width}×${changed.height} has other pixels` : null;
}
