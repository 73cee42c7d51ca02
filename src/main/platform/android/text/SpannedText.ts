/** Text with spans: what the three Java classes that hold it have in common. */
import type { CharSequence } from '@java/lang/CharSequence';
import type { Class } from '@java/lang/Class';
import { IndexOutOfBoundsException, RuntimeException } from '@java/lang/exceptions';
import { equals, hashCode, JavaObject, type JavaInterface, type Reference } from '@vm';
import { arrayTypeOf } from '@vm/classes/builtin-types';
import { isInstance, withArrayType } from '@vm/classes/values';
import { checkRange, plainText } from './characters';
import { NoCopySpan } from './NoCopySpan';
import type { Spannable } from './Spannable';
import { SPAN_PARAGRAPH, SPAN_POINT_MARK_MASK, SPAN_PRIORITY, Spanned } from './Spanned';
import { SpanWatcher } from './SpanWatcher';

export interface SpanEntry<T = Reference> {
  readonly span: T;
  start: number;
  end: number;
  flags: number;
}

export type SpanKind<T> = JavaInterface<T> | (abstract new () => T);

const NO_SPANS: readonly SpanEntry[] = [];

/** Spans that only touch a range count where either is empty. */
export function overlaps(entry: SpanEntry<unknown>, start: number, end: number): boolean {
  if (entry.start > end || entry.end < start) return false;
  return entry.start === entry.end || start === end || (entry.start !== end && entry.end !== start);
}

function byPriority(first: SpanEntry<unknown>, second: SpanEntry<unknown>): number {
  return (second.flags & SPAN_PRIORITY) - (first.flags & SPAN_PRIORITY);
}

/** Every span of any text, in the order that they were set. */
export function entriesOf(text: CharSequence): readonly SpanEntry[] {
  if (text instanceof SpannedText) return text.entries;
  if (typeof text === 'string' || !Spanned.is(text)) return NO_SPANS;
  const anyType = JavaObject.prototype.$class.mirror as Class;
  return text.getSpans(0, text.length(), anyType).map((span) => ({
    span,
    start: text.getSpanStart(span),
    end: text.getSpanEnd(span),
    flags: text.getSpanFlags(span),
  }));
}

/** The spans of one kind over a range, highest priority first. */
export function findSpans<T>(
  text: CharSequence,
  kind: SpanKind<T>,
  start = -1,
  end = Infinity,
): SpanEntry<T>[] {
  const found = entriesOf(text).filter(
    (entry) =>
      overlaps(entry, start, end) &&
      (typeof kind === 'function' ? entry.span instanceof kind : kind.is(entry.span)),
  );
  return found.sort(byPriority) as SpanEntry<T>[];
}

/** The spans over a range of `text`, cut to it and moved so that it begins at `offset`. */
export function clippedEntries(
  text: CharSequence,
  start: number,
  end: number,
  offset = 0,
): SpanEntry[] {
  return entriesOf(text)
    .filter((entry) => overlaps(entry, start, end))
    .map(({ span, flags, ...range }) => ({
      span,
      flags,
      start: Math.max(range.start, start) - start + offset,
      end: Math.min(range.end, end) - start + offset,
    }));
}

export abstract class SpannedText extends JavaObject implements Spanned {
  characters = '';
  entries: SpanEntry[] = [];

  /** Takes a range of another text with its spans, but for watchers and the selection. */
  protected copyFrom(source: CharSequence, start = 0, end?: number): this {
    const characters = plainText(source);
    end ??= characters.length;
    checkRange('subSequence', start, end, characters.length);
    this.characters = characters.slice(start, end);
    this.entries = clippedEntries(source, start, end).filter(({ span }) => !NoCopySpan.is(span));
    return this;
  }

  abstract subSequence(start: number, end: number): CharSequence;

  length(): number {
    return this.characters.length;
  }

  charAt(index: number): number {
    const { length } = this.characters;
    if (index >= 0 && index < length) return this.characters.charCodeAt(index);
    throw new IndexOutOfBoundsException(
      `charAt: ${index} ${index < 0 ? '< 0' : `>= length ${length}`}`,
    );
  }

