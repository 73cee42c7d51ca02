import { api, classOf, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { primitiveType } from '@vm/classes/builtin-types';
import { boxed, unboxed, type ValueKind } from './animated-values';
import type { TimeInterpolator } from './TimeInterpolator';

@java('android.animation.Keyframe', { since: 11, implements: [Cloneable] })
export class Keyframe extends JavaObject {
  interpolator: TimeInterpolator | null = null;
  /** The app gave the value. Otherwise it is read from the target each time the animation starts. */
  given: boolean;

  constructor(
    readonly kind: ValueKind = 'object',
    public fraction = 0,
    public value?: unknown,
  ) {
    super();
    this.given = value !== undefined && value !== null;
    this.value ??= kind === 'object' ? null : 0;
  }

  @api('(F)Landroid/animation/Keyframe;') @api('(FF)Landroid/animation/Keyframe;') static ofFloat(
    fraction: number,
    value?: number,
  ): Keyframe {
    return new Keyframe('float', fraction, value);
  }
  @api('(F)Landroid/animation/Keyframe;') @api('(FI)Landroid/animation/Keyframe;') static ofInt(
    fraction: number,
    value?: number,
  ): Keyframe {
    return new Keyframe('int', fraction, value);
  }
  @api('(F)Landroid/animation/Keyframe;')
  @api('(FLjava/lang/Object;)Landroid/animation/Keyframe;')
  static ofObject(fraction: number, value?: unknown): Keyframe {
    return new Keyframe('object', fraction, value);
  }
  @api('()Z') hasValue(): boolean {
    return this.given;
  }
  @api('()Ljava/lang/Object;') getValue(): unknown {
    return boxed(this.kind, this.value);
  }
  @api('(Ljava/lang/Object;)V') setValue(value: unknown): void {
    this.given = value !== null;
    if (this.given || this.kind === 'object') this.value = unboxed(this.kind, value);
  }
  @api('()F') getFraction(): number {
    return this.fraction;
  }
  @api('(F)V') setFraction(fraction: number): void {
    this.fraction = fraction;
  }
  @api('()Landroid/animation/TimeInterpolator;') getInterpolator(): TimeInterpolator | null {
    return this.interpolator;
  }
  @api('(Landroid/animation/TimeInterpolator;)V') setInterpolator(
    interpolator: TimeInterpolator | null,
  ): void {
    this.interpolator = interpolator;
  }

  @api('()Ljava/lang/Class;') getType(): object {
    if (this.kind === 'object') return classOf(this.value ?? new JavaObject()).mirror;
    return primitiveType(this.kind === 'int' ? 'I' : 'F').mirror;
  }

  @api('()Landroid/animation/Keyframe;') override clone(): Keyframe {
    return super.clone() as Keyframe;
  }
}
