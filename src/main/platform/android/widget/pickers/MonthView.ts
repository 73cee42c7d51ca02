import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import { Typeface } from '@android/graphics/Typeface';
import { exactly } from '@android/view/MeasureSpec';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { dipToPixels, onClick, setShown, systemId, themeOf } from '@android/view/window/furniture';
import { ImageButton } from '@android/widget/ImageButton';
import type { TextView } from '@android/widget/TextView';
import { DateFormatSymbols } from '@java/text/DateFormatSymbols';
import { Field } from '@java/util/time/calendar-fields';
import { java } from '@vm';
import {
  addMonths,
  calendarOf,
  compareDays,
  type Day,
  type DayChoice,
  formatDay,
  monthLength,
  today,
} from './days';
import { accentOf, onAccent, pickerLabel } from './picker-views';

const WEEK = 7;
const WEEKS = 6;
/** The month's name and the weekdays' take a row each. */
const ROWS = WEEKS + 2;
const CELL = { width: 44, height: 40 };

/** One month of days, with arrows and swipes to the months beside it. */
@java('dreamlab.MonthView', { hidden: true })
export class MonthView extends ViewGroup {
  showsWeekNumbers = false;
  private choice!: DayChoice;
  private onPicked!: (day: Day) => void;
  private month!: Day;
  private heading!: TextView;
  private arrows: ImageButton[] = [];
  private weekdays: TextView[] = [];
  private weekNumbers: TextView[] = [];
  /** One for each day of the longest month. */
  private cells: TextView[] = [];
  /** How many places of the first week belong to the month before. */
  private lead = 0;
  private chosenCell: TextView | null = null;
  private dayColor: number | null = null;
  private downX = 0;
  private readonly disc = new Paint(Paint.ANTI_ALIAS_FLAG);

  initMonthView(context: Context, choice: DayChoice, onPicked: (day: Day) => void): this {
    this.initViewGroup(context);
    this.choice = choice;
    this.onPicked = onPicked;
    this.disc.setColor(accentOf(context));
    const dim = themeOf(context).color('textColorSecondary', 0);
    this.heading = pickerLabel(context, 14);
    this.heading.setStyledTypeface(null, Typeface.BOLD);
    this.arrows = (['previous', 'next'] as const).map((name) => {
      const arrow = new ImageButton().initImageButton(context);
      arrow.setId(systemId(name === 'next' ? 'next' : 'prev'));
      arrow.setBackground(null);
      arrow.setPadding(0, 0, 0, 0);
      arrow.setImageResource(systemResource(`drawable/glyph_${name}`));
      arrow.setContentDescription(context.getText(systemResource(`string/${name}_month`)));
      onClick(arrow, () => this.turnPage(name === 'next' ? 1 : -1));
      return arrow;
    });
    this.weekdays = Array.from({ length: WEEK }, () => pickerLabel(context, 12, dim));
    this.weekNumbers = Array.from({ length: WEEKS }, () => pickerLabel(context, 10, dim));
    this.cells = Array.from({ length: 31 }, (_, index) => {
      const cell = pickerLabel(context, 12);
      cell.setText(String(index + 1));
      onClick(cell, () => this.onPicked({ ...this.month, day: index + 1 }));
      return cell;
    });
    for (const child of [
      this.heading,
      ...this.arrows,
      ...this.weekdays,
      ...this.cells,
      ...this.weekNumbers,
    ])
      this.addView(child);
    this.show(choice.day);
    return this;
  }

  styleText(kind: 'weekdays' | 'cells', appearance: number): void {
    if (appearance === 0) return;
    for (const view of this[kind]) view.setOwnTextAppearance(appearance);
    if (kind === 'cells') this.dayColor = this.cells[0].getCurrentTextColor();
    this.show(this.month);
  }

