/** A progress drawable made of images repeats them along the bar, which is how stars are drawn. */
import type { Canvas } from '@android/graphics/Canvas';
import { BitmapDrawable } from '@android/graphics/drawable/BitmapDrawable';
import { ClipDrawable } from '@android/graphics/drawable/ClipDrawable';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { DrawableWrapper } from '@android/graphics/drawable/DrawableWrapper';
import { LayerDrawable } from '@android/graphics/drawable/LayerDrawable';
import type { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import { Gravity } from '@android/view/Gravity';
import { java } from '@vm';

const HORIZONTAL = 1;

@java('android.widget.ProgressBar$Tiles', { hidden: true })
class Tiles extends DrawableWrapper {
  override onBoundsChange({ left, top }: Rect): void {
    this.getDrawable()?.setBounds(
      left,
      top,
      left + this.getIntrinsicWidth(),
      top + this.getIntrinsicHeight(),
    );
  }

  override draw(canvas: Canvas): void {
    const step = Math.max(1, this.getIntrinsicWidth());
    const saved = canvas.save();
    canvas.clipRect(this.getBounds());
    for (let x = 0; x < this.getBounds().width(); x += step) {
      super.draw(canvas);
      canvas.translate(step, 0);
    }
    canvas.restoreToCount(saved);
  }
}

/** Gives `drawable` with its images repeated, and the width of one, or 0 where it has none. */
export function tiled(
  drawable: Drawable,
  clipped = false,
): { drawable: Drawable; tileWidth: number } {
  if (drawable instanceof LayerDrawable) {
    let tileWidth = 0;
    for (let index = 0; index < drawable.getNumberOfLayers(); index++) {
      const layer = drawable.getDrawable(index);
      const id = drawable.getId(index);
      const result = layer && tiled(layer, id === R.id.progress || id === R.id.secondaryProgress);
      if (!result?.tileWidth) continue;
      drawable.setDrawable(index, result.drawable);
      tileWidth ||= result.tileWidth;
    }
    return { drawable, tileWidth };
  }
  if (!(drawable.getCurrent() instanceof BitmapDrawable)) return { drawable, tileWidth: 0 };
  const tiles = new Tiles().initDrawableWrapper(drawable);
  return {
    drawable: clipped
      ? new ClipDrawable().initClipDrawable(tiles, Gravity.LEFT, HORIZONTAL)
      : tiles,
    tileWidth: drawable.getIntrinsicWidth(),
  };
}
