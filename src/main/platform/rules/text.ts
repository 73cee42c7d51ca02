import { rule } from './rule';

export const lastLineHasNoSpacing = rule({
  name: 'last-line-has-no-spacing',
  description: 'Line spacing goes between the lines of a text, and no longer after its last line.',
  device: 21,
});

export const compoundButtonPadsForItsMark = rule({
  name: 'compound-button-pads-for-its-mark',
  description:
    "A check box's or radio button's left padding is counted from the edge of its mark, and no longer from the edge of the view.",
  device: 17,
});

export const enterCarriesEditorAction = rule({
  name: 'enter-carries-editor-action',
  description:
    "Enter in a single-line field reports the field's own editor action, and no longer IME_NULL.",
  device: 30,
});

export const fileSizesAreDecimal = rule({
  name: 'file-sizes-are-decimal',
  description: 'A formatted file size counts 1000 bytes to the kilobyte, and no longer 1024.',
  device: 26,
});

export const selectionHasActionMode = rule({
  name: 'text-selection-has-action-mode',
  description:
    'A long press on text offers Cut, Copy and Paste in a bar, and no longer in a context menu.',
  device: 11,
});
