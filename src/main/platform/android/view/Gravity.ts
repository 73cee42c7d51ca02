import type { Rect } from '@android/graphics/Rect';
import { api, java, JavaObject } from '@vm';

const PULL_BEFORE = 2;
const PULL_AFTER = 4;
const PULLS = PULL_BEFORE | PULL_AFTER;
const CLIP = 8;

/** Where a span of `size` lies between `start` and `end`, for one axis's four gravity bits. */
function place(bits: number, size: number, start: number, end: number, offset: number) {
  let from = start + offset;
  if ((bits & PULLS) === PULLS) return [from, end + offset];
  if ((bits & PULLS) === PULL_AFTER) from = end - offset - size;
  else if ((bits & PULLS) === 0) from += Math.trunc((end - start - size) / 2);
  return bits & CLIP ? [Math.max(from, start), Math.min(from + size, end)] : [from, from + size];
}

/** Moves a span inside the display, and cuts what still does not fit. */
function confine(from: number, to: number, start: number, end: number, clip: boolean) {
  if (clip) return [Math.max(from, start), Math.min(to, end)];
  if (to - from > end - start) return [start, end];
  const shift = from < start ? start - from : Math.min(0, end - to);
  return [from + shift, to + shift];
}

@java('android.view.Gravity', { newable: true })
export class Gravity extends JavaObject {
  static readonly NO_GRAVITY = 0;
  static readonly CENTER_HORIZONTAL = 1;
  static readonly LEFT = 3;
  static readonly RIGHT = 5;
  static readonly FILL_HORIZONTAL = 7;
  static readonly HORIZONTAL_GRAVITY_MASK = 7;
  static readonly CLIP_HORIZONTAL = 8;
  static readonly CENTER_VERTICAL = 0x10;
  static readonly CENTER = 0x11;
  static readonly TOP = 0x30;
  static readonly BOTTOM = 0x50;
  static readonly FILL_VERTICAL = 0x70;
  static readonly VERTICAL_GRAVITY_MASK = 0x70;
  static readonly FILL = 0x77;
  static readonly CLIP_VERTICAL = 0x80;
  static readonly RELATIVE_LAYOUT_DIRECTION = 0x800000;
  static readonly START = 0x800003;
  static readonly END = 0x800005;
  static readonly RELATIVE_HORIZONTAL_GRAVITY_MASK = 0x800007;
  static readonly DISPLAY_CLIP_HORIZONTAL = 0x1000000;
  static readonly DISPLAY_CLIP_VERTICAL = 0x10000000;

  @api('(IIILandroid/graphics/Rect;Landroid/graphics/Rect;)V')
  @api('(IIILandroid/graphics/Rect;Landroid/graphics/Rect;I)V', { since: 17 })
  static override apply(
    gravity: number,
    width: number,
    height: number,
    container: Rect,
    out: Rect,
    direction = 0,
  ): void {
    Gravity.applyWithOffset(gravity, width, height, container, 0, 0, out, direction);
  }

  @api('apply(IIILandroid/graphics/Rect;IILandroid/graphics/Rect;)V')
  @api('apply(IIILandroid/graphics/Rect;IILandroid/graphics/Rect;I)V', { since: 17 })
  static applyWithOffset(
    gravity: number,
    width: number,
    height: number,
    container: Rect,
    x: number,
    y: number,
    out: Rect,
    direction = 0,
  ): void {
    const absolute = Gravity.getAbsoluteGravity(gravity, direction);
    [out.left, out.right] = place(absolute, width, container.left, container.right, x);
    [out.top, out.bottom] = place(absolute >> 4, height, container.top, container.bottom, y);
  }

  @api('(ILandroid/graphics/Rect;Landroid/graphics/Rect;I)V', { since: 17 })
  @api('(ILandroid/graphics/Rect;Landroid/graphics/Rect;)V', { since: 3 })
  static applyDisplay(gravity: number, display: Rect, rect: Rect): void {
    const clipX = (gravity & Gravity.DISPLAY_CLIP_HORIZONTAL) !== 0;
    const clipY = (gravity & Gravity.DISPLAY_CLIP_VERTICAL) !== 0;
    [rect.left, rect.right] = confine(rect.left, rect.right, display.left, display.right, clipX);
    [rect.top, rect.bottom] = confine(rect.top, rect.bottom, display.top, display.bottom, clipY);
  }

  @api('(II)I', { since: 14 }) static getAbsoluteGravity(
    gravity: number,
    direction: number,
  ): number {
    if (!(gravity & Gravity.RELATIVE_LAYOUT_DIRECTION)) return gravity;
    const plain = gravity & ~Gravity.RELATIVE_LAYOUT_DIRECTION;
    const pulls = plain & PULLS;
    return direction === 1 && pulls !== 0 && pulls !== PULLS ? plain ^ PULLS : plain;
  }

  @api('(I)Z') static isHorizontal(gravity: number): boolean {
    return gravity > 0 && (gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK) !== 0;
  }

  @api('(I)Z') static isVertical(gravity: number): boolean {
    return gravity > 0 && (gravity & Gravity.VERTICAL_GRAVITY_MASK) !== 0;
  }
}

export type Alignment = 'start' | 'center' | 'end' | 'fill';

const ALIGNMENTS: Alignment[] = [
  'start',
  'center',
  'start',
  'start',
  'start',
  'end',
  'start',
  'fill',
];

/** `start` is the left, whatever the layout direction. */
export function horizontalAlignment(gravity: number, direction: number): Alignment {
  return ALIGNMENTS[Gravity.getAbsoluteGravity(gravity, direction) & 7];
}

export function verticalAlignment(gravity: number): Alignment {
  return ALIGNMENTS[(gravity >> 4) & 7];
}

/** The position of a child with margins between two edges. */
export function align(
  alignment: Alignment,
  start: number,
  end: number,
  size: number,
  marginBefore = 0,
  marginAfter = 0,
): number {
  if (alignment === 'end') return end - size - marginAfter;
  if (alignment !== 'center') return start + marginBefore;
  return start + Math.trunc((end - start - size) / 2) + marginBefore - marginAfter;
}

/** A layout's own gravity, where an axis that says nothing means the start or the top. */
export function withDefaultAxes(gravity: number): number {
  const horizontal = gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK ? 0 : Gravity.START;
  return gravity | horizontal | (gravity & Gravity.VERTICAL_GRAVITY_MASK ? 0 : Gravity.TOP);
}
