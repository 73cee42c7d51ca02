import { surfaceFromPixels, type Backend, type Sprite } from './backend';
import type { NodeProperties, Op } from './display-list';
import type { FrameUpdate } from './frame';

export interface SceneNode {
  readonly properties: NodeProperties;
  readonly ops: readonly Op[];
}

/** What the ids in a display list stand for. */
export interface Content {
  node(id: number): SceneNode | undefined;
  image(id: number): Sprite | undefined;
}

/** A device's screen, as the updates so far have left it. */
export class Scene implements Content {
  width = 0;
  height = 0;
  root = 0;
  second: FrameUpdate['second'];
  private readonly nodes = new Map<number, SceneNode>();
  private readonly images = new Map<number, Sprite>();

  /** @param liveImage Gives what to paint in the place of an image, where there is something newer. */
  constructor(
    private readonly backend: Backend,
    private readonly liveImage?: (id: number) => Sprite | undefined,
  ) {}

  apply(frame: FrameUpdate): void {
    if (frame.complete) {
      this.nodes.clear();
      this.images.clear();
    }
    ({ width: this.width, height: this.height, root: this.root, second: this.second } = frame);
    for (const { face, bytes } of frame.fonts) this.backend.addFont(face, bytes);
    for (const id of frame.releasedNodes) this.nodes.delete(id);
    for (const id of frame.releasedImages) this.images.delete(id);
    for (const { id, properties, ops } of frame.nodes) {
      this.nodes.set(id, { properties, ops: ops ?? this.nodes.get(id)?.ops ?? [] });
    }
    for (const { id, width, height, pixels } of frame.images) {
      this.images.set(id, surfaceFromPixels(this.backend, width, height, pixels));
    }
  }

  node(id: number): SceneNode | undefined {
    return this.nodes.get(id);
  }

  image(id: number): Sprite | undefined {
    return this.liveImage?.(id) ?? this.images.get(id);
  }

  /** How many nodes and images it holds. */
  get size(): number {
    return this.nodes.size + this.images.size;
  }
}
