import type { FrameUpdate, ImageUpdate, NodeUpdate } from '@shared/display/frame';

/** How many frames a client may have been sent and not yet taken. */
export const FRAMES_IN_FLIGHT = 6;

/** The changes to one kind of content that a client has yet to hear of. */
class Changes<Update extends { id: number }> {
  readonly updated = new Map<number, Update>();
  private readonly released = new Set<number>();
  private readonly known = new Set<number>();

  release(id: number): void {
    this.updated.delete(id);
    if (this.known.delete(id)) this.released.add(id);
  }

  reset(): void {
    for (const each of [this.updated, this.released, this.known]) each.clear();
  }

  take(): [updated: Update[], released: number[]] {
    const taken: [Update[], number[]] = [[...this.updated.values()], [...this.released]];
    for (const id of this.updated.keys()) this.known.add(id);
    this.updated.clear();
    this.released.clear();
    return taken;
  }
}

/**
 * One screen's frames on their way to one client. While the client is behind, they are merged into
 * one, which never outgrows the screen's own content.
 */
export class FrameFeed {
  private readonly nodes = new Changes<NodeUpdate>();
  private readonly images = new Changes<ImageUpdate>();
  private waiting: FrameUpdate | null = null;
  private hasBegun = false;
  private inFlight = 0;

  constructor(private readonly send: (frame: FrameUpdate) => void) {}

  push(frame: FrameUpdate): void {
    if (!(this.hasBegun ||= frame.complete)) return;
    const { nodes, images } = this;
    if (frame.complete) {
      nodes.reset();
      images.reset();
    }
    for (const id of frame.releasedNodes) nodes.release(id);
    for (const id of frame.releasedImages) images.release(id);
    for (const node of frame.nodes)
      nodes.updated.set(node.id, {
        ...node,
        ops: node.ops ?? nodes.updated.get(node.id)?.ops ?? null,
      });
    for (const image of frame.images) images.updated.set(image.id, image);
    const earlier = frame.complete ? null : this.waiting;
    this.waiting = earlier
      ? { ...frame, complete: earlier.complete, fonts: [...earlier.fonts, ...frame.fonts] }
      : frame;
    this.flush();
  }

  taken(count: number): void {
    this.inFlight = Math.max(0, this.inFlight - count);
    this.flush();
  }

  private flush(): void {
    if (!this.waiting || this.inFlight >= FRAMES_IN_FLIGHT) return;
    const [nodes, releasedNodes] = this.nodes.take();
    const [images, releasedImages] = this.images.take();
    const frame = { ...this.waiting, nodes, releasedNodes, images, releasedImages };
    this.waiting = null;
    this.inFlight++;
    this.send(frame);
  }
}
