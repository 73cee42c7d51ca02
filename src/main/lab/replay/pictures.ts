/** Paints frames, for those who want to see a difference. */
import { backend, encodeSurface } from '@android/graphics/engine/skia';
import type { Surface } from '@shared/display/backend';
import type { FrameUpdate } from '@shared/display/frame';
import { Painter } from '@shared/display/Painter';
import { Scene } from '@shared/display/Scene';

function paint(frame: FrameUpdate): Surface {
  const scene = new Scene(backend);
  scene.apply(frame);
  const surface = backend.createSurface(frame.width, frame.height);
  new Painter(backend).paint(surface, scene);
  return surface;
}

/** Null where there is no frame, or it is too damaged to paint. */
export function pngOf(frame: FrameUpdate | null): Uint8Array | null {
  try {
    return frame && new Uint8Array(encodeSurface(paint(frame), 'png'));
  } catch {
    return null;
  }
}
