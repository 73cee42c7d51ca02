import { api, java } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import { MAX_LEVEL, type Drawable } from './Drawable';
import { TurningDrawable } from './TurningDrawable';

@java('android.graphics.drawable.RotateDrawable', { newable: true })
export class RotateDrawable extends TurningDrawable {
  private fromDegrees = 0;
  private toDegrees = 360;

  @api('()Landroid/graphics/drawable/Drawable;', { since: 3 })
  override getDrawable(): Drawable | null {
    return this.child;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 21 }) override setDrawable(
    child: Drawable | null,
  ): void {
    super.setDrawable(child);
  }

  @api('()F', { since: 21 }) getFromDegrees(): number {
    return this.fromDegrees;
  }

  @api('(F)V', { since: 21 }) setFromDegrees(degrees: number): void {
    this.fromDegrees = degrees;
    this.invalidateSelf();
  }

  @api('()F', { since: 21 }) getToDegrees(): number {
    return this.toDegrees;
  }

  @api('(F)V', { since: 21 }) setToDegrees(degrees: number): void {
    this.toDegrees = degrees;
    this.invalidateSelf();
  }

  @api('()F', { since: 21 }) getPivotX(): number {
    return this.pivotX.value;
  }

  @api('(F)V', { since: 21 }) setPivotX(value: number): void {
    this.pivotX = { ...this.pivotX, value };
    this.invalidateSelf();
  }

  @api('()Z', { since: 21 }) isPivotXRelative(): boolean {
    return this.pivotX.relative;
  }

  @api('(Z)V', { since: 21 }) setPivotXRelative(relative: boolean): void {
    this.pivotX = { ...this.pivotX, relative };
    this.invalidateSelf();
  }

  @api('()F', { since: 21 }) getPivotY(): number {
    return this.pivotY.value;
  }

  @api('(F)V', { since: 21 }) setPivotY(value: number): void {
    this.pivotY = { ...this.pivotY, value };
    this.invalidateSelf();
  }

  @api('()Z', { since: 21 }) isPivotYRelative(): boolean {
    return this.pivotY.relative;
  }

  @api('(Z)V', { since: 21 }) setPivotYRelative(relative: boolean): void {
    this.pivotY = { ...this.pivotY, relative };
    this.invalidateSelf();
  }

  protected degrees(): number {
    return this.fromDegrees + ((this.toDegrees - this.fromDegrees) * this.level) / MAX_LEVEL;
  }

  protected override onLevelChange(level: number): boolean {
    super.onLevelChange(level);
    this.invalidateSelf();
    return true;
  }

  protected override readXml(source: XmlSource): void {
    this.fromDegrees = source.float('fromDegrees', 0);
    this.toDegrees = source.float('toDegrees', 360);
    super.readXml(source);
  }

  protected override blank(): RotateDrawable {
    return new RotateDrawable();
  }
}
