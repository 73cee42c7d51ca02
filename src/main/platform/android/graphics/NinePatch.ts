import { api, java, JavaObject } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import type { Bitmap } from './Bitmap';
import type { Canvas } from './Canvas';
import { densityScale } from './density';
import { readChunk, type PatchLayout } from './engine/nine-patch-chunk';
import type { Paint } from './Paint';
import type { Rect } from './Rect';
import type { RectF } from './RectF';

@java('android.graphics.NinePatch')
export class NinePatch extends JavaObject {
  declare layout: PatchLayout;
  declare private bitmap: Bitmap;
  private name: string | null = null;
  private paint: Paint | null = null;

  @api('<init>(Landroid/graphics/Bitmap;[B)V', { since: 19 })
  @api('<init>(Landroid/graphics/Bitmap;[BLjava/lang/String;)V')
  initNinePatch(bitmap: Bitmap, chunk: Int8Array, name: string | null = null): this {
    const layout = readChunk(chunk, true);
    if (!layout) throw new RuntimeException('Array too small for chunk.');
    this.layout = layout;
    this.bitmap = bitmap;
    this.name = name;
    return this;
  }

  @api('([B)Z') static isNinePatchChunk(chunk: Int8Array | null): boolean {
    return chunk !== null && readChunk(chunk, true) !== null;
  }
  @api('()Landroid/graphics/Bitmap;', { since: 19 }) getBitmap(): Bitmap {
    return this.bitmap;
  }
  @api('()Ljava/lang/String;', { since: 19 }) getName(): string | null {
    return this.name;
  }
  @api('()Landroid/graphics/Paint;', { since: 19 }) getPaint(): Paint | null {
    return this.paint;
  }
  @api('(Landroid/graphics/Paint;)V') setPaint(paint: Paint | null): void {
    this.paint = paint;
  }
  @api('()I') getWidth(): number {
    return this.bitmap.getWidth();
  }
  @api('()I') getHeight(): number {
    return this.bitmap.getHeight();
  }
  @api('()I', { since: 4 }) getDensity(): number {
    return this.bitmap.getDensity();
  }
  @api('()Z') hasAlpha(): boolean {
    return this.bitmap.hasAlpha();
  }

  @api('(Landroid/graphics/Canvas;Landroid/graphics/Rect;)V')
  @api('(Landroid/graphics/Canvas;Landroid/graphics/RectF;)V')
  @api('(Landroid/graphics/Canvas;Landroid/graphics/Rect;Landroid/graphics/Paint;)V')
  draw(canvas: Canvas, bounds: Rect | RectF, paint = this.paint): void {
    canvas.drawPatch(this, bounds.box, densityScale(this.getDensity(), canvas.getDensity()), paint);
  }
}
