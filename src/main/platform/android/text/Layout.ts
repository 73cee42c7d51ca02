import type { Canvas } from '@android/graphics/Canvas';
import type { Paint } from '@android/graphics/Paint';
import { type Path, PathDirection } from '@android/graphics/Path';
import type { Rect } from '@android/graphics/Rect';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  RuntimeException,
} from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { Alignment } from './Alignment';
import { offsetAfter, offsetBefore } from './characters';
import { cursorStops, isLeftward, positionIn, positionOf, type Run, runsOf } from './layout/bidi';
import {
  desiredWidth,
  layOutLines,
  type LayoutOptions,
  type Line,
  type Lines,
  usesFirstMargin,
} from './layout/lines';
import { ELLIPSIS, TextShaper } from './layout/TextShaper';
import { withCharacters } from './SpannableString';
import { findSpans } from './SpannedText';
import { LeadingMarginSpan, LineBackgroundSpan } from './style/paragraph-styles';
import type { TextPaint } from './TextPaint';

export type Box = [left: number, top: number, right: number, bottom: number];

/** The three kinds of layout differ only in how they are made. */
@java('android.text.Layout')
export abstract class Layout extends JavaObject {
  protected shaper!: TextShaper;
  protected options!: LayoutOptions;
  private laidOut!: Lines;

  layOut(shaper: TextShaper, options: LayoutOptions): this {
    if (options.width < 0) throw new IllegalArgumentException(`Layout: ${options.width} < 0`);
    this.shaper = shaper;
    this.options = options;
    this.laidOut = layOutLines(shaper, options);
    return this;
  }

  @api('(Ljava/lang/CharSequence;Landroid/text/TextPaint;)F') static getDesiredWidth(
    text: CharSequence,
    paint: TextPaint,
  ): number {
    return desiredWidth(new TextShaper(text, paint));
  }

  @api('getDesiredWidth(Ljava/lang/CharSequence;IILandroid/text/TextPaint;)F')
  static getDesiredRangeWidth(
    text: CharSequence,
    start: number,
    end: number,
    paint: TextPaint,
  ): number {
    return desiredWidth(new TextShaper(text, paint), start, end);
  }

  /** What is left out reads as an ellipsis and then blanks, so that offsets hold. */
  @api('()Ljava/lang/CharSequence;') getText(): CharSequence {
    let { characters } = this.shaper;
    for (const { elidedStart: start, elidedEnd: end } of this.laidOut.lines) {
      if (end > start)
        characters =
          characters.slice(0, start) +
          ELLIPSIS.padEnd(end - start, '\ufeff') +
          characters.slice(end);
    }
    return characters === this.shaper.characters
      ? this.shaper.text
      : withCharacters(this.shaper.text, characters);
  }
  @api('()Landroid/text/TextPaint;') getPaint(): TextPaint {
    return this.shaper.paint;
  }
  @api('()I') getWidth(): number {
    return this.options.width;
  }
  @api('()I') getEllipsizedWidth(): number {
    return this.options.ellipsizedWidth;
  }
  @api('()I') getHeight(): number {
    return this.getLineTop(this.getLineCount());
  }
  @api('()Landroid/text/Layout$Alignment;') getAlignment(): Alignment {
    return this.options.alignment;
  }
  @api('()F') getSpacingMultiplier(): number {
    return this.options.spacingMultiplier;
  }
  @api('()F') getSpacingAdd(): number {
    return this.options.spacingExtra;
  }
  @api('()I') getTopPadding(): number {
    return this.laidOut.topPadding;
  }
  @api('()I') getBottomPadding(): number {
    return this.laidOut.bottomPadding;
  }
  @api('()I') getLineCount(): number {
    return this.laidOut.lines.length;
  }

  @api('(I)V') increaseWidthTo(width: number): void {
    if (width < this.options.width) throw new RuntimeException('attempted to reduce Layout width');
    this.options = { ...this.options, width };
  }

