import { api, java, JavaObject } from '@vm';
import type { Canvas } from './Canvas';
import { PIXELS_PER_INCH, Viewpoint } from './geometry/Viewpoint';
import { Matrix } from './Matrix';

@java('android.graphics.Camera', { newable: true })
export class Camera extends JavaObject {
  private readonly view = new Viewpoint();
  private readonly saved: number[][] = [];

  @api('()V') save(): void {
    this.saved.push(this.view.pose);
  }
  @api('()V') restore(): void {
    this.view.pose = this.saved.pop() ?? this.view.pose;
  }
  @api('(FFF)V') translate(x: number, y: number, z: number): void {
    this.view.translate(x, y, z);
  }
  @api('(F)V') rotateX(degrees: number): void {
    this.view.rotateX(degrees);
  }
  @api('(F)V') rotateY(degrees: number): void {
    this.view.rotateY(degrees);
  }
  @api('(F)V') rotateZ(degrees: number): void {
    this.view.rotateZ(degrees);
  }
  @api('(FFF)V', { since: 12 }) rotate(x: number, y: number, z: number): void {
    this.view.rotateX(x);
    this.view.rotateY(y);
    this.view.rotateZ(z);
  }
  @api('()F', { since: 16 }) getLocationX(): number {
    return this.view.eye[0] / PIXELS_PER_INCH;
  }
  @api('()F', { since: 16 }) getLocationY(): number {
    return this.view.eye[1] / PIXELS_PER_INCH;
  }
  @api('()F', { since: 16 }) getLocationZ(): number {
    return this.view.eye[2] / PIXELS_PER_INCH;
  }
  @api('(FFF)V', { since: 12 }) setLocation(x: number, y: number, z: number): void {
    this.view.eye = [x, y, z].map((inches) => inches * PIXELS_PER_INCH);
  }
  @api('(Landroid/graphics/Matrix;)V') getMatrix(out: Matrix): void {
    out.assign(this.view.projection());
  }
  @api('(Landroid/graphics/Canvas;)V') applyToCanvas(canvas: Canvas): void {
    const matrix = new Matrix();
    this.getMatrix(matrix);
    canvas.concat(matrix);
  }
}
