/** Tells an attribute that the lab's themes lack from one that Android's leave unset too. */
import { R } from '@android/R';
import { deviceKnowsAttribute } from './attribute-levels';
import type { Style } from './ResourceLookup';
import { missingSystemResource } from './system-resources';
import names from './theme-attributes.json';

let setByEveryTheme: Set<number> | undefined;

/** Reports a gap if the attribute is unset in a theme that on Android would have inherited it. */
export function reportThemeGap(theme: Style, attribute: number): void {
  setByEveryTheme ??= new Set(names.map((name) => R.attr[name as keyof typeof R.attr]));
  const expected = setByEveryTheme.has(attribute) && deviceKnowsAttribute(attribute);
  const descendsFromSystem = theme.has(R.attr.textAppearance);
  if (expected && descendsFromSystem && !theme.has(attribute)) missingSystemResource(attribute);
}
