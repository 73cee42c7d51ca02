import { SurfaceTexture } from '@android/graphics/SurfaceTexture';
import { Surface, type FrameQueue } from './Surface';
import { SurfaceHolder } from './SurfaceHolder';
import { SurfaceView } from './SurfaceView';

/** Where EGL's frames go, for each thing that an app may name as a window. */
export function nativeWindowOf(window: unknown): FrameQueue | null {
  if (window instanceof Surface || window instanceof SurfaceTexture) return window.queue;
  if (window instanceof SurfaceView) return window.getHolder().getSurface().queue;
  return SurfaceHolder.is(window) ? window.getSurface().queue : null;
}
