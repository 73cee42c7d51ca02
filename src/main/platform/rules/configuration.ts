/** Which changes of configuration a device knows, and which of them an activity must declare. */
import { FIRST_LIVE_DENSITY_LEVEL } from '@shared/profiles/settings';
import { rule } from './rule';

export const localeChangeIsBroadcast = rule({
  name: 'locale-change-is-broadcast',
  description: 'A change of language is announced by LOCALE_CHANGED, to manifest receivers too.',
  device: 7,
});

export const localeChangesLayoutDirection = rule({
  name: 'locale-changes-layout-direction',
  description:
    'An activity must handle layoutDirection as well as locale to outlive a change of language.',
  device: 17,
});

export const densityChangesWhileRunning = rule({
  name: 'density-changes-while-running',
  description: 'Density is part of the configuration, and can change without a restart.',
  device: FIRST_LIVE_DENSITY_LEVEL,
});

export const backgroundAppsOutliveDensityChange = rule({
  name: 'background-apps-outlive-density-change',
  description: 'A background process is told of a new density, where an older app’s is killed.',
  target: 24,
});

export const displaySizeIsASetting = rule({
  name: 'display-size-is-a-setting',
  description:
    'A change of density kills the background processes of apps that target 23 or lower.',
  device: 24,
});
