/** Where the ends of a span go when the text under it is replaced. */
import { SPAN_EXCLUSIVE_EXCLUSIVE, SPAN_POINT_MARK_MASK } from './Spanned';
import type { SpanEntry } from './SpannedText';

const POINT = 2;
const PARAGRAPH = 3;

export interface TextEdit {
  start: number;
  end: number;
  /** How many characters took the range's place. */
  inserted: number;
  /** The whole text afterwards. */
  result: string;
}

/** An exclusive span goes with the last of its text, unless new text takes exactly its place. */
export function isErased(entry: SpanEntry, { start, end, inserted }: TextEdit): boolean {
  if ((entry.flags & SPAN_POINT_MARK_MASK) !== SPAN_EXCLUSIVE_EXCLUSIVE || start === end)
    return false;
  if (entry.start < start || entry.end > end) return false;
  return inserted === 0 || entry.start > start || entry.end < end;
}

/** A mark stays before text inserted at it, and a point moves past. */
function movedOffset(
  offset: number,
  kind: number,
  { start, end, inserted, result }: TextEdit,
): number {
  if (offset < start) return offset;
  const growth = inserted - (end - start);
  if (offset > end) return offset + growth;
  const after = start + inserted;
  if (kind === PARAGRAPH) {
    if (offset === result.length - growth && offset > 0) return result.length;
    if (offset === start) return start;
    const newline = result.indexOf('\n', Math.max(0, after - 1));
    return newline < 0 ? result.length : newline + 1;
  }
  if (start === end) return kind === POINT ? after : start;
  // The edges of a replaced range hold still, so that a span over it covers its replacement.
  if (offset === start) return start;
  return offset === end || kind === POINT ? after : start;
}

export function moveSpan(entry: SpanEntry, edit: TextEdit): void {
  const end = movedOffset(entry.end, entry.flags & 0xf, edit);
  entry.start = Math.min(end, movedOffset(entry.start, (entry.flags >> 4) & 0xf, edit));
  entry.end = end;
}
