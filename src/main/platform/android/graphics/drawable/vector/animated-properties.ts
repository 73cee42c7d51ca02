/** Joins animators to the parts of a vector drawing. */
import { java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { boxed, unboxed } from '@android/animation/animated-values';
import { ColorStateList } from '@android/content/res/ColorStateList';
import { Property } from '@android/util/Property';
import type { VectorDrawable } from '../VectorDrawable';
import type { PathStep } from './path-data';
import { GROUP_NUMBERS, VectorGroup } from './VectorGroup';
import { PATH_NUMBERS, VectorPath } from './VectorPath';

export type VectorPart = VectorDrawable | VectorGroup | VectorPath;

interface Access {
  get(): unknown;
  set(value: unknown): void;
}

function numberField<Name extends string>(
  part: Record<Name, number>,
  names: readonly Name[],
  wanted: string,
): Access | null {
  const name = names.find((each) => each === wanted);
  if (!name) return null;
  return {
    get: () => boxed('float', part[name]),
    set: (value) => (part[name] = unboxed('float', value) as number),
  };
}

function accessOf(part: VectorPart, name: string): Access | null {
  if (part instanceof VectorGroup) return numberField(part, GROUP_NUMBERS, name);
  if (!(part instanceof VectorPath)) {
    const set = (value: unknown) =>
      part.setAlpha(Math.round((unboxed('float', value) as number) * 255));
    return name === 'alpha' ? { get: () => boxed('float', part.getAlpha() / 255), set } : null;
  }
  if (name === 'pathData')
    return { get: () => part.pathData, set: (steps) => (part.pathData = steps as PathStep[]) };
  if (name !== 'fillColor' && name !== 'strokeColor') return numberField(part, PATH_NUMBERS, name);
  return {
    get: () =>
      boxed('int', part[name] instanceof ColorStateList ? part[name].getDefaultColor() : 0),
    set: (color) => (part[name] = ColorStateList.valueOf(unboxed('int', color) as number)),
  };
}

/** One attribute of one part, as an animator sees it. Each change redraws the drawing. */
@java('dreamlab.VectorProperty', { hidden: true })
export class VectorProperty extends Property {
  private readonly access: Access;

  constructor(
    private readonly drawing: VectorDrawable,
    part: VectorPart,
    private readonly attribute: string,
  ) {
    super();
    const access = accessOf(part, attribute);
    if (!access)
      throw new IllegalArgumentException(
        `Property: ${attribute} is not supported for ${part.name}`,
      );
    this.access = access;
  }

  override getName(): string {
    return this.attribute;
  }

  get(): unknown {
    return this.access.get();
  }

  override set(_target: unknown, value: unknown): void {
    this.access.set(value);
    this.drawing.invalidateSelf();
  }
}
