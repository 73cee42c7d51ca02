import { rule } from './rule';

export const mirrorsLayouts = rule({
  name: 'right-to-left-layouts',
  description:
    'An app that declares supportsRtl has its layouts mirrored in right-to-left locales.',
  target: 17,
});

export const clickableTakesFocus = rule({
  name: 'clickable-takes-focus',
  description: 'A clickable view is focusable unless it says otherwise.',
  device: 26,
});

export const focusStartsUnassigned = rule({
  name: 'no-initial-focus',
  description: 'In touch mode a window gives no view the focus of its own accord.',
  target: 28,
});

export const fadingEdgesAreOptIn = rule({
  name: 'fading-edges-opt-in',
  description: 'android:fadingEdge is ignored in favour of android:requiresFadingEdge.',
  device: 14,
});

export const unboundedSpecsCarrySize = rule({
  name: 'unspecified-size-hint',
  description: "An UNSPECIFIED measure spec carries the parent's size as a hint instead of 0.",
  target: 23,
});

export const weightsShareAllSpace = rule({
  name: 'weights-always-remeasure',
  description: 'LinearLayout measures weighted children again even when no space is left over.',
  target: 28,
});

export const marginsSurviveConversion = rule({
  name: 'margins-survive-conversion',
  description:
    "A layout keeps a child's margins when it converts layout parameters of another type.",
  target: 24,
});

export const frameMarginsNeedNoGravity = rule({
  name: 'frame-margins-without-gravity',
  description: "FrameLayout applies a child's margins even when the child has no layout_gravity.",
  device: 11,
});

export const themesApplyPerView = rule({
  name: 'view-theme-attribute',
  description: 'android:theme on a view in a layout themes that view and its children.',
  device: 21,
});

export const drawsWithHardware = rule({
  name: 'hardware-acceleration',
  description: 'Views report that they are hardware accelerated.',
  target: 14,
});

export const dispatchesWindowInsets = rule({
  name: 'window-insets',
  description: 'Insets reach views through onApplyWindowInsets, before fitSystemWindows.',
  device: 20,
});

export const doubleTapScales = rule({
  name: 'quick-scale',
  description: 'ScaleGestureDetector takes a double tap and drag as a scaling gesture.',
  target: 19,
});
