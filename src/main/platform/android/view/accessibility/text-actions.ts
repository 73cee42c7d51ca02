/** Selecting, moving through, copying and pasting a text view's text for a service. */
import { clipboard } from '@android/content/ClipboardManager';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import { Selection } from '@android/text/Selection';
import { Spannable } from '@android/text/Spannable';
import type { BufferType } from '@android/widget/text/TextViewContent';
import type { TextView } from '@android/widget/TextView';
import { platformConstructor, stringOf } from '@vm';
import { AccessibilityEvent } from './AccessibilityEvent';
import type { AccessibilityNodeInfo } from './AccessibilityNodeInfo';
import { EventType } from './channel';

const NEXT = 0x100;
const PREVIOUS = 0x200;
const COPY = 0x4000;
const PASTE = 0x8000;
const CUT = 0x10000;
const SET_SELECTION = 0x20000;
const Granularity = { CHARACTER: 1, WORD: 2, LINE: 4, PARAGRAPH: 8 };
const UNITS = new Map([
  [Granularity.CHARACTER, /\P{M}\p{M}*/gu],
  [Granularity.WORD, /[\p{L}\p{N}\p{M}]+(?:['’][\p{L}\p{N}]+)*/gu],
  [Granularity.PARAGRAPH, /[^\n]+/g],
]);

function actionsOf(view: TextView): number {
  const edits = view.onCheckIsTextEditor() && view.isEnabled();
  const moves = view.length() > 0 ? NEXT | PREVIOUS | SET_SELECTION : 0;
  if (!view.isFocused()) return moves;
  const copies = view.hasSelection() && !view.inspectedField().password;
  return (
    moves |
    (copies ? COPY : 0) |
    (copies && edits ? CUT : 0) |
    (edits && clipboard.clip ? PASTE : 0)
  );
}

export function describeText(view: TextView, info: AccessibilityNodeInfo): void {
  info.addActionFlags(actionsOf(view));
  info.setTextSelection(view.getSelectionStart(), view.getSelectionEnd());
  info.setInputType(view.getInputType());
  if (view.length() > 0)
    info.setMovementGranularities(Object.values(Granularity).reduce((all, each) => all | each));
}

function select(view: TextView, start: number, end: number): void {
  const { SPANNABLE } = platformConstructor<typeof BufferType>(
    'android.widget.TextView$BufferType',
  );
  if (!Spannable.is(view.getText())) view.setTextAs(view.getText(), SPANNABLE);
  const text = view.getText() as Spannable;
  if (start < 0) Selection.removeSelection(text);
  else Selection.setSelection(text, start, end);
}

function unitsOf(view: TextView, granularity: number): [start: number, end: number][] {
  const layout = view.getLayout();
  if (granularity === Granularity.LINE && layout)
    return Array.from({ length: layout.getLineCount() }, (_, line) => [
      layout.getLineStart(line),
      layout.getLineEnd(line),
    ]);
  const pattern = UNITS.get(granularity);
  const matches = pattern ? [...stringOf(view.getText()).matchAll(pattern)] : [];
  return matches.map((match) => [match.index, match.index + match[0].length]);
}

function traverse(view: TextView, action: number, details: Bundle | null): boolean {
  const granularity = details?.getInt('ACTION_ARGUMENT_MOVEMENT_GRANULARITY_INT') ?? 0;
  const isForward = action === NEXT;
  const cursor = view.getSelectionEnd();
  const from = cursor >= 0 ? cursor : isForward ? 0 : view.length();
  const units = unitsOf(view, granularity);
  const unit = isForward
    ? units.find(([, end]) => end > from)
    : units.findLast(([start]) => start < from);
  if (!unit) return false;
  const to = unit[isForward ? 1 : 0];
  const anchor = cursor >= 0 ? view.getSelectionStart() : from;
  select(view, details?.getBoolean('ACTION_ARGUMENT_EXTEND_SELECTION_BOOLEAN') ? anchor : to, to);
  const event = AccessibilityEvent.obtain(EventType.TEXT_TRAVERSED);
  event.setAction(action);
  event.setMovementGranularity(granularity);
  event.setFromIndex(isForward ? Math.max(from, unit[0]) : unit[0]);
  event.setToIndex(isForward ? unit[1] : Math.min(from, unit[1]));
  view.sendAccessibilityEventUnchecked(event);
  return true;
}

export function performTextAction(view: TextView, action: number, details: Bundle | null): boolean {
  if (!(actionsOf(view) & action)) return false;
  switch (action) {
    case COPY:
      return view.onTextContextMenuItem(R.id.copy);
    case CUT:
      return view.onTextContextMenuItem(R.id.cut);
    case PASTE:
      return view.onTextContextMenuItem(R.id.paste);
    case NEXT:
    case PREVIOUS:
      return traverse(view, action, details);
    case SET_SELECTION: {
      const start = details?.getInt('ACTION_ARGUMENT_SELECTION_START_INT', -1) ?? -1;
      const end = details?.getInt('ACTION_ARGUMENT_SELECTION_END_INT', -1) ?? -1;
      const clears = start === -1 && end === -1;
      if (!clears && (start < 0 || start > end || end > view.length())) return false;
      if (start === view.getSelectionStart() && end === view.getSelectionEnd()) return false;
      select(view, start, end);
      return true;
    }
    default:
      return false;
  }
}
