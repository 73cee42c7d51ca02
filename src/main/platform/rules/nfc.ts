import { rule } from './rule';

export const dispatchesTagsByContent = rule({
  name: 'nfc-four-step-dispatch',
  description:
    'A tag goes to the foreground app, then by its NDEF content, then by technology, and only then as TAG_DISCOVERED.',
  device: 10,
});

export const followsApplicationRecords = rule({
  name: 'nfc-application-records',
  description: 'An application record on a tag decides which app is started.',
  device: 14,
});

export const pushNeedsTouch = rule({
  name: 'nfc-touch-to-beam',
  description: 'A message is pushed to another device only once the user has touched the screen.',
  device: 14,
});

export const pushIsRemoved = rule({
  name: 'nfc-beam-removed',
  description: 'Android Beam is gone: no message is pushed or received.',
  device: 34,
});

export const staleTagsAreRefused = rule({
  name: 'nfc-tag-out-of-date',
  description: 'Using a Tag after a later one was discovered throws SecurityException.',
  device: 33,
});
