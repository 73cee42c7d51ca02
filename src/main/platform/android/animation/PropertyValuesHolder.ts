import type { Path } from '@android/graphics/Path';
import { PointF } from '@android/graphics/PointF';
import { Log } from '@android/util/Log';
import type { Property } from '@android/util/Property';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { JavaNumber } from '@java/lang/Number';
import { api, classOf, gap, java, JavaObject } from '@vm';
import {
  accessorName,
  classThatMayHave,
  findGetter,
  findSetter,
  type Getter,
  type Setter,
} from './accessors';
import { boxed, unboxed, type ValueKind } from './animated-values';
import { mix, PointFEvaluator } from './evaluators';
import { Keyframe } from './Keyframe';
import type { TypeConverter } from './TypeConverter';
import type { TypeEvaluator } from './TypeEvaluator';

export type PropertyKey = string | Property | null;

/** One property's keyframes, and how to reach the property on a target. */
@java('android.animation.PropertyValuesHolder', { since: 11, implements: [Cloneable] })
export class PropertyValuesHolder extends JavaObject {
  private name: string | null = null;
  private property: Property | null = null;
  private kind: ValueKind = 'object';
  private keyframes: Keyframe[] = [];
  private evaluator: TypeEvaluator | null = null;
  private current: unknown = null;
  private converter: TypeConverter | null = null;
  private setter: Setter | null = null;

  constructor(key: PropertyKey = null) {
    super();
    if (typeof key === 'string') this.name = key;
    else if (key) this.setProperty(key);
  }

  @api('(Ljava/lang/String;[F)Landroid/animation/PropertyValuesHolder;')
  @api('(Landroid/util/Property;[F)Landroid/animation/PropertyValuesHolder;', { since: 14 })
  static ofFloat(key: PropertyKey, values: ArrayLike<number>): PropertyValuesHolder {
    return new PropertyValuesHolder(key).spread('float', values);
  }
  @api('(Ljava/lang/String;[I)Landroid/animation/PropertyValuesHolder;')
  @api('(Landroid/util/Property;[I)Landroid/animation/PropertyValuesHolder;', { since: 14 })
  static ofInt(key: PropertyKey, values: ArrayLike<number>): PropertyValuesHolder {
    return new PropertyValuesHolder(key).spread('int', values);
  }

  @api(
    '(Ljava/lang/String;Landroid/animation/TypeEvaluator;[Ljava/lang/Object;)Landroid/animation/PropertyValuesHolder;',
  )
  @api(
    '(Landroid/util/Property;Landroid/animation/TypeEvaluator;[Ljava/lang/Object;)Landroid/animation/PropertyValuesHolder;',
    { since: 14 },
  )
  static ofObject(
    key: PropertyKey,
    evaluator: TypeEvaluator | null,
    values: unknown[],
  ): PropertyValuesHolder {
    const holder = new PropertyValuesHolder(key).spread('object', values);
    holder.evaluator = evaluator;
    return holder;
  }

  @api('(Ljava/lang/String;[Landroid/animation/Keyframe;)Landroid/animation/PropertyValuesHolder;')
  @api(
    '(Landroid/util/Property;[Landroid/animation/Keyframe;)Landroid/animation/PropertyValuesHolder;',
    { since: 14 },
  )
  static ofKeyframe(key: PropertyKey, keyframes: Keyframe[]): PropertyValuesHolder {
    const holder = new PropertyValuesHolder(key);
    holder.setKeyframes(keyframes);
    return holder;
  }

  @api(
    'ofObject(Ljava/lang/String;Landroid/animation/TypeConverter;Landroid/graphics/Path;)Landroid/animation/PropertyValuesHolder;',
    { since: 21 },
  )
  @api(
    'ofObject(Landroid/util/Property;Landroid/animation/TypeConverter;Landroid/graphics/Path;)Landroid/animation/PropertyValuesHolder;',
    { since: 21 },
  )
  static ofPointsAlong(
    key: PropertyKey,
    converter: TypeConverter | null,
    path: Path,
  ): PropertyValuesHolder {
    const samples = path.approximate(0.5);
    const holder = PropertyValuesHolder.ofKeyframe(
      key,
      Array.from(
        { length: samples.length / 3 },
        (_, at) =>
          new Keyframe(
            'object',
            samples[at * 3],
            new PointF(samples[at * 3 + 1], samples[at * 3 + 2]),
          ),
      ),
    );
    holder.evaluator = new PointFEvaluator();
    holder.converter = converter;
    return holder;
  }

  @api('(Landroid/animation/TypeConverter;)V', { since: 21 }) setConverter(
    converter: TypeConverter | null,
  ): void {
    this.converter = converter;
  }