  /** The line after the last is at the layout's bottom. */
  @api('(I)I') getLineTop(index: number): number {
    return index === this.getLineCount() ? this.line(index - 1).bottom : this.line(index).top;
  }
  @api('(I)I') getLineStart(index: number): number {
    return index === this.getLineCount() ? this.line(index - 1).end : this.line(index).start;
  }
  @api('(I)I') getLineEnd(index: number): number {
    return this.line(index).end;
  }
  @api('(I)I') getLineVisibleEnd(index: number): number {
    return this.line(index).visibleEnd;
  }
  @api('(I)I') getLineBottom(index: number): number {
    return this.line(index).bottom;
  }
  @api('(I)I') getLineBaseline(index: number): number {
    return this.line(index).baseline;
  }
  @api('(I)I') getLineAscent(index: number): number {
    return this.line(index).top - this.line(index).baseline;
  }
  @api('(I)I') getLineDescent(index: number): number {
    return this.line(index).bottom - this.line(index).baseline;
  }
  @api('(I)F') getLineMax(index: number): number {
    return this.line(index).margin + this.line(index).width;
  }

  @api('(I)F') getLineWidth(index: number): number {
    const { visibleEnd, end, width } = this.line(index);
    return this.getLineMax(index) + this.shaper.width(visibleEnd, end, width);
  }

  @api('(I)F') getLineLeft(index: number): number {
    const line = this.line(index);
    return line.direction > 0 ? this.origin(line) - line.margin : this.origin(line) - line.width;
  }

  @api('(I)F') getLineRight(index: number): number {
    return this.getLineLeft(index) + this.getLineMax(index);
  }

  @api('(ILandroid/graphics/Rect;)I') getLineBounds(index: number, bounds: Rect | null): number {
    const { top, baseline, bottom } = this.line(index);
    bounds?.set(0, top, this.options.width, bottom);
    return baseline;
  }

  @api('(I)Z') getLineContainsTab(index: number): boolean {
    return this.shaper.characters
      .slice(this.line(index).start, this.line(index).end)
      .includes('\t');
  }
  @api('(I)I') getEllipsisStart(index: number): number {
    return this.line(index).elidedStart - this.line(index).start;
  }
  @api('(I)I') getEllipsisCount(index: number): number {
    return this.line(index).elidedEnd - this.line(index).elidedStart;
  }
  @api('(I)I') getParagraphDirection(index: number): number {
    return this.line(index).direction;
  }
  @api('(I)Landroid/text/Layout$Alignment;') getParagraphAlignment(index: number): Alignment {
    return this.line(index).alignment;
  }
  @api('(I)I') getParagraphLeft(index: number): number {
    return this.line(index).direction > 0 ? this.line(index).margin : 0;
  }
  @api('(I)I') getParagraphRight(index: number): number {
    return this.options.width - (this.line(index).direction > 0 ? 0 : this.line(index).margin);
  }
  @api('(I)Z', { since: 14 }) isRtlCharAt(offset: number): boolean {
    const line = this.line(this.getLineForOffset(offset));
    const run = this.runs(line)?.find(({ start, end }) => start <= offset && offset < end);
    return run ? isLeftward(run) : line.direction < 0;
  }
  @api('(I)I') getLineForVertical(y: number): number {
    return this.lastLineFrom('top', y);
  }
  @api('(I)I') getLineForOffset(offset: number): number {
    return this.lastLineFrom('start', offset);
  }

  @api('(I)F') @api('getSecondaryHorizontal(I)F') getPrimaryHorizontal(offset: number): number {
    return this.horizontal(this.line(this.getLineForOffset(offset)), offset);
  }

