import type { CallName } from '@shared/gl/calls';
import { GL } from '@shared/gl/constants';
import type { State } from './State';

/** Calls that change the surface for another, or make use of what is drawn. */
const OBSERVING = new Set<CallName>([
  'beginQuery',
  'beginTransformFeedback',
  'blitFramebuffer',
  'copyTexImage2D',
  'copyTexSubImage2D',
  'copyTexSubImage3D',
  'readPixelsToBuffer',
  'useSurface',
]);

const DRAWS = new Set<CallName>(['clientElements', 'drawArraysInstanced', 'drawElementsInstanced']);

/** Finds the batches that are a frame by themselves, which a host need not draw if another follows. */
export class FrameWatch {
  /** Frames come one after another, and not only when something changes. */
  isAnimated = true;
  /** A shader of the context has a notion of pixels. */
  private countsPixels = false;
  private hasPoints = false;
  private isCleared = false;
  private isObserved = false;
  private isSwapped = false;

  follow(name: CallName, args: unknown[], state: State): void {
    this.isSwapped = name === 'swap';
    this.isObserved ||= OBSERVING.has(name);
    if (name === 'shaderSource')
      this.countsPixels ||= /gl_FragCoord|dFd[xy]|fwidth/.test(String(args[1]));
    if (args[0] === GL.POINTS && DRAWS.has(name)) this.hasPoints = true;
    if (name === 'clear' && Number(args[0]) & GL.COLOR_BUFFER_BIT)
      this.isCleared ||= !state.boundTo(GL.DRAW_FRAMEBUFFER) && !state.number(GL.SCISSOR_TEST);
  }

  /** Says whether the batch that ends now is one. */
  endBatch(): { isWholeFrame: boolean; isScalable: boolean } {
    const isScalable = this.isAnimated && !this.countsPixels && !this.hasPoints;
    const isWholeFrame = this.isCleared && this.isSwapped && !this.isObserved;
    this.isObserved &&= !this.isSwapped;
    this.isCleared = this.isSwapped = this.hasPoints = false;
    return { isWholeFrame, isScalable };
  }
}
