import { java } from '@vm';
import { AbstractWindowedCursor } from './AbstractWindowedCursor';
import type { Rows } from './cells';
import { CursorWindow } from './CursorWindow';

/** Rows that came from another process, or from one of the device's own providers. */
@java('dreamlab.ResultCursor', { hidden: true })
export class ResultCursor extends AbstractWindowedCursor {
  private columns: string[] = [];
  private count = 0;

  constructor(
    result: Rows,
    private readonly again: () => Rows | null,
  ) {
    super();
    this.take(result);
  }

  getCount(): number {
    return this.count;
  }
  getColumnNames(): string[] {
    return this.columns;
  }

  override requery(): boolean {
    const result = this.mClosed ? null : this.again();
    if (!result) return false;
    this.take(result);
    return super.requery();
  }

  private take({ columns, rows }: Rows): void {
    this.columns = columns;
    this.count = rows.length;
    this.mPos = -1;
    this.setWindow(new CursorWindow().adopt(rows, columns.length));
  }
}
