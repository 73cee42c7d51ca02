import { Selection } from '@android/text/Selection';
import { DragAction, type DragEvent } from '@android/view/drag/DragEvent';
import type { TextView } from '../TextView';

/** A field's cursor follows a drag, and what is dropped goes in there as text. */
export function takeDragEvent(field: TextView, event: DragEvent): boolean {
  const text = field.getEditableText();
  if (!text || !field.isEnabled() || !field.onCheckIsTextEditor()) return false;
  const action = event.getAction();
  if (action === DragAction.ENTERED) field.requestFocus();
  if (action !== DragAction.LOCATION && action !== DragAction.DROP) return true;
  const offset = Math.max(0, field.getOffsetForPosition(event.getX(), event.getY()));
  Selection.setSelection(text, offset, offset);
  const data = event.getClipData();
  for (let index = (data?.getItemCount() ?? 0) - 1; data && index >= 0; index--)
    text.insert(offset, data.getItemAt(index).coerceToStyledText(field.getContext()));
  return true;
}
