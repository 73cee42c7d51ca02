import type { Sprite } from '@shared/display/backend';
import type { Op } from '@shared/display/display-list';
import type { Content, SceneNode } from '@shared/display/Scene';
import type { ImageHandle } from './Raster';

export interface RetainedNode extends SceneNode {
  readonly id: number;
  readonly list: DisplayList;
}

/** A finished recording, with what its ids stand for. */
export interface DisplayList {
  readonly ops: readonly Op[];
  readonly nodes: readonly RetainedNode[];
  readonly images: readonly ImageHandle[];
}

export const EMPTY_LIST: DisplayList = { ops: [], nodes: [], images: [] };

/** Everything that some nodes and images reach, as they are now. */
export class Reachable implements Content {
  readonly nodes = new Map<number, RetainedNode>();
  readonly images = new Map<number, ImageHandle>();

  constructor(from: Omit<DisplayList, 'ops'>) {
    this.gather(from);
  }

  node(id: number): SceneNode | undefined {
    return this.nodes.get(id);
  }

  image(id: number): Sprite | undefined {
    return this.images.get(id)?.raster.sprite;
  }

  private gather({ nodes, images }: Omit<DisplayList, 'ops'>): void {
    for (const image of images) this.images.set(image.id, image);
    for (const node of nodes) {
      if (this.nodes.has(node.id)) continue;
      this.nodes.set(node.id, node);
      this.gather(node.list);
    }
  }
}
