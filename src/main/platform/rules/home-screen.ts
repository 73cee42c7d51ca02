/** App widgets, displays, downloads and Wi-Fi, by level and target. */
import { rule } from './rule';

export const appWidgetsExist = rule({
  name: 'app-widgets-exist',
  description: 'The launcher shows app widgets.',
  device: 3,
});

export const widgetsHaveOptions = rule({
  name: 'widgets-have-options',
  description: 'A widget’s provider is told the size that it is shown at.',
  device: 16,
});

export const widgetsGetPadding = rule({
  name: 'widgets-get-padding',
  description: 'The host puts a margin around each app widget.',
  target: 14,
});

export const widgetsHaveCategories = rule({
  name: 'widgets-have-categories',
  description: 'A widget says whether it suits the home screen, the lock screen or both.',
  device: 17,
});

export const lockScreenHasNoWidgets = rule({
  name: 'lock-screen-has-no-widgets',
  description: 'The lock screen no longer shows app widgets.',
  device: 21,
});

export const secondDisplaysTakeWindows = rule({
  name: 'second-displays-take-windows',
  description: 'Apps can show their own windows on a second display, which otherwise only mirrors.',
  device: 17,
});

export const downloadsExist = rule({
  name: 'downloads-exist',
  description: 'The device has a download manager.',
  device: 9,
});

export const downloadsTakeHttps = rule({
  name: 'downloads-take-https',
  description: 'DownloadManager accepts https addresses.',
  device: 11,
});

export const downloadPathsAreHidden = rule({
  name: 'download-paths-are-hidden',
  description: 'Reading DownloadManager.COLUMN_LOCAL_FILENAME throws SecurityException.',
  target: 24,
});

export const publicDownloadsNeedNoPermission = rule({
  name: 'public-downloads-need-no-permission',
  description: 'An app may download into a public folder without the storage permission.',
  target: 29,
});

export const wifiCanScanWhileOff = rule({
  name: 'wifi-can-scan-while-off',
  description: 'The user may let Wi-Fi scan while it is off.',
  device: 18,
});

export const wifiLocksHaveHighPerformance = rule({
  name: 'wifi-locks-have-high-performance',
  description: 'A Wi-Fi lock may have the mode WIFI_MODE_FULL_HIGH_PERF.',
  device: 12,
});

export const wifiLocksHaveLowLatency = rule({
  name: 'wifi-locks-have-low-latency',
  description: 'A Wi-Fi lock may have the mode WIFI_MODE_FULL_LOW_LATENCY.',
  device: 29,
});

export const appsCannotConfigureWifi = rule({
  name: 'apps-cannot-configure-wifi',
  description: 'WifiManager neither adds, changes nor lists configured networks.',
  target: 29,
});

export const trafficIsNotCountedByProtocol = rule({
  name: 'traffic-is-not-counted-by-protocol',
  description: 'The TCP and UDP counts of TrafficStats are UNSUPPORTED.',
  device: 18,
});

export const newContactsDatabaseIsBroadcast = rule({
  name: 'new-contacts-database-is-broadcast',
  description: 'Clearing the contacts storage sends CONTACTS_DATABASE_CREATED.',
  device: 18,
});
