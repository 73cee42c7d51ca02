import { PropertyValuesHolder } from '@android/animation/PropertyValuesHolder';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { InflateException } from '@android/view/InflateException';
import { canMorph, morph, parsePathData, type PathStep } from './path-data';

/** The values of an animator whose `android:valueType` is `pathType`. */
export function morphHolder(styled: StyledAttributes): PropertyValuesHolder {
  const texts = ['valueFrom', 'valueTo'].flatMap((name) => styled.string(name) ?? []);
  const paths = texts.map(parsePathData);
  if (paths.length === 2 && !canMorph(paths[0], paths[1])) {
    throw new InflateException(`Can't morph from ${texts[0]} to ${texts[1]}`);
  }
  const evaluate = (share: number, from: PathStep[], to: PathStep[]) =>
    canMorph(from, to) ? morph(from, to, share) : to;
  return PropertyValuesHolder.ofObject(styled.string('propertyName'), { evaluate }, paths);
}
