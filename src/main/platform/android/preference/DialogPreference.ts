import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Dialog } from '@android/app/Dialog';
import type { Context } from '@android/content/Context';
import {
  BUTTON_NEGATIVE,
  BUTTON_POSITIVE,
  DialogClickListener,
  type DialogInterface,
  OnDismissListener,
} from '@android/content/DialogInterface';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Bundle } from '@android/os/Bundle';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { View } from '@android/view/View';
import { inflate } from '@android/view/window/furniture';
import { drawableFrom, textFrom, showText } from '@android/widget/text-from';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { Preference } from './Preference';
import { OnActivityDestroyListener } from './PreferenceManager';
import { PreferenceState } from './saved-states';

@java('android.preference.DialogPreference', {
  implements: [DialogClickListener, OnDismissListener, OnActivityDestroyListener],
})
export class DialogPreference
  extends Preference
  implements OnDismissListener, OnActivityDestroyListener
{
  private dialogTitle: CharSequence | null = null;
  private dialogMessage: CharSequence | null = null;
  private dialogIcon: Drawable | null = null;
  private positiveText: CharSequence | null = null;
  private negativeText: CharSequence | null = null;
  private dialogLayout = 0;
  private dialog: Dialog | null = null;
  private pressed = BUTTON_NEGATIVE;

  /** `DialogInterface.OnClickListener.onClick` and `Preference.onClick` cannot share a name here. */
  private readonly buttons: DialogClickListener = {
    onClick: (dialog, which) => this.onDialogClick(dialog, which),
  };

  @api('<init>(Landroid/content/Context;)V', { since: 21 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initDialogPreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.dialogPreferenceStyle,
    defStyleRes = 0,
  ): this {
    this.initPreference(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.dialogTitle = styled.string('dialogTitle') ?? this.getTitle();
    this.dialogMessage = styled.string('dialogMessage');
    this.dialogIcon = styled.drawable('dialogIcon');
    this.positiveText = styled.string('positiveButtonText');
    this.negativeText = styled.string('negativeButtonText');
    this.dialogLayout = styled.resourceId('dialogLayout', 0);
    return this;
  }

  @api('()Ljava/lang/CharSequence;') getDialogTitle(): CharSequence | null {
    return this.dialogTitle;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setDialogTitle(
    title: CharSequence | number | null,
  ): void {
    this.dialogTitle = textFrom(this.context, title);
  }

  @api('()Ljava/lang/CharSequence;') getDialogMessage(): CharSequence | null {
    return this.dialogMessage;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setDialogMessage(
    message: CharSequence | number | null,
  ): void {
    this.dialogMessage = textFrom(this.context, message);
  }

  @api('()Landroid/graphics/drawable/Drawable;') getDialogIcon(): Drawable | null {
    return this.dialogIcon;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') @api('(I)V') setDialogIcon(
    icon: Drawable | number | null,
  ): void {
    this.dialogIcon = drawableFrom(this.context, icon);
  }

  @api('()Ljava/lang/CharSequence;') getPositiveButtonText(): CharSequence | null {
    return this.positiveText;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setPositiveButtonText(
    text: CharSequence | number | null,
  ): void {
    this.positiveText = textFrom(this.context, text);
  }

  @api('()Ljava/lang/CharSequence;') getNegativeButtonText(): CharSequence | null {
    return this.negativeText;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setNegativeButtonText(
    text: CharSequence | number | null,
  ): void {
    this.negativeText = textFrom(this.context, text);
  }

  @api('()I') getDialogLayoutResource(): number {
    return this.dialogLayout;
  }

  @api('(I)V') setDialogLayoutResource(id: number): void {
    this.dialogLayout = id;
  }

  @api('()Landroid/app/Dialog;', { since: 3 }) getDialog(): Dialog | null {
    return this.dialog;
  }

  @api('(Landroid/app/AlertDialog$Builder;)V') onPrepareDialogBuilder(
    _builder: AlertDialogBuilder,
  ): void {}

  @api('(Z)V') onDialogClosed(_positive: boolean): void {}

  @api('()Landroid/view/View;') onCreateDialogView(): View | null {
    if (this.dialogLayout === 0) return null;
    return inflate(
      new AlertDialogBuilder().initAlertDialogBuilder(this.context).getContext(),
      this.dialogLayout,
    );
  }

  @api('(Landroid/view/View;)V') onBindDialogView(view: View): void {
    showText(view.findViewById(R.id.message), this.getDialogMessage());
  }

  @api('(Landroid/os/Bundle;)V') showDialog(state: Bundle | null): void {
    this.pressed = BUTTON_NEGATIVE;
    const builder = new AlertDialogBuilder()
      .initAlertDialogBuilder(this.context)
      .setTitle(this.dialogTitle)
      .setIcon(this.dialogIcon)
      .setPositiveButton(this.positiveText, this.buttons)
      .setNegativeButton(this.negativeText, this.buttons);
    const content = this.onCreateDialogView();
    if (content) {
      this.onBindDialogView(content);
      builder.setView(content);
    } else builder.setMessage(this.dialogMessage);
    this.onPrepareDialogBuilder(builder);
    this.manager?.destroyListeners.add(this);
    const dialog = (this.dialog = builder.create());
    if (state) dialog.onRestoreInstanceState(state);
    dialog.setOnDismissListener(this);
    dialog.show();
  }

  /** The platform's own alerts call with arguments where an app made this their listener. */
  override onClick(dialog?: DialogInterface, which = 0): void {
    if (dialog) this.pressed = which;
    else if (!this.dialog?.isShowing()) this.showDialog(null);
  }

  @api('onClick(Landroid/content/DialogInterface;I)V') onDialogClick(
    _dialog: DialogInterface,
    which: number,
  ): void {
    this.pressed = which;
  }

  onDismiss(_dialog: DialogInterface): void {
    this.manager?.destroyListeners.delete(this);
    this.dialog = null;
    this.onDialogClosed(this.pressed === BUTTON_POSITIVE);
  }

  onActivityDestroy(): void {
    this.dialog?.dismiss();
  }
  override onSaveInstanceState(): Parcelable | null {
    const inner = super.onSaveInstanceState();
    const { dialog } = this;
    if (!dialog?.isShowing()) return inner;
    return PreferenceState.wrap('dialog', inner, (values) =>
      values.putBundle('dialog', dialog.onSaveInstanceState()),
    );
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const values = PreferenceState.unwrap('dialog', state, (inner) =>
      super.onRestoreInstanceState(inner),
    );
    if (values) this.showDialog(values.getBundle('dialog'));
  }
}
