/** Whether a device takes a package. The device and `dreamlab check` both ask here. */
import type { Apk } from '@apk/Apk';
import type { Manifest } from '@apk/manifest';
import { SPLITS_FROM } from '@apk/splits/toc';
import { lacksLibrary } from './shared-libraries';

export interface Refusal {
  /** Android's, such as `INSTALL_FAILED_OLDER_SDK`. */
  code: string;
  reason: string;
}

/** `revalidation` is of an app that is there already, as the device boots or after its update. */
export type Occasion = 'install' | 'revalidation';

/** The name becomes part of paths, so nothing else may pass. */
const PACKAGE_NAME = /^[a-z]\w*(\.[a-z]\w*)+$/i;
const MAX_SDK_ENFORCED = { from: 3, to: 6 };
const EXPORTED_REQUIRED_FROM = 31;
const SPLIT_REQUIRED_FROM = 29;
const SPLIT_TYPES_FROM = 33;
/** The lowest target that a device installs, newest device first. */
const LOWEST_TARGETS = [
  { device: 35, target: 24 },
  { device: 34, target: 23 },
];

/** Why no device takes the package. */
function packageFlaw(apk: Apk, manifest: Manifest): Refusal | null {
  if (!PACKAGE_NAME.test(manifest.package)) {
    return {
      code: 'INSTALL_PARSE_FAILED_BAD_PACKAGE_NAME',
      reason: `${JSON.stringify(manifest.package)} is not a valid package name`,
    };
  }
  const code = 'INSTALL_FAILED_INVALID_APK';
  if (apk.merged?.flaw) return { code, reason: apk.merged.flaw };
  if (manifest.split !== null)
    return {
      code,
      reason: 'The file is one split of an app, to be installed in one zip with its base APK',
    };
  if (manifest.application.hasCode && !apk.archive.has('classes.dex'))
    return { code, reason: 'The APK has no classes.dex' };
  return null;
}

function levelRefusal(manifest: Manifest, level: number, occasion: Occasion): Refusal | null {
  const { previewSdk, minSdk, maxSdk, targetSdk, implicitlyExported } = manifest;
  if (previewSdk !== null) {
    return {
      code: 'INSTALL_FAILED_OLDER_SDK',
      reason: `The app was built for a preview of Android, ${JSON.stringify(previewSdk)}`,
    };
  }
  if (minSdk > level) {
    return {
      code: 'INSTALL_FAILED_OLDER_SDK',
      reason: `The app needs API level ${minSdk}, and this device has ${level}`,
    };
  }
  const enforcesMax = level >= MAX_SDK_ENFORCED.from && level <= MAX_SDK_ENFORCED.to;
  if (enforcesMax && maxSdk !== null && maxSdk < level) {
    return {
      code: 'INSTALL_FAILED_NEWER_SDK',
      reason: `The app's maxSdkVersion is ${maxSdk}, and this device has API level ${level}`,
    };
  }
  if (Math.min(level, targetSdk) >= EXPORTED_REQUIRED_FROM && implicitlyExported.length > 0) {
    return {
      code: 'INSTALL_PARSE_FAILED_MANIFEST_MALFORMED',
      reason: `${implicitlyExported[0]} has an intent filter, so it must state android:exported in an app that targets API level ${EXPORTED_REQUIRED_FROM} or higher`,
    };
  }
  const lowestTarget = LOWEST_TARGETS.find(({ device }) => level >= device)?.target;
  if (occasion === 'install' && lowestTarget && targetSdk < lowestTarget) {
    return {
      code: 'INSTALL_FAILED_DEPRECATED_SDK_VERSION',
      reason: `The app targets API level ${targetSdk}, and this device installs only apps that target ${lowestTarget} or higher`,
    };
  }
  return null;
}

function splitRefusal(
  apk: Apk,
  manifest: Manifest,
  level: number,
  occasion: Occasion,
): Refusal | null {
  const splits = apk.merged?.splits ?? [];
  if (splits.length > 0 && level < SPLITS_FROM) {
    return {
      code: 'INSTALL_FAILED_OLDER_SDK',
      reason: `The app comes as split APKs, which need API level ${SPLITS_FROM}, and this device has ${level}`,
    };
  }
  if (occasion !== 'install') return null;
  const code = 'INSTALL_FAILED_MISSING_SPLIT';
  if (level >= SPLIT_REQUIRED_FROM && manifest.splitRequired && splits.length === 0)
    return {
      code,
      reason: 'The file is the base of an app, to be installed in one zip with its splits',
    };
  const types = splits.flatMap(({ root }) => root.string('splitTypes')?.match(/[^,\s]+/g) ?? []);
  const missing = manifest.requiredSplitTypes.find((type) => !types.includes(type));
  if (level >= SPLIT_TYPES_FROM && missing !== undefined)
    return {
      code,
      reason: `The app needs a split of the type ${JSON.stringify(missing)}, and came with none`,
    };
  return null;
}

function libraryRefusal({ application }: Manifest, level: number): Refusal | null {
  const missing = application.libraries.find(
    ({ name, required }) => required && lacksLibrary(name, level),
  );
  return missing
    ? {
        code: 'INSTALL_FAILED_MISSING_SHARED_LIBRARY',
        reason: `The app requires the shared library ${JSON.stringify(missing.name)}, which this device does not have`,
      }
    : null;
}

/** Null where a device of this level takes the package. */
export function installRefusal(
  apk: Apk,
  manifest: Manifest,
  level: number,
  occasion: Occasion = 'install',
): Refusal | null {
  return (
    packageFlaw(apk, manifest) ??
    levelRefusal(manifest, level, occasion) ??
    splitRefusal(apk, manifest, level, occasion) ??
    (occasion === 'install' ? libraryRefusal(manifest, level) : null)
  );
}

/** Whether an install error, which begins with its code, may differ on a device of another level. */
export function dependsOnLevel(error: string): boolean {
  return /^\w+_(OLDER_SDK|NEWER_SDK|DEPRECATED_SDK_VERSION|MANIFEST_MALFORMED|MISSING_SPLIT|MISSING_SHARED_LIBRARY):/.test(
    error,
  );
}
