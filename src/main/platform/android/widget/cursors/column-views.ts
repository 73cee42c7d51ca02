/** How the simple cursor adapters put columns into the views of a row. */
import { IllegalStateException } from '@java/lang/exceptions';
import { classOf } from '@vm';
import type { Cursor } from '../../database/Cursor';
import { Uri } from '../../net/Uri';
import type { View } from '../../view/View';
import { ImageView } from '../ImageView';
import { TextView } from '../TextView';

export interface ViewBinder {
  setViewValue(view: View, cursor: Cursor, column: number): boolean;
}

export interface Mapping {
  from: string[] | null;
  to: Int32Array | null;
}

interface Binding {
  setViewText(view: TextView, text: string): void;
  setViewImage(view: ImageView, value: string): void;
}

export function bindColumns(
  adapter: Binding,
  binder: ViewBinder | null,
  { from, to }: Mapping,
  row: View,
  cursor: Cursor,
): void {
  to?.forEach((id, index) => {
    const view = row.findViewById(id);
    if (!view || !from) return;
    const column = cursor.getColumnIndexOrThrow(from[index]);
    if (binder?.setViewValue(view, cursor, column)) return;
    const text = cursor.getString(column) ?? '';
    if (view instanceof TextView) adapter.setViewText(view, text);
    else if (view instanceof ImageView) adapter.setViewImage(view, text);
    else
      throw new IllegalStateException(
        `${classOf(view).name} is not a  view that can be bounds by this SimpleCursorAdapter`,
      );
  });
}

/** A number is a resource, and anything else a URI. */
export function showImage(view: ImageView, value: string): void {
  if (/^-?\d+$/.test(value)) view.setImageResource(Number(value));
  else view.setImageURI(Uri.parse(value));
}
