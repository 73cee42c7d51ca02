import { api, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';
import { civilTime, DAY_MILLIS, epochDayOf, floorMod } from '@java/util/time/civil';

const SUNDAY = 1;

/** A month as six rows of seven days. */
@java('android.util.MonthDisplayHelper')
export class MonthDisplayHelper extends JavaObject {
  /** Counted from January of the year 0. */
  private months = 0;
  private weekStart = SUNDAY;

  @api('<init>(II)V')
  @api('<init>(III)V')
  initMonthDisplayHelper(year: number, month: number, weekStart = SUNDAY): this {
    checkArgument(weekStart >= 1 && weekStart <= 7);
    this.months = year * 12 + month;
    this.weekStart = weekStart;
    return this;
  }

  @api('()I') getYear(): number {
    return Math.floor(this.months / 12);
  }

  @api('()I') getMonth(): number {
    return floorMod(this.months, 12);
  }

  @api('()I') getWeekStartDay(): number {
    return this.weekStart;
  }

  @api('()I') getFirstDayOfMonth(): number {
    return floorMod(this.firstDay(0) + 4, 7) + SUNDAY;
  }

  @api('()I') getNumberOfDaysInMonth(): number {
    return this.firstDay(1) - this.firstDay(0);
  }

  @api('()I') getOffset(): number {
    return floorMod(this.getFirstDayOfMonth() - this.weekStart, 7);
  }

  @api('(I)[I') getDigitsForRow(row: number): Int32Array {
    checkArgument(row >= 0 && row <= 5, `row ${row} out of range (0-5)`);
    return Int32Array.from({ length: 7 }, (_, column) => this.getDayAt(row, column));
  }

  @api('(II)I') getDayAt(row: number, column: number): number {
    return civilTime((this.firstDay(0) + row * 7 + column - this.getOffset()) * DAY_MILLIS).day;
  }

  @api('(I)I') getRowOf(day: number): number {
    return Math.trunc((day + this.getOffset() - 1) / 7);
  }

  @api('(I)I') getColumnOf(day: number): number {
    return (day + this.getOffset() - 1) % 7;
  }

  @api('()V') previousMonth(): void {
    this.months--;
  }

  @api('()V') nextMonth(): void {
    this.months++;
  }

  @api('(II)Z') isWithinCurrentMonth(row: number, column: number): boolean {
    const index = row * 7 + column - this.getOffset();
    return column >= 0 && column < 7 && index >= 0 && index < this.getNumberOfDaysInMonth();
  }

  private firstDay(monthsOn: number): number {
    const months = this.months + monthsOn;
    return epochDayOf(Math.floor(months / 12), floorMod(months, 12), 1);
  }
}
