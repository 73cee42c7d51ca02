import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Matrix } from '@android/graphics/Matrix';
import { Path } from '@android/graphics/Path';
import { PathMeasure } from '@android/graphics/PathMeasure';
import type { AttributeSet } from '@android/util/AttributeSet';
import { IllegalArgumentException, RuntimeException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { parsePathData, pathOfSteps } from '@android/graphics/drawable/vector/path-data';

const RADIANS = Math.PI / 180;

@java('android.transition.PathMotion', {
  since: 21,
  newable: true,
  abstract: { getPath: '(FFFF)Landroid/graphics/Path;' },
})
export abstract class PathMotion extends JavaObject {
  abstract getPath(startX: number, startY: number, endX: number, endY: number): Path;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    _context: Context,
    _attrs: AttributeSet | null,
  ): this {
    return this;
  }
}

@java('android.transition.Transition$StraightMotion', { since: 21, hidden: true })
export class StraightMotion extends PathMotion {
  getPath(startX: number, startY: number, endX: number, endY: number): Path {
    const path = new Path();
    path.moveTo(startX, startY);
    path.lineTo(endX, endY);
    return path;
  }
}

function checkedAngle(degrees: number): number {
  if (degrees >= 0 && degrees <= 90) return degrees;
  throw new IllegalArgumentException('Arc must be between 0 and 90 degrees');
}

@java('android.transition.ArcMotion', { since: 21, newable: true })
export class ArcMotion extends PathMotion {
  private leastHorizontal = 0;
  private leastVertical = 0;
  private most = 70;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initArcFromXml(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    this.setMinimumHorizontalAngle(styled.float('minimumHorizontalAngle', 0));
    this.setMinimumVerticalAngle(styled.float('minimumVerticalAngle', 0));
    this.setMaximumAngle(styled.float('maximumAngle', this.most));
    return this;
  }

  @api('()F') getMinimumHorizontalAngle(): number {
    return this.leastHorizontal;
  }

  @api('(F)V') setMinimumHorizontalAngle(degrees: number): void {
    this.leastHorizontal = checkedAngle(degrees);
  }

  @api('()F') getMinimumVerticalAngle(): number {
    return this.leastVertical;
  }

  @api('(F)V') setMinimumVerticalAngle(degrees: number): void {
    this.leastVertical = checkedAngle(degrees);
  }

  @api('()F') getMaximumAngle(): number {
    return this.most;
  }

  @api('(F)V') setMaximumAngle(degrees: number): void {
    this.most = checkedAngle(degrees);
  }

  /** An arc that sags, and is level or upright at one end as far as the angles allow. */
  @api('(FFFF)Landroid/graphics/Path;') getPath(
    startX: number,
    startY: number,
    endX: number,
    endY: number,
  ): Path {
    const [across, down] = [endX - startX, endY - startY];
    const [wide, tall] = [Math.abs(across), Math.abs(down)];
    const natural = (2 * Math.atan2(Math.min(wide, tall), Math.max(wide, tall))) / RADIANS;
    const least = wide > tall ? this.leastHorizontal : this.leastVertical;
    const sweep = Math.min(this.most, Math.max(least, natural)) * RADIANS;
    const bulge = (Math.tan(sweep / 2) / 2) * (across < 0 ? -1 : 1);
    const path = new Path();
    path.moveTo(startX, startY);
    path.quadTo(startX + across / 2 - down * bulge, startY + down / 2 + across * bulge, endX, endY);
    return path;
  }
}

@java('android.transition.PatternPathMotion', { since: 21, newable: true })
export class PatternPathMotion extends PathMotion {
  private pattern = new StraightMotion().getPath(0, 0, 1, 0);
  private ends: Float32Array = Float32Array.of(0, 0, 1, 0);

  @api('<init>(Landroid/graphics/Path;)V') initWithPattern(pattern: Path): this {
    this.setPatternPath(pattern);
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initPatternFromXml(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    const data = styledAttributes(context, attrs).string('patternPathData');
    if (data === null)
      throw new RuntimeException('pathData must be supplied for patternPathMotion');
    return this.initWithPattern(pathOfSteps(parsePathData(data)));
  }

  @api('()Landroid/graphics/Path;') getPatternPath(): Path {
    return this.pattern;
  }

  @api('(Landroid/graphics/Path;)V') setPatternPath(pattern: Path): void {
    const measure = new PathMeasure().initPathMeasure(pattern, false);
    const ends = new Float32Array(4);
    measure.getPosTan(0, ends.subarray(0, 2), null);
    measure.getPosTan(measure.getLength(), ends.subarray(2), null);
    if (ends[0] === ends[2] && ends[1] === ends[3])
      throw new IllegalArgumentException('pattern must not end at the starting point');
    this.pattern = pattern;
    this.ends = ends;
  }

  @api('(FFFF)Landroid/graphics/Path;') getPath(
    startX: number,
    startY: number,
    endX: number,
    endY: number,
  ): Path {
    const matrix = new Matrix();
    matrix.setPolyToPoly(this.ends, 0, Float32Array.of(startX, startY, endX, endY), 0, 2);
    const path = new Path();
    this.pattern.transform(matrix, path);
    return path;
  }
}
