/** What the system's own views share: their look, their units, and their layouts' parts. */
import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import { systemResource } from '@android/content/res/system-resources';
import { ContextThemeWrapper } from '../ContextThemeWrapper';
import { LayoutInflater } from '../LayoutInflater';
import { View } from '../View';
import type { ViewGroup } from '../ViewGroup';

const LOOKS = ['classic', 'holo', 'material'] as const;
export type Look = (typeof LOOKS)[number];

export function themeOf(context: Context): StyledAttributes {
  return styledAttributes(context, null);
}

export function lookOf(context: Context): Look {
  return LOOKS[themeOf(context).int('look', 0)];
}

/** `context` under a further theme, or itself where `theme` is 0. */
export function themed(context: Context, theme: number): Context {
  return theme === 0 ? context : new ContextThemeWrapper().initContextThemeWrapper(context, theme);
}

export function dipToPixels(context: Context, dip: number): number {
  return Math.round(dip * context.getResources().getDisplayMetrics().density);
}

/** Inflates a layout, given by id or by its name in the system's resources, for use in `parent`. */
export function inflate(
  context: Context,
  layout: number | string,
  parent: ViewGroup | null = null,
): View {
  const id = typeof layout === 'number' ? layout : systemResource(`layout/${layout}`);
  return LayoutInflater.from(context).inflate(id, parent, false);
}

export function systemId(name: string): number {
  return systemResource(`id/${name}`);
}

/** The view that a system layout has under the id `name`. */
export function part<Part extends View | null = View>(root: View, name: string): Part {
  return root.findViewById(systemId(name)) as Part;
}

export function setShown(view: View, shown: boolean): void {
  view.setVisibility(shown ? View.VISIBLE : View.GONE);
}

export function onClick(view: View, action: () => void): void {
  view.setOnClickListener({ onClick: action });
}

/** Takes a view of the app's out of wherever the system last showed it. */
export function detached(view: View): View {
  (view.getParent() as ViewGroup | null)?.removeView(view);
  return view;
}
