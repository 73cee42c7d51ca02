import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { plainText } from '@android/text/characters';
import { formatPattern, showsSeconds } from '@android/text/format/date-pattern';
import { DateFormat } from '@android/text/format/DateFormat';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { CharSequence } from '@java/lang/CharSequence';
import { TimeZone } from '@java/util/TimeZone';
import { api, clock, java } from '@vm';
import { Ticker } from './text/Ticker';
import { TextView } from './TextView';

/** Shows the time while it is in a window. */
abstract class ClockText extends TextView {
  protected zoneId: string | null = null;
  private readonly ticker = new Ticker(this, () => this.showTime());

  protected abstract clockPattern(uses24Hours: boolean): CharSequence;

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.ticker.setRunning(true);
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.ticker.setRunning(false);
  }

  protected restartClock(): void {
    if (this.ticker.isRunning) this.ticker.setRunning(true);
    else this.showTime();
  }

  private showTime(): number {
    const pattern = plainText(this.clockPattern(DateFormat.is24HourFormat(null)));
    const now = clock.currentTimeMillis();
    this.setText(
      formatPattern(
        pattern,
        now,
        this.zoneId === null ? TimeZone.getDefault() : TimeZone.getTimeZone(this.zoneId),
      ),
    );
    const period = showsSeconds(pattern) ? 1000 : 60_000;
    return period - (now % period);
  }
}

@java('android.widget.TextClock', { since: 17 })
export class TextClock extends ClockText {
  private format12: CharSequence | null = null;
  private format24: CharSequence | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTextClock(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initTextView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.format12 = styled.text('format12Hour');
    this.format24 = styled.text('format24Hour');
    this.zoneId = styled.string('timeZone');
    return this;
  }

  @api('()Ljava/lang/CharSequence;') getFormat12Hour(): CharSequence | null {
    return this.format12;
  }
  @api('()Ljava/lang/CharSequence;') getFormat24Hour(): CharSequence | null {
    return this.format24;
  }
  @api('()Ljava/lang/String;') getTimeZone(): string | null {
    return this.zoneId;
  }
  @api('()Z') is24HourModeEnabled(): boolean {
    return DateFormat.is24HourFormat(null);
  }

  @api('(Ljava/lang/CharSequence;)V') setFormat12Hour(format: CharSequence | null): void {
    this.format12 = format;
    this.restartClock();
  }

  @api('(Ljava/lang/CharSequence;)V') setFormat24Hour(format: CharSequence | null): void {
    this.format24 = format;
    this.restartClock();
  }

  @api('(Ljava/lang/String;)V') setTimeZone(id: string | null): void {
    this.zoneId = id;
    this.restartClock();
  }

  protected clockPattern(uses24Hours: boolean): CharSequence {
    return uses24Hours
      ? (this.format24 ?? this.format12 ?? 'HH:mm')
      : (this.format12 ?? this.format24 ?? 'h:mm a');
  }
}

@java('android.widget.DigitalClock')
export class DigitalClock extends ClockText {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initDigitalClock(context: Context, attrs: AttributeSet | null = null): this {
    return this.initTextView(context, attrs);
  }

  protected clockPattern(uses24Hours: boolean): CharSequence {
    return uses24Hours ? 'H:mm:ss' : 'h:mm:ss a';
  }
}
