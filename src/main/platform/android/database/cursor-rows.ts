/** Reading whole rows out of any cursor. */
import { FieldType, type Cell } from './cells';
import type { Cursor } from './Cursor';
import type { CursorWindow } from './CursorWindow';

export function cellAt(cursor: Cursor, column: number): Cell {
  switch (cursor.getType(column)) {
    case FieldType.null:
      return null;
    case FieldType.integer:
      return cursor.getLong(column);
    case FieldType.float:
      return cursor.getDouble(column);
    case FieldType.blob:
      return cursor.getBlob(column);
    default:
      return cursor.getString(column);
  }
}

/** Leaves the cursor where it was. */
export function rowsFrom(cursor: Cursor, start = 0): Cell[][] {
  const before = cursor.getPosition();
  const columns = cursor.getColumnNames();
  const rows: Cell[][] = [];
  for (let more = cursor.moveToPosition(start); more; more = cursor.moveToNext())
    rows.push(Array.from(columns, (_name, column) => cellAt(cursor, column)));
  cursor.moveToPosition(before);
  return rows;
}

export function fillWindowFrom(cursor: Cursor, position: number, window: CursorWindow): void {
  if (position >= 0 && position < cursor.getCount())
    window.adopt(rowsFrom(cursor, position), cursor.getColumnCount(), position);
}
