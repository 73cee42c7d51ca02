/** How preferences and the stock widgets differ between levels. */
import { rule } from './rule';

export const fragmentsMustBeVouchedFor = rule({
  name: 'fragments-must-be-vouched-for',
  description: 'A PreferenceActivity that shows fragments must override isValidFragment.',
  target: 19,
});

export const summariesNameTheEntry = rule({
  name: 'summaries-name-the-entry',
  description: "A ListPreference's summary is a format, whose %s is the chosen entry.",
  device: 11,
});

export const pickersShowCalendarAndClock = rule({
  name: 'pickers-show-calendar-and-clock',
  description: 'Under a Material theme, dates are picked on a calendar and times on a clock.',
  device: 21,
});

export const pickerDialogsOnlyFinish = rule({
  name: 'picker-dialogs-only-finish',
  description:
    'Until level 21, a date or time dialog has one button, Done, and also gives its value when it is closed.',
  device: 16,
});
