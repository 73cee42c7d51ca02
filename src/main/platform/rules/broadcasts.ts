/** Who gets a broadcast, and what a pending intent must say about itself. */
import { rule } from './rule';

export const stoppedAppsGetNoBroadcasts = rule({
  name: 'stopped-apps-get-no-broadcasts',
  description:
    'An app that was never launched, or was force-stopped, gets only broadcasts that include stopped packages.',
  device: 12,
});

export const backgroundReceiversGetAMinute = rule({
  name: 'background-receivers-get-a-minute',
  description: 'A receiver has 60 s to finish, where it had 10 s, unless the broadcast is urgent.',
  device: 16,
});

export const mediaBroadcastsAreProtected = rule({
  name: 'media-broadcasts-are-protected',
  description: 'Only the system may announce that storage was mounted or removed.',
  device: 19,
});

export const implicitBroadcastsSkipManifests = rule({
  name: 'implicit-broadcasts-skip-manifests',
  description: "A manifest's receiver gets no implicit broadcasts, but for a few exempt actions.",
  target: 26,
});

export const receiversCanBePrivate = rule({
  name: 'receivers-can-be-private',
  description: 'A receiver that is registered with RECEIVER_NOT_EXPORTED hears no other app.',
  device: 33,
});

export const receiversNeedExportFlag = rule({
  name: 'receivers-need-export-flag',
  description:
    "registerReceiver needs RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED, unless all of the filter's actions are the system's.",
  target: 34,
});

export const implicitBroadcastsSkipPrivateReceivers = rule({
  name: 'implicit-broadcasts-skip-private-receivers',
  description: 'A broadcast that names no package reaches only exported receivers.',
  target: 34,
});

export const pendingIntentsCanBeImmutable = rule({
  name: 'pending-intents-can-be-immutable',
  description: 'A PendingIntent with FLAG_IMMUTABLE ignores what its sender fills in.',
  device: 23,
});

export const pendingIntentsNeedMutability = rule({
  name: 'pending-intents-need-mutability',
  description: 'A PendingIntent must be made with FLAG_IMMUTABLE or FLAG_MUTABLE.',
  target: 31,
});

export const mutablePendingIntentsAreExplicit = rule({
  name: 'mutable-pending-intents-are-explicit',
  description: 'A mutable PendingIntent must name a component or a package.',
  target: 34,
});

export const forceStopCancelsPendingIntents = rule({
  name: 'force-stop-cancels-pending-intents',
  description: "A force stop cancels the app's pending intents.",
  device: 35,
});
