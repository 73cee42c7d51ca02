/** Why a device refuses a package. Each reason is one line that begins with Android's code. */
import type { Apk } from '@apk/Apk';
import type { ApkError, ApkFault } from '@apk/ApkError';
import type { Manifest } from '@apk/manifest';
import { apiLevel } from '@vm';

const CODES: Record<ApkFault, string> = {
  'not-a-zip': 'INSTALL_PARSE_FAILED_NOT_APK',
  'no-manifest': 'INSTALL_PARSE_FAILED_NOT_APK',
  'cut-off': 'INSTALL_FAILED_INVALID_APK',
  damaged: 'INSTALL_FAILED_INVALID_APK',
  unsupported: 'INSTALL_FAILED_INVALID_APK',
};

/** The name becomes part of paths, so nothing else may pass. */
const PACKAGE_NAME = /^[a-z]\w*(\.[a-z]\w*)+$/i;

export function unreadable(error: ApkError): string {
  return `${CODES[error.fault]}: ${error.message}`;
}

export function refusal(apk: Apk, manifest: Manifest): string | null {
  if (!PACKAGE_NAME.test(manifest.package)) {
    return `INSTALL_PARSE_FAILED_BAD_PACKAGE_NAME: ${JSON.stringify(manifest.package)} is not a valid package name`;
  }
  if (manifest.split !== null) {
    return 'INSTALL_FAILED_INVALID_APK: The file is one split of an app, and Dreamlab needs a universal APK';
  }
  if (manifest.previewSdk !== null) {
    return `INSTALL_FAILED_OLDER_SDK: The app was built for a preview of Android, ${JSON.stringify(manifest.previewSdk)}`;
  }
  if (manifest.minSdk > apiLevel()) {
    return `INSTALL_FAILED_OLDER_SDK: The app needs API level ${manifest.minSdk}, and this device has ${apiLevel()}`;
  }
  if (manifest.application.hasCode && !apk.archive.has('classes.dex')) {
    return 'INSTALL_FAILED_INVALID_APK: The APK has no classes.dex';
  }
  return null;
}
