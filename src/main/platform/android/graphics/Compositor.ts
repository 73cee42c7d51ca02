import type { NodeProperties } from '@shared/display/display-list';
import type { FrameUpdate, ImageUpdate, NodeUpdate } from '@shared/display/frame';
import { Painter } from '@shared/display/Painter';
import type { Surface } from '@shared/display/backend';
import { Reachable, type DisplayList } from './engine/DisplayList';
import { appFonts, backend, encodeSurface } from './engine/skia';
import type { RenderNode } from './RenderNode';

/** Removes from `sent` what is no longer `live`, and gives those ids. */
function releaseMissing(sent: Map<number, unknown>, live: Map<number, unknown>): number[] {
  const released = sent.size > live.size ? [...sent.keys()].filter((id) => !live.has(id)) : [];
  for (const id of released) sent.delete(id);
  return released;
}

/** Turns a screen's tree of nodes into updates for a `Scene`, or into a picture. */
export class Compositor {
  private readonly sentNodes = new Map<number, { properties: NodeProperties; list: DisplayList }>();
  private readonly sentVersions = new Map<number, number>();
  private sentFonts = 0;
  private sentScreen = '';
  private readonly painter = new Painter(backend);
  private surface: Surface | null = null;

  /** Makes the next frame one that stands on no earlier frame. */
  reset(): void {
    this.sentNodes.clear();
    this.sentVersions.clear();
    this.sentFonts = 0;
    this.sentScreen = '';
  }

  /** What has changed since the last frame, or null where nothing has. */
  frame(
    root: RenderNode,
    width: number,
    height: number,
    second?: { root: RenderNode; width: number; height: number },
  ): FrameUpdate | null {
    const live = new Reachable({ nodes: second ? [root, second.root] : [root], images: [] });
    const screen = `${root.id} ${width} ${height} ${second?.root.id}`;
    const changes = {
      nodes: this.changedNodes(live),
      images: this.changedImages(live),
      fonts: appFonts.slice(this.sentFonts),
      releasedNodes: releaseMissing(this.sentNodes, live.nodes),
      releasedImages: releaseMissing(this.sentVersions, live.images),
    };
    if (screen === this.sentScreen && Object.values(changes).every((list) => list.length === 0))
      return null;
    const complete = this.sentScreen === '';
    this.sentScreen = screen;
    this.sentFonts = appFonts.length;
    const frame = { complete, width, height, root: root.id, ...changes };
    return second ? { ...frame, second: { ...second, root: second.root.id } } : frame;
  }

  /** The screen as a PNG. */
  screenshot(root: RenderNode, width: number, height: number): Uint8Array {
    if (this.surface?.width !== width || this.surface.height !== height)
      this.surface = backend.createSurface(width, height);
    const { surface } = this;
    const live = new Reachable({ nodes: [root], images: [] });
    this.painter.paint(surface, {
      width,
      height,
      root: root.id,
      node: (id) => live.node(id),
      image: (id) => live.image(id),
    });
    return new Uint8Array(encodeSurface(surface, 'png'));
  }

  private changedNodes(live: Reachable): NodeUpdate[] {
    const updates: NodeUpdate[] = [];
    for (const { id, properties, list } of live.nodes.values()) {
      const sent = this.sentNodes.get(id);
      if (sent?.properties === properties && sent.list === list) continue;
      updates.push({ id, properties, ops: sent?.list === list ? null : list.ops });
      this.sentNodes.set(id, { properties, list });
    }
    return updates;
  }

  private changedImages(live: Reachable): ImageUpdate[] {
    const updates: ImageUpdate[] = [];
    for (const { id, raster } of live.images.values()) {
      if (this.sentVersions.get(id) === raster.version) continue;
      updates.push({ id, width: raster.width, height: raster.height, pixels: raster.export() });
      this.sentVersions.set(id, raster.version);
    }
    return updates;
  }
}
