import { rule } from './rule';

export const onlyClipsThatShrink = rule({
  name: 'only-clips-that-shrink',
  description: 'A canvas clip can only be intersected or subtracted from, so that it never grows.',
  target: 28,
});

export const colorsMixInLinearLight = rule({
  name: 'colors-mix-in-linear-light',
  description: 'Animated colours are mixed in linear light, so that they are brighter half way.',
  device: 26,
});
