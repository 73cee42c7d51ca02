import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { SparseArray } from '@android/util/SparseArray';
import { View } from '@android/view/View';
import { lookOf, setShown } from '@android/view/window/furniture';
import { IllegalArgumentException, UnsupportedOperationException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import type { CalendarView } from './CalendarView';
import { setEnabledDeep } from './enabling';
import { FrameLayout } from './FrameLayout';
import { DateCalendar, DateSpinners } from './pickers/date-faces';
import { type Day, DayChoice } from './pickers/days';
import { usesSpinners } from './pickers/picker-views';
import { WidgetState } from './WidgetState';

export interface OnDateChangedListener {
  onDateChanged(picker: DatePicker, year: number, month: number, day: number): void;
}
export const OnDateChangedListener = javaInterface<OnDateChangedListener>(
  'android.widget.DatePicker$OnDateChangedListener',
  { methods: { onDateChanged: '(Landroid/widget/DatePicker;III)V' } },
);

const LARGE_SCREEN_DIPS = 600;

@java('android.widget.DatePicker')
export class DatePicker extends FrameLayout {
  private choice!: DayChoice;
  private face!: DateSpinners | DateCalendar;
  private dateListener: OnDateChangedListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initDatePicker(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.datePickerStyle,
    defStyleRes = 0,
  ): this {
    this.initFrameLayout(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.choice = new DayChoice(styled);
    const pick = (day: Day) => this.updateDate(day.year, day.month, day.day);
    this.face = usesSpinners(context, styled, 'datePickerMode')
      ? new DateSpinners(context, this.choice, pick)
      : new DateCalendar(context, styled, this.choice, pick);
    this.addView(this.face.view);
    this.showDay(this.choice.day);
    // A phone has no room for the calendar beside the wheels.
    const hasRoom =
      context.getResources().getConfiguration().smallestScreenWidthDp >= LARGE_SCREEN_DIPS;
    const spinners = styled.boolean('spinnersShown', true);
    this.setSpinnersShown(spinners);
    this.setCalendarViewShown(
      styled.boolean('calendarViewShown', !spinners || (hasRoom && lookOf(context) !== 'classic')),
    );
    return this;
  }

  @api('()I') getYear(): number {
    return this.choice.day.year;
  }

  @api('()I') getMonth(): number {
    return this.choice.day.month;
  }

  @api('()I') getDayOfMonth(): number {
    return this.choice.day.day;
  }

  @api('(IIILandroid/widget/DatePicker$OnDateChangedListener;)V') init(
    year: number,
    month: number,
    day: number,
    listener: OnDateChangedListener | null,
  ): void {
    this.showDay({ year, month, day });
    this.dateListener = listener;
  }

  @api('(III)V') updateDate(year: number, month: number, day: number): void {
    if (this.showDay({ year, month, day }))
      this.dateListener?.onDateChanged(this, this.getYear(), this.getMonth(), this.getDayOfMonth());
  }

  @api('(Landroid/widget/DatePicker$OnDateChangedListener;)V', { since: 26 })
  setOnDateChangedListener(listener: OnDateChangedListener | null): void {
    this.dateListener = listener;
  }

  @api('()J', { since: 11 }) getMinDate(): bigint {
    return this.choice.minMillis;
  }

  @api('(J)V', { since: 11 }) setMinDate(millis: bigint): void {
    this.choice.minMillis = millis;
    this.showDay(this.choice.day);
  }

  @api('()J', { since: 11 }) getMaxDate(): bigint {
    return this.choice.maxMillis;
  }

  @api('(J)V', { since: 11 }) setMaxDate(millis: bigint): void {
    this.choice.maxMillis = millis;
    this.showDay(this.choice.day);
  }

  @api('()I', { since: 21 }) getFirstDayOfWeek(): number {
    return this.choice.firstDayOfWeek;
  }

  @api('(I)V', { since: 21 }) setFirstDayOfWeek(day: number): void {
    if (day < 1 || day > 7)
      throw new IllegalArgumentException('firstDayOfWeek must be between 1 and 7');
    this.choice.firstDayOfWeek = day;
    this.face.refresh();
  }

  @api('()Z', { since: 11 }) getSpinnersShown(): boolean {
    return this.face instanceof DateSpinners && this.face.spinners.getVisibility() === View.VISIBLE;
  }

  @api('(Z)V', { since: 11 }) setSpinnersShown(shown: boolean): void {
    if (this.face instanceof DateSpinners) setShown(this.face.spinners, shown);
  }

  @api('()Z', { since: 11 }) getCalendarViewShown(): boolean {
    return this.face instanceof DateSpinners && this.face.showsCalendar;
  }

  @api('(Z)V', { since: 11 }) setCalendarViewShown(shown: boolean): void {
    if (this.face instanceof DateSpinners && shown !== this.face.showsCalendar)
      setShown(this.face.calendar, shown);
  }

  @api('()Landroid/widget/CalendarView;', { since: 12 }) getCalendarView(): CalendarView {
    if (this.face instanceof DateSpinners) return this.face.calendar;
    throw new UnsupportedOperationException('Not supported by calendar-mode DatePicker');
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    setEnabledDeep(this.face.view, enabled);
    this.face.refresh();
  }

  override dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchFreezeSelfOnly(container);
  }

  override dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchThawSelfOnly(container);
  }

  override onSaveInstanceState(): Parcelable | null {
    return WidgetState.wrap(
      super.onSaveInstanceState(),
      this.getYear(),
      this.getMonth(),
      this.getDayOfMonth(),
    );
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const saved = WidgetState.unwrap(state, (inner) => super.onRestoreInstanceState(inner));
    if (saved) this.showDay({ year: saved[0], month: saved[1], day: saved[2] });
  }

  private showDay(day: Day): boolean {
    const changed = this.choice.choose(day);
    this.face.refresh();
    return changed;
  }
}
