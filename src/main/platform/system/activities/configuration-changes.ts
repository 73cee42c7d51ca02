import type { Configuration } from '@android/content/res/Configuration';
import { densityChangesWhileRunning, localeChangesLayoutDirection } from '@rules/configuration';
import { rotationChangesScreenSize } from '@rules/system';

/** `ActivityInfo.CONFIG_*`. */
const SCREEN_SIZES = 0x400 | 0x800;
const DENSITY = 0x1000;
const LAYOUT_DIRECTION = 0x2000;

/**
 * The changes that recreate an activity of the running app, or 0 where it has declared them all.
 * An app is not held to a kind of change that came after its device or its target.
 */
export function recreatingChanges(
  before: Configuration,
  now: Configuration,
  declared: number,
): number {
  let changes = before.diff(now);
  if (!rotationChangesScreenSize()) changes &= ~SCREEN_SIZES;
  if (!densityChangesWhileRunning()) declared &= ~DENSITY;
  if (!localeChangesLayoutDirection()) changes &= ~LAYOUT_DIRECTION;
  const undeclared = changes & ~declared;
  if (undeclared === LAYOUT_DIRECTION) localeChangesLayoutDirection.noted();
  if (undeclared !== 0 && (undeclared & ~SCREEN_SIZES) === 0) rotationChangesScreenSize.noted();
  return undeclared === 0 ? 0 : changes;
}
