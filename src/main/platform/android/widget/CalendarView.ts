import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { lookOf } from '@android/view/window/furniture';
import { api, clock, java, javaInterface } from '@vm';
import { setEnabledDeep } from './enabling';
import { FrameLayout } from './FrameLayout';
import { calendarOf, type Day, dayAt, DayChoice } from './pickers/days';
import { MonthView } from './pickers/MonthView';

export interface OnDateChangeListener {
  onSelectedDayChange(view: CalendarView, year: number, month: number, day: number): void;
}
export const OnDateChangeListener = javaInterface<OnDateChangeListener>(
  'android.widget.CalendarView$OnDateChangeListener',
  { since: 11, methods: { onSelectedDayChange: '(Landroid/widget/CalendarView;III)V' } },
);

@java('android.widget.CalendarView', { since: 11 })
export class CalendarView extends FrameLayout {
  private choice!: DayChoice;
  private monthView!: MonthView;
  private dateListener: OnDateChangeListener | null = null;
  /** `getDate` keeps the time of day that it was last given. */
  private timeOfDay = 0n;
  private appearances = { weekdays: 0, cells: 0 };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initCalendarView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.calendarViewStyle,
    defStyleRes = 0,
  ): this {
    this.initFrameLayout(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.choice = new DayChoice(styled);
    this.monthView = new MonthView().initMonthView(context, this.choice, (day) => this.pick(day));
    this.monthView.showsWeekNumbers =
      lookOf(context) !== 'material' && styled.boolean('showWeekNumber', true);
    this.addView(this.monthView);
    this.setWeekDayTextAppearance(styled.resourceId('weekDayTextAppearance', 0));
    this.setDateTextAppearance(styled.resourceId('dateTextAppearance', 0));
    this.setDate(BigInt(clock.currentTimeMillis()));
    return this;
  }

  @api('()J') getDate(): bigint {
    return calendarOf(this.choice.day).getTimeInMillis() + this.timeOfDay;
  }

  @api('(J)V') @api('(JZZ)V') setDate(millis: bigint): void {
    const day = dayAt(millis);
    this.timeOfDay = millis - calendarOf(day).getTimeInMillis();
    this.showDay(day);
  }

  @api('()J') getMinDate(): bigint {
    return this.choice.minMillis;
  }

  @api('(J)V') setMinDate(millis: bigint): void {
    this.choice.minMillis = millis;
    this.showDay(this.choice.day);
  }

  @api('()J') getMaxDate(): bigint {
    return this.choice.maxMillis;
  }

  @api('(J)V') setMaxDate(millis: bigint): void {
    this.choice.maxMillis = millis;
    this.showDay(this.choice.day);
  }

  @api('()I') getFirstDayOfWeek(): number {
    return this.choice.firstDayOfWeek;
  }

  @api('(I)V') setFirstDayOfWeek(day: number): void {
    this.choice.firstDayOfWeek = day;
    this.showDay(this.choice.day);
  }

  @api('()Z') getShowWeekNumber(): boolean {
    return this.monthView.showsWeekNumbers;
  }

  /** Material's calendar has no week numbers. */
  @api('(Z)V') setShowWeekNumber(shown: boolean): void {
    this.monthView.showsWeekNumbers = shown && lookOf(this.getContext()) !== 'material';
    this.showDay(this.choice.day);
  }

  @api('()I', { since: 16 }) getWeekDayTextAppearance(): number {
    return this.appearances.weekdays;
  }

  @api('(I)V', { since: 16 }) setWeekDayTextAppearance(id: number): void {
    this.monthView.styleText('weekdays', (this.appearances.weekdays = id));
  }

  @api('()I', { since: 16 }) getDateTextAppearance(): number {
    return this.appearances.cells;
  }

  @api('(I)V', { since: 16 }) setDateTextAppearance(id: number): void {
    this.monthView.styleText('cells', (this.appearances.cells = id));
  }

  @api('(Landroid/widget/CalendarView$OnDateChangeListener;)V') setOnDateChangeListener(
    listener: OnDateChangeListener | null,
  ): void {
    this.dateListener = listener;
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    setEnabledDeep(this.monthView, enabled);
    this.showDay(this.choice.day);
  }

  private showDay(day: Day): void {
    this.choice.choose(day);
    this.monthView.show(this.choice.day);
  }

  private pick(day: Day): void {
    this.showDay(day);
    this.dateListener?.onSelectedDayChange(this, day.year, day.month, day.day);
  }
}
