import { AlertDialog } from '@android/app/AlertDialog';
import type { Context } from '@android/content/Context';
import {
  BUTTON_NEGATIVE,
  BUTTON_POSITIVE,
  type DialogClickListener,
  type DialogInterface,
} from '@android/content/DialogInterface';
import { systemResource } from '@android/content/res/system-resources';
import type { View } from '@android/view/View';
import { themeOf } from '@android/view/window/furniture';
import { pickerDialogsOnlyFinish, pickersShowCalendarAndClock } from '@rules/widgets';
import { javaPart } from '@vm';

/** What the date and the time dialog share: their buttons, and when they give their value. */
@javaPart('android.app.DatePickerDialog', 'android.app.TimePickerDialog')
export abstract class PickerDialog extends AlertDialog implements DialogClickListener {
  private pickerView!: View;

  protected abstract deliver(): void;

  private get onlyFinishes(): boolean {
    return pickerDialogsOnlyFinish() && !pickersShowCalendarAndClock();
  }

  protected initPickerDialog(context: Context, theme: number, themeAttribute: string): Context {
    return this.initAlertDialog(
      context,
      theme || themeOf(context).resourceId(themeAttribute, 0),
    ).getContext();
  }

  protected holdPicker(picker: View): void {
    const context = this.getContext();
    const text = (name: string) => context.getText(systemResource(`string/${name}`));
    this.pickerView = picker;
    this.setSpacedView(picker, 0, 0, 0, 0);
    this.setButton(
      BUTTON_POSITIVE,
      text(this.onlyFinishes ? 'done' : pickersShowCalendarAndClock() ? 'ok' : 'picker_set'),
      this,
    );
    if (!this.onlyFinishes) this.setButton(BUTTON_NEGATIVE, text('cancel'), this);
  }

  onClick(_dialog: DialogInterface | null, which: number): void {
    if (which === BUTTON_POSITIVE) this.finishEditing();
    else if (which === BUTTON_NEGATIVE && pickersShowCalendarAndClock()) this.cancel();
  }

  override onStop(): void {
    if (this.onlyFinishes) this.finishEditing();
    super.onStop();
  }

  private finishEditing(): void {
    this.pickerView.clearFocus();
    this.deliver();
  }
}
