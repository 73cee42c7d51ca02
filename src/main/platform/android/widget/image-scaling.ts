/** How an `ImageView` sizes itself, and fits its image into that size. */
import { MeasureSpec } from '@android/view/MeasureSpec';
import { Enum } from '@java/lang/Enum';
import { field, java } from '@vm';

@java('android.widget.ImageView$ScaleType')
export class ScaleType extends Enum {
  @field('Landroid/widget/ImageView$ScaleType;') static readonly MATRIX = new ScaleType().initEnum(
    'MATRIX',
    0,
  );
  @field('Landroid/widget/ImageView$ScaleType;') static readonly FIT_XY = new ScaleType().initEnum(
    'FIT_XY',
    1,
  );
  @field('Landroid/widget/ImageView$ScaleType;') static readonly FIT_START =
    new ScaleType().initEnum('FIT_START', 2);
  @field('Landroid/widget/ImageView$ScaleType;') static readonly FIT_CENTER =
    new ScaleType().initEnum('FIT_CENTER', 3);
  @field('Landroid/widget/ImageView$ScaleType;') static readonly FIT_END = new ScaleType().initEnum(
    'FIT_END',
    4,
  );
  @field('Landroid/widget/ImageView$ScaleType;') static readonly CENTER = new ScaleType().initEnum(
    'CENTER',
    5,
  );
  @field('Landroid/widget/ImageView$ScaleType;') static readonly CENTER_CROP =
    new ScaleType().initEnum('CENTER_CROP', 6);
  @field('Landroid/widget/ImageView$ScaleType;') static readonly CENTER_INSIDE =
    new ScaleType().initEnum('CENTER_INSIDE', 7);
}

/** By their values in XML. */
export const SCALE_TYPES = [
  ScaleType.MATRIX,
  ScaleType.FIT_XY,
  ScaleType.FIT_START,
  ScaleType.FIT_CENTER,
  ScaleType.FIT_END,
  ScaleType.CENTER,
  ScaleType.CENTER_CROP,
  ScaleType.CENTER_INSIDE,
];

export interface Size {
  width: number;
  height: number;
}

/** The scale and offset that put `image` in `box`, for the types that keep its proportions. */
export function placeImage(type: ScaleType, image: Size, box: Size) {
  const [across, down] = [box.width / image.width, box.height / image.height];
  let scale = Math.min(across, down);
  if (type === ScaleType.CENTER) scale = 1;
  else if (type === ScaleType.CENTER_CROP) scale = Math.max(across, down);
  else if (type === ScaleType.CENTER_INSIDE) scale = Math.min(1, scale);
  const share = type === ScaleType.FIT_START ? 0 : type === ScaleType.FIT_END ? 1 : 0.5;
  const x = (box.width - image.width * scale) * share;
  const y = (box.height - image.height * scale) * share;
  const wholePixels = type.ordinal() >= ScaleType.CENTER.ordinal();
  return wholePixels ? { scale, x: Math.round(x), y: Math.round(y) } : { scale, x, y };
}

function limit(wanted: number, most: number, spec: number): number {
  const mode = MeasureSpec.getMode(spec);
  if (mode === MeasureSpec.EXACTLY) return MeasureSpec.getSize(spec);
  return Math.min(wanted, most, mode === MeasureSpec.AT_MOST ? MeasureSpec.getSize(spec) : wanted);
}

/**
 * The size of a view that takes its image's proportions. `mayGrow` lets a free side exceed the
 * image's own, to match a side that is fixed.
 */
export function adjustedSize(
  image: Size,
  padding: Size,
  most: Size,
  widthSpec: number,
  heightSpec: number,
  mayGrow: boolean,
): Size {
  const freeWidth = MeasureSpec.getMode(widthSpec) !== MeasureSpec.EXACTLY;
  const freeHeight = MeasureSpec.getMode(heightSpec) !== MeasureSpec.EXACTLY;
  const width = limit(image.width + padding.width, most.width, widthSpec);
  const height = limit(image.height + padding.height, most.height, heightSpec);
  const aspect = image.width / image.height;

  if (freeWidth) {
    const matching = Math.trunc(aspect * (height - padding.height)) + padding.width;
    const allowed = mayGrow && !freeHeight ? limit(matching, most.width, widthSpec) : width;
    if (matching <= allowed || !freeHeight) return { width: Math.min(matching, allowed), height };
  }
  if (!freeHeight) return { width, height };
  const matching = Math.trunc((width - padding.width) / aspect) + padding.height;
  const allowed = mayGrow && !freeWidth ? limit(matching, most.height, heightSpec) : height;
  return { width, height: Math.min(matching, allowed) };
}
