import type { Path } from '@android/graphics/Path';
import type { Property } from '@android/util/Property';
import { api, java } from '@vm';
import { ArgbEvaluator } from './evaluators';
import { Keyframe } from './Keyframe';
import { type PropertyKey, PropertyValuesHolder } from './PropertyValuesHolder';
import { Pulse } from './Pulse';
import type { TypeConverter } from './TypeConverter';
import type { TypeEvaluator } from './TypeEvaluator';
import { ValueAnimator } from './ValueAnimator';

/** Holders that move two properties along a path at an even speed. Either may be left out. */
export function holdersAlong(
  path: Path,
  kind: 'float' | 'int',
  keyX: PropertyKey,
  keyY: PropertyKey,
): PropertyValuesHolder[] {
  const samples = path.approximate(0.5);
  return [keyX, keyY].flatMap((key, axis) => {
    const keyframes = Array.from({ length: samples.length / 3 }, (_, at) => {
      const value = samples[at * 3 + 1 + axis];
      return new Keyframe(kind, samples[at * 3], kind === 'int' ? Math.round(value) : value);
    });
    return key === null ? [] : [PropertyValuesHolder.ofKeyframe(key, keyframes)];
  });
}

/** Java lets these factories hide `ValueAnimator`'s. TypeScript does not, so their names end in `On`. */
@java('android.animation.ObjectAnimator', { since: 11, newable: true, final: true })
export class ObjectAnimator extends ValueAnimator {
  private target: object | null = null;
  private key: PropertyKey = null;
  private autoCancels = false;

  @api('ofFloat(Ljava/lang/Object;Ljava/lang/String;[F)Landroid/animation/ObjectAnimator;')
  @api('ofFloat(Ljava/lang/Object;Landroid/util/Property;[F)Landroid/animation/ObjectAnimator;', {
    since: 14,
  })
  static ofFloatOn(
    target: object | null,
    key: PropertyKey,
    values: ArrayLike<number> | null,
  ): ObjectAnimator {
    const animator = ObjectAnimator.aimedAt(target, key);
    animator.setFloatValues(values);
    return animator;
  }

  @api('ofInt(Ljava/lang/Object;Ljava/lang/String;[I)Landroid/animation/ObjectAnimator;')
  @api('ofInt(Ljava/lang/Object;Landroid/util/Property;[I)Landroid/animation/ObjectAnimator;', {
    since: 14,
  })
  static ofIntOn(
    target: object | null,
    key: PropertyKey,
    values: ArrayLike<number> | null,
  ): ObjectAnimator {
    const animator = ObjectAnimator.aimedAt(target, key);
    animator.setIntValues(values);
    return animator;
  }

  @api('ofArgb(Ljava/lang/Object;Ljava/lang/String;[I)Landroid/animation/ObjectAnimator;', {
    since: 21,
  })
  @api('ofArgb(Ljava/lang/Object;Landroid/util/Property;[I)Landroid/animation/ObjectAnimator;', {
    since: 21,
  })
  static ofArgbOn(
    target: object | null,
    key: PropertyKey,
    values: ArrayLike<number> | null,
  ): ObjectAnimator {
    const animator = ObjectAnimator.ofIntOn(target, key, values);
    animator.setEvaluator(new ArgbEvaluator());
    return animator;
  }

  @api(
    'ofObject(Ljava/lang/Object;Ljava/lang/String;Landroid/animation/TypeEvaluator;[Ljava/lang/Object;)Landroid/animation/ObjectAnimator;',
  )
  @api(
    'ofObject(Ljava/lang/Object;Landroid/util/Property;Landroid/animation/TypeEvaluator;[Ljava/lang/Object;)Landroid/animation/ObjectAnimator;',
    { since: 14 },
  )
  static ofObjectOn(
    target: object | null,
    key: PropertyKey,
    evaluator: TypeEvaluator | null,
    values: unknown[] | null,
  ): ObjectAnimator {
    const animator = ObjectAnimator.aimedAt(target, key);
    animator.setObjectValues(values);
    animator.setEvaluator(evaluator);
    return animator;
  }

  @api(
    'ofPropertyValuesHolder(Ljava/lang/Object;[Landroid/animation/PropertyValuesHolder;)Landroid/animation/ObjectAnimator;',
  )
  static ofHoldersOn(target: object | null, holders: PropertyValuesHolder[]): ObjectAnimator {
    return ObjectAnimator.aimedAt(target, null).holding(...holders);
  }

