/** Media files, their protection, and the control of their playback from outside an app. */
import { rule } from './rule';

export const muxerWritesWebm = rule({
  name: 'muxer-writes-webm',
  description: 'MediaMuxer writes WebM.',
  device: 21,
});

export const muxerWrites3gpp = rule({
  name: 'muxer-writes-3gpp',
  description: 'MediaMuxer knows the 3GPP format.',
  device: 26,
});

export const muxerWritesOgg = rule({
  name: 'muxer-writes-ogg',
  description: 'MediaMuxer writes Ogg.',
  device: 29,
});

export const muxerTakesManyTracks = rule({
  name: 'muxer-takes-many-tracks',
  description: 'An MP4 file from MediaMuxer may have several tracks of sound or of video.',
  device: 26,
});

export const retrieverDescribesTracks = rule({
  name: 'retriever-describes-tracks',
  description:
    "MediaMetadataRetriever tells the kinds of track, the video's size and the bit rate.",
  device: 14,
});

export const retrieverTellsRotation = rule({
  name: 'retriever-tells-rotation',
  description: "MediaMetadataRetriever tells a video's rotation.",
  device: 17,
});

export const retrieverCountsFrames = rule({
  name: 'retriever-counts-frames',
  description: "MediaMetadataRetriever counts a video's frames.",
  device: 28,
});

export const drmStateHasOwnException = rule({
  name: 'drm-state-exception',
  description: 'MediaDrm throws MediaDrmStateException for what its scheme cannot do.',
  device: 21,
});

export const remoteControlScrubs = rule({
  name: 'remote-control-scrubs',
  description:
    "The lock screen shows a remote control client's position, and lets the user move it.",
  device: 18,
});

export const lockScreenLacksRemoteControl = rule({
  name: 'lock-screen-lacks-remote-control',
  description: "The lock screen no longer shows a RemoteControlClient's controls.",
  device: 21,
});

export const mediaButtonsNeedRegistration = rule({
  name: 'media-buttons-need-registration',
  description: 'A media button that no app has registered for is no longer broadcast.',
  device: 21,
});
