import { ContentProvider } from '@android/content/ContentProvider';
import { ownContentResolver } from '@android/content/ContentResolver';
import type { ContentValues } from '@android/content/ContentValues';
import type { Rows, Texts } from '@android/database/cells';
import type { Cursor } from '@android/database/Cursor';
import { ResultCursor } from '@android/database/ResultCursor';
import { IN_MEMORY } from '@android/database/sqlite/database-files';
import { Connection, OpenFlags } from '@android/database/sqlite/engine/Connection';
import { selectText, type Clause } from '@android/database/sqlite/statement-text';
import type { Uri } from '@android/net/Uri';
import { SettingsAccess } from '@android/provider/SettingsAccess';
import { globalSettings, secureSettings, systemSettings } from '@android/provider/SettingsTable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { java } from '@vm';

const TABLES = new Map([
  ['system', systemSettings],
  ['secure', secureSettings],
  ['global', globalSettings],
]);

function locate(uri: Uri) {
  const [tableName, name = null] = (uri.getPath() ?? '').split('/').slice(1);
  const table = TABLES.get(tableName);
  if (!table) throw new IllegalArgumentException(`Bad root path: ${tableName}`);
  const access = new SettingsAccess(
    table,
    `android.permission.WRITE_${table === systemSettings ? '' : 'SECURE_'}SETTINGS`,
  );
  return { tableName, table, name, access };
}

/** The settings are not kept in SQLite, so each query runs on a copy. */
function select(
  uri: Uri,
  projection: string[] | null,
  selection: Clause,
  args: Texts | null,
  order: Clause,
): Rows {
  const { table, name, access } = locate(uri);
  const copy = new Connection(IN_MEMORY, OpenFlags.readWrite);
  try {
    copy.run('CREATE TABLE settings (_id INTEGER PRIMARY KEY, name TEXT, value TEXT)');
    for (const each of name === null ? table.names : [name])
      copy.run('INSERT INTO settings (name, value) SELECT ?1, ?2 WHERE ?2 NOT NULL', [
        each,
        access.getString(each),
      ]);
    return copy.run(
      selectText(false, 'settings', projection, selection, null, null, order),
      args ?? [],
    );
  } finally {
    copy.close();
  }
}

@java('dreamlab.SettingsProvider', { hidden: true })
export class SettingsProvider extends ContentProvider {
  onCreate(): boolean {
    return true;
  }

  getType(uri: Uri): string {
    const { tableName, name } = locate(uri);
    return `vnd.android.cursor.${name === null ? 'dir' : 'item'}/${tableName}`;
  }

  query(
    uri: Uri,
    projection: string[] | null,
    selection: Clause,
    args: Texts | null,
    order: Clause,
  ): Cursor {
    const read = () => select(uri, projection, selection, args, order);
    const cursor = new ResultCursor(read(), read);
    cursor.setNotificationUri(ownContentResolver(), uri);
    return cursor;
  }

  insert(uri: Uri, values: ContentValues | null): Uri | null {
    const { table, access } = locate(uri);
    const name = values?.getAsString('name');
    return values && name && access.put(name, values.getAsString('value'))
      ? table.uriFor(name)
      : null;
  }

  update(uri: Uri, values: ContentValues | null, selection: Clause, args: Texts | null): number {
    const { access } = locate(uri);
    const { rows } = select(uri, ['name'], selection, args, null);
    return rows.filter(([name]) => access.put(`${name}`, values?.getAsString('value') ?? null))
      .length;
  }

  delete(uri: Uri, selection: Clause, args: Texts | null): number {
    return this.update(uri, null, selection, args);
  }
}
