import { api, java, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import type { Uri } from '../net/Uri';
import type { Bundle } from '../os/Bundle';
import type { CharArrayBuffer } from './CharArrayBuffer';
import type { ContentObserver } from './ContentObserver';
import type { CursorWindow } from './CursorWindow';
import type { DataSetObserver } from './DataSetObserver';
import { CrossProcessCursor, Cursor } from './Cursor';
import { fillWindowFrom } from './cursor-rows';

@java('android.database.CursorWrapper', { implements: [Cursor] })
export class CursorWrapper extends JavaObject implements Cursor {
  declare protected wrapped: Cursor;

  @api('<init>(Landroid/database/Cursor;)V') initCursorWrapper(cursor: Cursor): this {
    this.wrapped = cursor;
    return this;
  }

  @api('()Landroid/database/Cursor;', { since: 11 }) getWrappedCursor(): Cursor {
    return this.wrapped;
  }

  getCount(): number {
    return this.wrapped.getCount();
  }
  getPosition(): number {
    return this.wrapped.getPosition();
  }
  move(offset: number): boolean {
    return this.wrapped.move(offset);
  }
  moveToPosition(position: number): boolean {
    return this.wrapped.moveToPosition(position);
  }
  moveToFirst(): boolean {
    return this.wrapped.moveToFirst();
  }
  moveToLast(): boolean {
    return this.wrapped.moveToLast();
  }
  moveToNext(): boolean {
    return this.wrapped.moveToNext();
  }
  moveToPrevious(): boolean {
    return this.wrapped.moveToPrevious();
  }
  isFirst(): boolean {
    return this.wrapped.isFirst();
  }
  isLast(): boolean {
    return this.wrapped.isLast();
  }
  isBeforeFirst(): boolean {
    return this.wrapped.isBeforeFirst();
  }
  isAfterLast(): boolean {
    return this.wrapped.isAfterLast();
  }
  getColumnIndex(name: string): number {
    return this.wrapped.getColumnIndex(name);
  }
  getColumnIndexOrThrow(name: string): number {
    return this.wrapped.getColumnIndexOrThrow(name);
  }
  getColumnName(column: number): string {
    return this.wrapped.getColumnName(column);
  }
  getColumnNames(): string[] {
    return this.wrapped.getColumnNames();
  }
  getColumnCount(): number {
    return this.wrapped.getColumnCount();
  }
  getBlob(column: number): Int8Array | null {
    return this.wrapped.getBlob(column);
  }
  getString(column: number): string | null {
    return this.wrapped.getString(column);
  }
  copyStringToBuffer(column: number, buffer: CharArrayBuffer): void {
    this.wrapped.copyStringToBuffer(column, buffer);
  }
  getShort(column: number): number {
    return this.wrapped.getShort(column);
  }
  getInt(column: number): number {
    return this.wrapped.getInt(column);
  }
  getLong(column: number): bigint {
    return this.wrapped.getLong(column);
  }
  getFloat(column: number): number {
    return this.wrapped.getFloat(column);
  }
  getDouble(column: number): number {
    return this.wrapped.getDouble(column);
  }
  getType(column: number): number {
    return this.wrapped.getType(column);
  }
  isNull(column: number): boolean {
    return this.wrapped.isNull(column);
  }
  deactivate(): void {
    this.wrapped.deactivate();
  }
  requery(): boolean {
    return this.wrapped.requery();
  }
  close(): void {
    this.wrapped.close();
  }
  isClosed(): boolean {
    return this.wrapped.isClosed();
  }
  registerContentObserver(observer: ContentObserver): void {
    this.wrapped.registerContentObserver(observer);
  }
  unregisterContentObserver(observer: ContentObserver): void {
    this.wrapped.unregisterContentObserver(observer);
  }
  registerDataSetObserver(observer: DataSetObserver): void {
    this.wrapped.registerDataSetObserver(observer);
  }
  unregisterDataSetObserver(observer: DataSetObserver): void {
    this.wrapped.unregisterDataSetObserver(observer);
  }
  setNotificationUri(resolver: ContentResolver, uri: Uri): void {
    this.wrapped.setNotificationUri(resolver, uri);
  }
  getNotificationUri(): Uri | null {
    return this.wrapped.getNotificationUri();
  }
  getWantsAllOnMoveCalls(): boolean {
    return this.wrapped.getWantsAllOnMoveCalls();
  }
  setExtras(extras: Bundle | null): void {
    this.wrapped.setExtras(extras);
  }
  getExtras(): Bundle {
    return this.wrapped.getExtras();
  }
  respond(extras: Bundle | null): Bundle {
    return this.wrapped.respond(extras);
  }
}

@java('android.database.CrossProcessCursorWrapper', { since: 15, implements: [CrossProcessCursor] })
export class CrossProcessCursorWrapper extends CursorWrapper implements CrossProcessCursor {
  @api('<init>(Landroid/database/Cursor;)V') initCrossProcessCursorWrapper(cursor: Cursor): this {
    return this.initCursorWrapper(cursor);
  }

  private get inner(): CrossProcessCursor | null {
    return CrossProcessCursor.is(this.wrapped) ? this.wrapped : null;
  }

  getWindow(): CursorWindow | null {
    return this.inner?.getWindow() ?? null;
  }

  fillWindow(position: number, window: CursorWindow): void {
    if (this.inner) this.inner.fillWindow(position, window);
    else fillWindowFrom(this.wrapped, position, window);
  }

  onMove(from: number, to: number): boolean {
    return this.inner?.onMove(from, to) ?? true;
  }
}
