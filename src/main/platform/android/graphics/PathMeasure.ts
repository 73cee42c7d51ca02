import { api, java, JavaObject } from '@vm';
import { Verb } from '@shared/display/display-list';
import { contoursOf, type Contour } from './geometry/Contour';
import type { Matrix } from './Matrix';
import type { Path } from './Path';
import { checkRange } from './ranges';

const WITH_POSITION = 1;
const WITH_TANGENT = 2;

@java('android.graphics.PathMeasure', { newable: true })
export class PathMeasure extends JavaObject {
  /** The current contour, and those after it. */
  private contours: Contour[] = [];

  @api('<init>(Landroid/graphics/Path;Z)V') initPathMeasure(
    path: Path | null,
    forceClosed: boolean,
  ): this {
    this.setPath(path, forceClosed);
    return this;
  }
  @api('(Landroid/graphics/Path;Z)V') setPath(path: Path | null, forceClosed: boolean): void {
    this.contours = contoursOf(path?.data.commands ?? [], forceClosed);
  }
  @api('()F') getLength(): number {
    return this.contours.at(0)?.length ?? 0;
  }
  @api('()Z') isClosed(): boolean {
    return this.contours.at(0)?.closed ?? false;
  }
  @api('()Z') nextContour(): boolean {
    this.contours.shift();
    return this.contours.length > 0;
  }

  @api('(F[F[F)Z') getPosTan(
    distance: number,
    position: Float32Array | null,
    tangent: Float32Array | null,
  ): boolean {
    checkRange(Math.min(position?.length ?? 2, tangent?.length ?? 2), 0, 2);
    const place = this.contours.at(0)?.at(this.within(distance));
    if (!place) return false;
    position?.set(place.slice(0, 2));
    tangent?.set(place.slice(2));
    return true;
  }

  @api('(FLandroid/graphics/Matrix;I)Z') getMatrix(
    distance: number,
    out: Matrix,
    flags: number,
  ): boolean {
    const place = this.contours.at(0)?.at(this.within(distance));
    if (!place) return false;
    const [x, y] = flags & WITH_POSITION ? place : [0, 0];
    const [cosine, sine] = flags & WITH_TANGENT ? place.slice(2) : [1, 0];
    return out.assign([cosine, 0 - sine, x, sine, cosine, y, 0, 0, 1]);
  }

  @api('(FFLandroid/graphics/Path;Z)Z') getSegment(
    start: number,
    stop: number,
    out: Path,
    startWithMove: boolean,
  ): boolean {
    const [from, to] = [this.within(start), this.within(stop)];
    if (from >= to) return false;
    const commands: number[] = [];
    this.contours[0].appendSegment(commands, from, to, startWithMove ? Verb.Move : Verb.Line);
    if (startWithMove) out.append(commands);
    else out.extend(commands);
    return true;
  }

  private within(distance: number): number {
    return Math.max(0, Math.min(this.getLength(), distance));
  }
}
