import type { XmlSource } from '@android/content/res/XmlSource';
import { Gravity } from '@android/view/Gravity';
import { Rect } from '../Rect';
import type { Drawable } from './Drawable';

export const UNDEFINED_INSET = -0x80000000;

/** One layer of a `LayerDrawable`, and where it lies. */
export class Layer {
  id = -1;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  start = UNDEFINED_INSET;
  end = UNDEFINED_INSET;
  width = -1;
  height = -1;
  gravity = 0;

  constructor(public drawable: Drawable | null) {}

  read(item: XmlSource): this {
    this.id = item.resourceId('id', -1);
    for (const side of ['left', 'top', 'right', 'bottom', 'start', 'end'] as const) {
      this[side] = item.pixelOffset(side, this[side]);
    }
    this.width = item.pixelSize('width', -1);
    this.height = item.pixelSize('height', -1);
    this.gravity = item.int('gravity', 0);
    return this;
  }

  /** The left and right insets, where start and end win if they are set. */
  sideInsets(direction: number): [number, number] {
    const [left, right] = direction === 1 ? [this.end, this.start] : [this.start, this.end];
    return [
      left === UNDEFINED_INSET ? this.left : left,
      right === UNDEFINED_INSET ? this.right : right,
    ];
  }

  get ownWidth(): number {
    return this.width >= 0 ? this.width : (this.drawable?.getIntrinsicWidth() ?? -1);
  }

  get ownHeight(): number {
    return this.height >= 0 ? this.height : (this.drawable?.getIntrinsicHeight() ?? -1);
  }

  /** Gives the drawable its bounds within `area`. */
  place(area: Rect, direction: number): void {
    const [left, right] = this.sideInsets(direction);
    const inner = new Rect(
      area.left + left,
      area.top + this.top,
      area.right - right,
      area.bottom - this.bottom,
    );
    if (this.gravity === 0 && this.width < 0 && this.height < 0)
      return this.drawable?.setBoundsRect(inner);

    // Along an axis with no gravity, a layer with a size keeps to the start, and any other fills.
    const { ownWidth, ownHeight } = this;
    let { gravity } = this;
    if (!Gravity.isHorizontal(gravity))
      gravity |= this.width < 0 ? Gravity.FILL_HORIZONTAL : Gravity.START;
    if (!Gravity.isVertical(gravity))
      gravity |= this.height < 0 ? Gravity.FILL_VERTICAL : Gravity.TOP;
    if (ownWidth < 0) gravity |= Gravity.FILL_HORIZONTAL;
    if (ownHeight < 0) gravity |= Gravity.FILL_VERTICAL;
    const place = new Rect();
    Gravity.apply(gravity, ownWidth, ownHeight, inner, place, direction);
    this.drawable?.setBoundsRect(place);
  }
}
