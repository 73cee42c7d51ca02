import { rule } from './rule';

export const consumedInsetsStayConsumed = rule({
  name: 'consumed-insets-stay-consumed',
  description: 'replaceSystemWindowInsets does nothing to insets that have been consumed.',
  device: 29,
});

export const insetsAreConsumedWhole = rule({
  name: 'insets-consumed-whole',
  description:
    'consumeSystemWindowInsets consumes the stable insets too, and consumeStableInsets does nothing.',
  device: 30,
});

export const siblingsShareInsets = rule({
  name: 'siblings-share-insets',
  description: 'A view that consumes window insets no longer keeps them from its later siblings.',
  target: 30,
});

export const navigationBarKeepsContrast = rule({
  name: 'navigation-bar-contrast',
  description: 'A transparent navigation bar gets a scrim behind its keys.',
  target: 29,
});

export const lightNavigationBars = rule({
  name: 'light-navigation-bar',
  description: 'A window may ask for dark navigation keys.',
  device: 26,
});

export const edgeToEdgeByDefault = rule({
  name: 'edge-to-edge',
  description: 'A window is laid out under transparent system bars, unless its theme opts out.',
  target: 35,
});

export const edgeToEdgeAlways = rule({
  name: 'edge-to-edge-without-opt-out',
  description: 'windowOptOutEdgeToEdgeEnforcement is ignored.',
  target: 36,
});

export const backCallbacksOnRequest = rule({
  name: 'back-callbacks-on-request',
  description:
    'With enableOnBackInvokedCallback, Back goes to an OnBackInvokedCallback instead of onBackPressed.',
  device: 33,
});

export const backCallbacksByDefault = rule({
  name: 'back-callbacks-by-default',
  description:
    'Back goes to an OnBackInvokedCallback instead of onBackPressed, unless the manifest opts out.',
  target: 36,
});

export const activityCallbacksSurround = rule({
  name: 'activity-pre-post-callbacks',
  description: 'ActivityLifecycleCallbacks are also called before and after each step.',
  device: 29,
});
