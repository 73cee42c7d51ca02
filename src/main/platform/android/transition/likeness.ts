import { Bitmap, BitmapConfig } from '@android/graphics/Bitmap';
import { Canvas } from '@android/graphics/Canvas';
import type { View } from '@android/view/View';
import { ImageView } from '@android/widget/ImageView';

/** A picture of a view, to stand in for one that still has a parent. */
export function likenessOf(view: View): View {
  const [width, height] = [Math.max(1, view.getWidth()), Math.max(1, view.getHeight())];
  const bitmap = Bitmap.createBitmap(width, height, BitmapConfig.ARGB_8888);
  view.draw(new Canvas().initCanvas(bitmap));
  const image = new ImageView().initImageView(view.getContext());
  image.setImageBitmap(bitmap);
  image.layout(0, 0, width, height);
  return image;
}
