import type { CharSequence } from '@java/lang/CharSequence';
import { java, JavaObject, type Reference } from '@vm';
import type { Editable } from './Editable';
import type { Spannable } from './Spannable';
import { SPAN_INCLUSIVE_INCLUSIVE } from './Spanned';
import { SpanWatcher } from './SpanWatcher';
import { TextWatcher } from './TextWatcher';

export interface ChangeHandlers extends Partial<TextWatcher> {
  spanChanged(span: Reference): void;
}

/** The span through which a view or a layout follows its text. */
@java('dreamlab.TextChangeWatcher', { hidden: true, implements: [TextWatcher, SpanWatcher] })
export class ChangeWatcher extends JavaObject implements TextWatcher, SpanWatcher {
  constructor(private readonly handlers: ChangeHandlers) {
    super();
  }

  /** Its priority puts it ahead of an app's own watcher spans. */
  watch(text: Spannable): void {
    text.setSpan(this, 0, text.length(), SPAN_INCLUSIVE_INCLUSIVE | (100 << 16));
  }

  beforeTextChanged(text: CharSequence, start: number, count: number, after: number): void {
    this.handlers.beforeTextChanged?.(text, start, count, after);
  }
  onTextChanged(text: CharSequence, start: number, before: number, count: number): void {
    this.handlers.onTextChanged?.(text, start, before, count);
  }
  afterTextChanged(text: Editable): void {
    this.handlers.afterTextChanged?.(text);
  }
  onSpanAdded(_text: Spannable, span: Reference): void {
    this.handlers.spanChanged(span);
  }
  onSpanRemoved(_text: Spannable, span: Reference): void {
    this.handlers.spanChanged(span);
  }
  onSpanChanged(_text: Spannable, span: Reference): void {
    this.handlers.spanChanged(span);
  }
}
