import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { SparseArray } from '@android/util/SparseArray';
import type { JavaBoolean } from '@java/lang/Boolean';
import { Integer } from '@java/lang/Integer';
import { Calendar } from '@java/util/Calendar';
import { Field } from '@java/util/time/calendar-fields';
import { api, java, javaInterface } from '@vm';
import { setEnabledDeep } from './enabling';
import { FrameLayout } from './FrameLayout';
import { usesSpinners, type PickerFace } from './pickers/picker-views';
import { type TimeChoice, TimeClock, TimeSpinners } from './pickers/time-faces';
import { WidgetState } from './WidgetState';

export interface OnTimeChangedListener {
  onTimeChanged(picker: TimePicker, hour: number, minute: number): void;
}
export const OnTimeChangedListener = javaInterface<OnTimeChangedListener>(
  'android.widget.TimePicker$OnTimeChangedListener',
  { methods: { onTimeChanged: '(Landroid/widget/TimePicker;II)V' } },
);

@java('android.widget.TimePicker')
export class TimePicker extends FrameLayout {
  private readonly time: TimeChoice = { hour: 0, minute: 0, is24Hour: false };
  private face!: PickerFace;
  private timeListener: OnTimeChangedListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTimePicker(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.timePickerStyle,
    defStyleRes = 0,
  ): this {
    this.initFrameLayout(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    const pick = (hour: number, minute: number) => this.changeTime(hour, minute);
    this.face = usesSpinners(context, styled, 'timePickerMode')
      ? new TimeSpinners(context, this.time, pick)
      : new TimeClock(context, styled, this.time, pick);
    this.addView(this.face.view);
    const now = Calendar.getInstance();
    this.changeTime(now.get(Field.HOUR_OF_DAY), now.get(Field.MINUTE));
    return this;
  }

  @api('()I', { since: 23 }) getHour(): number {
    return this.time.hour;
  }

  @api('()I', { since: 23 }) getMinute(): number {
    return this.time.minute;
  }

  @api('(I)V', { since: 23 }) setHour(hour: number): void {
    this.changeTime(Math.min(23, Math.max(0, hour)), this.time.minute);
  }

  @api('(I)V', { since: 23 }) setMinute(minute: number): void {
    this.changeTime(this.time.hour, Math.min(59, Math.max(0, minute)));
  }

  @api('()Ljava/lang/Integer;') getCurrentHour(): Integer {
    return Integer.valueOf(this.time.hour);
  }

  @api('()Ljava/lang/Integer;') getCurrentMinute(): Integer {
    return Integer.valueOf(this.time.minute);
  }

  @api('(Ljava/lang/Integer;)V') setCurrentHour(hour: Integer): void {
    this.setHour(hour.intValue());
  }

  @api('(Ljava/lang/Integer;)V') setCurrentMinute(minute: Integer): void {
    this.setMinute(minute.intValue());
  }

  @api('()Z') is24HourView(): boolean {
    return this.time.is24Hour;
  }

  @api('(Ljava/lang/Boolean;)V') setIs24HourView(is24Hour: JavaBoolean | null): void {
    if (is24Hour) this.time.is24Hour = is24Hour.booleanValue();
    this.face.refresh();
  }

  /** A wheel never holds a time that is not one. */
  @api('()Z', { since: 26 }) validateInput(): boolean {
    return true;
  }

  @api('(Landroid/widget/TimePicker$OnTimeChangedListener;)V') setOnTimeChangedListener(
    listener: OnTimeChangedListener | null,
  ): void {
    this.timeListener = listener;
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    setEnabledDeep(this.face.view, enabled);
  }

  override dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchFreezeSelfOnly(container);
  }

  override dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchThawSelfOnly(container);
  }

  override onSaveInstanceState(): Parcelable | null {
    return WidgetState.wrap(super.onSaveInstanceState(), this.time.hour, this.time.minute);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const saved = WidgetState.unwrap(state, (inner) => super.onRestoreInstanceState(inner));
    if (saved) this.changeTime(saved[0], saved[1]);
  }

  private changeTime(hour: number, minute: number): void {
    const changed = hour !== this.time.hour || minute !== this.time.minute;
    Object.assign(this.time, { hour, minute });
    this.face.refresh();
    if (changed) this.timeListener?.onTimeChanged(this, hour, minute);
  }
}
