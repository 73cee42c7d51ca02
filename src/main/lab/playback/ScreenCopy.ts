import { isDeepStrictEqual } from 'node:util';
import type { FrameUpdate, ImageUpdate, NodeUpdate } from '@shared/display/frame';

/** What a device shows before its first frame. */
const BLANK: FrameUpdate = {
  complete: true,
  width: 1,
  height: 1,
  root: -1,
  nodes: [],
  images: [],
  fonts: [],
  releasedNodes: [],
  releasedImages: [],
};

const same = (one: unknown, other: unknown) => one === other || isDeepStrictEqual(one, other);

const byId = <Item extends { id: number }>(items: Item[]) =>
  new Map(items.map((item) => [item.id, item]));

const missingFrom = (present: Map<number, unknown>, earlier: Map<number, unknown>) =>
  [...earlier.keys()].filter((id) => !present.has(id));

/** What one scene in a window holds, so that it is sent only what it lacks. */
export class ScreenCopy {
  private last: FrameUpdate | null = null;
  private nodes = new Map<number, NodeUpdate>();
  private images = new Map<number, ImageUpdate>();
  private readonly faces = new Set<string>();

  /** The update that brings the scene to a complete frame, or null where it is there already. */
  moveTo(given: FrameUpdate | null): FrameUpdate | null {
    const frame = given ?? BLANK;
    const { last } = this;
    const nodes = frame.nodes.flatMap((node) => {
      const held = this.nodes.get(node.id);
      if (!held || !same(held.ops, node.ops)) return node;
      return same(held.properties, node.properties) ? [] : { ...node, ops: null };
    });
    const images = frame.images.filter((image) => !same(image, this.images.get(image.id)));
    const fonts = frame.fonts.filter(({ face }) => !this.faces.has(face));
    const [allNodes, allImages] = [byId(frame.nodes), byId(frame.images)];
    const releasedNodes = missingFrom(allNodes, this.nodes);
    const releasedImages = missingFrom(allImages, this.images);
    [this.last, this.nodes, this.images] = [frame, allNodes, allImages];
    for (const { face } of fonts) this.faces.add(face);

    const { width, height, root, second } = frame;
    const changes = { nodes, images, fonts, releasedNodes, releasedImages };
    const isUnchanged =
      last?.width === width &&
      last.height === height &&
      last.root === root &&
      last.second?.root === second?.root &&
      Object.values(changes).every(({ length }) => length === 0);
    return isUnchanged
      ? null
      : { complete: last === null, width, height, root, ...(second && { second }), ...changes };
  }
}
