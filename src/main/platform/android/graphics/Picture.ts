import { api, java, JavaObject } from '@vm';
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
