/** The two ways in which a date picker shows its day. */
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { Typeface } from '@android/graphics/Typeface';
import { DateFormat } from '@android/text/format/DateFormat';
import { barRow } from '@android/view/action-bar/bar-views';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { dipToPixels, lookOf, onClick, setShown, systemId } from '@android/view/window/furniture';
import { BaseAdapter } from '@android/widget/BaseAdapter';
import { CalendarView } from '@android/widget/CalendarView';
import { FrameLayout } from '@android/widget/FrameLayout';
import type { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { ItemClick } from '@android/widget/lists/ItemClick';
import { ListView } from '@android/widget/ListView';
import type { NumberPicker } from '@android/widget/NumberPicker';
import type { TextView } from '@android/widget/TextView';
import { DateFormatSymbols } from '@java/text/DateFormatSymbols';
import { java } from '@vm';
import { addMonths, calendarOf, type Day, type DayChoice, formatDay, monthLength } from './days';
import { MonthView } from './MonthView';
import {
  accentOf,
  type PickerFace,
  headerAndBody,
  ON_HEADER,
  ON_HEADER_DIM,
  pickerColumn,
  pickerLabel,
  pickerSpinner,
  setRange,
  twoDigits,
} from './picker-views';

type Pick = (day: Day) => void;

export class DateSpinners implements PickerFace {
  readonly view: LinearLayout;
  readonly spinners: LinearLayout;
  private readonly year: NumberPicker;
  private readonly month: NumberPicker;
  private readonly day: NumberPicker;
  private ownCalendar: CalendarView | null = null;

  constructor(
    context: Context,
    private readonly choice: DayChoice,
    private readonly pick: Pick,
  ) {
    // A wheel that comes round carries into the next field.
    const steps = (before: number, value: number, count: number) =>
      count > 3 && Math.abs(value - before) === count - 1
        ? Math.sign(before - value)
        : value - before;
    const carries = lookOf(context) !== 'classic';
    this.day = pickerSpinner(context, 'day', (before, value) =>
      pick({
        ...choice.day,
        day: carries ? before + steps(before, value, monthLength(choice.day)) : value,
      }),
    );
    this.month = pickerSpinner(context, 'month', (before, value) =>
      pick(addMonths(choice.day, carries ? steps(before, value, 12) : value - before)),
    );
    this.year = pickerSpinner(context, 'year', (before, value) =>
      pick(addMonths(choice.day, (value - before) * 12)),
    );
    this.day.setFormatter({ format: twoDigits });
    this.year.setWrapSelectorWheel(false);
    this.spinners = barRow(context);
    const fields: Record<string, NumberPicker> = { d: this.day, M: this.month, y: this.year };
    for (const letter of DateFormat.getDateFormatOrder(context))
      this.spinners.addView(fields[String.fromCharCode(letter)]);
    this.view = barRow(context);
    this.view.setGravity(Gravity.CENTER);
    this.view.addView(this.spinners);
  }

  get showsCalendar(): boolean {
    return this.ownCalendar?.getVisibility() === View.VISIBLE;
  }
  get calendar(): CalendarView {
    if (this.ownCalendar) return this.ownCalendar;
    const context = this.view.getContext();
    const calendar = (this.ownCalendar = new CalendarView().initCalendarView(context));
    calendar.setOnDateChangeListener({
      onSelectedDayChange: (_view, year, month, day) => this.pick({ year, month, day }),
    });
    setShown(calendar, false);
    this.view.addViewWithParams(
      calendar,
      new LinearLayoutParams(dipToPixels(context, 245), dipToPixels(context, 280), 1),
    );
    this.refresh();
    return calendar;
  }

  refresh(): void {
    const { min, max, day: date, minMillis, maxMillis, firstDayOfWeek } = this.choice;
    const [inFirstYear, inLastYear] = [min, max].map(({ year }) => year === date.year);
    const [inFirstMonth, inLastMonth] = [
      inFirstYear && min.month === date.month,
      inLastYear && max.month === date.month,
    ];
    const [firstMonth, lastMonth] = [inFirstYear ? min.month : 0, inLastYear ? max.month : 11];
    setRange(this.year, min.year, max.year, date.year);
    this.month.setWrapSelectorWheel(!inFirstYear && !inLastYear);
    setRange(this.month, firstMonth, lastMonth, date.month);
    this.month.setDisplayedValues(
      DateFormatSymbols.getInstance()
        .getShortMonths()
        .slice(firstMonth, lastMonth + 1),
    );
    this.day.setWrapSelectorWheel(!inFirstMonth && !inLastMonth);
    setRange(
      this.day,
      inFirstMonth ? min.day : 1,
      inLastMonth ? max.day : monthLength(date),
      date.day,
    );
    this.ownCalendar?.setMinDate(minMillis);
    this.ownCalendar?.setMaxDate(maxMillis);
    this.ownCalendar?.setFirstDayOfWeek(firstDayOfWeek);
    this.ownCalendar?.setDate(calendarOf(date).getTimeInMillis());
  }
}

const YEAR_ROW = 64;

export class DateCalendar implements PickerFace {
  readonly view: View;
  private readonly yearLabel: TextView;
  private readonly dateLabel: TextView;
  private readonly months: MonthView;
  private readonly body: FrameLayout;
  private years: ListView | null = null;

  constructor(
    private readonly context: Context,
    styled: StyledAttributes,
    private readonly choice: DayChoice,
    private readonly pick: Pick,
  ) {
    const dip = (size: number) => dipToPixels(context, size);
    const header = pickerColumn(context);
    header.setPadding(dip(24), dip(16), dip(24), dip(16));
    this.yearLabel = pickerLabel(context, 16);
    this.dateLabel = pickerLabel(context, 32);
    for (const [label, id] of [
      [this.yearLabel, 'year'],
      [this.dateLabel, 'date'],
    ] as const) {
      label.setId(systemId(`date_picker_header_${id}`));
      label.setTypeface(Typeface.create('sans-serif-medium', Typeface.NORMAL));
      header.addViewSized(label, LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
      onClick(label, () => this.showYears(id === 'year'));
    }
    this.months = new MonthView().initMonthView(context, choice, pick);
    this.months.setPadding(dip(10), 0, dip(10), 0);
    this.body = new FrameLayout().initFrameLayout(context);
    this.body.addView(this.months);
    this.view = headerAndBody(header, this.body, styled);
    this.showYears(false);
  }

  refresh(): void {
    const { day } = this.choice;
    this.yearLabel.setText(String(day.year));
    this.dateLabel.setText(formatDay('EEE, MMM d', day));
    this.months.show(day);
  }

  private showYears(shown: boolean): void {
    this.yearLabel.setTextColor(shown ? ON_HEADER : ON_HEADER_DIM);
    this.dateLabel.setTextColor(shown ? ON_HEADER_DIM : ON_HEADER);
    this.months.setVisibility(shown ? View.INVISIBLE : View.VISIBLE);
    if (this.years) this.body.removeView(this.years);
    this.years = null;
    if (!shown) return;
    const { choice, context } = this;
    const adapter = new YearAdapter(choice);
    const list = (this.years = new ListView().initListView(context));
    list.setDivider(null);
    list.setAdapter(adapter);
    list.setSelectionFromTop(
      choice.day.year - choice.min.year,
      (this.months.getHeight() - dipToPixels(context, YEAR_ROW)) >> 1,
    );
    list.setOnItemClickListener(
      new ItemClick((_row, position) => {
        this.pick(addMonths(choice.day, (choice.min.year + position - choice.day.year) * 12));
        this.showYears(false);
      }),
    );
    this.body.addViewSized(list, this.months.getWidth(), this.months.getHeight());
  }
}

@java('dreamlab.YearAdapter', { hidden: true })
class YearAdapter extends BaseAdapter {
  constructor(private readonly choice: DayChoice) {
    super();
  }

  getCount(): number {
    return this.choice.max.year - this.choice.min.year + 1;
  }
  getItem(position: number): string {
    return String(this.choice.min.year + position);
  }
  getItemId(position: number): bigint {
    return BigInt(position);
  }
  getView(position: number, _recycled: View | null, parent: ViewGroup): View {
    const context = parent.getContext();
    const year = this.getItem(position);
    const row =
      Number(year) === this.choice.day.year
        ? pickerLabel(context, 26, accentOf(context))
        : pickerLabel(context, 16);
    row.setText(year);
    row.setHeight(dipToPixels(context, YEAR_ROW));
    return row;
  }
}
