import { apiLevel, environment } from '@vm';
import type { ResourceTarget } from '@apk/resources/choice';
import { otherRegionsMatch } from '@rules/resources';
import type { DisplayMetrics } from '@android/util/DisplayMetrics';
import { Configuration } from './Configuration';

const KEYS_SOFT = 3;

/** The qualifiers that a configuration stands for on this device. */
export function resourceTarget(
  configuration: Configuration,
  metrics: DisplayMetrics,
): ResourceTarget {
  const { locale, screenLayout, uiMode, colorMode } = configuration;
  const [language, region = ''] = environment.locale.split('-');
  const onlySoftKeys =
    configuration.keyboardHidden === Configuration.KEYBOARDHIDDEN_NO &&
    configuration.hardKeyboardHidden === Configuration.HARDKEYBOARDHIDDEN_YES;
  return {
    mcc: configuration.mcc,
    mnc: configuration.mnc,
    language: locale?.getLanguage() ?? language,
    script: locale?.getScript() ?? '',
    region: locale?.getCountry() ?? region,
    variant: locale?.getVariant() ?? '',
    gender: 0,
    layoutDirection: (screenLayout >> 6) & 3,
    smallestWidthDp: configuration.smallestScreenWidthDp,
    widthDp: configuration.screenWidthDp,
    heightDp: configuration.screenHeightDp,
    screenSize: screenLayout & 0xf,
    screenLong: (screenLayout >> 4) & 3,
    screenRound: (screenLayout >> 8) & 3,
    wideColor: colorMode & 3,
    highDynamicRange: (colorMode >> 2) & 3,
    orientation: configuration.orientation,
    uiType: uiMode & 0xf,
    night: (uiMode >> 4) & 3,
    density: metrics.densityDpi,
    touchscreen: configuration.touchscreen,
    keysHidden: onlySoftKeys ? KEYS_SOFT : configuration.keyboardHidden,
    keyboard: configuration.keyboard,
    navigationHidden: configuration.navigationHidden,
    navigation: configuration.navigation,
    widthPixels: Math.max(metrics.widthPixels, metrics.heightPixels),
    heightPixels: Math.min(metrics.widthPixels, metrics.heightPixels),
    version: apiLevel(),
    regionFallback: otherRegionsMatch(),
  };
}
