import { api, java } from '@vm';
import type { Canvas } from '../Canvas';
import type { Picture } from '../Picture';
import { Drawable, Opacity } from './Drawable';

/** As on Android, it takes no alpha and no colour filter. */
@java('android.graphics.drawable.PictureDrawable')
export class PictureDrawable extends Drawable {
  private picture: Picture | null = null;

  @api('<init>(Landroid/graphics/Picture;)V') initPictureDrawable(picture: Picture | null): this {
    this.picture = picture;
    return this;
  }

  @api('()Landroid/graphics/Picture;') getPicture(): Picture | null {
    return this.picture;
  }

  @api('(Landroid/graphics/Picture;)V') setPicture(picture: Picture | null): void {
    this.picture = picture;
  }

  draw(canvas: Canvas): void {
    if (!this.picture) return;
    canvas.save();
    canvas.clipRect(this.bounds);
    canvas.translate(this.bounds.left, this.bounds.top);
    canvas.drawPicture(this.picture);
    canvas.restore();
  }

  override getIntrinsicWidth(): number {
    return this.picture?.getWidth() ?? -1;
  }

  override getIntrinsicHeight(): number {
    return this.picture?.getHeight() ?? -1;
  }

  getOpacity(): number {
    return Opacity.translucent;
  }

  setAlpha(): void {}

  setColorFilter(): void {}
}
