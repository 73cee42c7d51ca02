import type { OutlineData } from '@shared/display/display-list';
import { type Box, isEmptyBox } from '@shared/display/geometry';
import { pathBounds } from '@shared/display/paths';
import { api, java, JavaObject } from '@vm';
import { mapCommands, ovalCommands, plainPath } from './geometry/outlines';
import { translation } from './geometry/projections';
import type { Path } from './Path';
import type { Rect } from './Rect';

@java('android.graphics.Outline', { since: 21, newable: true })
export class Outline extends JavaObject {
  private shape: Omit<OutlineData, 'alpha'> | null = null;
  private alpha = 0;

  get data(): OutlineData | null {
    return this.shape && { ...this.shape, alpha: this.alpha };
  }

  @api('<init>(Landroid/graphics/Outline;)V') initOutline(source: Outline): this {
    this.set(source);
    return this;
  }
  @api('(Landroid/graphics/Outline;)V') set(source: Outline): void {
    this.shape = source.shape;
    this.alpha = source.alpha;
  }
  @api('()V') setEmpty(): void {
    this.shape = null;
  }
  @api('()Z') isEmpty(): boolean {
    return this.shape === null;
  }
  @api('()Z') canClip(): boolean {
    return !this.shape?.path;
  }
  @api('()F') getAlpha(): number {
    return this.alpha;
  }
  @api('(F)V') setAlpha(alpha: number): void {
    this.alpha = alpha;
  }
  @api('(IIII)V') setRect(left: number, top: number, right: number, bottom: number): void {
    this.setRoundRect(left, top, right, bottom, 0);
  }
  @api('setRect(Landroid/graphics/Rect;)V') setRectFrom(rect: Rect): void {
    this.setRect(...rect.box);
  }

  @api('(IIIIF)V') setRoundRect(
    left: number,
    top: number,
    right: number,
    bottom: number,
    radius: number,
  ): void {
    const box: Box = [left, top, right, bottom];
    this.shape = isEmptyBox(box) ? null : { box, radius: Math.max(0, radius), path: null };
  }

  @api('setRoundRect(Landroid/graphics/Rect;F)V') setRoundRectFrom(
    rect: Rect,
    radius: number,
  ): void {
    this.setRoundRect(...rect.box, radius);
  }

  @api('(IIII)V') setOval(left: number, top: number, right: number, bottom: number): void {
    this.setRoundRect(left, top, right, bottom, (right - left) / 2);
    if (this.shape && right - left !== bottom - top)
      this.shape.path = plainPath(ovalCommands(this.shape.box));
  }

  @api('setOval(Landroid/graphics/Rect;)V') setOvalFrom(rect: Rect): void {
    this.setOval(...rect.box);
  }

  @api('setPath(Landroid/graphics/Path;)V', { since: 30 })
  @api('(Landroid/graphics/Path;)V')
  setConvexPath(path: Path): void {
    this.shape = path.isEmpty()
      ? null
      : { box: pathBounds(path.data.commands), radius: 0, path: path.data };
  }

  @api('(Landroid/graphics/Rect;)Z', { since: 24 }) getRect(out: Rect): boolean {
    if (!this.shape || this.shape.path) return false;
    out.set(...this.shape.box);
    return true;
  }

  @api('()F', { since: 24 }) getRadius(): number {
    return this.shape && !this.shape.path ? this.shape.radius : -Infinity;
  }

  @api('(II)V', { since: 22 }) offset(dx: number, dy: number): void {
    if (!this.shape) return;
    const { box, radius, path } = this.shape;
    this.shape = {
      box: [box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy],
      radius,
      path: path && { ...path, commands: mapCommands(path.commands, translation(dx, dy)) },
    };
  }
}
