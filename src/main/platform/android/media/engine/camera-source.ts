import { Bitmap } from '@android/graphics/Bitmap';
import { Raster } from '@android/graphics/engine/Raster';
import { RecordingCanvas } from '@android/graphics/RecordingCanvas';
import { drawCard } from '@android/hardware/camera/test-card';
import type { Surface } from '@android/view/Surface';
import { toYuv } from './pictures';

/** What a camera sees, which never changes. */
export function cameraPicture(width: number, height: number): Uint8Array {
  const canvas = new RecordingCanvas(width, height);
  drawCard(canvas, { width, height }, 0);
  const raster = new Raster(width, height);
  new Bitmap(raster).paint(canvas.finish());
  return toYuv(raster);
}

export function showCameraOn({ queue, valid }: Surface): void {
  if (!valid) return;
  drawCard(queue.node.beginRecording(), queue, 0);
  queue.node.endRecording();
  queue.posted();
}
