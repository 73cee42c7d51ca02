import { api, java, JavaObject } from '@vm';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { Bitmap, BitmapConfig, CompressFormat } from './Bitmap';
import { BitmapFactory } from './BitmapFactory';
import type { Canvas } from './Canvas';
import { EMPTY_LIST } from './engine/DisplayList';
import { RecordingCanvas } from './RecordingCanvas';

@java('android.graphics.Picture', { newable: true })
export class Picture extends JavaObject {
  list = EMPTY_LIST;
  private width = 0;
  private height = 0;
  private recording: RecordingCanvas | null = null;

  @api('<init>(Landroid/graphics/Picture;)V') initPicture(source: Picture | null): this {
    if (source) ({ list: this.list, width: this.width, height: this.height } = source);
    return this;
  }

  @api('(II)Landroid/graphics/Canvas;') beginRecording(width: number, height: number): Canvas {
    this.width = width;
    this.height = height;
    this.recording = new RecordingCanvas(width, height);
    this.recording.accelerated = false;
    return this.recording;
  }

  @api('()V') endRecording(): void {
    this.list = this.recording?.finish() ?? this.list;
    this.recording = null;
  }

  /** The format is private on Android too. Here it is a PNG, so the copy does not scale as well. */
  @api('(Ljava/io/OutputStream;)V') writeToStream(stream: OutputStream): void {
    this.endRecording();
    const [width, height] = [Math.max(1, this.width), Math.max(1, this.height)];
    const bitmap = Bitmap.createBitmap(width, height, BitmapConfig.ARGB_8888);
    bitmap.paint(this.list);
    bitmap.compress(CompressFormat.PNG, 100, stream);
  }

  @api('(Ljava/io/InputStream;)Landroid/graphics/Picture;') static createFromStream(
    stream: InputStream,
  ): Picture {
    const picture = new Picture();
    const bitmap = BitmapFactory.decodeStream(stream);
    if (bitmap)
      picture.beginRecording(bitmap.getWidth(), bitmap.getHeight()).drawBitmap(bitmap, 0, 0, null);
    picture.endRecording();
    return picture;
  }

  @api('()I') getWidth(): number {
    return this.width;
  }
  @api('()I') getHeight(): number {
    return this.height;
  }
  @api('(Landroid/graphics/Canvas;)V') draw(canvas: Canvas): void {
    canvas.drawPicture(this);
  }
}
