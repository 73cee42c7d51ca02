import { encodeSurface } from '@android/graphics/engine/skia';
import type { Session } from '@shared/session/session';
import { ScreenPicture } from '../ScreenPicture';

/** A picture is twice the size that it is shown at, for sharp screens. */
const SHOWN_SIDE = 320;
const QUALITY = 80;

export interface Picture {
  address: string;
  /** As it is shown. */
  width: number;
  height: number;
}

/** Small pictures of a session's screens, to go inside a page. */
export class Pictures {
  private readonly screen = new ScreenPicture();

  constructor(private readonly session: Session) {}

  at(device: number, time: number): Picture | null {
    const frame = this.session.frameAt(device, time);
    if (!frame) return null;
    this.screen.scene.apply(frame);
    const shown = SHOWN_SIDE / Math.max(frame.width, frame.height);
    const bytes = encodeSurface(this.screen.paint(Math.min(1, 2 * shown)), 'webp', QUALITY);
    return {
      address: `data:image/webp;base64,${Buffer.from(bytes).toString('base64')}`,
      width: Math.round(frame.width * shown),
      height: Math.round(frame.height * shown),
    };
  }
}
