import type { Context } from '@android/content/Context';
import { DialogClickListener } from '@android/content/DialogInterface';
import { systemId } from '@android/view/window/furniture';
import { DatePicker, OnDateChangedListener } from '@android/widget/DatePicker';
import { formatDay } from '@android/widget/pickers/days';
import { pickersShowCalendarAndClock } from '@rules/widgets';
import { api, java, javaInterface } from '@vm';
import { PickerDialog } from './alert/PickerDialog';

export interface OnDateSetListener {
  onDateSet(picker: DatePicker, year: number, month: number, day: number): void;
}
export const OnDateSetListener = javaInterface<OnDateSetListener>(
  'android.app.DatePickerDialog$OnDateSetListener',
  { methods: { onDateSet: '(Landroid/widget/DatePicker;III)V' } },
);

@java('android.app.DatePickerDialog', { implements: [DialogClickListener, OnDateChangedListener] })
export class DatePickerDialog extends PickerDialog implements OnDateChangedListener {
  private picker!: DatePicker;
  private setListener: OnDateSetListener | null = null;
  private titleFollowsDate = false;

  @api('<init>(Landroid/content/Context;)V', { since: 24 })
  @api('<init>(Landroid/content/Context;I)V', { since: 24 })
  initDatePickerDialog(context: Context, theme = 0): this {
    this.picker = new DatePicker().initDatePicker(
      this.initPickerDialog(context, theme, 'datePickerDialogTheme'),
    );
    this.picker.setId(systemId('datePicker'));
    this.picker.setOnDateChangedListener(this);
    this.holdPicker(this.picker);
    this.titleFollowsDate = !pickersShowCalendarAndClock();
    this.showDateAsTitle();
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/app/DatePickerDialog$OnDateSetListener;III)V')
  initWithDate(
    context: Context,
    listener: OnDateSetListener | null,
    year: number,
    month: number,
    day: number,
  ): this {
    return this.initWithThemeAndDate(context, 0, listener, year, month, day);
  }

  @api('<init>(Landroid/content/Context;ILandroid/app/DatePickerDialog$OnDateSetListener;III)V')
  initWithThemeAndDate(
    context: Context,
    theme: number,
    listener: OnDateSetListener | null,
    year: number,
    month: number,
    day: number,
  ): this {
    this.initDatePickerDialog(context, theme);
    this.setListener = listener;
    this.picker.init(year, month, day, this);
    this.showDateAsTitle();
    return this;
  }

  @api('()Landroid/widget/DatePicker;', { since: 11 }) getDatePicker(): DatePicker {
    return this.picker;
  }

  @api('(Landroid/app/DatePickerDialog$OnDateSetListener;)V', { since: 24 }) setOnDateSetListener(
    listener: OnDateSetListener | null,
  ): void {
    this.setListener = listener;
  }

  @api('(III)V') updateDate(year: number, month: number, day: number): void {
    this.picker.updateDate(year, month, day);
  }

  onDateChanged(_picker: DatePicker, year: number, month: number, day: number): void {
    this.picker.init(year, month, day, this);
    this.showDateAsTitle();
  }

  protected deliver(): void {
    const { picker } = this;
    this.setListener?.onDateSet(
      picker,
      picker.getYear(),
      picker.getMonth(),
      picker.getDayOfMonth(),
    );
  }

  private showDateAsTitle(): void {
    const { picker } = this;
    if (this.titleFollowsDate)
      this.setTitle(
        formatDay('EEE, MMM d, yyyy', {
          year: picker.getYear(),
          month: picker.getMonth(),
          day: picker.getDayOfMonth(),
        }),
      );
  }
}
