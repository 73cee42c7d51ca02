import { api, field, java, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { floatToString } from '@java/lang/numbers/float-text';
import { project } from '@shared/display/geometry';
import {
  basisOf,
  concatenate,
  hasPerspective,
  IDENTITY_VALUES,
  inverse,
  projectBox,
  rotation,
  scaling,
  skewing,
  translation,
  turning,
} from './geometry/projections';
import { checkRange } from './ranges';
import type { RectF } from './RectF';

@java('android.graphics.Matrix$ScaleToFit')
export class ScaleToFit extends Enum {
  @field('Landroid/graphics/Matrix$ScaleToFit;') static readonly FILL = new ScaleToFit().initEnum(
    'FILL',
    0,
  );
  @field('Landroid/graphics/Matrix$ScaleToFit;') static readonly START = new ScaleToFit().initEnum(
    'START',
    1,
  );
  @field('Landroid/graphics/Matrix$ScaleToFit;') static readonly CENTER = new ScaleToFit().initEnum(
    'CENTER',
    2,
  );
  @field('Landroid/graphics/Matrix$ScaleToFit;') static readonly END = new ScaleToFit().initEnum(
    'END',
    3,
  );
}

@java('android.graphics.Matrix', { newable: true })
export class Matrix extends JavaObject {
  /** In rows. The array is replaced, never changed, so others may keep it. */
  values = IDENTITY_VALUES;

  @api('<init>(Landroid/graphics/Matrix;)V') initMatrix(source: Matrix | null = null): this {
    this.set(source);
    return this;
  }

  assign(values: readonly number[]): true {
    this.values = values.map(Math.fround);
    return true;
  }

  @api('(Landroid/graphics/Matrix;)V') set(source: Matrix | null): void {
    this.values = source?.values ?? IDENTITY_VALUES;
  }
  @api('()V') reset(): void {
    this.values = IDENTITY_VALUES;
  }
  @api('()Z') isIdentity(): boolean {
    return this.hasValues(IDENTITY_VALUES);
  }
  @api('()Z', { since: 21 }) isAffine(): boolean {
    return !hasPerspective(this.values);
  }
  @api('()Z') rectStaysRect(): boolean {
    const [a, b, , c, d] = this.values;
    return this.isAffine() && ((!b && !c && a * d !== 0) || (!a && !d && b * c !== 0));
  }
  @api('([F)V') getValues(out: Float32Array): void {
    checkRange(out.length, 0, 9);
    out.set(this.values);
  }
  @api('([F)V') setValues(values: Float32Array): void {
    checkRange(values.length, 0, 9);
    this.values = Array.from(values.subarray(0, 9));
  }

  @api('(FF)V') setTranslate(dx: number, dy: number): void {
    this.assign(translation(dx, dy));
  }

  @api('(FF)V') @api('(FFFF)V') setScale(x: number, y: number, pivotX = 0, pivotY = 0): void {
    this.assign(scaling(x, y, pivotX, pivotY));
  }

  @api('(F)V') @api('(FFF)V') setRotate(degrees: number, pivotX = 0, pivotY = 0): void {
    this.assign(rotation(degrees, pivotX, pivotY));
  }

  @api('(FF)V') @api('(FFFF)V') setSkew(x: number, y: number, pivotX = 0, pivotY = 0): void {
    this.assign(skewing(x, y, pivotX, pivotY));
  }

  @api('(FF)Z') preTranslate(dx: number, dy: number): boolean {
    return this.prepend(translation(dx, dy));
  }

  @api('(FF)Z') @api('(FFFF)Z') preScale(x: number, y: number, pivotX = 0, pivotY = 0): boolean {
    return this.prepend(scaling(x, y, pivotX, pivotY));
  }

  @api('(F)Z') @api('(FFF)Z') preRotate(degrees: number, pivotX = 0, pivotY = 0): boolean {
    return this.prepend(rotation(degrees, pivotX, pivotY));
  }

  @api('(FF)Z') @api('(FFFF)Z') preSkew(x: number, y: number, pivotX = 0, pivotY = 0): boolean {
    return this.prepend(skewing(x, y, pivotX, pivotY));
  }

  @api('(FF)Z') postTranslate(dx: number, dy: number): boolean {
    return this.append(translation(dx, dy));
  }

  @api('(FF)Z') @api('(FFFF)Z') postScale(x: number, y: number, pivotX = 0, pivotY = 0): boolean {
    return this.append(scaling(x, y, pivotX, pivotY));
  }

  @api('(F)Z') @api('(FFF)Z') postRotate(degrees: number, pivotX = 0, pivotY = 0): boolean {
    return this.append(rotation(degrees, pivotX, pivotY));
  }

  @api('(FF)Z') @api('(FFFF)Z') postSkew(x: number, y: number, pivotX = 0, pivotY = 0): boolean {
    return this.append(skewing(x, y, pivotX, pivotY));
  }

  @api('(FF)V') @api('(FFFF)V') setSinCos(
    sine: number,
    cosine: number,
    pivotX = 0,
    pivotY = 0,
  ): void {
    this.assign(turning(sine, cosine, pivotX, pivotY));
  }
  @api('(Landroid/graphics/Matrix;Landroid/graphics/Matrix;)Z') setConcat(
    a: Matrix,
    b: Matrix,
  ): boolean {
    return this.assign(concatenate(a.values, b.values));
  }
  @api('(Landroid/graphics/Matrix;)Z') preConcat(other: Matrix): boolean {
    return this.prepend(other.values);
  }
  @api('(Landroid/graphics/Matrix;)Z') postConcat(other: Matrix): boolean {
    return this.append(other.values);
  }

  @api('(Landroid/graphics/RectF;Landroid/graphics/RectF;Landroid/graphics/Matrix$ScaleToFit;)Z')
  setRectToRect(source: RectF, destination: RectF, fit: ScaleToFit): boolean {
    if (source.isEmpty()) {
      this.reset();
      return false;
    }
    if (destination.isEmpty()) return this.assign(scaling(0, 0));
    let scaleX = destination.width() / source.width();
    let scaleY = destination.height() / source.height();
    if (fit !== ScaleToFit.FILL) scaleX = scaleY = Math.min(scaleX, scaleY);
    const share = Math.max(0, fit.ordinal() - 1) / 2;
    const x =
      destination.left -
      source.left * scaleX +
      (destination.width() - source.width() * scaleX) * share;
    const y =
      destination.top -
      source.top * scaleY +
      (destination.height() - source.height() * scaleY) * share;
    return this.assign([scaleX, 0, x, 0, scaleY, y, 0, 0, 1]);
  }

  @api('([FI[FII)Z') setPolyToPoly(
    source: Float32Array,
    sourceIndex: number,
    destination: Float32Array,
    destinationIndex: number,
    count: number,
  ): boolean {
    if (count > 4) throw new IllegalArgumentException();
    checkRange(source.length, sourceIndex, count * 2);
    checkRange(destination.length, destinationIndex, count * 2);
    const [from, to] = [source.subarray(sourceIndex), destination.subarray(destinationIndex)];
    if (count === 0) return this.assign(IDENTITY_VALUES);
    if (count === 1) return this.assign(translation(to[0] - from[0], to[1] - from[1]));
    const [fromBasis, toBasis] = [basisOf(from, count), basisOf(to, count)];
    const undo = fromBasis && inverse(fromBasis);
    if (!undo || !toBasis) return false;
    const values = concatenate(toBasis, undo);
    return this.assign(values.map((value) => value / values[8]));
  }

  @api('(Landroid/graphics/Matrix;)Z') invert(out: Matrix): boolean {
    const values = inverse(this.values);
    return values !== null && out.assign(values);
  }

  @api('([F)V') @api('([F[F)V') mapPoints(out: Float32Array, points = out): void {
    checkRange(0, 0, Math.abs(out.length - points.length));
    this.mapPointRange(out, 0, points, 0, out.length >> 1);
  }

  @api('mapPoints([FI[FII)V') mapPointRange(
    out: Float32Array,
    outIndex: number,
    points: Float32Array,
    index: number,
    count: number,
  ): void {
    checkRange(points.length, index, count * 2);
    checkRange(out.length, outIndex, count * 2);
    const from = points.slice(index, index + count * 2);
    for (let at = 0; at < from.length; at += 2)
      out.set(project(this.values, from[at], from[at + 1]), outIndex + at);
  }

  @api('([F)V') @api('([F[F)V') mapVectors(out: Float32Array, vectors = out): void {
    checkRange(0, 0, Math.abs(out.length - vectors.length));
    this.mapVectorRange(out, 0, vectors, 0, out.length >> 1);
  }

  @api('mapVectors([FI[FII)V') mapVectorRange(
    out: Float32Array,
    outIndex: number,
    vectors: Float32Array,
    index: number,
    count: number,
  ): void {
    const [x, y] = project(this.values, 0, 0);
    const moved = new Matrix().initMatrix(this);
    moved.postTranslate(-x, -y);
    moved.mapPointRange(out, outIndex, vectors, index, count);
  }

  @api('(Landroid/graphics/RectF;)Z')
  @api('(Landroid/graphics/RectF;Landroid/graphics/RectF;)Z')
  mapRect(out: RectF, source = out): boolean {
    out.set(...projectBox(this.values, source.box));
    return this.rectStaysRect();
  }

  @api('(F)F') mapRadius(radius: number): number {
    const axes = Float32Array.of(radius, 0, 0, radius);
    this.mapVectors(axes);
    return Math.sqrt(Math.hypot(axes[0], axes[1]) * Math.hypot(axes[2], axes[3]));
  }

  override equals(other: unknown): boolean {
    return other instanceof Matrix && this.hasValues(other.values);
  }

  /** Equal matrices must hash alike however they change, so Android gives them all one hash. */
  override hashCode(): number {
    return 44;
  }
  override toString(): string {
    return `Matrix{${this.toShortString()}}`;
  }

  @api('()Ljava/lang/String;') toShortString(): string {
    const row = (at: number) =>
      `[${this.values
        .slice(at, at + 3)
        .map(floatToString)
        .join(', ')}]`;
    return row(0) + row(3) + row(6);
  }

  private hasValues(values: readonly number[]): boolean {
    return this.values === values || this.values.every((value, at) => value === values[at]);
  }

  private prepend(values: readonly number[]): boolean {
    return this.assign(concatenate(this.values, values));
  }
  private append(values: readonly number[]): boolean {
    return this.assign(concatenate(values, this.values));
  }
}
