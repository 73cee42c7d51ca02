import { IllegalStateException } from '@java/lang/exceptions';
import { ContentWatcher } from '../../database/ContentWatcher';
import type { Cursor } from '../../database/Cursor';
import { DataWatcher } from '../../database/DataSetObserver';
import { Handler } from '../../os/Handler';
import { Looper } from '../../os/Looper';

interface Told {
  notifyDataSetChanged(): void;
  notifyDataSetInvalidated(): void;
}

/** An adapter's cursor: whether it may be read, and the observers on it. */
export class WatchedCursor {
  cursor: Cursor | null = null;
  valid = false;
  private idColumn = -1;
  private readonly watchers: { content: ContentWatcher; data: DataWatcher } | null;

  /** @param contentChanged Null for an adapter that leaves watching to a loader. */
  constructor(adapter: Told, contentChanged: (() => void) | null) {
    const told = (valid: boolean) => () => {
      this.valid = valid;
      if (valid) adapter.notifyDataSetChanged();
      else adapter.notifyDataSetInvalidated();
    };
    this.watchers = contentChanged && {
      content: new ContentWatcher(
        contentChanged,
        new Handler().initHandler(Looper.myLooper() ?? Looper.getMainLooper()),
      ),
      data: new DataWatcher(told(true), told(false)),
    };
  }

  get count(): number {
    return this.valid ? (this.cursor?.getCount() ?? 0) : 0;
  }

  take(cursor: Cursor | null): void {
    const { watchers } = this;
    if (watchers) this.cursor?.unregisterContentObserver(watchers.content);
    if (watchers) this.cursor?.unregisterDataSetObserver(watchers.data);
    this.cursor = cursor;
    this.valid = cursor !== null;
    if (watchers) cursor?.registerContentObserver(watchers.content);
    if (watchers) cursor?.registerDataSetObserver(watchers.data);
    this.idColumn = cursor?.getColumnIndexOrThrow('_id') ?? -1;
  }

  at(position: number): Cursor | null {
    return this.valid && this.cursor?.moveToPosition(position) ? this.cursor : null;
  }

  required(position: number): Cursor {
    const cursor = this.at(position);
    if (!cursor) throw new IllegalStateException(`couldn't move cursor to position ${position}`);
    return cursor;
  }

  idAt(position: number): bigint {
    return this.at(position)?.getLong(this.idColumn) ?? 0n;
  }
  requery(): void {
    if (this.cursor && !this.cursor.isClosed()) this.valid = this.cursor.requery();
  }

  close(): void {
    const { cursor } = this;
    this.take(null);
    cursor?.close();
  }
}
