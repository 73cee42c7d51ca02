import type { Canvas } from '@android/graphics/Canvas';
import type { Rect } from '@android/graphics/Rect';
import { RenderNode } from '@android/graphics/RenderNode';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, blocking, clock, java, JavaObject, park, type Steps } from '@vm';
import { FRAME_MILLIS } from './Choreographer';

/** The window draws on the tick, and a drawing thread wakes this many milliseconds after it. */
const WINDOW_HEAD_START = 2;

/** What any thread can draw into with a canvas. Each frame starts empty: nothing is kept from the last. */
@java('android.view.Surface')
export class Surface extends JavaObject {
  readonly node = new RenderNode();
  valid = false;
  private locked: Canvas | null = null;
  private nextFrame = 0;

  constructor(private readonly posted: () => void) {
    super();
  }

  @api('()Z') isValid(): boolean {
    return this.valid;
  }

  @api('(Landroid/graphics/Rect;)Landroid/graphics/Canvas;', { blocks: true }) lockCanvas(
    dirty: Rect | null,
  ): Canvas | null {
    return blocking(this.locking(dirty));
  }

  /** Waits for the display to take the last frame, which is what paces a drawing loop. */
  *locking(dirty: Rect | null): Steps<Canvas | null> {
    const wait = this.valid ? this.nextFrame - clock.uptime() : FRAME_MILLIS;
    if (wait > 0) yield* park(wait);
    if (!this.valid) return null;
    if (this.locked) throw new IllegalArgumentException('Surface was already locked');
    // A surface may widen the area that the caller has to draw.
    dirty?.set(0, 0, this.node.getWidth(), this.node.getHeight());
    const canvas = this.node.beginRecording();
    canvas.accelerated = false;
    return (this.locked = canvas);
  }

  @api('(Landroid/graphics/Canvas;)V') unlockCanvasAndPost(canvas: Canvas | null): void {
    if (this.locked === null) throw new IllegalStateException('Surface was not locked');
    if (canvas !== this.locked)
      throw new IllegalArgumentException(
        'canvas object must be the same instance that was previously returned by lockCanvas',
      );
    this.locked = null;
    this.node.endRecording();
    this.nextFrame =
      (Math.floor(clock.uptime() / FRAME_MILLIS) + 1) * FRAME_MILLIS + WINDOW_HEAD_START;
    this.posted();
  }
}
