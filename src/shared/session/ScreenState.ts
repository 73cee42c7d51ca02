import type { FontUpdate, FrameUpdate, ImageUpdate, NodeUpdate } from '../display/frame';

/** Adds up a screen's updates, to give at any time one frame that stands on no other. */
export class ScreenState {
  private readonly nodes = new Map<number, NodeUpdate>();
  private readonly images = new Map<number, ImageUpdate>();
  private readonly fonts = new Map<string, FontUpdate>();
  private last: FrameUpdate | null = null;

  apply(frame: FrameUpdate): void {
    const { nodes, images } = this;
    if (frame.complete) {
      nodes.clear();
      images.clear();
    }
    for (const id of frame.releasedNodes) nodes.delete(id);
    for (const id of frame.releasedImages) images.delete(id);
    for (const node of frame.nodes)
      nodes.set(node.id, node.ops ? node : { ...node, ops: nodes.get(node.id)?.ops ?? [] });
    for (const image of frame.images) images.set(image.id, image);
    for (const font of frame.fonts) this.fonts.set(font.face, font);
    this.last = frame;
  }

  /** Null before the first update. */
  get frame(): FrameUpdate | null {
    return (
      this.last && {
        ...this.last,
        complete: true,
        nodes: [...this.nodes.values()],
        images: [...this.images.values()],
        fonts: [...this.fonts.values()],
        releasedNodes: [],
        releasedImages: [],
      }
    );
  }
}