  @api('([F)V') setFloatValues(values: ArrayLike<number>): void {
    this.spread('float', values);
  }
  @api('([I)V') setIntValues(values: ArrayLike<number>): void {
    this.spread('int', values);
  }
  @api('([Ljava/lang/Object;)V') setObjectValues(values: unknown[]): void {
    this.spread('object', values);
  }
  @api('(Landroid/animation/TypeEvaluator;)V') setEvaluator(evaluator: TypeEvaluator | null): void {
    this.evaluator = evaluator;
  }
  @api('()Ljava/lang/String;') getPropertyName(): string | null {
    return this.name;
  }
  @api('(Ljava/lang/String;)V') setPropertyName(name: string | null): void {
    this.name = name;
  }
  @api('(Landroid/util/Property;)V', { since: 14 }) setProperty(property: Property): void {
    this.property = property;
    this.name = property.getName();
  }

  @api('([Landroid/animation/Keyframe;)V') setKeyframes(keyframes: Keyframe[]): void {
    if (keyframes.length < 2)
      throw new IllegalArgumentException('Keyframes must have at least two values');
    this.keyframes = [...keyframes];
    this.kind = keyframes.every((each) => each.kind === keyframes[0].kind)
      ? keyframes[0].kind
      : 'object';
  }

  @api('()Landroid/animation/PropertyValuesHolder;') override clone(): PropertyValuesHolder {
    const copy = super.clone() as PropertyValuesHolder;
    copy.keyframes = this.keyframes.map((keyframe) => keyframe.clone());
    return copy;
  }

  get animatedValue(): unknown {
    return boxed(this.kind, this.current);
  }

  /**
   * Finds the setter, and reads the values that the app left out. Android only warns of a missing
   * setter, and an animator that is `watched` by a listener may well be meant to have none.
   */
  bind(target: object, watched: boolean): void {
    const { property, kind } = this;
    const given = this.keyframes.find((keyframe) => keyframe.given)?.value ?? null;
    const sample = given !== null && this.converter ? this.converter.convert(given) : given;
    this.setter = property
      ? (object, value) => property.set(object, boxed(kind, value))
      : findSetter(target, this.name ?? '', kind, sample);
    if (!this.setter) this.reportMissing(target, 'set', watched);
    for (const keyframe of this.keyframes)
      if (!keyframe.given) this.read(target, keyframe, watched);
  }

  /** Takes the target's present value as the first or the last. */
  capture(target: object, end: 0 | -1): void {
    const keyframe = this.keyframes.at(end);
    if (keyframe && this.read(target, keyframe, false)) keyframe.given = true;
  }

  calculate(fraction: number): void {
    const { keyframes, kind, evaluator } = this;
    if (keyframes.length === 0) return;
    let next = 1;
    while (next < keyframes.length - 1 && fraction >= keyframes[next].fraction) next++;
    const [from, to] = [keyframes[next - 1], keyframes[next]];
    const span = to.fraction - from.fraction;
    const linear = span > 0 ? (fraction - from.fraction) / span : 1;
    const part = to.interpolator ? to.interpolator.getInterpolation(linear) : linear;
    if (evaluator) {
      this.current = unboxed(
        kind,
        evaluator.evaluate(Math.fround(part), from.getValue(), to.getValue()),
      );
      if (this.converter) this.current = this.converter.convert(this.current);
    } else if (kind === 'object') {
      // Boxed numbers need no evaluator.
      const end = to.getValue() as JavaNumber;
      const value = mix(part, (from.getValue() as JavaNumber).doubleValue(), end.doubleValue());
      this.current = boxed(classOf(end).name === 'java.lang.Integer' ? 'int' : 'float', value);
    } else {
      const [start, end] = [from.value as number, to.value as number];
      this.current =
        kind === 'int'
          ? (start + Math.trunc(part * (end - start))) | 0
          : Math.fround(mix(part, start, end));
    }
  }

  applyTo(target: object): void {
    this.setter?.(target, this.current);
  }

  private spread(kind: ValueKind, values: ArrayLike<unknown>): this {
    const all = values.length === 1 ? [undefined, values[0]] : Array.from(values);
    this.kind = kind;
    this.keyframes = all.map((value, at) => new Keyframe(kind, at / (all.length - 1), value));
    return this;
  }

  private read(target: object, keyframe: Keyframe, watched: boolean): boolean {
    const { property } = this;
    const getter: Getter | null = property
      ? (object) => unboxed(keyframe.kind, property.get(object))
      : findGetter(target, this.name ?? '', keyframe.kind);
    if (getter) keyframe.value = getter(target);
    else this.reportMissing(target, 'get', watched);
    return getter !== null;
  }

  private reportMissing(target: object, prefix: string, watched: boolean): void {
    const method = accessorName(prefix, this.name ?? '');
    const owner = watched || !this.name ? undefined : classThatMayHave(target, method);
    if (owner) gap(`${owner.name}.${method}, which an animator calls by name`);
    Log.w(
      'PropertyValuesHolder',
      `Method ${method}() with type ${this.kind} not found on target class class ${classOf(target).name}`,
    );
  }
}
