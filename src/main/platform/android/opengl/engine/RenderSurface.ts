import { FRAME_MILLIS } from '@android/view/Choreographer';
import { noteFrameEnd } from '@android/view/frame-timing';
import { EGL, GL } from '@shared/gl/constants';
import { clock, park, type Steps } from '@vm';
import { LARGEST_SURFACE, valueOf, type Config } from './configs';
import type { GlContext } from './GlContext';
import { GlPicture } from './GlPicture';
import { host } from './host';
import type { NativeWindow } from './NativeWindow';

/** The window draws on the tick, and a GL thread wakes this many milliseconds after it. */
const WINDOW_HEAD_START = 1;
/** A host that cannot keep up slows the app, and is never more than two receipts behind. */
const SWAPS_PER_RECEIPT = 3;
const MOST_RECEIPTS_OWED = 2;

const sideOf = (length: number) => Math.max(1, Math.min(LARGEST_SURFACE, length));

/** An EGL window surface or pbuffer. */
export class RenderSurface {
  readonly picture = new GlPicture((picture) => this.window?.show(picture));
  private width = 0;
  private height = 0;
  private swaps = 0;
  private receiptsOwed = 0;
  private lastTick = -1;
  private isOnTime = false;

  /** @param size A window's changes, and is followed from the next frame. */
  constructor(
    readonly config: Config,
    readonly window: NativeWindow | null,
    readonly size: { readonly width: number; readonly height: number },
  ) {}

  /** Makes this what a context draws into. */
  useIn(gl: GlContext): void {
    const { config, size } = this;
    const [width, height] = [sideOf(size.width), sideOf(size.height)];
    Object.assign(this, { width, height });
    const hasAlpha = valueOf(config, EGL.ALPHA_SIZE) > 0;
    const depthBits = valueOf(config, EGL.DEPTH_SIZE) + valueOf(config, EGL.STENCIL_SIZE);
    gl.send(
      'useSurface',
      this.picture.image.id,
      width,
      height,
      hasAlpha,
      depthBits,
      valueOf(config, EGL.SAMPLES),
    );
    if (gl.state.get(GL.VIEWPORT)) return;
    gl.send('viewport', 0, 0, width, height);
    gl.send('scissor', 0, 0, width, height);
  }

  /** Shows the frame, then waits for the display's next tick. */
  *swap(gl: GlContext): Steps<void> {
    const { window, picture } = this;
    if (!window) return gl.flush();
    gl.send('swap', picture.image.id, window.isOpaque);
    if (++this.swaps % SWAPS_PER_RECEIPT > 0) {
      gl.flush();
    } else {
      this.receiptsOwed++;
      gl.flush(() => this.receiptsOwed--);
    }
    if (!gl.isLost) picture.swapped(this.width, this.height, gl.digest);
    const tick = Math.floor(clock.uptime() / FRAME_MILLIS);
    if (this.isOnTime && tick <= this.lastTick + 1)
      noteFrameEnd(this.lastTick * FRAME_MILLIS, FRAME_MILLIS);
    yield* host.until(() => this.receiptsOwed <= MOST_RECEIPTS_OWED);
    // A frame that ran into the next tick has already had its wait.
    this.lastTick = Math.max(this.lastTick + 1, tick);
    const due = this.lastTick * FRAME_MILLIS + WINDOW_HEAD_START;
    this.isOnTime = due > clock.uptime();
    for (let left; (left = due - clock.uptime()) > 0;) yield* park(left);
    if (sideOf(window.width) !== this.width || sideOf(window.height) !== this.height)
      this.useIn(gl);
  }
}
