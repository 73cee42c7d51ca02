import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import { api, field, java, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import type { Uri } from '../net/Uri';
import { Bundle } from '../os/Bundle';
import { FieldType } from './cells';
import type { CharArrayBuffer } from './CharArrayBuffer';
import { ContentObservable } from './ContentObservable';
import type { ContentObserver } from './ContentObserver';
import { ContentWatcher } from './ContentWatcher';
import { CrossProcessCursor } from './Cursor';
import { fillWindowFrom } from './cursor-rows';
import type { CursorWindow } from './CursorWindow';
import { DataSetObservable } from './DataSetObservable';
import type { DataSetObserver } from './DataSetObserver';
import { CursorIndexOutOfBoundsException } from './exceptions';

@java('android.database.AbstractCursor', {
  newable: true,
  implements: [CrossProcessCursor],
  abstract: {},
})
export abstract class AbstractCursor extends JavaObject implements CrossProcessCursor {
  @field('I') mPos = -1;
  @field('Z') mClosed = false;
  @field('Landroid/content/ContentResolver;') mContentResolver: ContentResolver | null = null;
  private readonly dataObservers = new DataSetObservable();
  private readonly contentObservers = new ContentObservable();
  private watched: { uri: Uri; watcher: ContentWatcher } | null = null;
  private extras: Bundle | null = null;

  abstract getCount(): number;
  abstract getColumnNames(): string[];
  abstract getString(column: number): string | null;
  abstract getShort(column: number): number;
  abstract getInt(column: number): number;
  abstract getLong(column: number): bigint;
  abstract getFloat(column: number): number;
  abstract getDouble(column: number): number;
  abstract isNull(column: number): boolean;

  getType(_column: number): number {
    return FieldType.string;
  }
  getBlob(_column: number): Int8Array | null {
    throw new UnsupportedOperationException('getBlob is not supported');
  }
  copyStringToBuffer(column: number, buffer: CharArrayBuffer): void {
    buffer.fill(this.getString(column) ?? '');
  }
  getWindow(): CursorWindow | null {
    return null;
  }
  fillWindow(position: number, window: CursorWindow): void {
    fillWindowFrom(this, position, window);
  }
  onMove(_from: number, _to: number): boolean {
    return true;
  }

  moveToPosition(position: number): boolean {
    const count = this.getCount();
    if (position >= count || position < 0) {
      this.mPos = position >= count ? count : -1;
      return false;
    }
    if (position === this.mPos) return true;
    this.mPos = this.onMove(this.mPos, position) ? position : -1;
    return this.mPos >= 0;
  }

  getPosition(): number {
    return this.mPos;
  }
  move(offset: number): boolean {
    return this.moveToPosition(this.mPos + offset);
  }
  moveToFirst(): boolean {
    return this.moveToPosition(0);
  }
  moveToLast(): boolean {
    return this.moveToPosition(this.getCount() - 1);
  }
  moveToNext(): boolean {
    return this.moveToPosition(this.mPos + 1);
  }
  moveToPrevious(): boolean {
    return this.moveToPosition(this.mPos - 1);
  }
  isFirst(): boolean {
    return this.mPos === 0 && this.getCount() > 0;
  }
  isLast(): boolean {
    return this.mPos >= 0 && this.mPos === this.getCount() - 1;
  }
  isBeforeFirst(): boolean {
    return this.getCount() === 0 || this.mPos === -1;
  }
  isAfterLast(): boolean {
    return this.getCount() === 0 || this.mPos === this.getCount();
  }

  @api('()V') checkPosition(): void {
    if (this.mPos === -1 || this.mPos === this.getCount())
      throw new CursorIndexOutOfBoundsException().initForIndex(this.mPos, this.getCount());
  }

  getColumnCount(): number {
    return this.getColumnNames().length;
  }
  getColumnName(column: number): string {
    return elementAt(this.getColumnNames(), column);
  }

  /** A table's name before the column's is ignored, and so is case. */
  getColumnIndex(name: string): number {
    const names = this.getColumnNames();
    const bare = name.slice(name.lastIndexOf('.') + 1);
    const exact = names.indexOf(bare);
    return exact >= 0
      ? exact
      : names.findIndex((each) => each.toLowerCase() === bare.toLowerCase());
  }

  getColumnIndexOrThrow(name: string): number {
    const column = this.getColumnIndex(name);
    if (column < 0) throw new IllegalArgumentException(`column '${name}' does not exist`);
    return column;
  }

  deactivate(): void {
    this.release();
  }

  requery(): boolean {
    if (this.watched)
      this.mContentResolver?.registerContentObserver(this.watched.uri, true, this.watched.watcher);
    this.dataObservers.notifyChanged();
    return true;
  }

  close(): void {
    this.mClosed = true;
    this.contentObservers.unregisterAll();
    this.release();
  }

  isClosed(): boolean {
    return this.mClosed;
  }

  protected release(): void {
    this.stopWatching();
    this.dataObservers.notifyInvalidated();
  }

  registerContentObserver(observer: ContentObserver): void {
    this.contentObservers.registerObserver(observer);
  }
  unregisterContentObserver(observer: ContentObserver): void {
    if (!this.mClosed) this.contentObservers.unregisterObserver(observer);
  }
  registerDataSetObserver(observer: DataSetObserver): void {
    this.dataObservers.registerObserver(observer);
  }
  unregisterDataSetObserver(observer: DataSetObserver): void {
    this.dataObservers.unregisterObserver(observer);
  }

  @api('(Z)V') onChange(selfChange: boolean): void {
    this.contentObservers.dispatchChange(selfChange);
    if (selfChange && this.watched)
      this.mContentResolver?.notifyChange(this.watched.uri, this.watched.watcher);
  }

  setNotificationUri(resolver: ContentResolver, uri: Uri): void {
    this.stopWatching();
    this.mContentResolver = resolver;
    this.watched = { uri, watcher: new ContentWatcher(() => this.onChange(false), null, false) };
    resolver.registerContentObserver(uri, true, this.watched.watcher);
  }

  @api('()Landroid/net/Uri;', { since: 11 }) getNotificationUri(): Uri | null {
    return this.watched?.uri ?? null;
  }
  getWantsAllOnMoveCalls(): boolean {
    return false;
  }
  setExtras(extras: Bundle | null): void {
    this.extras = extras;
  }
  getExtras(): Bundle {
    return this.extras ?? Bundle.EMPTY;
  }
  respond(_extras: Bundle | null): Bundle {
    return Bundle.EMPTY;
  }

  private stopWatching(): void {
    if (this.watched) this.mContentResolver?.unregisterContentObserver(this.watched.watcher);
  }
}

function elementAt(names: string[], index: number): string {
  if (index >= 0 && index < names.length) return names[index];
  throw new ArrayIndexOutOfBoundsException(`length=${names.length}; index=${index}`);
}
