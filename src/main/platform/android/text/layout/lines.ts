/** Breaks a text into lines, and gives each its place. */
import type { FontMetricsInt } from '@android/graphics/Paint';
import { lastLineHasNoSpacing } from '@rules/text';
import { Alignment } from '../Alignment';
import { offsetAfter } from '../characters';
import { findSpans } from '../SpannedText';
import {
  AlignmentSpan,
  LeadingMarginSpan,
  LeadingMarginSpan2,
  LineHeightSpan,
} from '../style/paragraph-styles';
import { TruncateAt } from '../TruncateAt';
import type { Run } from './bidi';
import { elidedRange } from './ellipsis';
import { loadLater } from '@apk/load-later';
import { ELLIPSIS, type LineBox, type TextShaper } from './TextShaper';

export interface LayoutOptions {
  /** The offset of the first line, where that is not the text's start. */
  start?: number;
  width: number;
  alignment: Alignment;
  spacingMultiplier: number;
  spacingExtra: number;
  includePadding: boolean;
  ellipsize: TruncateAt | null;
  ellipsizedWidth: number;
  /** Where an ellipsized text ends. Lines beyond it are kept where there is no ellipsis. */
  maxLines: number;
  wraps: boolean;
  /** Says which paragraphs run from the right. By default, their first letter does. */
  readsRightToLeft?: (paragraph: string) => boolean;
}

export function defaultOptions(width: number): LayoutOptions {
  return {
    width,
    alignment: Alignment.ALIGN_NORMAL,
    spacingMultiplier: 1,
    spacingExtra: 0,
    includePadding: true,
    ellipsize: null,
    ellipsizedWidth: width,
    maxLines: Infinity,
    wraps: true,
  };
}

export interface Line extends LineBox {
  start: number;
  end: number;
  /** Without the newline, or the spaces that the line broke after. */
  visibleEnd: number;
  width: number;
  margin: number;
  /** How many lines of its paragraph precede it. */
  rank: number;
  direction: 1 | -1;
  alignment: Alignment;
  /** What an ellipsis stands for: nothing, where the two are equal. */
  elidedStart: number;
  elidedEnd: number;
  /** Found when it is first needed. */
  runs?: Run[] | null;
}

export interface Lines {
  lines: Line[];
  topPadding: number;
  bottomPadding: number;
}

type LineBreaker = new (text: string) => { nextBreak(): { position: number } | null };
const lineBreaker = loadLater<LineBreaker>('linebreak');

const RIGHT_TO_LEFT_FIRST = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT_FIRST.test(text);
}

export function usesFirstMargin(span: LeadingMarginSpan, rank: number): boolean {
  return rank < (LeadingMarginSpan2.is(span) ? span.getLeadingMarginLineCount() : 1);
}

function marginOf({ text }: TextShaper, start: number, end: number, rank: number): number {
  if (typeof text === 'string') return 0;
  return findSpans(text, LeadingMarginSpan, start, end).reduce(
    (sum, { span }) => sum + span.getLeadingMargin(usesFirstMargin(span, rank)),
    0,
  );
}

/** The width that a text needs for each paragraph to have one line. */
export function desiredWidth(
  shaper: TextShaper,
  start = 0,
  end = shaper.characters.length,
): number {
  let widest = 0;
  for (let from = start, to; from <= end; from = to + 1) {
    to = shaper.characters.indexOf('\n', from);
    if (to < 0 || to > end) to = end;
    widest = Math.max(widest, shaper.width(from, to) + marginOf(shaper, from, to, 0));
  }
  return widest;
}

function withoutTrailingSpace(characters: string, start: number, end: number): number {
  while (end > start && ' \t\u3000'.includes(characters[end - 1])) end--;
  return end;
}

/** The offsets at which a paragraph's lines end, each line taking as many words as fit. */
function* lineEnds(
  shaper: TextShaper,
  start: number,
  end: number,
  roomOn: (rank: number) => number,
): Generator<number> {
  const { characters } = shaper;
  const breaker = new (lineBreaker())(characters.slice(start, end));
  let [lineStart, wordStart, x, rank] = [start, start, 0, 0];
  let room = roomOn(0);
  const startLine = (at: number) => {
    [lineStart, wordStart, x, room] = [at, at, 0, roomOn(++rank)];
    return at;
  };
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    const wordEnd = start + next.position;
    const inkEnd = withoutTrailingSpace(characters, wordStart, wordEnd);
    let width: number;
    while (x + (width = shaper.width(wordStart, inkEnd, x)) > room && inkEnd > wordStart) {
      // A word that has a line to itself and is still too long breaks between letters.
      const cut =
        wordStart > lineStart
          ? wordStart
          : Math.max(
              shaper.fitForward(wordStart, inkEnd, room),
              offsetAfter(characters, wordStart),
            );
      if (cut >= inkEnd) break;
      yield startLine(cut);
    }
    x += width + shaper.width(inkEnd, wordEnd, x + width);
    wordStart = wordEnd;
  }
  yield end;
}

