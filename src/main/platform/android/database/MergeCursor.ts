import { api, java } from '@vm';
import { AbstractCursor } from './AbstractCursor';
import type { ContentObserver } from './ContentObserver';
import type { Cursor } from './Cursor';
import { DataWatcher, type DataSetObserver } from './DataSetObserver';

@java('android.database.MergeCursor')
export class MergeCursor extends AbstractCursor {
  private parts: Cursor[] = [];
  declare private part: Cursor;

  @api('<init>([Landroid/database/Cursor;)V') initMergeCursor(cursors: (Cursor | null)[]): this {
    this.parts = cursors.filter((cursor) => cursor !== null);
    this.part = this.parts[0];
    const watcher = new DataWatcher(() => (this.mPos = -1));
    for (const part of this.parts) part.registerDataSetObserver(watcher);
    return this;
  }

  getCount(): number {
    return this.parts.reduce((sum, part) => sum + part.getCount(), 0);
  }

  override onMove(_from: number, to: number): boolean {
    let position = to;
    for (const part of this.parts) {
      if (position < part.getCount()) return (this.part = part).moveToPosition(position);
      position -= part.getCount();
    }
    return false;
  }

  getColumnNames(): string[] {
    return this.parts.length > 0 ? this.part.getColumnNames() : [];
  }
  getString(column: number): string | null {
    return this.part.getString(column);
  }
  getShort(column: number): number {
    return this.part.getShort(column);
  }
  getInt(column: number): number {
    return this.part.getInt(column);
  }
  getLong(column: number): bigint {
    return this.part.getLong(column);
  }
  getFloat(column: number): number {
    return this.part.getFloat(column);
  }
  getDouble(column: number): number {
    return this.part.getDouble(column);
  }
  isNull(column: number): boolean {
    return this.part.isNull(column);
  }
  override getType(column: number): number {
    return this.part.getType(column);
  }
  override getBlob(column: number): Int8Array | null {
    return this.part.getBlob(column);
  }
  override requery(): boolean {
    return this.parts.every((part) => part.requery());
  }

  override deactivate(): void {
    for (const part of this.parts) part.deactivate();
    super.deactivate();
  }

  override close(): void {
    for (const part of this.parts) part.close();
    super.close();
  }

  override registerContentObserver(observer: ContentObserver): void {
    for (const part of this.parts) part.registerContentObserver(observer);
  }
  override unregisterContentObserver(observer: ContentObserver): void {
    for (const part of this.parts) part.unregisterContentObserver(observer);
  }
  override registerDataSetObserver(observer: DataSetObserver): void {
    for (const part of this.parts) part.registerDataSetObserver(observer);
  }
  override unregisterDataSetObserver(observer: DataSetObserver): void {
    for (const part of this.parts) part.unregisterDataSetObserver(observer);
  }
}
