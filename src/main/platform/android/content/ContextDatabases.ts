import type { File } from '@java/io/File';
import { api, blocking, JavaObject, javaPart } from '@vm';
import type { DatabaseErrorHandler } from '../database/DatabaseErrorHandler';
import { deleteDatabaseFiles } from '../database/sqlite/database-files';
import { DatabaseFlags, OpenParams } from '../database/sqlite/OpenParams';
import type { CursorFactory } from '../database/sqlite/SQLiteCursor';
import { SQLiteDatabase } from '../database/sqlite/SQLiteDatabase';

const MODE_ENABLE_WRITE_AHEAD_LOGGING = 8;
const MODE_NO_LOCALIZED_COLLATORS = 16;

/** The part of `Context` that gives an app its databases. */
@javaPart('android.content.Context')
export abstract class ContextDatabases extends JavaObject {
  abstract getDatabasePath(name: string): File;

  @api(
    '(Ljava/lang/String;ILandroid/database/sqlite/SQLiteDatabase$CursorFactory;)Landroid/database/sqlite/SQLiteDatabase;',
    { blocks: true },
  )
  @api(
    '(Ljava/lang/String;ILandroid/database/sqlite/SQLiteDatabase$CursorFactory;Landroid/database/DatabaseErrorHandler;)Landroid/database/sqlite/SQLiteDatabase;',
    { since: 11, blocks: true },
  )
  openOrCreateDatabase(
    name: string,
    mode: number,
    factory: CursorFactory | null,
    handler: DatabaseErrorHandler | null = null,
  ): SQLiteDatabase {
    let flags = DatabaseFlags.create;
    if (mode & MODE_ENABLE_WRITE_AHEAD_LOGGING) flags |= DatabaseFlags.writeAheadLogging;
    if (mode & MODE_NO_LOCALIZED_COLLATORS) flags |= DatabaseFlags.noLocalizedCollators;
    return blocking(
      new SQLiteDatabase(
        this.getDatabasePath(name).getPath(),
        new OpenParams(flags, factory, handler),
      ).opening(),
    );
  }

  @api('(Ljava/lang/String;)Z') deleteDatabase(name: string): boolean {
    return deleteDatabaseFiles(this.getDatabasePath(name));
  }
  @api('()[Ljava/lang/String;') databaseList(): string[] {
    return this.getDatabasePath('any').getParentFile()?.list() ?? [];
  }
}
