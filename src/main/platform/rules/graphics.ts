import { rule } from './rule';

export const onlyClipsThatShrink = rule({
  name: 'only-clips-that-shrink',
  description: 'A canvas clip can only be intersected or subtracted from, so that it never grows.',
  target: 28,
});
