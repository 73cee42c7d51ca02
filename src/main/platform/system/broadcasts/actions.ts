/** What Android knows of a broadcast by its action. */
import { mediaBroadcastsAreProtected } from '@rules/broadcasts';
import protectedActions from './protected-actions.json';

export const intentAction = (name: string) => `android.intent.action.${name}`;

/** Only the system may send it. */
export function isProtected(action: string | null): boolean {
  if (action === null || !protectedActions.includes(action)) return false;
  return !action.startsWith(intentAction('MEDIA_')) || mediaBroadcastsAreProtected();
}

/** The implicit broadcasts that still reach a manifest's receivers from level 26. */
const EXEMPT = [
  /^android\.intent\.action\.((LOCKED_)?BOOT_COMPLETED|USER_INITIALIZE|TIME_SET|TIMEZONE_CHANGED|LOCALE_CHANGED)$/,
  /^android\.intent\.action\.(PACKAGE_DATA_CLEARED|PACKAGE_FULLY_REMOVED|NEW_OUTGOING_CALL|PHONE_STATE|EVENT_REMINDER)$/,
  /^android\.intent\.action\.MEDIA_(MOUNTED|CHECKING|UNMOUNTED|EJECT|UNMOUNTABLE|REMOVED|BAD_REMOVAL)$/,
  /^android\.app\.action\.(NEXT_ALARM_CLOCK_CHANGED|DEVICE_OWNER_CHANGED)$/,
  /^android\.hardware\.usb\.action\.USB_(ACCESSORY|DEVICE)_(AT|DE)TACHED$/,
  /^android\.bluetooth\.((headset|a2dp)\.profile\.action\.CONNECTION_STATE_CHANGED|device\.action\.ACL_(DIS)?CONNECTED)$/,
  /^android\.provider\.Telephony\.(SMS|WAP_PUSH)_RECEIVED$/,
  /^android\.accounts\.(LOGIN_ACCOUNTS_CHANGED|action\.ACCOUNT_REMOVED)$/,
];

export function isExemptFromLimits(action: string | null): boolean {
  return EXEMPT.some((pattern) => pattern.test(action ?? ''));
}
