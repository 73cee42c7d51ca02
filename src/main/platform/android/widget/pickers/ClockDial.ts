import type { Context } from '@android/content/Context';
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import { exactly } from '@android/view/MeasureSpec';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { dipToPixels, themeOf } from '@android/view/window/furniture';
import type { TextView } from '@android/widget/TextView';
import { java } from '@vm';
import { accentOf, onAccent, pickerLabel } from './picker-views';

const SIZE = 270;
const KNOB = 20;
const INNER_RING = 0.6;

export interface DialMark {
  text: string;
  /** The fraction of a turn from twelve o'clock. */
  turn: number;
  inner: boolean;
}

/** The round face on which Material's time picker has hours and minutes chosen. */
@java('dreamlab.ClockDial', { hidden: true })
export class ClockDial extends ViewGroup {
  private marks: DialMark[] = [];
  private hand = { turn: 0, inner: false };
  private onPointed!: (turn: number, inner: boolean, lifted: boolean) => void;
  private readonly brush = new Paint(Paint.ANTI_ALIAS_FLAG);

  initClockDial(context: Context, onPointed: ClockDial['onPointed']): this {
    this.onPointed = onPointed;
    return this.initViewGroup(context);
  }

  show(marks: DialMark[], hand: ClockDial['hand']): void {
    const context = this.getContext();
    this.marks = marks;
    this.hand = hand;
    while (this.getChildCount() > marks.length) this.removeViewAt(0);
    while (this.getChildCount() < marks.length) this.addView(pickerLabel(context, 16));
    marks.forEach(({ text, turn, inner }, index) => {
      const label = this.getChildAt(index) as TextView;
      const chosen = Math.abs(turn - hand.turn) < 0.001 && inner === hand.inner;
      label.setText(text);
      label.setTextSize(inner ? 12 : 16);
      label.setSelected(chosen);
      label.setTextColor(
        chosen
          ? onAccent(context)
          : themeOf(context).color(inner ? 'textColorSecondary' : 'textColorPrimary', 0),
      );
    });
    this.requestLayout();
    this.invalidate();
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const action = event.getActionMasked();
    if (!this.isEnabled() || action === MotionEvent.ACTION_CANCEL) return true;
    this.getParent()?.requestDisallowInterceptTouchEvent(true);
    const [x, y] = [event.getX() - this.getWidth() / 2, event.getY() - this.getHeight() / 2];
    const turn = (Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1;
    this.onPointed(
      turn,
      Math.hypot(x, y) < (this.ringRadius() * (1 + INNER_RING)) / 2,
      action === MotionEvent.ACTION_UP,
    );
    return true;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const size = this.dip(SIZE);
    this.setMeasuredDimension(
      View.resolveSize(size, widthSpec),
      View.resolveSize(size, heightSpec),
    );
  }

  override onLayout(): void {
    const reach = this.dip(KNOB);
    this.marks.forEach((mark, index) => {
      const [x, y] = this.pointOf(mark).map(Math.round);
      this.getChildAt(index)?.measure(exactly(2 * reach), exactly(2 * reach));
      this.getChildAt(index)?.layout(x - reach, y - reach, x + reach, y + reach);
    });
  }

  override dispatchDraw(canvas: Canvas): void {
    const { brush } = this;
    const [centreX, centreY] = [this.getWidth() / 2, this.getHeight() / 2];
    const [x, y] = this.pointOf(this.hand);
    brush.setColor(0x20808080);
    canvas.drawCircle(centreX, centreY, this.ringRadius() + this.dip(KNOB + 2), brush);
    brush.setColor(accentOf(this.getContext()));
    brush.setStrokeWidth(this.dip(2));
    canvas.drawLine(centreX, centreY, x, y, brush);
    canvas.drawCircle(centreX, centreY, this.dip(3), brush);
    canvas.drawCircle(x, y, this.dip(KNOB), brush);
    super.dispatchDraw(canvas);
  }

  private ringRadius(): number {
    return Math.min(this.getWidth(), this.getHeight()) / 2 - this.dip(KNOB + 14);
  }

  private pointOf({ turn, inner }: ClockDial['hand']): number[] {
    const radius = this.ringRadius() * (inner ? INNER_RING : 1);
    const angle = turn * 2 * Math.PI;
    return [
      this.getWidth() / 2 + radius * Math.sin(angle),
      this.getHeight() / 2 - radius * Math.cos(angle),
    ];
  }

  private dip(size: number): number {
    return dipToPixels(this.getContext(), size);
  }
}
