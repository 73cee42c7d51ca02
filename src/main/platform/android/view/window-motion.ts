/** The animations that a window asks the system to play as it comes and goes. */
import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { writeLog } from '@android/util/logcat';
import { asThrowable } from '@vm';
import type { Animation } from './animation/Animation';
import { loadAnimation } from './animation/load-animation';

const SYSTEM_PACKAGE = 1;

const OCCASIONS = [
  'windowEnter',
  'windowExit',
  'activityOpenEnter',
  'activityOpenExit',
  'activityCloseEnter',
  'activityCloseExit',
] as const;

export type WindowMotions = Partial<Record<(typeof OCCASIONS)[number], Animation | null>>;

/** For the activity that comes to the front, and the one that leaves it. */
export interface ActivityMotion {
  enter: Animation | null;
  exit: Animation | null;
}

/** The system loads these in its own process, so one that is bad never crashes the app. */
export function loadWindowAnimation(context: Context, id: number): Animation | null {
  try {
    return id === 0 ? null : loadAnimation(context, id);
  } catch (error) {
    const cause = asThrowable(error);
    writeLog('W', 'WindowManager', `Unable to load animation 0x${id.toString(16)}: ${cause}`);
    return null;
  }
}

/** Null for the style that a stock theme gives every window: only what an app chose is played. */
export function windowMotions(context: Context, style: number): WindowMotions | null {
  if (style === 0 || style === -1) return null;
  if (
    style >>> 24 === SYSTEM_PACKAGE &&
    style === styledAttributes(context, null).resourceId('windowAnimationStyle')
  )
    return null;
  const styled = styledAttributes(context, null, 0, style);
  const motions: WindowMotions = {};
  for (const occasion of OCCASIONS)
    motions[occasion] = loadWindowAnimation(context, styled.resourceId(`${occasion}Animation`));
  return motions;
}
