import type { Canvas } from '@android/graphics/Canvas';
import { Rect } from '@android/graphics/Rect';
import { RenderNode } from '@android/graphics/RenderNode';
import type { SurfaceTexture } from '@android/graphics/SurfaceTexture';
import type { GlPicture } from '@android/opengl/engine/GlPicture';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '@java/lang/exceptions';
import { api, blocking, clock, java, JavaObject, park, type Steps } from '@vm';
import { FRAME_MILLIS } from './Choreographer';
import { SurfacePicture } from './SurfacePicture';

/** The window draws on the tick, and a drawing thread wakes this many milliseconds after it. */
const WINDOW_HEAD_START = 2;

/** Where frames go: what a view shows, and what all the surfaces made for it share. */
export class FrameQueue {
  readonly node = new RenderNode();
  readonly picture = new SurfacePicture(this.node);
  open = false;
  isOpaque = false;
  /** The picture of the GL surface that draws here. */
  glPicture: GlPicture | null = null;
  nextFrame = 0;
  presentationNanos: bigint | null = null;

  constructor(readonly posted: () => void) {}

  get width(): number {
    return this.node.getWidth();
  }

  get height(): number {
    return this.node.getHeight();
  }

  get isValid(): boolean {
    return this.open;
  }

  /** Takes a frame from EGL. */
  show(picture: GlPicture): void {
    if (!this.open) return;
    this.glPicture = picture;
    const canvas = this.node.beginRecording();
    canvas.scale(this.width / picture.width, this.height / picture.height);
    canvas.drawRenderNode(picture.node);
    this.node.endRecording();
    this.node.setUseCompositingLayer(false, null);
    this.posted();
  }
}

/** What any thread can draw into with a canvas. Only what lies outside a dirty area is kept. */
@java('android.view.Surface')
export class Surface extends JavaObject {
  private locked: Canvas | null = null;
  private released = false;

  constructor(public queue = new FrameQueue(() => {})) {
    super();
  }

  @api('<init>(Landroid/graphics/SurfaceTexture;)V', { since: 14 }) initSurface(
    texture: SurfaceTexture | null,
  ): this {
    if (!texture) throw new IllegalArgumentException('surfaceTexture must not be null');
    this.queue = texture.queue;
    return this;
  }

  get node(): RenderNode {
    return this.queue.node;
  }

  get valid(): boolean {
    return this.queue.open && !this.released;
  }

  /** Tells the view that `node` has a new frame. */
  posted(): void {
    this.queue.posted();
  }

  @api('()Z') isValid(): boolean {
    return this.valid;
  }

  @api('()V', { since: 14 }) release(): void {
    this.released = true;
  }

  @api('(Landroid/graphics/Rect;)Landroid/graphics/Canvas;', { blocks: true }) lockCanvas(
    dirty: Rect | null,
  ): Canvas | null {
    if (this.released) throw new IllegalStateException('Surface has already been released.');
    return blocking(this.locking(dirty));
  }

  @api('()Landroid/graphics/Canvas;', { since: 23, blocks: true })
  lockHardwareCanvas(): Canvas | null {
    return blocking(this.locking(null, true));
  }

  /** Waits for the display to take the last frame, which is what paces a drawing loop. */
  *locking(dirty: Rect | null, accelerated = false): Steps<Canvas | null> {
    const wait = this.valid ? this.queue.nextFrame - clock.uptime() : FRAME_MILLIS;
    if (wait > 0) yield* park(wait);
    if (!this.valid) return null;
    if (this.locked) throw new IllegalArgumentException('Surface was already locked');
    const canvas = this.queue.picture.begin(
      dirty ?? new Rect(0, 0, this.node.getWidth(), this.node.getHeight()),
    );
    canvas.accelerated = accelerated;
    return (this.locked = canvas);
  }

  @api('(Landroid/graphics/Canvas;)V') unlockCanvasAndPost(canvas: Canvas | null): void {
    if (this.locked === null) throw new IllegalStateException('Surface was not locked');
    if (canvas !== this.locked)
      throw new IllegalArgumentException(
        'canvas object must be the same instance that was previously returned by lockCanvas',
      );
    this.locked = null;
    this.queue.picture.end();
    this.queue.glPicture = null;
    this.queue.nextFrame =
      (Math.floor(clock.uptime() / FRAME_MILLIS) + 1) * FRAME_MILLIS + WINDOW_HEAD_START;
    this.posted();
  }
}

@java('android.view.Surface$OutOfResourcesException')
export class OutOfResourcesException extends RuntimeException {}