function elide(shaper: TextShaper, line: Line, room: number, where: TruncateAt): void {
  [line.elidedStart, line.elidedEnd] = elidedRange(
    shaper,
    line.start,
    line.visibleEnd,
    room,
    where,
  );
  // Whole paragraphs may be all that is left out, and then the ellipsis takes the newline's place.
  if (line.elidedEnd === line.visibleEnd) line.elidedEnd = line.visibleEnd = line.end;
  line.width =
    shaper.width(line.start, line.elidedStart) +
    shaper.paint.measureText(ELLIPSIS) +
    shaper.width(line.elidedEnd, line.visibleEnd);
}

function breakLines(shaper: TextShaper, options: LayoutOptions): Line[] {
  const { characters, text } = shaper;
  const ellipsize = options.ellipsize === TruncateAt.MARQUEE ? null : options.ellipsize;
  const lines: Line[] = [];
  for (let start = options.start ?? 0, end; start <= characters.length; start = end + 1) {
    end = characters.indexOf('\n', start);
    if (end < 0) end = characters.length;
    const [from, to] = [start, end];
    const direction = (options.readsRightToLeft ?? isRightToLeft)(characters.slice(from, to))
      ? -1
      : 1;
    const alignment =
      typeof text === 'string'
        ? undefined
        : findSpans(text, AlignmentSpan, from, to).at(-1)?.span.getAlignment();
    const roomOn = (rank: number) => options.width - marginOf(shaper, from, to, rank);
    const wholeWidth = shaper.width(from, to);
    const ends =
      !options.wraps || wholeWidth <= roomOn(0) ? [to] : lineEnds(shaper, from, to, roomOn);
    let [lineStart, rank] = [from, 0];
    for (const lineEnd of ends) {
      const isCutShort =
        ellipsize !== null && lines.length + 1 >= options.maxLines && lineEnd < characters.length;
      const endsParagraph = isCutShort || lineEnd === to;
      const isLast = isCutShort || lineEnd === characters.length;
      const visibleEnd = isLast ? to : withoutTrailingSpace(characters, lineStart, lineEnd);
      const line: Line = {
        start: lineStart,
        end: isLast ? characters.length : lineEnd + (endsParagraph ? 1 : 0),
        visibleEnd,
        width:
          lineStart === from && visibleEnd === to
            ? wholeWidth
            : shaper.width(lineStart, visibleEnd),
        margin: options.width - roomOn(rank),
        rank: rank++,
        direction,
        alignment: alignment ?? options.alignment,
        elidedStart: lineStart,
        elidedEnd: lineStart,
        top: 0,
        baseline: 0,
        bottom: 0,
      };
      lines.push(line);
      const room = options.ellipsizedWidth - line.margin;
      if (ellipsize && (isCutShort || line.width > room)) {
        elide(
          shaper,
          line,
          room,
          lines.length === 1 && line.width > room ? ellipsize : TruncateAt.END,
        );
      }
      if (isCutShort) return lines;
      lineStart = lineEnd;
    }
  }
  return lines;
}

function metricsOf(shaper: TextShaper, line: Line, lines: Line[]): FontMetricsInt {
  const metrics = shaper.metrics(line.start, line.end);
  if (typeof shaper.text === 'string') return metrics;
  for (const { span, start } of findSpans(shaper.text, LineHeightSpan, line.start, line.end)) {
    const spanTop = lines.find(({ end }) => end > start)?.top ?? 0;
    span.chooseHeight(shaper.text, line.start, line.end, spanTop, line.top, metrics);
  }
  return metrics;
}

export function layOutLines(shaper: TextShaper, options: LayoutOptions): Lines {
  const lines = breakLines(shaper, options);
  const result = { lines, topPadding: 0, bottomPadding: 0 };
  let y = 0;
  lines.forEach((line, index) => {
    line.top = y;
    const metrics = metricsOf(shaper, line, lines);
    const isLast = index === lines.length - 1;
    let { ascent: above, descent: below } = metrics;
    if (index === 0) {
      result.topPadding = metrics.top - above;
      if (options.includePadding) above = metrics.top;
    }
    if (isLast) {
      result.bottomPadding = metrics.bottom - below;
      if (options.includePadding) below = metrics.bottom;
    }
    const spacing = (below - above) * (options.spacingMultiplier - 1) + options.spacingExtra;
    const isSpaced = spacing !== 0 && !(isLast && (lines.length === 1 || lastLineHasNoSpacing()));
    line.baseline = y - above;
    y = line.bottom =
      line.baseline + below + (isSpaced ? Math.sign(spacing) * Math.round(Math.abs(spacing)) : 0);
  });
  return result;
}
