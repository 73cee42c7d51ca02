import type { Context } from '@android/content/Context';
import { Bitmap } from '@android/graphics/Bitmap';
import type { Canvas } from '@android/graphics/Canvas';
import { NO_DENSITY } from '@android/graphics/density';
import { Raster } from '@android/graphics/engine/Raster';
import { Matrix } from '@android/graphics/Matrix';
import { RecordingCanvas } from '@android/graphics/RecordingCanvas';
import type { Rect } from '@android/graphics/Rect';
import { SurfaceTexture } from '@android/graphics/SurfaceTexture';
import type { AttributeSet } from '@android/util/AttributeSet';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, blocking, java, javaInterface, runPinned } from '@vm';
import { View } from './View';
import type { ViewRoot } from './ViewRoot';
import type { OnPreDrawListener } from './ViewTreeObserver';

export interface SurfaceTextureListener {
  onSurfaceTextureAvailable(texture: SurfaceTexture, width: number, height: number): void;
  onSurfaceTextureSizeChanged(texture: SurfaceTexture, width: number, height: number): void;
  onSurfaceTextureDestroyed(texture: SurfaceTexture): boolean;
  onSurfaceTextureUpdated(texture: SurfaceTexture): void;
}
export const SurfaceTextureListener = javaInterface<SurfaceTextureListener>(
  'android.view.TextureView$SurfaceTextureListener',
  {
    since: 14,
    methods: {
      onSurfaceTextureAvailable: '(Landroid/graphics/SurfaceTexture;II)V',
      onSurfaceTextureSizeChanged: '(Landroid/graphics/SurfaceTexture;II)V',
      onSurfaceTextureDestroyed: '(Landroid/graphics/SurfaceTexture;)Z',
      onSurfaceTextureUpdated: '(Landroid/graphics/SurfaceTexture;)V',
    },
  },
);

const BLACK = 0xff000000 | 0;

/** Shows a `SurfaceTexture`'s frames as its own drawing, so they move and fade with it. */
@java('android.view.TextureView', { since: 14 })
export class TextureView extends View {
  private texture: SurfaceTexture | null = null;
  private textureListener: SurfaceTextureListener | null = null;
  private readonly contentTransform = new Matrix();
  private contentOpaque = true;
  private hasNewFrame = false;
  /** The view's size when the texture last took it, and the texture's when it was last drawn. */
  private followedSize = '';
  private drawnContent = '';

  private readonly follower: OnPreDrawListener = {
    onPreDraw: () => {
      if (this.isShown()) this.follow();
      return true;
    },
  };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTextureView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    return this.initView(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Z') isAvailable(): boolean {
    return this.texture !== null;
  }

  @api('()Landroid/graphics/SurfaceTexture;') getSurfaceTexture(): SurfaceTexture | null {
    return this.texture;
  }

  @api('(Landroid/graphics/SurfaceTexture;)V', { since: 16 }) setSurfaceTexture(
    texture: SurfaceTexture,
  ): void {
    if (texture === this.texture)
      throw new IllegalArgumentException(
        "Trying to setSurfaceTexture to the same SurfaceTexture that's already set.",
      );
    if (texture.isReleased())
      throw new IllegalArgumentException('Cannot setSurfaceTexture to a released SurfaceTexture');
    this.texture?.release();
    this.adopt(texture);
  }

  @api('()Landroid/view/TextureView$SurfaceTextureListener;')
  getSurfaceTextureListener(): SurfaceTextureListener | null {
    return this.textureListener;
  }

  @api('(Landroid/view/TextureView$SurfaceTextureListener;)V') setSurfaceTextureListener(
    listener: SurfaceTextureListener | null,
  ): void {
    this.textureListener = listener;
  }

  @api('()Z') override isOpaque(): boolean {
    return this.contentOpaque;
  }

  @api('(Z)V') setOpaque(opaque: boolean): void {
    this.contentOpaque = opaque;
    this.invalidateArea();
  }

  @api('(Landroid/graphics/Matrix;)V') setTransform(transform: Matrix | null): void {
    this.contentTransform.set(transform);
    this.invalidateArea();
  }

  @api('(Landroid/graphics/Matrix;)Landroid/graphics/Matrix;') getTransform(
    out: Matrix | null,
  ): Matrix {
    (out ??= new Matrix()).set(this.contentTransform);
    return out;
  }

