import { rule } from './rule';

export const checkedItemsAreActivated = rule({
  name: 'checked-items-activated',
  description: 'A checked list item whose view is not Checkable is put in the activated state.',
  target: 11,
});

export const headersMayComeLate = rule({
  name: 'late-list-headers',
  description: 'A header may be added to a ListView that already has an adapter.',
  device: 19,
});

export const barePopupsClose = rule({
  name: 'bare-popups-close',
  description:
    'A PopupWindow with no background closes on Back and on a touch outside, as others do.',
  device: 23,
});

export const spinnersFitTheirItems = rule({
  name: 'spinner-fits-items',
  description:
    'A spinner that wraps its content is as wide as its widest item, not its selected one.',
  device: 11,
});
