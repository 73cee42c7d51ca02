import { rule } from './rule';

export const dreamsExist = rule({
  name: 'dreams-exist',
  description: 'The device can show dreams, and has settings for them.',
  device: 17,
});

export const dreamsAreScreenSavers = rule({
  name: 'dreams-are-screen-savers',
  description: 'Settings says "Screen saver" where it said "Daydream".',
  device: 24,
});

export const chargerBroadcasts = rule({
  name: 'charger-broadcasts',
  description: 'Connecting and disconnecting a charger is broadcast.',
  device: 4,
});

export const dockBroadcasts = rule({
  name: 'dock-broadcasts',
  description: 'The state of the dock is a sticky broadcast.',
  device: 5,
});

export const wirelessCharging = rule({
  name: 'wireless-charging',
  description: 'A wireless charger is reported as such, and not as a mains one.',
  device: 17,
});

export const chargingBroadcasts = rule({
  name: 'charging-broadcasts',
  description: 'It is broadcast when the battery starts or ceases to gain charge.',
  device: 23,
});

export const manifestAsksToShowWhenLocked = rule({
  name: 'manifest-asks-to-show-when-locked',
  description: "An activity's showWhenLocked and turnScreenOn attributes take effect.",
  device: 27,
});

export const globalSettingsReadOnly = rule({
  name: 'global-settings-read-only',
  description: 'A setting that moved to Settings.Global cannot be written by its old name.',
  device: 17,
});
