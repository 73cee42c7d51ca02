import { Enum } from '@java/lang/Enum';
import {
  IllegalArgumentException,
  IllegalStateException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import { JavaIterable } from '@java/lang/Iterable';
import { JavaIterator } from '@java/util/Iterator';
import { api, field, java, JavaObject } from '@vm';
import type { Cursor } from './Cursor';

@java('android.database.CursorJoiner$Result')
export class JoinResult extends Enum {
  @field('Landroid/database/CursorJoiner$Result;') static readonly RIGHT =
    new JoinResult().initEnum('RIGHT', 0);
  @field('Landroid/database/CursorJoiner$Result;') static readonly LEFT = new JoinResult().initEnum(
    'LEFT',
    1,
  );
  @field('Landroid/database/CursorJoiner$Result;') static readonly BOTH = new JoinResult().initEnum(
    'BOTH',
    2,
  );

  @api('()[Landroid/database/CursorJoiner$Result;') static values(): JoinResult[] {
    return [JoinResult.RIGHT, JoinResult.LEFT, JoinResult.BOTH];
  }
}

interface Side {
  cursor: Cursor;
  columns: number[];
}

function sideOf(cursor: Cursor, names: string[]): Side {
  cursor.moveToFirst();
  return { cursor, columns: Array.from(names, (name) => cursor.getColumnIndexOrThrow(name)) };
}

/** Walks two sorted cursors together. A cursor stays on its row until the next result is asked for. */
@java('android.database.CursorJoiner', { implements: [JavaIterator, JavaIterable] })
export class CursorJoiner extends JavaObject {
  declare private left: Side;
  declare private right: Side;
  private last: JoinResult | null = null;

  @api(
    '<init>(Landroid/database/Cursor;[Ljava/lang/String;Landroid/database/Cursor;[Ljava/lang/String;)V',
  )
  initCursorJoiner(left: Cursor, leftNames: string[], right: Cursor, rightNames: string[]): this {
    if (leftNames.length !== rightNames.length)
      throw new IllegalArgumentException(
        `you must have the same number of columns on the left and right, ${leftNames.length} != ${rightNames.length}`,
      );
    this.left = sideOf(left, leftNames);
    this.right = sideOf(right, rightNames);
    return this;
  }

  iterator(): this {
    return this;
  }
  hasNext(): boolean {
    return this.moves.some(([cursor, step]) => cursor.getPosition() + step < cursor.getCount());
  }

  @api('()Landroid/database/CursorJoiner$Result;') next(): JoinResult {
    if (!this.hasNext())
      throw new IllegalStateException('you must only call next() when hasNext() is true');
    for (const [cursor, step] of this.moves) cursor.move(step);
    return (this.last = this.compare());
  }

  remove(): void {
    throw new UnsupportedOperationException('not implemented');
  }

  private get moves(): [Cursor, number][] {
    const step = (other: JoinResult) => Number(this.last !== null && this.last !== other);
    return [
      [this.left.cursor, step(JoinResult.RIGHT)],
      [this.right.cursor, step(JoinResult.LEFT)],
    ];
  }

  private compare(): JoinResult {
    const { left, right } = this;
    if (left.cursor.isAfterLast()) return JoinResult.RIGHT;
    if (right.cursor.isAfterLast()) return JoinResult.LEFT;
    for (const [index, column] of left.columns.entries()) {
      const [first, second] = [
        left.cursor.getString(column),
        right.cursor.getString(right.columns[index]),
      ];
      if (first !== second)
        return first === null || (second !== null && first < second)
          ? JoinResult.LEFT
          : JoinResult.RIGHT;
    }
    return JoinResult.BOTH;
  }
}