  @api(
    'ofFloat(Ljava/lang/Object;Ljava/lang/String;Ljava/lang/String;Landroid/graphics/Path;)Landroid/animation/ObjectAnimator;',
    { since: 21 },
  )
  @api(
    'ofFloat(Ljava/lang/Object;Landroid/util/Property;Landroid/util/Property;Landroid/graphics/Path;)Landroid/animation/ObjectAnimator;',
    { since: 21 },
  )
  static ofFloatsAlong(
    target: object | null,
    keyX: PropertyKey,
    keyY: PropertyKey,
    path: Path,
  ): ObjectAnimator {
    return ObjectAnimator.ofHoldersOn(target, holdersAlong(path, 'float', keyX, keyY));
  }

  @api(
    'ofInt(Ljava/lang/Object;Ljava/lang/String;Ljava/lang/String;Landroid/graphics/Path;)Landroid/animation/ObjectAnimator;',
    { since: 21 },
  )
  @api(
    'ofInt(Ljava/lang/Object;Landroid/util/Property;Landroid/util/Property;Landroid/graphics/Path;)Landroid/animation/ObjectAnimator;',
    { since: 21 },
  )
  static ofIntsAlong(
    target: object | null,
    keyX: PropertyKey,
    keyY: PropertyKey,
    path: Path,
  ): ObjectAnimator {
    return ObjectAnimator.ofHoldersOn(target, holdersAlong(path, 'int', keyX, keyY));
  }

  @api(
    'ofObject(Ljava/lang/Object;Ljava/lang/String;Landroid/animation/TypeConverter;Landroid/graphics/Path;)Landroid/animation/ObjectAnimator;',
    { since: 21 },
  )
  @api(
    'ofObject(Ljava/lang/Object;Landroid/util/Property;Landroid/animation/TypeConverter;Landroid/graphics/Path;)Landroid/animation/ObjectAnimator;',
    { since: 21 },
  )
  static ofPointsAlong(
    target: object | null,
    key: PropertyKey,
    converter: TypeConverter | null,
    path: Path,
  ): ObjectAnimator {
    return ObjectAnimator.ofHoldersOn(target, [
      PropertyValuesHolder.ofPointsAlong(key, converter, path),
    ]);
  }

  private static aimedAt(target: object | null, key: PropertyKey): ObjectAnimator {
    const animator = new ObjectAnimator();
    animator.target = target;
    animator.key = key;
    return animator;
  }

  @api('()Ljava/lang/Object;') getTarget(): object | null {
    return this.target;
  }

  override setTarget(target: object | null): void {
    if (target === this.target) return;
    this.cancel();
    this.target = target;
    this.prepared = false;
  }

  @api('()Ljava/lang/String;') getPropertyName(): string | null {
    if (this.key !== null) return typeof this.key === 'string' ? this.key : this.key.getName();
    return this.holders.map((holder) => holder.getPropertyName()).join() || null;
  }

  @api('(Ljava/lang/String;)V') setPropertyName(name: string): void {
    this.key = name;
    this.holders.at(0)?.setPropertyName(name);
    this.prepared = false;
  }
  @api('(Landroid/util/Property;)V', { since: 14 }) setProperty(property: Property): void {
    this.key = property;
    this.holders.at(0)?.setProperty(property);
    this.prepared = false;
  }
  @api('(Z)V', { since: 18 }) setAutoCancel(autoCancels: boolean): void {
    this.autoCancels = autoCancels;
  }
  @api('(J)Landroid/animation/ObjectAnimator;') override setDuration(duration: bigint): this {
    return super.setDuration(duration);
  }
  @api('()Landroid/animation/ObjectAnimator;') override clone(): ObjectAnimator {
    return super.clone() as ObjectAnimator;
  }
  override setupStartValues(): void {
    this.capture(0);
  }
  override setupEndValues(): void {
    this.capture(-1);
  }

  override start(): void {
    for (const other of [...Pulse.ofThisThread().members]) {
      if (
        other instanceof ObjectAnimator &&
        other.autoCancels &&
        other.target === this.target &&
        other.getPropertyName() === this.getPropertyName()
      )
        other.cancel();
    }
    // Values that were left out are read afresh for each run.
    this.prepared = false;
    super.start();
  }

  protected override get ownKey(): PropertyKey {
    return this.key;
  }

  protected override prepare(): void {
    const { target } = this;
    if (target)
      for (const holder of this.holders) holder.bind(target, this.updateListeners.length > 0);
  }

  protected override apply(): void {
    const { target } = this;
    if (target) for (const holder of this.holders) holder.applyTo(target);
  }

  private capture(end: 0 | -1): void {
    const { target } = this;
    if (target) for (const holder of this.holders) holder.capture(target, end);
  }
}
