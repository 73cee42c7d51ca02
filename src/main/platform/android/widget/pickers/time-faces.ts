/** The two ways in which a time picker shows its time. */
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { barRow } from '@android/view/action-bar/bar-views';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import { dipToPixels, onClick, setShown, systemId } from '@android/view/window/furniture';
import type { LinearLayout } from '@android/widget/LinearLayout';
import type { NumberPicker } from '@android/widget/NumberPicker';
import type { TextView } from '@android/widget/TextView';
import { DateFormatSymbols } from '@java/text/DateFormatSymbols';
import { ClockDial } from './ClockDial';
import {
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

export interface TimeChoice {
  hour: number;
  minute: number;
  is24Hour: boolean;
}

type Pick = (hour: number, minute: number) => void;

const onTwelve = (hour: number) => hour % 12 || 12;
const halfOf = (hour: number) => Math.floor(hour / 12);

export class TimeSpinners implements PickerFace {
  readonly view: LinearLayout;
  private readonly hour: NumberPicker;
  private readonly minute: NumberPicker;
  private readonly half: NumberPicker;

  constructor(
    context: Context,
    private readonly time: TimeChoice,
    pick: Pick,
  ) {
    this.hour = pickerSpinner(context, 'hour', (before, value) => {
      const passesNoon = before + value === 23;
      pick(
        time.is24Hour ? value : (value % 12) + 12 * (halfOf(time.hour) ^ Number(passesNoon)),
        time.minute,
      );
    });
    this.minute = pickerSpinner(context, 'minute', (before, value) => {
      const carry = Math.abs(value - before) === 59 ? Math.sign(before - value) : 0;
      pick((time.hour + carry + 24) % 24, value);
    });
    this.half = pickerSpinner(context, 'amPm', (_before, value) =>
      pick((time.hour % 12) + 12 * value, time.minute),
    );
    this.minute.setFormatter({ format: twoDigits });
    this.half.setDisplayedValues(DateFormatSymbols.getInstance().getAmPmStrings());
    const colon = pickerLabel(context, 16);
    colon.setText(':');
    this.view = barRow(context);
    this.view.setGravity(Gravity.CENTER);
    for (const child of [this.hour, colon, this.minute, this.half]) this.view.addView(child);
  }

  refresh(): void {
    const { hour, minute, is24Hour } = this.time;
    this.hour.setFormatter(is24Hour ? { format: twoDigits } : null);
    if (is24Hour) setRange(this.hour, 0, 23, hour);
    else setRange(this.hour, 1, 12, onTwelve(hour));
    setRange(this.minute, 0, 59, minute);
    setRange(this.half, 0, 1, halfOf(hour));
    setShown(this.half, !is24Hour);
  }
}

export class TimeClock implements PickerFace {
  readonly view: View;
  private readonly hour: TextView;
  private readonly minute: TextView;
  private readonly halves: LinearLayout;
  private readonly dial: ClockDial;
  private picksMinutes = false;

  constructor(
    context: Context,
    styled: StyledAttributes,
    private readonly time: TimeChoice,
    private readonly pick: Pick,
  ) {
    const dip = (size: number) => dipToPixels(context, size);
    const header = barRow(context);
    header.setGravity(Gravity.CENTER);
    header.setPadding(dip(16), dip(12), dip(16), dip(12));
    const [hour, colon, minute] = [0, 1, 2].map(() => pickerLabel(context, 56, ON_HEADER_DIM));
    [this.hour, this.minute] = [hour, minute];
    colon.setText(':');
    for (const [label, id] of [
      [hour, 'hours'],
      [minute, 'minutes'],
    ] as const) {
      label.setId(systemId(id));
      onClick(label, () => {
        this.picksMinutes = label === minute;
        this.refresh();
      });
    }
    this.halves = pickerColumn(context);
    DateFormatSymbols.getInstance()
      .getAmPmStrings()
      .forEach((name, half) => {
        const label = pickerLabel(context, 16);
        label.setText(name);
        label.setPadding(dip(8), dip(3), dip(8), dip(3));
        onClick(label, () => pick((time.hour % 12) + 12 * half, time.minute));
        this.halves.addView(label);
      });
    for (const child of [hour, colon, minute, this.halves]) header.addView(child);
    this.dial = new ClockDial().initClockDial(context, (turn, inner, lifted) =>
      this.point(turn, inner, lifted),
    );
    this.view = headerAndBody(header, this.dial, styled);
  }

  refresh(): void {
    const { hour, minute, is24Hour } = this.time;
    const light = (label: View, lit: boolean) => {
      (label as TextView).setTextColor(lit ? ON_HEADER : ON_HEADER_DIM);
      label.setActivated(lit);
    };
    this.hour.setText(is24Hour ? twoDigits(hour) : String(onTwelve(hour)));
    this.minute.setText(twoDigits(minute));
    light(this.hour, !this.picksMinutes);
    light(this.minute, this.picksMinutes);
    setShown(this.halves, !is24Hour);
    this.halves.childViews().forEach((label, half) => light(label, half === halfOf(hour)));

    const ring = (text: (index: number) => string, inner = false) =>
      Array.from({ length: 12 }, (_, index) => ({ text: text(index), turn: index / 12, inner }));
    if (this.picksMinutes)
      return this.dial.show(
        ring((index) => twoDigits(index * 5)),
        { turn: minute / 60, inner: false },
      );
    const later = is24Hour ? ring((index) => (index === 0 ? '00' : String(index + 12)), true) : [];
    this.dial.show([...ring((index) => String(onTwelve(index))), ...later], {
      turn: (hour % 12) / 12,
      inner: is24Hour && (hour === 0 || hour > 12),
    });
  }

  private point(turn: number, inner: boolean, lifted: boolean): void {
    const { hour, minute, is24Hour } = this.time;
    if (this.picksMinutes) return this.pick(hour, Math.round(turn * 60) % 60);
    const index = Math.round(turn * 12) % 12;
    this.picksMinutes = lifted;
    this.pick(
      is24Hour ? (onTwelve(index) + (inner ? 12 : 0)) % 24 : index + 12 * halfOf(hour),
      minute,
    );
  }
}