  @api('(IF)I') getOffsetForHorizontal(index: number, x: number): number {
    const line = this.line(index);
    const { characters } = this.shaper;
    const last = index === this.getLineCount() - 1 ? line.end : offsetBefore(characters, line.end);
    const distance = (offset: number) => Math.abs(this.horizontal(line, offset) - x);
    if (this.runs(line))
      return cursorStops(characters, line.start, last).reduce((best, each) =>
        distance(each) < distance(best) ? each : best,
      );
    const before = this.shaper.fitForward(
      line.start,
      last,
      (x - this.origin(line)) * line.direction,
    );
    const after = Math.min(last, offsetAfter(characters, before));
    return distance(after) < distance(before) ? after : before;
  }

  @api('(I)I') getOffsetToLeftOf(offset: number): number {
    return this.offsetBeside(offset, -1);
  }
  @api('(I)I') getOffsetToRightOf(offset: number): number {
    return this.offsetBeside(offset, 1);
  }

  @api('(ILandroid/graphics/Path;Ljava/lang/CharSequence;)V') getCursorPath(
    offset: number,
    path: Path,
    _text: CharSequence,
  ): void {
    const { top, bottom } = this.line(this.getLineForOffset(offset));
    const x = Math.max(0.5, this.getPrimaryHorizontal(offset) - 0.5);
    path.reset();
    path.moveTo(x, top);
    path.lineTo(x, bottom);
  }

  @api('(IILandroid/graphics/Path;)V') getSelectionPath(
    start: number,
    end: number,
    path: Path,
  ): void {
    path.reset();
    for (const box of this.selectionBoxes(Math.min(start, end), Math.max(start, end)))
      path.addRectEdges(...box, PathDirection.CW);
  }

  selectionBoxes(start: number, end: number): Box[] {
    if (start === end) return [];
    const lines = this.laidOut.lines.slice(
      this.getLineForOffset(start),
      this.getLineForOffset(end) + 1,
    );
    return lines.flatMap((line, index): Box[] => {
      const runs = this.runs(line)?.filter((run) => run.start < end && run.end > start);
      if (runs)
        return runs.map((run) => {
          const edges = [start, end].map(
            (at) => this.leftOf(line) + positionIn(this.shaper, run, at),
          );
          return [Math.min(...edges), line.top, Math.max(...edges), line.bottom];
        });
      const [lead, trail] = line.direction > 0 ? [0, this.options.width] : [this.options.width, 0];
      const from = index === 0 ? this.horizontal(line, start) : lead;
      const to = index === lines.length - 1 ? this.horizontal(line, end) : trail;
      return [[Math.min(from, to), line.top, Math.max(from, to), line.bottom]];
    });
  }

  @api('(Landroid/graphics/Canvas;)V')
  @api('(Landroid/graphics/Canvas;Landroid/graphics/Path;Landroid/graphics/Paint;I)V')
  draw(
    canvas: Canvas,
    highlight: Path | null = null,
    highlightPaint: Paint | null = null,
    highlightOffset = 0,
  ): void {
    if (highlight && highlightPaint) {
      canvas.translate(0, highlightOffset);
      canvas.drawPath(highlight, highlightPaint);
      canvas.translate(0, -highlightOffset);
    }
    this.drawBetween(canvas, 0, Infinity);
  }

  /** Draws the lines that show between two heights. */
  drawBetween(canvas: Canvas, top: number, bottom: number): void {
    const { shaper } = this;
    for (
      let index = this.getLineForVertical(top), last = this.getLineForVertical(bottom - 1);
      index <= last;
      index++
    ) {
      const line = this.laidOut.lines[index];
      if (typeof shaper.text !== 'string') this.drawParagraphSpans(canvas, line, index);
      const runs = this.runs(line);
      for (const run of runs ?? []) {
        const lead = this.leftOf(line) + run.left + (isLeftward(run) ? run.width : 0);
        shaper.draw(canvas, run.start, run.end, lead, 0, isLeftward(run) ? -1 : 1, line);
      }
      if (runs) continue;
      const { direction } = line;
      const origin = this.origin(line);
      let x = 0;
      if (line.elidedEnd > line.elidedStart) {
        x = shaper.draw(canvas, line.start, line.elidedStart, origin, x, direction, line);
        const width = shaper.paint.measureText(ELLIPSIS);
        canvas.drawText(
          ELLIPSIS,
          direction > 0 ? origin + x : origin - x - width,
          line.baseline,
          shaper.paintAt(line.elidedStart),
        );
        x += width;
      }
      shaper.draw(canvas, line.elidedEnd, line.visibleEnd, origin, x, direction, line);
    }
  }

