/** The exceptions of `android.database.sqlite`. */
import { java } from '@vm';
import { SQLException } from '../exceptions';

@java('android.database.sqlite.SQLiteException')
export class SQLiteException extends SQLException {}

@java('android.database.sqlite.SQLiteAbortException')
export class SQLiteAbortException extends SQLiteException {}

@java('android.database.sqlite.SQLiteAccessPermException', { since: 11 })
export class SQLiteAccessPermException extends SQLiteException {}

@java('android.database.sqlite.SQLiteBindOrColumnIndexOutOfRangeException', { since: 11 })
export class SQLiteBindOrColumnIndexOutOfRangeException extends SQLiteException {}

@java('android.database.sqlite.SQLiteBlobTooBigException', { since: 11 })
export class SQLiteBlobTooBigException extends SQLiteException {}

@java('android.database.sqlite.SQLiteCantOpenDatabaseException', { since: 11 })
export class SQLiteCantOpenDatabaseException extends SQLiteException {}

@java('android.database.sqlite.SQLiteConstraintException')
export class SQLiteConstraintException extends SQLiteException {}

@java('android.database.sqlite.SQLiteDatabaseCorruptException')
export class SQLiteDatabaseCorruptException extends SQLiteException {}

@java('android.database.sqlite.SQLiteDatabaseLockedException', { since: 11 })
export class SQLiteDatabaseLockedException extends SQLiteException {}

@java('android.database.sqlite.SQLiteDatatypeMismatchException', { since: 11 })
export class SQLiteDatatypeMismatchException extends SQLiteException {}

@java('android.database.sqlite.SQLiteDiskIOException')
export class SQLiteDiskIOException extends SQLiteException {}

@java('android.database.sqlite.SQLiteDoneException')
export class SQLiteDoneException extends SQLiteException {}

@java('android.database.sqlite.SQLiteFullException')
export class SQLiteFullException extends SQLiteException {}

@java('android.database.sqlite.SQLiteMisuseException')
export class SQLiteMisuseException extends SQLiteException {}

@java('android.database.sqlite.SQLiteOutOfMemoryException', { since: 11 })
export class SQLiteOutOfMemoryException extends SQLiteException {}

@java('android.database.sqlite.SQLiteReadOnlyDatabaseException', { since: 11 })
export class SQLiteReadOnlyDatabaseException extends SQLiteException {}

@java('android.database.sqlite.SQLiteTableLockedException', { since: 11 })
export class SQLiteTableLockedException extends SQLiteException {}
