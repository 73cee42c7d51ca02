import type { KeyEvent } from '@android/view/KeyEvent';
import { javaInterface } from '@vm';

export const BUTTON_POSITIVE = -1;
export const BUTTON_NEGATIVE = -2;
export const BUTTON_NEUTRAL = -3;

export interface DialogInterface {
  cancel(): void;
  dismiss(): void;
}
export const DialogInterface = javaInterface<DialogInterface>('android.content.DialogInterface', {
  methods: { cancel: '()V', dismiss: '()V' },
});

export interface DialogClickListener {
  onClick(dialog: DialogInterface, which: number): void;
}
export const DialogClickListener = javaInterface<DialogClickListener>(
  'android.content.DialogInterface$OnClickListener',
  { methods: { onClick: '(Landroid/content/DialogInterface;I)V' } },
);

export interface OnMultiChoiceClickListener {
  onClick(dialog: DialogInterface, which: number, checked: boolean): void;
}
export const OnMultiChoiceClickListener = javaInterface<OnMultiChoiceClickListener>(
  'android.content.DialogInterface$OnMultiChoiceClickListener',
  { methods: { onClick: '(Landroid/content/DialogInterface;IZ)V' } },
);

export interface OnCancelListener {
  onCancel(dialog: DialogInterface): void;
}
export const OnCancelListener = javaInterface<OnCancelListener>(
  'android.content.DialogInterface$OnCancelListener',
  { methods: { onCancel: '(Landroid/content/DialogInterface;)V' } },
);

export interface OnDismissListener {
  onDismiss(dialog: DialogInterface): void;
}
export const OnDismissListener = javaInterface<OnDismissListener>(
  'android.content.DialogInterface$OnDismissListener',
  { methods: { onDismiss: '(Landroid/content/DialogInterface;)V' } },
);

export interface OnShowListener {
  onShow(dialog: DialogInterface): void;
}
export const OnShowListener = javaInterface<OnShowListener>(
  'android.content.DialogInterface$OnShowListener',
  { since: 8, methods: { onShow: '(Landroid/content/DialogInterface;)V' } },
);

export interface DialogKeyListener {
  onKey(dialog: DialogInterface, keyCode: number, event: KeyEvent): boolean;
}
export const DialogKeyListener = javaInterface<DialogKeyListener>(
  'android.content.DialogInterface$OnKeyListener',
  { methods: { onKey: '(Landroid/content/DialogInterface;ILandroid/view/KeyEvent;)Z' } },
);
