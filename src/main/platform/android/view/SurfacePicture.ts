import { Bitmap } from '@android/graphics/Bitmap';
import type { Canvas } from '@android/graphics/Canvas';
import type { DisplayList } from '@android/graphics/engine/DisplayList';
import { Raster } from '@android/graphics/engine/Raster';
import { NO_DENSITY } from '@android/graphics/density';
import { Rect } from '@android/graphics/Rect';
import type { RecordingCanvas } from '@android/graphics/RecordingCanvas';
import type { RenderNode } from '@android/graphics/RenderNode';
import type { Op } from '@shared/display/display-list';

/** How many partial frames are drawn over each other before they become one bitmap. */
const MOST_PATCHES = 24;

/** Whether an op would reach what lies beneath the surface, were it not drawn apart. */
function blends(op: Op): boolean {
  if ('paint' in op && op.paint) return (op.paint.blend ?? 'SRC_OVER') !== 'SRC_OVER';
  return 'ops' in op && op.ops.some(blends);
}

function erases(op: Op | undefined): boolean {
  if (op?.type !== 'cover') return false;
  return op.paint.blend === 'CLEAR' || (op.paint.blend === 'SRC' && op.paint.color >>> 24 === 0);
}

/** A surface's frames as display lists, so that a game's frame costs its ops and not its pixels. */
export class SurfacePicture {
  /** The last frame, while the one in hand redraws only a part of it. */
  private beneath: DisplayList | null = null;
  private patches = 0;
  private size = '';

  constructor(private readonly node: RenderNode) {}

  /** Widens `dirty` where there is nothing to keep. */
  begin(dirty: Rect): RecordingCanvas {
    const { node } = this;
    const whole = new Rect(0, 0, node.getWidth(), node.getHeight());
    const size = whole.box.join();
    if (size !== this.size || !node.hasDisplayList() || dirty.isEmpty()) dirty.set(...whole.box);
    this.size = size;
    const isPartial = !dirty.contains(whole);
    this.patches = isPartial ? this.patches + 1 : 0;
    if (this.patches > MOST_PATCHES) this.flatten();
    this.beneath = isPartial ? node.list : null;
    const canvas = node.beginRecording();
    if (isPartial) canvas.clipRect(dirty);
    return canvas;
  }

  end(): void {
    const { node, beneath } = this;
    node.endRecording();
    const { ops, nodes, images } = node.list;
    if (beneath)
      node.list = {
        ops: [{ type: 'group', ops: beneath.ops, paint: null }, ...ops],
        nodes: [...beneath.nodes, ...nodes],
        images: [...beneath.images, ...images],
      };
    // A frame starts empty, and clearing it again would cost a layer.
    else if (erases(ops[0])) node.list = { ops: ops.slice(1), nodes, images };
    node.setUseCompositingLayer(node.list.ops.some(blends), null);
  }

  private flatten(): void {
    const { node } = this;
    const bitmap = new Bitmap(new Raster(node.getWidth(), node.getHeight()));
    bitmap.setDensity(NO_DENSITY);
    bitmap.paint(node.list);
    const canvas: Canvas = node.beginRecording();
    canvas.drawBitmap(bitmap, 0, 0, null);
    node.endRecording();
    this.patches = 1;
  }
}
