import {
  SQLiteAbortException,
  SQLiteAccessPermException,
  SQLiteBindOrColumnIndexOutOfRangeException,
  SQLiteBlobTooBigException,
  SQLiteCantOpenDatabaseException,
  SQLiteConstraintException,
  SQLiteDatabaseCorruptException,
  SQLiteDatabaseLockedException,
  SQLiteDatatypeMismatchException,
  SQLiteDiskIOException,
  SQLiteException,
  SQLiteFullException,
  SQLiteMisuseException,
  SQLiteOutOfMemoryException,
  SQLiteReadOnlyDatabaseException,
  SQLiteTableLockedException,
} from '../exceptions';

const BY_CODE = new Map<number, typeof SQLiteException>([
  [3, SQLiteAccessPermException],
  [4, SQLiteAbortException],
  [5, SQLiteDatabaseLockedException],
  [6, SQLiteTableLockedException],
  [7, SQLiteOutOfMemoryException],
  [8, SQLiteReadOnlyDatabaseException],
  [10, SQLiteDiskIOException],
  [11, SQLiteDatabaseCorruptException],
  [13, SQLiteFullException],
  [14, SQLiteCantOpenDatabaseException],
  [18, SQLiteBlobTooBigException],
  [19, SQLiteConstraintException],
  [20, SQLiteDatatypeMismatchException],
  [21, SQLiteMisuseException],
  [25, SQLiteBindOrColumnIndexOutOfRangeException],
  [26, SQLiteDatabaseCorruptException],
]);

/** The exception that Android throws for one of SQLite's extended result codes. */
export function exceptionFor(code: number, message: string, detail: string): SQLiteException {
  const Kind = BY_CODE.get(code & 0xff) ?? SQLiteException;
  return new Kind(`${message} (code ${code})${detail && `: ${detail}`}`);
}
