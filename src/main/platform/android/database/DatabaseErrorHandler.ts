import { File } from '@java/io/File';
import { api, java, javaInterface, JavaObject } from '@vm';
import { Log } from '../util/Log';
import { deleteDatabaseFiles } from './sqlite/database-files';
import type { SQLiteDatabase } from './sqlite/SQLiteDatabase';

export interface DatabaseErrorHandler {
  onCorruption(database: SQLiteDatabase): void;
}

export const DatabaseErrorHandler = javaInterface<DatabaseErrorHandler>(
  'android.database.DatabaseErrorHandler',
  { since: 11, methods: { onCorruption: '(Landroid/database/sqlite/SQLiteDatabase;)V' } },
);

@java('android.database.DefaultDatabaseErrorHandler', {
  since: 11,
  newable: true,
  implements: [DatabaseErrorHandler],
})
export class DefaultDatabaseErrorHandler extends JavaObject implements DatabaseErrorHandler {
  @api('(Landroid/database/sqlite/SQLiteDatabase;)V') onCorruption(database: SQLiteDatabase): void {
    Log.e(
      'DefaultDatabaseErrorHandler',
      `Corruption reported by sqlite on database: ${database.getPath()}`,
    );
    if (database.isOpen()) database.close();
    deleteDatabaseFiles(new File(database.getPath()));
  }
}
