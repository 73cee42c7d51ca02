import { api, java, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Context } from '../../content/Context';

/** Making a helper opens nothing, so apps make them as they start. Opening a database is a gap. */
@java('android.database.sqlite.SQLiteOpenHelper')
export class SQLiteOpenHelper extends JavaObject {
  private databaseName: string | null = null;

  @api(
    '<init>(Landroid/content/Context;Ljava/lang/String;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;I)V',
  )
  initSQLiteOpenHelper(
    _context: Context | null,
    name: string | null,
    _factory: unknown,
    version: number,
  ): this {
    if (version < 1) throw new IllegalArgumentException(`Version must be >= 1, was ${version}`);
    this.databaseName = name;
    return this;
  }

  @api('()Ljava/lang/String;', { since: 14 }) getDatabaseName(): string | null {
    return this.databaseName;
  }
}
