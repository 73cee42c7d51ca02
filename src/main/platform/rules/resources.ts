/** How resources are chosen and drawables are made. */
import { rule } from './rule';

export const otherRegionsMatch = rule({
  name: 'other-regions-match',
  description:
    "Resources for another region of the device's language come before the default ones.",
  device: 24,
});

export const unresolvedAttributesThrow = rule({
  name: 'unresolved-attributes-throw',
  description:
    'Reading an attribute whose ?reference is not in the theme throws, where it gave the default.',
  device: 21,
});

export const drawablesByClassName = rule({
  name: 'drawables-by-class-name',
  description: 'A drawable XML file may name a class of the app as its tag.',
  device: 24,
});

export const insetsAddToSize = rule({
  name: 'insets-add-to-size',
  description: "An inset drawable's intrinsic size includes its insets.",
  device: 21,
});

export const colorListsAsDrawables = rule({
  name: 'color-lists-as-drawables',
  description: 'A color state list may stand where a drawable is wanted.',
  device: 29,
});

export const anyGradientAngle = rule({
  name: 'any-gradient-angle',
  description: "A shape whose gradient's angle is not a multiple of 45 loads, where it threw.",
  device: 29,
});
