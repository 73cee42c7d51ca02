import type { Context } from '@android/content/Context';
import type { Window } from '../Window';
import { DecoratedWindow } from './DecoratedWindow';

/** The window of an activity, a dialog or a dream. */
export function createWindow(context: Context): Window {
  return new DecoratedWindow().initWindow(context);
}