  @api('()Landroid/graphics/Canvas;', { blocks: true })
  @api('(Landroid/graphics/Rect;)Landroid/graphics/Canvas;', { blocks: true })
  lockCanvas(dirty: Rect | null = null): Canvas | null {
    return this.texture && blocking(this.texture.surface.locking(dirty));
  }

  @api('(Landroid/graphics/Canvas;)V') unlockCanvasAndPost(canvas: Canvas | null): void {
    if (canvas) this.texture?.surface.unlockCanvasAndPost(canvas);
  }

  @api('()Landroid/graphics/Bitmap;') @api('(II)Landroid/graphics/Bitmap;') getBitmap(
    width = this.getWidth(),
    height = this.getHeight(),
  ): Bitmap | null {
    if (!this.texture || width <= 0 || height <= 0) return null;
    return this.copyInto(new Bitmap(new Raster(width, height)));
  }

  @api('getBitmap(Landroid/graphics/Bitmap;)Landroid/graphics/Bitmap;') copyInto(
    bitmap: Bitmap | null,
  ): Bitmap | null {
    if (!bitmap || !this.texture) return bitmap;
    const canvas = new RecordingCanvas(bitmap.getWidth(), bitmap.getHeight());
    const { glPicture } = this.texture.queue;
    // GL's frames stay with the host until somebody asks.
    if (glPicture) {
      const frame = new Bitmap(runPinned(glPicture.take()));
      frame.setDensity(NO_DENSITY);
      canvas.scale(bitmap.getWidth() / frame.getWidth(), bitmap.getHeight() / frame.getHeight());
      canvas.drawBitmap(frame, 0, 0, null);
    } else this.drawContent(canvas, bitmap.getWidth(), bitmap.getHeight());
    bitmap.eraseColor(0);
    bitmap.paint(canvas.finish());
    return bitmap;
  }

  override attachToWindow(root: ViewRoot): void {
    root.observer.addOnPreDrawListener(this.follower);
    super.attachToWindow(root);
  }

  override detachFromWindow(): void {
    this.viewRoot?.observer.removeOnPreDrawListener(this.follower);
    const { texture } = this;
    if (texture) {
      if (this.textureListener?.onSurfaceTextureDestroyed(texture) ?? true) texture.release();
      texture.consumer = this.texture = null;
    }
    super.detachFromWindow();
  }

  /** As on Android, a canvas over a bitmap gets nothing. */
  override drawScrolled(canvas: Canvas): void {
    if (canvas !== this.viewPicture.recording) return;
    const saved = canvas.save();
    canvas.concat(this.contentTransform);
    this.drawContent(canvas, this.getWidth(), this.getHeight());
    canvas.restoreToCount(saved);
  }

  private drawContent(canvas: Canvas, width: number, height: number): void {
    const node = this.texture?.queue.node;
    if (!node?.hasDisplayList()) return;
    canvas.clipRect(0, 0, width, height);
    if (this.contentOpaque) canvas.drawColor(BLACK);
    canvas.scale(width / node.getWidth(), height / node.getHeight());
    canvas.drawRenderNode(node);
  }

  private adopt(texture: SurfaceTexture): SurfaceTexture {
    texture.consumer = () => {
      this.hasNewFrame = true;
      this.viewRoot?.scheduleTraversal();
    };
    this.followedSize = '';
    this.invalidateArea();
    return (this.texture = texture);
  }

  private follow(): void {
    const [width, height] = [this.getWidth(), this.getHeight()];
    if (width <= 0 || height <= 0) return;
    const isNew = !this.texture;
    const texture = this.texture ?? this.adopt(new SurfaceTexture().initSurfaceTexture());
    const before = this.followedSize;
    this.followedSize = `${width} ${height}`;
    if (before !== this.followedSize) {
      texture.setDefaultBufferSize(width, height);
      if (isNew) this.textureListener?.onSurfaceTextureAvailable(texture, width, height);
      else if (before) this.textureListener?.onSurfaceTextureSizeChanged(texture, width, height);
    }
    const { node } = texture.queue;
    const content = `${node.hasDisplayList()} ${node.getWidth()} ${node.getHeight()}`;
    if (content !== this.drawnContent) this.invalidateArea();
    this.drawnContent = content;
    if (!this.hasNewFrame) return;
    this.hasNewFrame = false;
    this.textureListener?.onSurfaceTextureUpdated(texture);
  }
}