  /** Shows the month that the day is in. */
  show(day: Day): void {
    const context = this.getContext();
    const { min, max, firstDayOfWeek, day: chosen } = this.choice;
    const month = (this.month = { ...day, day: 1 });
    const length = monthLength(month);
    const now = today();
    this.lead = (calendarOf(month).get(Field.DAY_OF_WEEK) - firstDayOfWeek + WEEK) % WEEK;
    this.heading.setText(formatDay('LLLL yyyy', month));
    this.arrows[0].setVisibility(compareDays(month, min) > 0 ? View.VISIBLE : View.INVISIBLE);
    this.arrows[1].setVisibility(
      compareDays({ ...month, day: length }, max) < 0 ? View.VISIBLE : View.INVISIBLE,
    );
    const names = DateFormatSymbols.getInstance().getShortWeekdays();
    this.weekdays.forEach((view, column) =>
      view.setText(names[((firstDayOfWeek - 1 + column) % WEEK) + 1][0].toUpperCase()),
    );
    this.weekNumbers.forEach((view, row) => {
      const first = row * WEEK - this.lead + 1;
      setShown(view, this.showsWeekNumbers && first <= length);
      if (this.showsWeekNumbers)
        view.setText(String(calendarOf({ ...month, day: first }).get(Field.WEEK_OF_YEAR)));
    });
    const plain = this.dayColor ?? themeOf(context).color('textColorPrimary', 0);
    this.chosenCell = null;
    this.cells.forEach((cell, index) => {
      const date = { ...month, day: index + 1 };
      const inRange = compareDays(date, min) >= 0 && compareDays(date, max) <= 0;
      const isChosen = compareDays(date, chosen) === 0;
      if (isChosen) this.chosenCell = cell;
      setShown(cell, index < length);
      cell.setSelected(isChosen);
      cell.setEnabled(inRange && this.isEnabled());
      cell.setAlpha(inRange ? 1 : 0.3);
      cell.setTextColor(
        isChosen ? onAccent(context) : compareDays(date, now) === 0 ? this.disc.getColor() : plain,
      );
    });
    this.requestLayout();
    this.invalidate();
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() === MotionEvent.ACTION_DOWN) this.downX = event.getX();
    return this.swipeOf(event) !== 0;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() === MotionEvent.ACTION_UP && this.isEnabled())
      this.turnPage(this.swipeOf(event));
    return true;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const dip = (size: number) => dipToPixels(this.getContext(), size);
    const width = View.resolveSize(
      dip(CELL.width) * WEEK + this.getPaddingLeft() + this.getPaddingRight(),
      widthSpec,
    );
    this.setMeasuredDimension(width, View.resolveSize(dip(CELL.height) * ROWS, heightSpec));
  }

  override onLayout(): void {
    const first = Number(this.showsWeekNumbers);
    const columns = WEEK + first;
    const width = Math.floor(
      (this.getWidth() - this.getPaddingLeft() - this.getPaddingRight()) / columns,
    );
    const height = Math.floor(this.getHeight() / ROWS);
    const place = (view: View, column: number, row: number, span = 1) => {
      const left = this.getPaddingLeft() + column * width;
      view.measure(exactly(width * span), exactly(height));
      view.layout(left, row * height, left + width * span, (row + 1) * height);
    };
    place(this.heading, 1, 0, columns - 2);
    this.arrows.forEach((arrow, index) => place(arrow, index * (columns - 1), 0));
    this.weekdays.forEach((view, column) => place(view, first + column, 1));
    this.weekNumbers.forEach((view, row) => place(view, 0, row + 2));
    this.cells.forEach((cell, index) =>
      place(cell, first + ((this.lead + index) % WEEK), 2 + Math.floor((this.lead + index) / WEEK)),
    );
  }

  override dispatchDraw(canvas: Canvas): void {
    const cell = this.chosenCell;
    if (cell) {
      const [width, height] = [cell.getWidth(), cell.getHeight()];
      const radius = Math.min(width, height, dipToPixels(this.getContext(), CELL.height)) / 2;
      canvas.drawCircle(cell.getLeft() + width / 2, cell.getTop() + height / 2, radius, this.disc);
    }
    super.dispatchDraw(canvas);
  }

  private swipeOf(event: MotionEvent): number {
    const distance = this.downX - event.getX();
    return Math.abs(distance) > dipToPixels(this.getContext(), CELL.width)
      ? Math.sign(distance)
      : 0;
  }

  private turnPage(months: number): void {
    this.show(this.choice.clamp(addMonths(this.month, months)));
  }
}
