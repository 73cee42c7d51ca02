/** The device's own providers. */
import type { ProviderLink } from '@android/content/provider-link';
import { gap } from '@vm';
import type { AppProcess } from '../app/AppProcess';

const AUTHORITIES = [
  'com.android.contacts',
  'contacts',
  'media',
  'com.android.calendar',
  'call_log',
  'settings',
];

export function stockLink(
  _caller: AppProcess,
  authority: string | null,
  _unchecked: boolean,
): ProviderLink | null {
  return AUTHORITIES.includes(authority ?? '') ? gap(`The ${authority} provider`) : null;
}

export const stockInfo = (_authority: string) => null;
