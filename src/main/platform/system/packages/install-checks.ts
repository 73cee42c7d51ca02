/** Why a device refuses a package. Each reason is one line that begins with Android's code. */
import type { Apk } from '@apk/Apk';
import type { ApkError, ApkFault } from '@apk/ApkError';
import type { Manifest } from '@apk/manifest';
import { installRefusal, type Occasion } from '@rules/install';
import { apiLevel } from '@vm';

const CODES: Record<ApkFault, string> = {
  'not-a-zip': 'INSTALL_PARSE_FAILED_NOT_APK',
  'no-manifest': 'INSTALL_PARSE_FAILED_NOT_APK',
  'cut-off': 'INSTALL_FAILED_INVALID_APK',
  damaged: 'INSTALL_FAILED_INVALID_APK',
  unsupported: 'INSTALL_FAILED_INVALID_APK',
};

export function unreadable(error: ApkError): string {
  return `${CODES[error.fault]}: ${error.message}`;
}

export function refusal(apk: Apk, manifest: Manifest, occasion: Occasion): string | null {
  const refused = installRefusal(apk, manifest, apiLevel(), occasion);
  return refused && `${refused.code}: ${refused.reason}`;
}
