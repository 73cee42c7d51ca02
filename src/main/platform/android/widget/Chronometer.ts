import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { SystemClock } from '@android/os/SystemClock';
import { DateUtils } from '@android/text/format/DateUtils';
import type { AttributeSet } from '@android/util/AttributeSet';
import { View } from '@android/view/View';
import { api, java, javaInterface } from '@vm';
import { Ticker } from './text/Ticker';
import { TextView } from './TextView';

export interface OnChronometerTickListener {
  onChronometerTick(chronometer: Chronometer): void;
}
export const OnChronometerTickListener = javaInterface<OnChronometerTickListener>(
  'android.widget.Chronometer$OnChronometerTickListener',
  { since: 3, methods: { onChronometerTick: '(Landroid/widget/Chronometer;)V' } },
);

@java('android.widget.Chronometer')
export class Chronometer extends TextView {
  private base = SystemClock.elapsedRealtime();
  private format: string | null = null;
  private countsDown = false;
  private started = false;
  private windowShows = false;
  private tickListener: OnChronometerTickListener | null = null;
  private readonly ticker = new Ticker(this, () => this.tick());

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initChronometer(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initTextView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.format = styled.string('format');
    this.setCountDown(styled.boolean('countDown', false));
    return this;
  }

  @api('()J') getBase(): bigint {
    return this.base;
  }

  @api('(J)V') setBase(base: bigint): void {
    this.base = base;
    this.tick();
  }

  @api('()Z', { since: 24 }) isCountDown(): boolean {
    return this.countsDown;
  }

  @api('(Z)V', { since: 24 }) setCountDown(countsDown: boolean): void {
    this.countsDown = countsDown;
    this.showTime();
  }

  @api('()Ljava/lang/String;') getFormat(): string | null {
    return this.format;
  }
  @api('(Ljava/lang/String;)V') setFormat(format: string | null): void {
    this.format = format;
  }
  @api('()Landroid/widget/Chronometer$OnChronometerTickListener;', { since: 3 })
  getOnChronometerTickListener(): OnChronometerTickListener | null {
    return this.tickListener;
  }
  @api('(Landroid/widget/Chronometer$OnChronometerTickListener;)V', { since: 3 })
  setOnChronometerTickListener(listener: OnChronometerTickListener | null): void {
    this.tickListener = listener;
  }
  @api('()V') start(): void {
    this.follow(true, this.windowShows);
  }
  @api('()V') stop(): void {
    this.follow(false, this.windowShows);
  }

  override onWindowVisibilityChanged(visibility: number): void {
    super.onWindowVisibilityChanged(visibility);
    this.follow(this.started, visibility === View.VISIBLE);
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.follow(this.started, false);
  }

  private follow(started: boolean, windowShows: boolean): void {
    this.started = started;
    this.windowShows = windowShows;
    if (this.ticker.isRunning !== (started && windowShows))
      this.ticker.setRunning(started && windowShows);
  }

  private tick(): number {
    this.showTime();
    this.tickListener?.onChronometerTick(this);
    return 1000;
  }

  private showTime(): void {
    const seconds =
      ((SystemClock.elapsedRealtime() - this.base) / 1000n) * (this.countsDown ? -1n : 1n);
    const time =
      seconds < 0n
        ? `\u2212${DateUtils.formatElapsedTime(-seconds)}`
        : DateUtils.formatElapsedTime(seconds);
    this.setText(
      this.format?.replace(/%(?:1\$)?s|%%/g, (directive) => (directive === '%%' ? '%' : time)) ??
        time,
    );
  }
}
