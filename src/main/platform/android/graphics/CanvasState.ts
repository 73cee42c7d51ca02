import { api, field, java, JavaObject, javaPart } from '@vm';
import { Enum } from '@java/lang/Enum';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import type { PaintData, PathData } from '@shared/display/display-list';
import { intersection, isEmptyBox, roundBoxOut, type Box } from '@shared/display/geometry';
import { pathBounds } from '@shared/display/paths';
import { onlyClipsThatShrink } from '@rules/graphics';
import { Recorder } from './engine/Recorder';
import type { Combination } from './geometry/combine-paths';
import { sortedBox } from './geometry/outlines';
import {
  IDENTITY_VALUES,
  inverse,
  projectBox,
  rotation,
  scaling,
  skewing,
  translation,
} from './geometry/projections';
import { Matrix } from './Matrix';
import type { Paint } from './Paint';
import { Path } from './Path';
import { Rect } from './Rect';
import type { RectF } from './RectF';
import { RegionOp, type Region } from './Region';

@java('android.graphics.Canvas$EdgeType')
export class EdgeType extends Enum {
  @field('Landroid/graphics/Canvas$EdgeType;') static readonly BW = new EdgeType().initEnum(
    'BW',
    0,
  );
  @field('Landroid/graphics/Canvas$EdgeType;') static readonly AA = new EdgeType().initEnum(
    'AA',
    1,
  );
}

/** What stands in where a paint may be null. */
export const NO_PAINT: PaintData = { color: -1, fill: true, antiAlias: true, smooth: true };

const SAVE_MATRIX = 1;
const SAVE_CLIP = 2;

function fading(alpha: number): PaintData {
  return { ...NO_PAINT, color: Math.max(0, Math.min(255, alpha)) << 24 };
}

/** The part of `Canvas` that draws nothing: its matrix, clip and layers. */
@javaPart('android.graphics.Canvas')
export class CanvasState extends JavaObject {
  protected recorder = new Recorder(0, 0, () => {});

  @api('()I') getWidth(): number {
    return this.recorder.width;
  }
  @api('()I') getHeight(): number {
    return this.recorder.height;
  }
  @api('()I') save(): number {
    return this.recorder.save();
  }
  @api('save(I)I') saveParts(flags: number): number {
    return this.recorder.save((flags & SAVE_MATRIX) !== 0, (flags & SAVE_CLIP) !== 0);
  }
  @api('()I') getSaveCount(): number {
    return this.recorder.saveCount;
  }

  @api('()V') restore(): void {
    if (this.recorder.saveCount === 1)
      throw new IllegalStateException('Underflow in restore - more restores than saves');
    this.recorder.restore();
  }

  @api('(I)V') restoreToCount(count: number): void {
    if (count < 1)
      throw new IllegalArgumentException('Underflow in restoreToCount - more restores than saves');
    while (this.recorder.saveCount > count) this.recorder.restore();
  }

  @api('(FFFFLandroid/graphics/Paint;)I', { since: 21 })
  @api('(FFFFLandroid/graphics/Paint;I)I')
  saveLayer(left: number, top: number, right: number, bottom: number, paint: Paint | null): number {
    return this.recorder.saveLayer(
      [left, top, right, bottom],
      paint?.describeForImage() ?? NO_PAINT,
    );
  }

  @api('saveLayer(Landroid/graphics/RectF;Landroid/graphics/Paint;)I', { since: 21 })
  @api('saveLayer(Landroid/graphics/RectF;Landroid/graphics/Paint;I)I')
  saveLayerRect(bounds: RectF | null, paint: Paint | null): number {
    return this.recorder.saveLayer(bounds && bounds.box, paint?.describeForImage() ?? NO_PAINT);
  }

  @api('(FFFFI)I', { since: 21 })
  @api('(FFFFII)I')
  saveLayerAlpha(left: number, top: number, right: number, bottom: number, alpha: number): number {
    return this.recorder.saveLayer([left, top, right, bottom], fading(alpha));
  }

  @api('saveLayerAlpha(Landroid/graphics/RectF;I)I', { since: 21 })
  @api('saveLayerAlpha(Landroid/graphics/RectF;II)I')
  saveLayerAlphaRect(bounds: RectF | null, alpha: number): number {
    return this.recorder.saveLayer(bounds && bounds.box, fading(alpha));
  }

  @api('(FF)V') translate(dx: number, dy: number): void {
    if (dx !== 0 || dy !== 0) this.recorder.concat(translation(dx, dy));
  }
  @api('(FF)V') @api('(FFFF)V') scale(x: number, y: number, pivotX = 0, pivotY = 0): void {
    this.recorder.concat(scaling(x, y, pivotX, pivotY));
  }
  @api('(F)V') @api('(FFF)V') rotate(degrees: number, pivotX = 0, pivotY = 0): void {
    this.recorder.concat(rotation(degrees, pivotX, pivotY));
  }
  @api('(FF)V') skew(x: number, y: number): void {
    this.recorder.concat(skewing(x, y));
  }
  @api('(Landroid/graphics/Matrix;)V') concat(matrix: Matrix | null): void {
    if (matrix) this.recorder.concat(matrix.values);
  }
  @api('(Landroid/graphics/Matrix;)V') setMatrix(matrix: Matrix | null): void {
    this.recorder.matrix = matrix?.values ?? IDENTITY_VALUES;
  }

