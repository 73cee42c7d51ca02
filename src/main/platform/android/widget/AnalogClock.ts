import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Paint } from '@android/graphics/Paint';
import { PaintCap, PaintStyle } from '@android/graphics/PaintSettings';
import type { AttributeSet } from '@android/util/AttributeSet';
import { View } from '@android/view/View';
import { dipToPixels, themeOf } from '@android/view/window/furniture';
import type { Runnable } from '@java/lang/Runnable';
import { Calendar } from '@java/util/Calendar';
import { Field } from '@java/util/time/calendar-fields';
import { api, clock, java } from '@vm';

const SIZE = 150;
const MINUTE = 60_000;

@java('android.widget.AnalogClock')
export class AnalogClock extends View {
  /** The dial and the two hands, each null where the stock one is drawn. */
  private pictures: (Drawable | null)[] = [];
  private readonly tick: Runnable = {
    run: () => {
      this.invalidate();
      this.postDelayed(this.tick, BigInt(MINUTE - (clock.currentTimeMillis() % MINUTE)));
    },
  };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAnalogClock(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.pictures = ['dial', 'hand_hour', 'hand_minute'].map((name) => styled.drawable(name));
    return this.initView(context, attrs, defStyleAttr, defStyleRes);
  }

  private get naturalSize(): number {
    return (
      Math.max(0, this.pictures[0]?.getIntrinsicWidth() ?? 0) ||
      dipToPixels(this.getContext(), SIZE)
    );
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.tick.run();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.removeCallbacks(this.tick);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const size = Math.min(
      this.naturalSize,
      ...[widthSpec, heightSpec].map((spec) => View.resolveSize(this.naturalSize, spec)),
    );
    this.setMeasuredDimension(
      View.resolveSize(size, widthSpec),
      View.resolveSize(size, heightSpec),
    );
  }

  override onDraw(canvas: Canvas): void {
    const now = Calendar.getInstance();
    const minutes = now.get(Field.MINUTE);
    const radius = this.naturalSize / 2;
    const scale = Math.min(1, this.getWidth() / 2 / radius, this.getHeight() / 2 / radius);
    const paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    paint.setColor(themeOf(this.getContext()).color('textColorPrimary', 0));
    paint.setStyle(PaintStyle.STROKE);
    paint.setStrokeCap(PaintCap.ROUND);
    const spoke = (from: number, to: number, width: number) => {
      paint.setStrokeWidth(width * radius);
      canvas.drawLine(0, -from * radius, 0, -to * radius, paint);
    };
    const drawDial = () => {
      for (let hour = 0; hour < 12; hour++) {
        spoke(0.8, 0.88, 0.03);
        canvas.rotate(30);
      }
      canvas.drawCircle(0, 0, radius * 0.96, paint);
    };
    const stock = [drawDial, () => spoke(-0.1, 0.5, 0.07), () => spoke(-0.1, 0.75, 0.04)];
    [0, now.get(Field.HOUR) * 30 + minutes / 2, minutes * 6].forEach((degrees, index) => {
      canvas.save();
      canvas.translate(this.getWidth() / 2, this.getHeight() / 2);
      canvas.scale(scale, scale);
      canvas.rotate(degrees);
      const picture = this.pictures[index];
      if (picture) {
        const [x, y] = [picture.getIntrinsicWidth() >> 1, picture.getIntrinsicHeight() >> 1];
        picture.setBounds(-x, -y, x, y);
        picture.draw(canvas);
      } else stock[index]();
      canvas.restore();
    });
  }
}
