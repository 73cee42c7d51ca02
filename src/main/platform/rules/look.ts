/** Which of Android's looks an app gets, and how its windows and menus behave. */
import { rule } from './rule';

export const holoByDefault = rule({
  name: 'holo-by-default',
  description: 'An app that names no theme gets Holo, with an action bar.',
  target: 11,
});

export const deviceThemeByDefault = rule({
  name: 'device-theme-by-default',
  description: "An app that names no theme gets the device's own: Holo, or Material from level 21.",
  target: 14,
});

export const lightThemeByDefault = rule({
  name: 'light-theme-by-default',
  description: 'An app that names no theme gets a light one with a dark action bar.',
  target: 24,
});

export const positiveButtonLast = rule({
  name: 'positive-button-last',
  description: "A Holo alert's positive button is on the right, where it was on the left.",
  device: 14,
});

export const outsideTouchClosesDialogs = rule({
  name: 'outside-touch-closes-dialogs',
  description: "A touch outside a dialog closes it, where the dialog's theme asks for that.",
  target: 11,
});

export const homeButtonIsOptIn = rule({
  name: 'home-button-is-opt-in',
  description: "The action bar's icon can be pressed only once the app has enabled it.",
  target: 14,
});

export const contextMenusArePopups = rule({
  name: 'context-menus-are-popups',
  description: 'A context menu opens as a small popup, where it was a dialog.',
  device: 24,
});

export const outsideTouchClosesAlerts = rule({
  name: 'outside-touch-closes-alerts',
  description: 'A touch outside a cancelable alert closes it, under any theme.',
  device: 14,
});

export const adjustedImagesGrow = rule({
  name: 'adjusted-images-grow',
  description: "An ImageView with adjustViewBounds may grow beyond its image's own size.",
  target: 18,
});

export const lateFeaturesAreIgnored = rule({
  name: 'late-features-are-ignored',
  description:
    'Asking for a window feature after getDecorView, but before any content, no longer throws.',
  device: 24,
});
