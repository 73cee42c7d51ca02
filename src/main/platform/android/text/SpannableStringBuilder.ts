import { Appendable } from '@java/lang/Appendable';
import { CharSequence, lengthOf } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject, type Reference } from '@vm';
import { checkRange, plainText } from './characters';
import { Editable } from './Editable';
import type { InputFilter } from './InputFilter';
import { isErased, moveSpan, type TextEdit } from './span-edits';
import { Spannable } from './Spannable';
import { GetChars, SPAN_EXCLUSIVE_EXCLUSIVE, SPAN_POINT_MARK_MASK } from './Spanned';
import { clippedEntries, findSpans, SpannableText, type SpanEntry } from './SpannedText';
import { TextWatcher } from './TextWatcher';

@java('android.text.SpannableStringBuilder', {
  implements: [CharSequence, GetChars, Spannable, Editable, Appendable],
})
export class SpannableStringBuilder extends SpannableText implements Editable {
  private filters: InputFilter[] = [];
  private watcherDepth = 0;

  @api('<init>()V')
  @api('<init>(Ljava/lang/CharSequence;)V')
  @api('<init>(Ljava/lang/CharSequence;II)V')
  initSpannableStringBuilder(source: CharSequence = '', start = 0, end?: number): this {
    return this.copyFrom(source, start, end);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/text/SpannableStringBuilder;') static override valueOf(
    source: CharSequence,
  ): SpannableStringBuilder {
    return source instanceof SpannableStringBuilder
      ? source
      : new SpannableStringBuilder().copyFrom(source);
  }

  subSequence(start: number, end: number): CharSequence {
    return new SpannableStringBuilder().copyFrom(this, start, end);
  }

  override setSpan(span: Reference, start: number, end: number, flags: number): void {
    // Android drops an exclusive span with nothing in it.
    const isEmptyExclusive =
      start === end && (flags & SPAN_POINT_MARK_MASK) === SPAN_EXCLUSIVE_EXCLUSIVE;
    if (isEmptyExclusive) checkRange('setSpan', start, end, this.characters.length);
    else super.setSpan(span, start, end, flags);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/text/SpannableStringBuilder;')
  append(text: CharSequence): this {
    return this.insert(this.characters.length, text);
  }

  @api('append(Ljava/lang/CharSequence;II)Landroid/text/SpannableStringBuilder;')
  appendRange(text: CharSequence, from: number, to: number): this {
    return this.insertRange(this.characters.length, text, from, to);
  }

  @api('append(C)Landroid/text/SpannableStringBuilder;')
  appendChar(character: number): this {
    return this.append(String.fromCharCode(character));
  }

  @api('append(Ljava/lang/CharSequence;Ljava/lang/Object;I)Landroid/text/SpannableStringBuilder;', {
    since: 21,
  })
  appendSpanned(text: CharSequence, span: Reference, flags: number): this {
    const start = this.characters.length;
    this.append(text).setSpan(span, start, this.characters.length, flags);
    return this;
  }

  @api('(ILjava/lang/CharSequence;)Landroid/text/SpannableStringBuilder;')
  insert(where: number, text: CharSequence): this {
    return this.replace(where, where, text);
  }

  @api('insert(ILjava/lang/CharSequence;II)Landroid/text/SpannableStringBuilder;')
  insertRange(where: number, text: CharSequence, from: number, to: number): this {
    return this.replaceRange(where, where, text, from, to);
  }

  @api('(II)Landroid/text/SpannableStringBuilder;')
  delete(start: number, end: number): this {
    return this.replaceRange(start, end, '', 0, 0);
  }

  @api('(IILjava/lang/CharSequence;)Landroid/text/SpannableStringBuilder;')
  replace(start: number, end: number, text: CharSequence): this {
    return this.replaceRange(start, end, text, 0, lengthOf(text));
  }

  @api('replace(IILjava/lang/CharSequence;II)Landroid/text/SpannableStringBuilder;')
  replaceRange(start: number, end: number, text: CharSequence, from: number, to: number): this {
    checkRange('replace', start, end, this.characters.length);
    checkRange('replace', from, to, lengthOf(text));
    for (const filter of this.filters) {
      const filtered = filter.filter(text, from, to, this, start, end);
      if (filtered !== null) [text, from, to] = [filtered, 0, lengthOf(filtered)];
    }
    const [removed, inserted] = [end - start, to - from];
    const added = clippedEntries(text, from, to, start).filter(({ span }) => !this.entryOf(span));
    if (removed === 0 && inserted === 0 && added.length === 0) return this;

    const watchers = findSpans(this, TextWatcher, start, end).map(({ span }) => span);
    this.tell(watchers, (watcher) => watcher.beforeTextChanged(this, start, removed, inserted));
    const result =
      this.characters.slice(0, start) +
      plainText(text).slice(from, to) +
      this.characters.slice(end);
    const announceSpans = this.apply({ start, end, inserted, result }, added);
    this.tell(watchers, (watcher) => watcher.onTextChanged(this, start, removed, inserted));
    this.tell(watchers, (watcher) => watcher.afterTextChanged(this));
    announceSpans();
    return this;
  }

  clear(): void {
    this.delete(0, this.characters.length);
  }

  clearSpans(): void {
    for (const { span } of [...this.entries].reverse()) this.removeSpan(span);
  }

  setFilters(filters: InputFilter[]): void {
    if (filters === null) throw new IllegalArgumentException();
    this.filters = filters;
  }

  getFilters(): InputFilter[] {
    return this.filters;
  }

  @api('()I', { since: 23 }) getTextWatcherDepth(): number {
    return this.watcherDepth;
  }

  /** Makes the edit. The result tells span watchers, who hear of it after text watchers. */
  private apply(edit: TextEdit, added: SpanEntry[]): () => void {
    const erased = this.entries.filter((entry) => isErased(entry, edit));
    if (erased.length > 0) this.entries = this.entries.filter((entry) => !erased.includes(entry));
    const moved: [SpanEntry, number, number][] = [];
    for (const entry of this.entries) {
      const { start, end } = entry;
      moveSpan(entry, edit);
      if (entry.start !== start || entry.end !== end) moved.push([entry, start, end]);
    }
    this.characters = edit.result;
    this.entries.push(...added);
    return () => {
      for (const entry of erased) this.announceRemoval(entry);
      for (const [entry, start, end] of moved) this.announceMove(entry, start, end);
      for (const entry of added) this.announceAddition(entry);
    };
  }

  private tell(watchers: TextWatcher[], event: (watcher: TextWatcher) => void): void {
    this.watcherDepth++;
    try {
      watchers.forEach(event);
    } finally {
      this.watcherDepth--;
    }
  }
}

@java('android.text.Editable$Factory', { newable: true })
export class EditableFactory extends JavaObject {
  private static shared?: EditableFactory;

  @api('()Landroid/text/Editable$Factory;') static getInstance(): EditableFactory {
    return (EditableFactory.shared ??= new EditableFactory());
  }

  @api('(Ljava/lang/CharSequence;)Landroid/text/Editable;') newEditable(
    source: CharSequence,
  ): Editable {
    return new SpannableStringBuilder().initSpannableStringBuilder(source);
  }
}
