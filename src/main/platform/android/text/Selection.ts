import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java, JavaObject } from '@vm';
import type { Layout } from './Layout';
import { ConcreteNoCopySpan } from './NoCopySpan';
import type { Spannable } from './Spannable';
import { SPAN_INTERMEDIATE, SPAN_POINT_POINT, Spanned } from './Spanned';

/** The offset a number of lines above or below another, or the text's edge where there are too few. */
export function offsetLinesAway(layout: Layout, offset: number, lines: number): number {
  const line = layout.getLineForOffset(offset) + lines;
  if (line < 0) return 0;
  if (line >= layout.getLineCount()) return layout.getLineStart(layout.getLineCount());
  return layout.getOffsetForHorizontal(line, layout.getPrimaryHorizontal(offset));
}

export function lineEdge(layout: Layout, offset: number, side: -1 | 1): number {
  return layout.getOffsetForHorizontal(layout.getLineForOffset(offset), side * 1e9);
}

/** The selection with its lower end first. Where there is none, the text's start. */
export function selectedRange(text: CharSequence): [start: number, end: number] {
  const [anchor, cursor] = [Selection.getSelectionStart(text), Selection.getSelectionEnd(text)];
  return [Math.max(0, Math.min(anchor, cursor)), Math.max(0, anchor, cursor)];
}

/** A move collapses a selection to the end that it heads for, and otherwise moves the cursor. */
function move(text: Spannable, side: -1 | 1, target: (cursor: number) => number): boolean {
  const [start, end] = selectedRange(text);
  const offset = start === end ? target(end) : side < 0 ? start : end;
  if (start === end && offset === end) return false;
  Selection.setSelection(text, offset);
  return true;
}

function extend(text: Spannable, target: (cursor: number) => number): boolean {
  Selection.extendSelection(text, target(Math.max(0, Selection.getSelectionEnd(text))));
  return true;
}

@java('android.text.Selection')
export class Selection extends JavaObject {
  @field('Ljava/lang/Object;') static readonly SELECTION_START = new ConcreteNoCopySpan();
  @field('Ljava/lang/Object;') static readonly SELECTION_END = new ConcreteNoCopySpan();

  @api('(Ljava/lang/CharSequence;)I') static getSelectionStart(text: CharSequence | null): number {
    return Spanned.is(text) ? text.getSpanStart(Selection.SELECTION_START) : -1;
  }
  @api('(Ljava/lang/CharSequence;)I') static getSelectionEnd(text: CharSequence | null): number {
    return Spanned.is(text) ? text.getSpanStart(Selection.SELECTION_END) : -1;
  }

  @api('(Landroid/text/Spannable;I)V') @api('(Landroid/text/Spannable;II)V') static setSelection(
    text: Spannable,
    start: number,
    end = start,
  ): void {
    if (start === Selection.getSelectionStart(text) && end === Selection.getSelectionEnd(text))
      return;
    text.setSpan(Selection.SELECTION_START, start, start, SPAN_POINT_POINT | SPAN_INTERMEDIATE);
    text.setSpan(Selection.SELECTION_END, end, end, SPAN_POINT_POINT);
  }

  @api('(Landroid/text/Spannable;)V') static selectAll(text: Spannable): void {
    Selection.setSelection(text, 0, text.length());
  }

  @api('(Landroid/text/Spannable;I)V') static extendSelection(text: Spannable, end: number): void {
    if (end !== Selection.getSelectionEnd(text))
      text.setSpan(Selection.SELECTION_END, end, end, SPAN_POINT_POINT);
  }

  @api('(Landroid/text/Spannable;)V') static removeSelection(text: Spannable): void {
    text.removeSpan(Selection.SELECTION_START);
    text.removeSpan(Selection.SELECTION_END);
  }

  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static moveUp(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return move(text, -1, (at) => offsetLinesAway(layout, at, -1));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static moveDown(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return move(text, 1, (at) => offsetLinesAway(layout, at, 1));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static moveLeft(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return move(text, -1, (at) => layout.getOffsetToLeftOf(at));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static moveRight(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return move(text, 1, (at) => layout.getOffsetToRightOf(at));
  }

  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static moveToLeftEdge(
    text: Spannable,
    layout: Layout,
  ): boolean {
    Selection.setSelection(text, lineEdge(layout, Selection.getSelectionEnd(text), -1));
    return true;
  }

  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static moveToRightEdge(
    text: Spannable,
    layout: Layout,
  ): boolean {
    Selection.setSelection(text, lineEdge(layout, Selection.getSelectionEnd(text), 1));
    return true;
  }

  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static extendUp(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return extend(text, (at) => offsetLinesAway(layout, at, -1));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static extendDown(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return extend(text, (at) => offsetLinesAway(layout, at, 1));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static extendLeft(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return extend(text, (at) => layout.getOffsetToLeftOf(at));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static extendRight(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return extend(text, (at) => layout.getOffsetToRightOf(at));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static extendToLeftEdge(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return extend(text, (at) => lineEdge(layout, at, -1));
  }
  @api('(Landroid/text/Spannable;Landroid/text/Layout;)Z') static extendToRightEdge(
    text: Spannable,
    layout: Layout,
  ): boolean {
    return extend(text, (at) => lineEdge(layout, at, 1));
  }
}
