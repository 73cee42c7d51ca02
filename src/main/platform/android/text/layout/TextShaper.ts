/** Measures and draws ranges of one text, run by run where spans change the paint. */
import type { Canvas } from '@android/graphics/Canvas';
import { FontMetricsInt } from '@android/graphics/Paint';
import type { CharSequence } from '@java/lang/CharSequence';
import { offsetAfter, offsetBefore, plainText } from '../characters';
import { findSpans, type SpanEntry } from '../SpannedText';
import { CharacterStyle, MetricAffectingSpan } from '../style/CharacterStyle';
import { TabStopSpan } from '../style/paragraph-styles';
import { ReplacementSpan } from '../style/ReplacementSpan';
import { TextPaint } from '../TextPaint';

export const ELLIPSIS = '\u2026';
const TAB_WIDTH = 20;
const NO_STYLES: SpanEntry<CharacterStyle>[] = [];
const INVISIBLE = /[\n\r\ufeff]/g;

/** Where a line's text goes. */
export interface LineBox {
  top: number;
  baseline: number;
  bottom: number;
}

export class TextShaper {
  readonly characters: string;
  private readonly styles: SpanEntry<CharacterStyle>[];
  private readonly hasTabs: boolean;
  private readonly hasInvisible: boolean;
  private scratch: TextPaint | null = null;
  /** The span that stands for the run that `paintFor` last saw. */
  private replacement: ReplacementSpan | null = null;

  constructor(
    readonly text: CharSequence,
    readonly paint: TextPaint,
    characters = plainText(text),
  ) {
    this.characters = characters;
    this.styles =
      typeof text === 'string'
        ? NO_STYLES
        : findSpans(text, CharacterStyle).map((entry) => ({ ...entry }));
    this.hasTabs = characters.includes('\t');
    this.hasInvisible = characters.search(INVISIBLE) >= 0;
  }

  /** The advance of a range that begins `x` into its line, which matters to tabs. */
  width(start: number, end: number, x = 0): number {
    let width = 0;
    for (let from = start, to; from < end; from = to) {
      to = this.runEnd(from, end);
      width += this.runWidth(from, to, x + width, this.paintFor(from, to, false));
    }
    return width;
  }

  /** The end of the longest range from `start` that is no wider than `room`. */
  fitForward(start: number, end: number, room: number): number {
    let [fits, tooFar] = [start, end + 1];
    while (tooFar - fits > 1) {
      const middle = (fits + tooFar) >> 1;
      if (this.width(start, middle) <= room) fits = middle;
      else tooFar = middle;
    }
    return fits === end ? end : Math.max(start, offsetBefore(this.characters, fits + 1));
  }

  /** The start of the longest range up to `end` that is no wider than `room`. */
  fitBackward(start: number, end: number, room: number): number {
    let [tooFar, fits] = [start - 1, end];
    while (fits - tooFar > 1) {
      const middle = (fits + tooFar) >> 1;
      if (this.width(middle, end) <= room) fits = middle;
      else tooFar = middle;
    }
    return fits === start ? start : Math.min(end, offsetAfter(this.characters, fits - 1));
  }

  /** The tallest extents of the fonts and replacements in a range. */
  metrics(start: number, end: number): FontMetricsInt {
    const result = new FontMetricsInt();
    if (this.styles.length === 0 || start === end) {
      this.paint.fillFontMetricsInt(result);
      return result;
    }
    const run = new FontMetricsInt();
    for (let from = start, to; from < end; from = to) {
      to = this.runEnd(from, end);
      const paint = this.paintFor(from, to, false);
      paint.fillFontMetricsInt(run);
      this.replacement?.getSize(paint, this.text, from, to, run);
      const [up, down] = [Math.min(0, paint.baselineShift), Math.max(0, paint.baselineShift)];
      result.top = Math.min(result.top, run.top + up);
      result.ascent = Math.min(result.ascent, run.ascent + up);
      result.descent = Math.max(result.descent, run.descent + down);
      result.bottom = Math.max(result.bottom, run.bottom + down);
    }
    return result;
  }

  /** Draws a range that lies `x` along a line which leads from `origin`. Gives the `x` after it. */
  draw(
    canvas: Canvas,
    start: number,
    end: number,
    origin: number,
    x: number,
    direction: number,
    box: LineBox,
  ): number {
    for (let from = start, to; from < end; from = to) {
      to = this.runEnd(from, end);
      const paint = this.paintFor(from, to, true);
      const width = this.runWidth(from, to, x, paint);
      const left = direction > 0 ? origin + x : origin - x - width;
      x += width;
      if (paint.bgColor !== 0) {
        const color = paint.getColor();
        paint.setColor(paint.bgColor);
        canvas.drawRect(left, box.top, left + width, box.bottom, paint);
        paint.setColor(color);
      }
      if (this.replacement)
        this.replacement.draw(
          canvas,
          this.text,
          from,
          to,
          left,
          box.top,
          box.baseline,
          box.bottom,
          paint,
        );
      else if (this.characters[from] !== '\t') {
        // A canvas takes text to run rightward, unless it is embedded like this.
        const run =
          direction > 0 ? this.visible(from, to) : `\u202b${this.visible(from, to)}\u200f\u202c`;
        canvas.drawText(run, left, box.baseline + paint.baselineShift, paint);
      }
    }
    return x;
  }

  /** The paint that the character at `offset` is drawn with. */
  paintAt(offset: number): TextPaint {
    return this.paintFor(offset, offset + 1, true);
  }

  private visible(start: number, end: number): string {
    const run = this.characters.slice(start, end);
    return this.hasInvisible ? run.replace(INVISIBLE, '') : run;
  }

  private runWidth(start: number, end: number, x: number, paint: TextPaint): number {
    if (this.replacement) return this.replacement.getSize(paint, this.text, start, end, null);
    if (this.characters[start] !== '\t') return paint.measureText(this.visible(start, end));
    const stops = findSpans(this.text, TabStopSpan, start, end)
      .map(({ span }) => span.getTabStop())
      .filter((stop) => stop > x);
    return (
      (stops.length > 0 ? Math.min(...stops) : (Math.floor(x / TAB_WIDTH) + 1) * TAB_WIDTH) - x
    );
  }

  private runEnd(start: number, limit: number): number {
    let end = limit;
    for (const style of this.styles) {
      if (style.span instanceof ReplacementSpan && style.start <= start && style.end > start)
        return Math.min(limit, style.end);
      if (style.start > start && style.start < end) end = style.start;
      if (style.end > start && style.end < end) end = style.end;
    }
    const tab = this.hasTabs ? this.characters.indexOf('\t', start) : -1;
    return tab < 0 ? end : Math.min(end, Math.max(tab, start + 1));
  }

  private paintFor(start: number, end: number, drawing: boolean): TextPaint {
    let { paint } = this;
    this.replacement = null;
    for (const { span, start: spanStart, end: spanEnd } of this.styles) {
      if (spanStart >= end || spanEnd <= start || spanStart === spanEnd) continue;
      if (paint === this.paint) {
        paint = this.scratch ??= new TextPaint();
        paint.setFromTextPaint(this.paint);
      }
      if (span instanceof ReplacementSpan) this.replacement = span;
      else if (drawing) span.updateDrawState(paint);
      else if (span instanceof MetricAffectingSpan) span.updateMeasureState(paint);
    }
    return paint;
  }
}
