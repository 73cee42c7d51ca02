/** What the small system services allow, by level and target. */
import { rule } from './rule';

export const fileUrisMustStayPrivate = rule({
  name: 'file-uris-must-stay-private',
  description: 'Handing a file: URI to another app throws FileUriExposedException.',
  target: 24,
});

export const deviceIdsAreRestricted = rule({
  name: 'device-ids-are-restricted',
  description:
    'Asking for the IMEI, a serial number or the subscriber id throws SecurityException.',
  target: 29,
});

export const appsCannotSwitchWifi = rule({
  name: 'apps-cannot-switch-wifi',
  description: 'WifiManager.setWifiEnabled does nothing, and returns false.',
  target: 29,
});

export const silencingNeedsPolicyAccess = rule({
  name: 'silencing-needs-policy-access',
  description: 'Setting the ringer to silent needs access to Do Not Disturb.',
  device: 24,
});

export const periodicJobsAreSpaced = rule({
  name: 'periodic-jobs-are-spaced',
  description: 'A periodic job runs at most once in 15 minutes.',
  device: 24,
});

export const jobsNeedNoConstraint = rule({
  name: 'jobs-need-no-constraint',
  description: 'A job may be built without any constraint.',
  device: 29,
});
