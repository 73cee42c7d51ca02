import { rule } from './rule';

export const hasGenericMotion = rule({
  name: 'generic-motion',
  description: "A mouse's moves and a gamepad's sticks reach apps as generic motion events.",
  device: 12,
});

export const tracksHover = rule({
  name: 'hover-enter-and-exit',
  description: 'A view is told when the mouse enters and leaves it, through onHoverEvent.',
  device: 14,
});
