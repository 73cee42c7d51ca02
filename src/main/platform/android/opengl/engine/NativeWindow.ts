import type { GlPicture } from './GlPicture';

/** What an EGL window surface draws into: a view's `Surface`, or a `SurfaceTexture`. */
export interface NativeWindow {
  readonly width: number;
  readonly height: number;
  readonly isValid: boolean;
  /** What is drawn covers what lies behind it, whatever its alpha. */
  readonly isOpaque: boolean;
  /** The time that the app has given its next frame. */
  presentationNanos?: bigint | null;
  /** The picture has changed, and a frame is due. This may be called between threads. */
  show(picture: GlPicture): void;
}
