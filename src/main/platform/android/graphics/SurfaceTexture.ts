import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { FrameQueue, Surface } from '@android/view/Surface';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, clock, java, javaInterface, JavaObject } from '@vm';

export interface OnFrameAvailableListener {
  onFrameAvailable(texture: SurfaceTexture): void;
}
export const OnFrameAvailableListener = javaInterface<OnFrameAvailableListener>(
  'android.graphics.SurfaceTexture$OnFrameAvailableListener',
  { since: 11, methods: { onFrameAvailable: '(Landroid/graphics/SurfaceTexture;)V' } },
);

/** Frames are stored from the top, and texture coordinates count from the bottom. */
const FLIP = [1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1];

/** Takes frames from a canvas or from EGL, for a `TextureView`. It cannot be sampled as a texture. */
@java('android.graphics.SurfaceTexture', { since: 11 })
export class SurfaceTexture extends JavaObject {
  readonly queue = new FrameQueue(() => this.framePosted());
  /** What EGL draws into. */
  readonly surface = new Surface(this.queue);
  /** The view that shows it. */
  consumer: (() => void) | null = null;
  private announce: (() => void) | null = null;
  private timestamp = 0n;

  @api('<init>(I)V')
  @api('<init>(IZ)V', { since: 19 })
  @api('<init>(Z)V', { since: 26 })
  initSurfaceTexture(): this {
    this.queue.open = true;
    this.setDefaultBufferSize(1, 1);
    return this;
  }

  @api('(II)V', { since: 15 }) setDefaultBufferSize(width: number, height: number): void {
    this.queue.node.setPosition(0, 0, width, height);
  }

  @api('(Landroid/graphics/SurfaceTexture$OnFrameAvailableListener;)V')
  @api('(Landroid/graphics/SurfaceTexture$OnFrameAvailableListener;Landroid/os/Handler;)V', {
    since: 21,
  })
  setOnFrameAvailableListener(
    listener: OnFrameAvailableListener | null,
    handler: Handler | null = null,
  ): void {
    const target =
      handler ?? new Handler().initHandler(Looper.myLooper() ?? Looper.getMainLooper());
    this.announce = listener && (() => target.schedule(() => listener.onFrameAvailable(this)));
  }

  @api('()J', { since: 14 }) getTimestamp(): bigint {
    return this.timestamp;
  }

  @api('([F)V') getTransformMatrix(matrix: Float32Array): void {
    if (matrix.length !== FLIP.length) throw new IllegalArgumentException();
    matrix.set(FLIP);
  }

  @api('()V', { since: 14 }) release(): void {
    this.queue.open = false;
    this.queue.node.discardDisplayList();
  }

  @api('()Z', { since: 26 }) isReleased(): boolean {
    return !this.queue.open;
  }

  private framePosted(): void {
    this.timestamp = BigInt(Math.round(clock.uptime() * 1e6));
    this.consumer?.();
    this.announce?.();
  }
}
