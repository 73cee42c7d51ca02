import { api, field, java, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import {
  containsBox,
  intersection,
  isEmptyBox,
  roundBoxOut,
  type Box,
} from '@shared/display/geometry';
import { pathBounds } from '@shared/display/paths';
import { boxesOfPath, combineBoxes } from './geometry/box-sets';
import { combinePaths, type Combination } from './geometry/combine-paths';
import { boxCommands, plainPath } from './geometry/outlines';
import { Path } from './Path';
import { Rect } from './Rect';

@java('android.graphics.Region$Op')
export class RegionOp extends Enum {
  @field('Landroid/graphics/Region$Op;') static readonly DIFFERENCE = new RegionOp().initEnum(
    'DIFFERENCE',
    0,
  );
  @field('Landroid/graphics/Region$Op;') static readonly INTERSECT = new RegionOp().initEnum(
    'INTERSECT',
    1,
  );
  @field('Landroid/graphics/Region$Op;') static readonly UNION = new RegionOp().initEnum(
    'UNION',
    2,
  );
  @field('Landroid/graphics/Region$Op;') static readonly XOR = new RegionOp().initEnum('XOR', 3);
  @field('Landroid/graphics/Region$Op;') static readonly REVERSE_DIFFERENCE =
    new RegionOp().initEnum('REVERSE_DIFFERENCE', 4);
  @field('Landroid/graphics/Region$Op;') static readonly REPLACE = new RegionOp().initEnum(
    'REPLACE',
    5,
  );
}

function boxesOf(area: Region | Rect): readonly Box[] {
  if (area instanceof Region) return area.boxes;
  return area.isEmpty() ? [] : [area.box];
}

@java('android.graphics.Region', { newable: true })
export class Region extends JavaObject {
  boxes: readonly Box[] = [];

  @api('<init>(Landroid/graphics/Region;)V') @api('<init>(Landroid/graphics/Rect;)V') initRegion(
    area: Region | Rect,
  ): this {
    this.set(area);
    return this;
  }
  @api('<init>(IIII)V') initRegionEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): this {
    return this.initRegion(new Rect(left, top, right, bottom));
  }
  @api('(Landroid/graphics/Region;)Z') @api('(Landroid/graphics/Rect;)Z') set(
    area: Region | Rect,
  ): boolean {
    return this.assign(boxesOf(area));
  }
  @api('set(IIII)Z') setEdges(left: number, top: number, right: number, bottom: number): boolean {
    return this.set(new Rect(left, top, right, bottom));
  }
  @api('()V') setEmpty(): void {
    this.boxes = [];
  }

  @api('(Landroid/graphics/Path;Landroid/graphics/Region;)Z') setPath(
    path: Path,
    clip: Region,
  ): boolean {
    const { data } = path;
    const [, top, , bottom] = intersection(
      clip.bounds().box,
      roundBoxOut(pathBounds(data.commands)),
    );
    return this.assign(
      combineBoxes(
        clip.boxes,
        boxesOfPath(data, top, bottom),
        data.inverse ? 'DIFFERENCE' : 'INTERSECT',
      ),
    );
  }

  @api('()Z') isEmpty(): boolean {
    return this.boxes.length === 0;
  }
  @api('()Z') isRect(): boolean {
    return this.boxes.length === 1;
  }
  @api('()Z') isComplex(): boolean {
    return this.boxes.length > 1;
  }

  @api('getBounds()Landroid/graphics/Rect;') bounds(): Rect {
    const bounds = new Rect();
    for (const box of this.boxes) bounds.union(...box);
    return bounds;
  }

  @api('(Landroid/graphics/Rect;)Z') getBounds(out: Rect): boolean {
    out.set(this.bounds());
    return !this.isEmpty();
  }

  @api('()Landroid/graphics/Path;') getBoundaryPath(): Path {
    const path = new Path();
    this.fillBoundaryPath(path);
    return path;
  }

  @api('getBoundaryPath(Landroid/graphics/Path;)Z') fillBoundaryPath(out: Path): boolean {
    const boxes = plainPath(this.boxes.flatMap((box) => boxCommands(box)));
    out.assign(this.isComplex() ? combinePaths(boxes, plainPath([]), 'UNION') : boxes);
    return !this.isEmpty();
  }

  @api('(II)Z') contains(x: number, y: number): boolean {
    return this.boxes.some((box) => containsBox(box, [x, y, x + 1, y + 1]));
  }
  @api('(Landroid/graphics/Rect;)Z') quickContains(rect: Rect): boolean {
    return this.isRect() && !rect.isEmpty() && containsBox(this.boxes[0], rect.box);
  }

  @api('(Landroid/graphics/Rect;)Z') @api('(Landroid/graphics/Region;)Z') quickReject(
    area: Region | Rect,
  ): boolean {
    return isEmptyBox(
      intersection(this.bounds().box, (area instanceof Region ? area.bounds() : area).box),
    );
  }

  @api('(II)V') @api('(IILandroid/graphics/Region;)V') translate(
    dx: number,
    dy: number,
    out: Region | null = null,
  ): void {
    (out ?? this).boxes = this.boxes.map((box): Box => [
      box[0] + dx,
      box[1] + dy,
      box[2] + dx,
      box[3] + dy,
    ]);
  }

  @api('(Landroid/graphics/Rect;)Z') union(rect: Rect): boolean {
    return this.op(rect, RegionOp.UNION);
  }
  @api('(Landroid/graphics/Rect;Landroid/graphics/Region$Op;)Z')
  @api('(Landroid/graphics/Region;Landroid/graphics/Region$Op;)Z')
  op(area: Region | Rect, how: RegionOp): boolean {
    return this.opOf(this, area, how);
  }
  @api('op(IIIILandroid/graphics/Region$Op;)Z') opEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
    how: RegionOp,
  ): boolean {
    return this.op(new Rect(left, top, right, bottom), how);
  }

  @api('op(Landroid/graphics/Rect;Landroid/graphics/Region;Landroid/graphics/Region$Op;)Z')
  @api('op(Landroid/graphics/Region;Landroid/graphics/Region;Landroid/graphics/Region$Op;)Z')
  opOf(first: Region | Rect, second: Region | Rect, how: RegionOp): boolean {
    return this.assign(combineBoxes(boxesOf(first), boxesOf(second), how.name() as Combination));
  }

  override equals(other: unknown): boolean {
    return other instanceof Region && other.boxes.join() === this.boxes.join();
  }
  override toString(): string {
    return `SkRegion(${this.boxes.map((box) => `(${box.join()})`).join('')})`;
  }

  private assign(boxes: readonly Box[]): boolean {
    this.boxes = boxes;
    return !this.isEmpty();
  }
}