  @api('()Landroid/graphics/Matrix;') @api('(Landroid/graphics/Matrix;)V') getMatrix(
    out = new Matrix(),
  ): Matrix {
    out.assign(this.recorder.matrix);
    return out;
  }

  clipRect(rect: Rect | RectF): boolean;
  clipRect(left: number, top: number, right: number, bottom: number, how?: RegionOp): boolean;
  @api('(Landroid/graphics/Rect;)Z')
  @api('(Landroid/graphics/RectF;)Z')
  @api('(IIII)Z')
  @api('(FFFF)Z')
  @api('(FFFFLandroid/graphics/Region$Op;)Z')
  clipRect(
    left: number | Rect | RectF,
    top = 0,
    right = 0,
    bottom = 0,
    how = RegionOp.INTERSECT,
  ): boolean {
    return this.clip(typeof left === 'number' ? [left, top, right, bottom] : left.box, how);
  }

  @api('clipRect(Landroid/graphics/Rect;Landroid/graphics/Region$Op;)Z')
  @api('clipRect(Landroid/graphics/RectF;Landroid/graphics/Region$Op;)Z')
  combineClipRect(rect: Rect | RectF, how: RegionOp): boolean {
    return this.clip(rect.box, how);
  }

  @api('(Landroid/graphics/Rect;)Z', { since: 26 })
  @api('(Landroid/graphics/RectF;)Z', { since: 26 })
  @api('(IIII)Z', { since: 26 })
  @api('(FFFF)Z', { since: 26 })
  clipOutRect(left: number | Rect | RectF, top = 0, right = 0, bottom = 0): boolean {
    return this.clip(
      typeof left === 'number' ? [left, top, right, bottom] : left.box,
      RegionOp.DIFFERENCE,
    );
  }

  @api('(Landroid/graphics/Path;)Z')
  @api('(Landroid/graphics/Path;Landroid/graphics/Region$Op;)Z')
  clipPath(path: Path, how = RegionOp.INTERSECT): boolean {
    return this.clip(path.data, how);
  }
  @api('(Landroid/graphics/Path;)Z', { since: 26 }) clipOutPath(path: Path): boolean {
    return this.clip(path.data, RegionOp.DIFFERENCE);
  }

  /** A region is in the canvas's own pixels, whatever the matrix. */
  @api('(Landroid/graphics/Region;)Z')
  @api('(Landroid/graphics/Region;Landroid/graphics/Region$Op;)Z')
  clipRegion(region: Region, how = RegionOp.INTERSECT): boolean {
    const { matrix } = this.recorder;
    this.recorder.matrix = IDENTITY_VALUES;
    const remains = this.clip(region.getBoundaryPath().data, how);
    this.recorder.matrix = matrix;
    return remains;
  }

  @api('(Landroid/graphics/Rect;)Z') getClipBounds(out: Rect | null): boolean {
    const { clipBounds, matrix } = this.recorder;
    const undo = isEmptyBox(clipBounds) ? null : inverse(matrix);
    if (undo) out?.set(...roundBoxOut(projectBox(undo, clipBounds)));
    else out?.setEmpty();
    return undo !== null;
  }

  @api('getClipBounds()Landroid/graphics/Rect;') clipBounds(): Rect {
    const bounds = new Rect();
    this.getClipBounds(bounds);
    return bounds;
  }

  @api('(FFFFLandroid/graphics/Canvas$EdgeType;)Z')
  @api('(FFFF)Z', { since: 30 })
  quickReject(left: number, top: number, right: number, bottom: number): boolean {
    const { clipBounds, matrix } = this.recorder;
    return isEmptyBox(
      intersection(clipBounds, projectBox(matrix, sortedBox(left, top, right, bottom))),
    );
  }

  @api('quickReject(Landroid/graphics/RectF;Landroid/graphics/Canvas$EdgeType;)Z')
  @api('quickReject(Landroid/graphics/Path;Landroid/graphics/Canvas$EdgeType;)Z')
  @api('quickReject(Landroid/graphics/RectF;)Z', { since: 30 })
  @api('quickReject(Landroid/graphics/Path;)Z', { since: 30 })
  quickRejectShape(shape: RectF | Path): boolean {
    return this.quickReject(
      ...(shape instanceof Path ? pathBounds(shape.data.commands) : shape.box),
    );
  }

  private clip(shape: Box | PathData, how: RegionOp): boolean {
    if (how !== RegionOp.INTERSECT && how !== RegionOp.DIFFERENCE && onlyClipsThatShrink()) {
      throw new IllegalArgumentException(
        'Invalid Region.Op - only INTERSECT and DIFFERENCE are allowed',
      );
    }
    return this.recorder.combineClip(shape, how.name() as Combination);
  }
}
