import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { TypedValue } from '@android/util/TypedValue';
import { Animation } from './Animation';

/** Pixels, or a part of the view's size or of its parent's: `type` says which. */
export type Length = readonly [type: number, value: number];

export function pixels(value: number): Length {
  return [Animation.ABSOLUTE, value];
}

export function lengthFrom(styled: StyledAttributes, name: string, otherwise = 0): Length {
  const type = styled.value(name)?.type;
  if (type === TypedValue.TYPE_DIMENSION) return pixels(styled.dimension(name, 0));
  if (type !== TypedValue.TYPE_FRACTION) return pixels(styled.float(name, otherwise));
  const ofParent = styled.fraction(name, 0, 1, 0);
  return ofParent
    ? [Animation.RELATIVE_TO_PARENT, ofParent]
    : [Animation.RELATIVE_TO_SELF, styled.fraction(name, 1, 0, 0)];
}
