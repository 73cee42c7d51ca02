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
