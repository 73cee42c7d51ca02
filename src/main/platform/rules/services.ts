/** How services, binders and the importance of processes differ among Android's versions. */
import { rule } from './rule';

export const servicesAreStickyByDefault = rule({
  name: 'services-are-sticky-by-default',
  description: 'A service that does not override onStartCommand is started again after a kill.',
  target: 5,
});

export const setForegroundIgnored = rule({
  name: 'set-foreground-ignored',
  description: 'Service.setForeground does nothing: a foreground service needs a notification.',
  device: 5,
});

export const startsGrantUris = rule({
  name: 'starts-grant-uris',
  description: "startService grants the service the access to its URI that the intent's flags ask.",
  device: 9,
});

export const everyBindingLendsImportance = rule({
  name: 'every-binding-lends-importance',
  description: "A binding without BIND_AUTO_CREATE also lends the service its client's importance.",
  target: 14,
});

export const memoryCanBeTrimmed = rule({
  name: 'memory-can-be-trimmed',
  description: 'Components hear of memory pressure, and of a hidden interface, in onTrimMemory.',
  device: 14,
});

export const oversizedCallsAreNamed = rule({
  name: 'oversized-calls-are-named',
  description: 'A binder call of more than 1 MB fails with TransactionTooLargeException.',
  device: 15,
});

export const servicesCanBeIsolated = rule({
  name: 'services-can-be-isolated',
  description: 'A service with isolatedProcess runs in a process of its own, with no permissions.',
  device: 16,
});

export const servicesRestartSooner = rule({
  name: 'services-restart-sooner',
  description: 'A killed service is first restarted after 1 s, where it was after 5 s.',
  device: 19,
});

export const serviceIntentsMustBeExplicit = rule({
  name: 'service-intents-must-be-explicit',
  description: 'An intent for a service must name its component or its package.',
  target: 21,
});

export const foregroundServicesHaveOwnImportance = rule({
  name: 'foreground-services-have-own-importance',
  description: 'A foreground service is reported as IMPORTANCE_FOREGROUND_SERVICE.',
  device: 23,
});

export const runningProcessesArePrivate = rule({
  name: 'running-processes-are-private',
  description: "getRunningAppProcesses lists only the caller's own processes.",
  device: 22,
});

export const runningServicesArePrivate = rule({
  name: 'running-services-are-private',
  description: "getRunningServices lists only the caller's own services.",
  device: 26,
});

export const backgroundServicesLimited = rule({
  name: 'background-services-limited',
  description:
    'A minute after an app leaves the foreground its services are stopped, and startService throws.',
  target: 26,
});

export const badForegroundNotificationsCrash = rule({
  name: 'bad-foreground-notifications-crash',
  description: 'startForeground crashes the app if its notification has no channel.',
  target: 27,
});

export const deadBindingsAreReported = rule({
  name: 'dead-bindings-are-reported',
  description: 'A client whose service is gone for good gets onBindingDied.',
  device: 26,
});

export const nullBindingsAreReported = rule({
  name: 'null-bindings-are-reported',
  description: 'A client gets onNullBinding where onBind returns null.',
  device: 28,
});

export const foregroundDeadlineLonger = rule({
  name: 'foreground-deadline-longer',
  description: 'startForegroundService allows 10 s for startForeground, where it allowed 5 s.',
  device: 28,
});

export const foregroundServicesNeedPermission = rule({
  name: 'foreground-services-need-permission',
  description: 'startForeground needs the FOREGROUND_SERVICE permission.',
  target: 28,
});

export const serviceRefusalsHaveOwnExceptions = rule({
  name: 'service-refusals-have-own-exceptions',
  description: 'A refused or late start of a service throws an exception class of its own.',
  device: 31,
});

export const foregroundStartsNeedForeground = rule({
  name: 'foreground-starts-need-foreground',
  description: 'An app in the background cannot start a foreground service.',
  target: 31,
});

export const foregroundServicesNeedType = rule({
  name: 'foreground-services-need-type',
  description:
    'A foreground service needs a type in the manifest, and the permissions of that type.',
  target: 34,
});

export const killingOthersIgnored = rule({
  name: 'killing-others-ignored',
  description: "killBackgroundProcesses kills only the caller's own processes.",
  device: 34,
});

export const runningTasksArePrivate = rule({
  name: 'running-tasks-are-private',
  description:
    "getRunningTasks needs no permission, and lists only the launcher and the caller's tasks.",
  device: 21,
});

export const perceptibleImportanceRenumbered = rule({
  name: 'perceptible-importance-renumbered',
  description: 'IMPORTANCE_PERCEPTIBLE is 230, where it was 130.',
  target: 26,
});
