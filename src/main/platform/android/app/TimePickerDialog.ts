import type { Context } from '@android/content/Context';
import { DialogClickListener } from '@android/content/DialogInterface';
import { systemResource } from '@android/content/res/system-resources';
import { systemId } from '@android/view/window/furniture';
import { OnTimeChangedListener, TimePicker } from '@android/widget/TimePicker';
import { JavaBoolean } from '@java/lang/Boolean';
import { pickersShowCalendarAndClock } from '@rules/widgets';
import { api, java, javaInterface } from '@vm';
import { PickerDialog } from './alert/PickerDialog';

export interface OnTimeSetListener {
  onTimeSet(picker: TimePicker, hour: number, minute: number): void;
}
export const OnTimeSetListener = javaInterface<OnTimeSetListener>(
  'android.app.TimePickerDialog$OnTimeSetListener',
  { methods: { onTimeSet: '(Landroid/widget/TimePicker;II)V' } },
);

@java('android.app.TimePickerDialog', { implements: [DialogClickListener, OnTimeChangedListener] })
export class TimePickerDialog extends PickerDialog implements OnTimeChangedListener {
  private picker!: TimePicker;
  private setListener: OnTimeSetListener | null = null;

  @api('<init>(Landroid/content/Context;Landroid/app/TimePickerDialog$OnTimeSetListener;IIZ)V')
  initTimePickerDialog(
    context: Context,
    listener: OnTimeSetListener | null,
    hour: number,
    minute: number,
    is24Hour: boolean,
  ): this {
    return this.initWithTheme(context, 0, listener, hour, minute, is24Hour);
  }

  @api('<init>(Landroid/content/Context;ILandroid/app/TimePickerDialog$OnTimeSetListener;IIZ)V')
  initWithTheme(
    context: Context,
    theme: number,
    listener: OnTimeSetListener | null,
    hour: number,
    minute: number,
    is24Hour: boolean,
  ): this {
    this.setListener = listener;
    this.picker = new TimePicker().initTimePicker(
      this.initPickerDialog(context, theme, 'timePickerDialogTheme'),
    );
    this.picker.setId(systemId('timePicker'));
    this.picker.setIs24HourView(JavaBoolean.valueOf(is24Hour));
    this.picker.setHour(hour);
    this.picker.setMinute(minute);
    this.picker.setOnTimeChangedListener(this);
    this.holdPicker(this.picker);
    if (!pickersShowCalendarAndClock())
      this.setTitle(context.getText(systemResource('string/set_time')));
    return this;
  }

  @api('(II)V') updateTime(hour: number, minute: number): void {
    this.picker.setHour(hour);
    this.picker.setMinute(minute);
  }

  onTimeChanged(_picker: TimePicker, _hour: number, _minute: number): void {}
  protected deliver(): void {
    this.setListener?.onTimeSet(this.picker, this.picker.getHour(), this.picker.getMinute());
  }
}
