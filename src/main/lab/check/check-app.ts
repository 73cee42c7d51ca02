/** All that can be said of an app on some devices without running it. */
import { ANY_DEVICE, type Apk } from '@apk/Apk';
import { ApkError } from '@apk/ApkError';
import { ResourceResolver } from '@apk/resources/ResourceResolver';
import { ValueType } from '@apk/resources/values';
import { installRefusal, type Refusal } from '@rules/install';
import type { AppCheck, DeviceVerdict } from '@shared/check-report';
import { specName, type DeviceSpec } from '../device-spec';
import { parsing } from '../files';
import { declarations, DeclaredLevels, sdkLevels, type ListedLevels } from './api-levels';
import { checkCode } from './check-code';
import { glEsName, playFilters } from './play-filters';
import { featuresOf, permissionsOf } from './requirements';

let platform: { declared: DeclaredLevels; sdk: ListedLevels | null } | undefined;

function labelOf(apk: Apk): string {
  const { label } = apk.manifest.application;
  if (!label?.resourceId) return label?.text ?? apk.manifest.package;
  const resolver = new ResourceResolver(apk.resources, ANY_DEVICE);
  const entry = resolver.entry(label.resourceId);
  const value = entry && resolver.resolve(entry.value);
  return value?.type === ValueType.string ? value.strings.get(value.data) : apk.manifest.package;
}

function verdictOn(device: DeviceSpec, file: Apk, damage: Refusal | null): DeviceVerdict {
  const apk = file.atLevel(device.level);
  const { manifest } = apk;
  const refusal = installRefusal(apk, manifest, device.level) ?? damage;
  const reasons = new Set([...(refusal ? [refusal.reason] : []), ...playFilters(manifest, device)]);
  const exemptions = declarations().rules.filter(
    ({ target = 0, device: from = target }) => device.level >= from && manifest.targetSdk < target,
  );
  return {
    device: specName(device),
    install: refusal?.code ?? 'ok',
    visibleOnPlay: reasons.size === 0,
    reasons: [...reasons],
    compatibility: refusal
      ? []
      : exemptions.map(({ name, description }) => ({ name, description })),
  };
}

export function checkApp(file: string, apk: Apk, devices: DeviceSpec[]): AppCheck {
  const { manifest } = apk;
  const { minSdk, targetSdk, maxSdk, previewSdk, glEsVersion } = manifest;
  platform ??= { declared: new DeclaredLevels(), sdk: sdkLevels() };
  let code: Pick<AppCheck, 'newerCalls' | 'unsupported'> = { newerCalls: [], unsupported: [] };
  let failure: ApkError | null = null;
  try {
    code = checkCode(apk.dexFiles(), minSdk, platform);
  } catch (error) {
    if (!(error instanceof ApkError)) throw error;
    failure = error;
  }
  // Code in a format that the lab does not read is no fault of the app's.
  const damage =
    failure && failure.fault !== 'unsupported'
      ? { code: 'INSTALL_FAILED_INVALID_APK', reason: failure.message }
      : null;
  return {
    file,
    package: manifest.package,
    label: parsing(file, () => labelOf(apk)),
    minSdk,
    targetSdk,
    maxSdk,
    previewSdk,
    permissions: permissionsOf(manifest),
    features: featuresOf(manifest),
    glEsVersion: glEsVersion ? glEsName(glEsVersion) : null,
    nativeAbis: apk.nativeAbis,
    devices: devices.map((device) => parsing(file, () => verdictOn(device, apk, damage))),
    ...code,
    sdk: platform.sdk?.platform ?? null,
    codeError: failure?.message ?? null,
  };
}