  getChars(start: number, end: number, destination: Uint16Array, offset: number): void {
    checkRange('getChars', start, end, this.characters.length);
    checkRange('getChars', offset, offset + end - start, destination.length);
    for (let index = start; index < end; index++)
      destination[offset++] = this.characters.charCodeAt(index);
  }

  override toString(): string {
    return this.characters;
  }

  override equals(other: unknown): boolean {
    if (!Spanned.is(other) || other.toString() !== this.characters) return false;
    const theirs = entriesOf(other);
    if (theirs.length !== this.entries.length) return false;
    return this.entries.every(({ span, start, end, flags }, index) => {
      const their = theirs[index];
      return (
        their.start === start &&
        their.end === end &&
        their.flags === flags &&
        equals(span, their.span)
      );
    });
  }

  override hashCode(): number {
    return (hashCode(this.characters) * 31 + this.entries.length) | 0;
  }

  getSpans(start: number, end: number, type: Class | null): Reference[] {
    const spans = this.entries
      .filter(
        (entry) => overlaps(entry, start, end) && (!type || isInstance(entry.span, type.type)),
      )
      .sort(byPriority)
      .map(({ span }) => span);
    return type ? withArrayType(spans, arrayTypeOf(type.type)) : spans;
  }

  getSpanStart(span: Reference): number {
    return this.entryOf(span)?.start ?? -1;
  }

  getSpanEnd(span: Reference): number {
    return this.entryOf(span)?.end ?? -1;
  }

  getSpanFlags(span: Reference): number {
    return this.entryOf(span)?.flags ?? 0;
  }

  nextSpanTransition(start: number, limit: number, type: Class | null): number {
    let next = limit;
    for (const entry of this.entries) {
      if (type && !isInstance(entry.span, type.type)) continue;
      if (entry.start > start && entry.start < next) next = entry.start;
      if (entry.end > start && entry.end < next) next = entry.end;
    }
    return next;
  }

  protected entryOf(span: Reference): SpanEntry | undefined {
    return this.entries.find((entry) => entry.span === span);
  }
}

export abstract class SpannableText extends SpannedText implements Spannable {
  setSpan(span: Reference, start: number, end: number, flags: number): void {
    checkRange('setSpan', start, end, this.characters.length);
    if ((flags & SPAN_POINT_MARK_MASK) === SPAN_PARAGRAPH) {
      const fault = !this.isParagraphBoundary(start)
        ? 'start'
        : !this.isParagraphBoundary(end) && 'end';
      if (fault) throw new RuntimeException(`PARAGRAPH span must ${fault} at paragraph boundary`);
    }
    const entry = this.entryOf(span);
    if (entry) {
      const { start: oldStart, end: oldEnd } = entry;
      this.announceMove(Object.assign(entry, { start, end, flags }), oldStart, oldEnd);
    } else {
      this.announceAddition(this.entries[this.entries.push({ span, start, end, flags }) - 1]);
    }
  }

  removeSpan(span: Reference): void {
    const entry = this.entryOf(span);
    if (!entry) return;
    this.entries.splice(this.entries.indexOf(entry), 1);
    this.announceRemoval(entry);
  }

  protected isParagraphBoundary(offset: number): boolean {
    return (
      offset === 0 || offset === this.characters.length || this.characters[offset - 1] === '\n'
    );
  }

  protected announceAddition({ span, start, end }: SpanEntry): void {
    for (const watcher of findSpans(this, SpanWatcher, start, end))
      watcher.span.onSpanAdded(this, span, start, end);
  }

  protected announceRemoval({ span, start, end }: SpanEntry): void {
    const { length } = this.characters;
    for (const watcher of findSpans(
      this,
      SpanWatcher,
      Math.min(start, length),
      Math.min(end, length),
    )) {
      watcher.span.onSpanRemoved(this, span, start, end);
    }
  }

  protected announceMove({ span, start, end }: SpanEntry, oldStart: number, oldEnd: number): void {
    const last = Math.min(Math.max(end, oldEnd), this.characters.length);
    for (const watcher of findSpans(this, SpanWatcher, Math.min(start, oldStart), last)) {
      watcher.span.onSpanChanged(this, span, oldStart, oldEnd, start, end);
    }
  }
}
