import type { Context } from '../../content/Context';
import type { Cursor } from '../../database/Cursor';
import { R } from '../../R';
import { SimpleCursorAdapter } from '../../widget/SimpleCursorAdapter';

/** An alert's list, taken from a cursor's columns. */
export class CursorItems {
  constructor(
    private readonly cursor: Cursor,
    private readonly label: string,
    private readonly mark: string | null = null,
  ) {}

  adapter(context: Context, layout: number): SimpleCursorAdapter {
    return new SimpleCursorAdapter().initSimpleCursorAdapter(
      context,
      layout,
      this.cursor,
      [this.label],
      Int32Array.of(R.id.text1),
    );
  }

  get checked(): Uint8Array | null {
    const { cursor, mark } = this;
    if (mark === null) return null;
    const column = cursor.getColumnIndexOrThrow(mark);
    return Uint8Array.from({ length: cursor.getCount() }, (_, row) =>
      Number(cursor.moveToPosition(row) && cursor.getInt(column) === 1),
    );
  }
}
