/** Spans that indent, align or mark paragraphs. */
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, JavaObject } from '@vm';
import { Alignment } from '../Alignment';
import type { Spanned } from '../Spanned';
import { AlignmentSpan, LeadingMarginSpan, TabStopSpan } from './paragraph-styles';

function fillPaint(color: number): Paint {
  const paint = new Paint().initPaint(Paint.ANTI_ALIAS_FLAG);
  paint.setColor(color);
  return paint;
}

@java('android.text.style.AlignmentSpan$Standard', { implements: [AlignmentSpan] })
export class StandardAlignmentSpan extends JavaObject implements AlignmentSpan {
  private alignment = Alignment.ALIGN_NORMAL;

  @api('<init>(Landroid/text/Layout$Alignment;)V') initStandard(alignment: Alignment): this {
    this.alignment = alignment;
    return this;
  }

  getAlignment(): Alignment {
    return this.alignment;
  }
}

@java('android.text.style.TabStopSpan$Standard', { implements: [TabStopSpan] })
export class StandardTabStopSpan extends JavaObject implements TabStopSpan {
  private offset = 0;

  @api('<init>(I)V') initStandard(offset: number): this {
    this.offset = offset;
    return this;
  }

  getTabStop(): number {
    return this.offset;
  }
}

@java('android.text.style.LeadingMarginSpan$Standard', { implements: [LeadingMarginSpan] })
export class StandardLeadingMarginSpan extends JavaObject implements LeadingMarginSpan {
  private first = 0;
  private rest = 0;

  @api('<init>(I)V') @api('<init>(II)V') initStandard(first: number, rest = first): this {
    this.first = first;
    this.rest = rest;
    return this;
  }

  getLeadingMargin(first: boolean): number {
    return first ? this.first : this.rest;
  }

  drawLeadingMargin(): void {}
}

@java('android.text.style.BulletSpan', { implements: [LeadingMarginSpan] })
export class BulletSpan extends JavaObject implements LeadingMarginSpan {
  private gap = 2;
  private color: number | null = null;
  private radius = 4;

  @api('<init>()V')
  @api('<init>(I)V')
  @api('<init>(II)V')
  @api('<init>(III)V', { since: 28 })
  initBulletSpan(gap = 2, color: number | null = null, radius = 4): this {
    return Object.assign(this, { gap, color, radius });
  }

  @api('()I', { since: 28 }) getGapWidth(): number {
    return this.gap;
  }

  @api('()I', { since: 28 }) getBulletRadius(): number {
    return this.radius;
  }

  @api('()I', { since: 28 }) getColor(): number {
    return this.color ?? 0;
  }

  getLeadingMargin(): number {
    return 2 * this.radius + this.gap;
  }

  drawLeadingMargin(
    canvas: Canvas,
    paint: Paint,
    x: number,
    direction: number,
    top: number,
    _baseline: number,
    bottom: number,
    text: CharSequence,
    start: number,
  ): void {
    if ((text as Spanned).getSpanStart(this) !== start) return;
    canvas.drawCircle(
      x + direction * this.radius,
      (top + bottom) / 2,
      this.radius,
      fillPaint(this.color ?? paint.getColor()),
    );
  }
}

@java('android.text.style.QuoteSpan', { implements: [LeadingMarginSpan] })
export class QuoteSpan extends JavaObject implements LeadingMarginSpan {
  private color = 0xff0000ff | 0;
  private stripe = 2;
  private gap = 2;

  @api('<init>()V')
  @api('<init>(I)V')
  @api('<init>(III)V', { since: 28 })
  initQuoteSpan(color = this.color, stripe = 2, gap = 2): this {
    return Object.assign(this, { color, stripe, gap });
  }

  @api('()I') getColor(): number {
    return this.color;
  }

  @api('()I', { since: 28 }) getStripeWidth(): number {
    return this.stripe;
  }

  @api('()I', { since: 28 }) getGapWidth(): number {
    return this.gap;
  }

  getLeadingMargin(): number {
    return this.stripe + this.gap;
  }

  drawLeadingMargin(
    canvas: Canvas,
    _paint: Paint,
    x: number,
    direction: number,
    top: number,
    _baseline: number,
    bottom: number,
  ): void {
    const left = direction > 0 ? x : x - this.stripe;
    canvas.drawRect(left, top, left + this.stripe, bottom, fillPaint(this.color));
  }
}
