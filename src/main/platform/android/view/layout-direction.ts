import type { Context } from '@android/content/Context';
import { mirrorsLayouts } from '@rules/views';

const FLAG_SUPPORTS_RTL = 1 << 22;
const SCREEN_LAYOUT_RTL = 0x80;

export function supportsRightToLeft(context: Context): boolean {
  return mirrorsLayouts() && (context.getApplicationInfo().flags & FLAG_SUPPORTS_RTL) !== 0;
}

export function localeDirection(context: Context): number {
  return context.getResources().getConfiguration().screenLayout & SCREEN_LAYOUT_RTL ? 1 : 0;
}
