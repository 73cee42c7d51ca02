/** Checks that a frame has the parts that a painter reaches for. Frames are too many for a schema. */
import type { Op } from '@shared/display/display-list';
import type { FrameUpdate } from '@shared/display/frame';

export const LARGEST_SIDE = 16_384;
const DEEPEST_DRAWING = 1000;
const MOST_OPS_DRAWN = 1 << 23;

type Check = (value: unknown) => boolean;
type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isNumber: Check = (value) => typeof value === 'number';
const isText: Check = (value) => typeof value === 'string';
const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;
const isSide: Check = (value) =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) <= LARGEST_SIDE;
const all = (value: unknown, check: Check) => Array.isArray(value) && value.every(check);

const isPath: Check = (path) => isObject(path) && isObject(path.commands);
const isClip: Check = (step) => isObject(step) && isObject(step.matrix) && isObject(step.shape);

function isOp(op: unknown): boolean {
  if (!isObject(op)) return false;
  switch (op.type) {
    case 'cover':
      return isObject(op.paint);
    case 'rect':
      return isObject(op.paint) && isObject(op.box);
    case 'path':
      return isObject(op.paint) && isPath(op.path);
    case 'text':
      return isObject(op.paint) && isText(op.text) && isObject(op.font) && isText(op.font.face);
    case 'image':
      return isObject(op.paint) && isObject(op.source) && isObject(op.box);
    case 'patch':
      return [op.paint, op.box, op.xDivisions, op.yDivisions].every(isObject);
    case 'mesh':
      return isObject(op.paint) && isObject(op.triangles);
    case 'transform':
      return isObject(op.matrix);
    case 'clip':
      return all(op.steps, isClip);
    case 'group':
      return all(op.ops, isOp);
    case 'projected':
      return all(op.ops, isOp) && isObject(op.box) && isObject(op.projection);
    default:
      return isText(op.type);
  }
}

const isNode: Check = (node) =>
  isObject(node) &&
  isNumber(node.id) &&
  isObject(node.properties) &&
  isObject(node.properties.matrix) &&
  (node.ops === null || all(node.ops, isOp));

const isImage: Check = (image) =>
  isObject(image) &&
  isNumber(image.id) &&
  Number.isInteger(image.width) &&
  Number.isInteger(image.height) &&
  Number(image.width) >= 0 &&
  isBytes(image.pixels) &&
  image.pixels.length === Number(image.width) * Number(image.height) * 4;

const isFont: Check = (font) => isObject(font) && isText(font.face) && isBytes(font.bytes);

const isScreen: Check = (screen) =>
  isObject(screen) && isSide(screen.width) && isSide(screen.height) && isNumber(screen.root);

export const isFrame: Check = (frame) =>
  isObject(frame) &&
  isScreen(frame) &&
  (frame.second === undefined || isScreen(frame.second)) &&
  all(frame.nodes, isNode) &&
  all(frame.images, isImage) &&
  all(frame.fonts, isFont) &&
  all(frame.releasedNodes, isNumber) &&
  all(frame.releasedImages, isNumber);

/** Nodes that hold each other, or each the next twice over, would be painted without end. */
export function canBePainted({ root, second, nodes }: FrameUpdate): boolean {
  const lists = new Map(nodes.map(({ id, ops }) => [id, ops]));
  let opsLeft = MOST_OPS_DRAWN;
  const ends = (ops: readonly Op[], depth: number): boolean =>
    depth <= DEEPEST_DRAWING &&
    (opsLeft -= ops.length) >= 0 &&
    ops.every((op) => {
      if (op.type === 'node') return ends(lists.get(op.id) ?? [], depth + 1);
      return (op.type !== 'group' && op.type !== 'projected') || ends(op.ops, depth + 1);
    });
  return ends(lists.get(root) ?? [], 0) && (!second || ends(lists.get(second.root) ?? [], 0));
}