  private drawParagraphSpans(canvas: Canvas, line: Line, index: number): void {
    const { text, paint } = this.shaper;
    const { top, baseline, bottom, start, end, direction } = line;
    for (const { span } of findSpans(text, LineBackgroundSpan, start, end)) {
      span.drawBackground(
        canvas,
        paint,
        0,
        this.options.width,
        top,
        baseline,
        bottom,
        text,
        start,
        end,
        index,
      );
    }
    if (start === end && start > 0) return;
    let x = direction > 0 ? 0 : this.options.width;
    for (const { span } of findSpans(text, LeadingMarginSpan, start, end)) {
      span.drawLeadingMargin(
        canvas,
        paint,
        x,
        direction,
        top,
        baseline,
        bottom,
        text,
        start,
        line.visibleEnd,
        line.rank === 0,
        this,
      );
      x += direction * span.getLeadingMargin(usesFirstMargin(span, line.rank));
    }
  }

  private line(index: number): Line {
    const line = this.laidOut.lines[index];
    if (!line)
      throw new ArrayIndexOutOfBoundsException(`length=${this.getLineCount()}; index=${index}`);
    return line;
  }

  private lastLineFrom(key: 'top' | 'start', value: number): number {
    const { lines } = this.laidOut;
    let [low, high] = [0, lines.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (lines[middle][key] > value) high = middle;
      else low = middle;
    }
    return low;
  }

  /** Where a line's first character begins: its left, or its right in a right-to-left paragraph. */
  private origin({ alignment, margin, width, direction }: Line): number {
    const spare = this.options.width - margin - Math.trunc(width);
    let inset = margin;
    if (alignment === Alignment.ALIGN_OPPOSITE) inset += spare;
    else if (alignment === Alignment.ALIGN_CENTER) inset += spare >> 1;
    return direction > 0 ? inset : this.options.width - inset;
  }

  private runs(line: Line): Run[] | null {
    if (line.runs === undefined) line.runs = runsOf(this.shaper, line);
    return line.runs;
  }

  private leftOf(line: Line): number {
    return this.origin(line) - (line.direction > 0 ? 0 : line.width);
  }

  private horizontal(line: Line, offset: number): number {
    const runs = this.runs(line);
    if (runs) return this.leftOf(line) + positionOf(this.shaper, line, runs, offset);
    let advance = this.shaper.width(line.start, Math.min(offset, line.elidedStart));
    if (offset > line.elidedStart && line.elidedEnd > line.elidedStart)
      advance += this.shaper.paint.measureText(ELLIPSIS);
    advance += this.shaper.width(line.elidedEnd, Math.min(offset, line.end), advance);
    return this.origin(line) + line.direction * advance;
  }

  private offsetBeside(offset: number, side: number): number {
    const { characters } = this.shaper;
    const index = this.getLineForOffset(offset);
    const line = this.line(index);
    const forward = side === line.direction;
    if (!this.runs(line)) return (forward ? offsetAfter : offsetBefore)(characters, offset);
    const last = index === this.getLineCount() - 1 ? line.end : offsetBefore(characters, line.end);
    const stops = cursorStops(characters, line.start, last)
      .map((at) => ({ at, x: this.horizontal(line, at) }))
      .sort((a, b) => a.x - b.x);
    const next = stops[stops.findIndex(({ at }) => at === offset) + side];
    return (
      next?.at ?? (forward ? offsetAfter(characters, last) : offsetBefore(characters, line.start))
    );
  }

  @api('()Z', { since: 33 }) isFallbackLineSpacingEnabled(): boolean {
    return false;
  }
}
