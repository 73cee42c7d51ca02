import { api, field, java } from '@vm';
import { AbstractCursor } from './AbstractCursor';
import type { CursorWindow } from './CursorWindow';
import { StaleDataException } from './exceptions';

@java('android.database.AbstractWindowedCursor', { newable: true, abstract: {} })
export abstract class AbstractWindowedCursor extends AbstractCursor {
  @field('Landroid/database/CursorWindow;') mWindow: CursorWindow | null = null;

  private current(): CursorWindow {
    this.checkPosition();
    if (this.mWindow) return this.mWindow;
    throw new StaleDataException(
      'Attempting to access a closed CursorWindow.Most probable cause: cursor is deactivated prior to calling this method.',
    );
  }

  override getBlob(column: number): Int8Array | null {
    return this.current().getBlob(this.mPos, column);
  }
  getString(column: number): string | null {
    return this.current().getString(this.mPos, column);
  }
  getShort(column: number): number {
    return (this.getInt(column) << 16) >> 16;
  }
  getInt(column: number): number {
    return this.current().getInt(this.mPos, column);
  }
  getLong(column: number): bigint {
    return this.current().getLong(this.mPos, column);
  }
  getFloat(column: number): number {
    return Math.fround(this.getDouble(column));
  }
  getDouble(column: number): number {
    return this.current().getDouble(this.mPos, column);
  }
  isNull(column: number): boolean {
    return this.current().isNull(this.mPos, column);
  }
  override getType(column: number): number {
    return this.current().getType(this.mPos, column);
  }
  @api('(I)Z') isBlob(column: number): boolean {
    return this.current().isBlob(this.mPos, column);
  }
  @api('(I)Z', { since: 5 }) isString(column: number): boolean {
    return this.current().isString(this.mPos, column);
  }
  @api('(I)Z', { since: 5 }) isLong(column: number): boolean {
    return this.current().isLong(this.mPos, column);
  }
  @api('(I)Z', { since: 5 }) isFloat(column: number): boolean {
    return this.current().isFloat(this.mPos, column);
  }

  override getWindow(): CursorWindow | null {
    return this.mWindow;
  }
  @api('()Z') hasWindow(): boolean {
    return this.mWindow !== null;
  }

  @api('(Landroid/database/CursorWindow;)V') setWindow(window: CursorWindow | null): void {
    if (window !== this.mWindow) this.mWindow?.close();
    this.mWindow = window;
  }

  protected override release(): void {
    super.release();
    this.mWindow?.close();
    this.mWindow = null;
  }
}
