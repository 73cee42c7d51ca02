import { contentChanged } from '@android/content/content-changes';
import { applyingAll, ContentProvider } from '@android/content/ContentProvider';
import type {
  ContentProviderOperation,
  ContentProviderResult,
} from '@android/content/ContentProviderOperation';
import { ownContentResolver } from '@android/content/ContentResolver';
import { ContentUris } from '@android/content/ContentUris';
import type { ContentValues } from '@android/content/ContentValues';
import type { Cell, Texts } from '@android/database/cells';
import type { Cursor } from '@android/database/Cursor';
import { ResultCursor } from '@android/database/ResultCursor';
import { Connection, OpenFlags, type Outcome } from '@android/database/sqlite/engine/Connection';
import { SQLiteException } from '@android/database/sqlite/exceptions';
import {
  bothOf,
  deleteText,
  insertText,
  selectText,
  updateText,
  type Clause,
} from '@android/database/sqlite/statement-text';
import { Uri } from '@android/net/Uri';
import { fileSystem } from '@java/io/storage/file-system';
import { UnsupportedOperationException } from '@java/lang/exceptions';
import type { List } from '@java/util/List';
import { Locale } from '@java/util/Locale';
import { gap, java, runPinned } from '@vm';
import { systemDataOf } from '@java/io/storage/user-paths';

export type Values = Map<string, Cell>;

/** The rows at a path. With `/` and a number after it, the path is that of one row. */
export interface Route {
  /** A pattern, in which `#` takes a number and `*` any segment. */
  path: string;
  /** What queries read. */
  view: string;
  /** The last part of its MIME types. */
  type: string;
  /** What writes change. Without it the rows are read-only. */
  table?: string;
  where?(parts: string[]): string;
  /** Values that every inserted row has. */
  fixed?(parts: string[]): Record<string, Cell>;
  /** The table's names for the view's columns. */
  renames?: Record<string, string>;
  order?: string;
}

export interface Target {
  route: Route;
  parts: string[];
  id: string | null;
}

/** SQL for the device's time in milliseconds. */
export const NOW = "CAST(unixepoch('subsec') * 1000 AS INTEGER)";

/** Column definitions, from names with spaces between them. */
export const columns = (type: string, names: string) =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `"${name}" ${type}`)
    .join(', ');

/** One of the device's providers: paths that lead to views and tables of one database. */
@java('dreamlab.TableProvider', { hidden: true })
export abstract class TableProvider extends ContentProvider {
  private opened: Connection | null = null;

  /** @param schema Run at each boot. Views and triggers are temporary, so only tables are stored. */
  constructor(
    private readonly name: string,
    private readonly authorities: string[],
    private readonly schema: string[],
    private readonly routes: Route[],
  ) {
    super();
  }

  onCreate(): boolean {
    return true;
  }

  getType(uri: Uri): string | null {
    const target = this.match(uri);
    return (
      target && `vnd.android.cursor.${target.id === null ? 'dir' : 'item'}/${target.route.type}`
    );
  }

  query(
    uri: Uri,
    projection: string[] | null,
    selection: Clause,
    args: Texts | null,
    order: Clause,
  ): Cursor {
    const target = this.target(uri);
    const chosen =
      projection &&
      Array.from(projection, (name) => (name === '_count' ? 'count(*) AS _count' : name));
    const sql = selectText(
      false,
      this.source(uri, target, 'read'),
      chosen,
      selection && `(${selection})`,
      null,
      null,
      order || (target.route.order ?? null),
      uri.getQueryParameter('limit'),
    );
    const read = () => {
      this.beforeReading(target);
      return this.run(sql, args ?? []);
    };
    const cursor = new ResultCursor(read(), read);
    cursor.setNotificationUri(ownContentResolver(), new Uri(`content://${uri.getAuthority()}`));
    return cursor;
  }

  insert(uri: Uri, given: ContentValues | null): Uri {
    const target = this.target(uri);
    const table = this.tableOf(uri, target);
    const values = renamed(target.route, given);
    for (const [name, value] of Object.entries(target.route.fixed?.(target.parts) ?? {}))
      values.set(name, value);
    const id = this.changing(() => this.insertRow(table, values, uri));
    return ContentUris.withAppendedId(uri.buildUpon().clearQuery().build(), id);
  }

  update(uri: Uri, given: ContentValues | null, selection: Clause, args: Texts | null): number {
    const values = renamed(this.target(uri).route, given);
    values.delete('_id');
    return this.changeEach(uri, selection, args, (table, id) =>
      this.updateRow(table, id, new Map(values)),
    );
  }

  delete(uri: Uri, selection: Clause, args: Texts | null): number {
    return this.changeEach(uri, selection, args, (table, id) => this.deleteRow(table, id, uri));
  }

  /** All of a batch is applied, or none of it. */
  override applyBatch(operations: List<ContentProviderOperation>): ContentProviderResult[] {
    return this.changing(() => runPinned(applyingAll(this, operations)));
  }

  /** The next use makes the database anew. */
  erase(): void {
    this.opened?.close();
    this.opened = null;
    fileSystem.remove(`${systemDataOf()}/providers/${this.name}.db`);
    for (const authority of this.authorities) contentChanged(new Uri(`content://${authority}`));
  }

  protected insertRow(table: string, values: Values, _uri: Uri | null = null): bigint {
    return this.run(insertText(table, quotedNames(values), 0, '_id'), [...values.values()])
      .lastRowId;
  }

  protected updateRow(table: string, id: bigint, values: Values): void {
    if (values.size > 0)
      this.run(updateText(table, quotedNames(values), `_id = ${id}`), [...values.values()]);
  }

  protected deleteRow(table: string, id: bigint, _uri: Uri): void {
    this.run(deleteText(table, `_id = ${id}`));
  }

  /** A condition on the rows that the caller may use. */
  protected scope(_uri: Uri, _target: Target, _use: 'read' | 'write'): Clause {
    return null;
  }

  protected beforeReading(_target: Target): void {}

  /** A column that is not here may be one that Android has, so it is the lab's gap. */
  protected run(sql: string, args: readonly Cell[] = []): Outcome {
    try {
      return this.database.run(sql, args);
    } catch (error) {
      const missing =
        error instanceof SQLiteException &&
        /(?:no such column:|has no column named) (\S+)/.exec(error.getMessage() ?? '');
      if (missing) gap(`The column ${missing[1]} in the ${this.name} provider`);
      throw error;
    }
  }

  private get database(): Connection {
    if (this.opened) return this.opened;
    const folder = `${systemDataOf()}/providers`;
    fileSystem.makeDirectories(folder);
    const database = new Connection(
      `${folder}/${this.name}.db`,
      OpenFlags.readWrite | OpenFlags.create,
      null,
    );
    database.setLocale(Locale.getDefault().toLanguageTag());
    for (const statement of ['PRAGMA foreign_keys = ON', ...this.schema]) database.run(statement);
    return (this.opened = database);
  }

  private source(uri: Uri, target: Target, use: 'read' | 'write'): string {
    const { route, parts, id } = target;
    const where = bothOf(
      bothOf(route.where?.(parts) ?? null, id && `_id = ${id}`),
      this.scope(uri, target, use),
    );
    return `(${selectText(false, route.view, null, where)}) AS ${route.table ?? route.view}`;
  }

  private changeEach(
    uri: Uri,
    selection: Clause,
    args: Texts | null,
    change: (table: string, id: bigint) => void,
  ): number {
    const target = this.target(uri);
    const table = this.tableOf(uri, target);
    const source = this.source(uri, target, 'write');
    // A selection is the caller's own SQL, and could name rows that it may not change.
    const { rows } = this.run(
      selectText(false, source, ['_id'], selection && `(${selection})`),
      args ?? [],
    );
    const allowed = new Set(this.run(selectText(false, source, ['_id'], null)).rows.flat());
    const ids = rows.flat().filter((id) => allowed.has(id)) as bigint[];
    if (ids.length > 0) this.changing(() => ids.forEach((id) => change(table, id)));
    return ids.length;
  }

  private changing<T>(action: () => T): T {
    if (this.database.inTransaction) return action();
    this.run('BEGIN');
    try {
      const result = action();
      this.run('COMMIT');
      for (const authority of this.authorities) contentChanged(new Uri(`content://${authority}`));
      return result;
    } finally {
      if (this.database.inTransaction) this.run('ROLLBACK');
    }
  }

  private tableOf(uri: Uri, { route }: Target): string {
    if (!route.table) throw new UnsupportedOperationException(`Cannot change ${uri}`);
    return route.table;
  }

  private target(uri: Uri): Target {
    return this.match(uri) ?? gap(`The URI ${uri.toString().replace(/\/\d+/g, '/#')}`);
  }

  private match(uri: Uri): Target | null {
    const path = (uri.getEncodedPath() ?? '').replace(/\/+$/, '');
    for (const route of this.routes) {
      const pattern = route.path.replaceAll('#', '(\\d+)').replaceAll('*', '([^/]+)');
      const found = new RegExp(`^/(?:${pattern})(?:/(\\d+))?$`).exec(path);
      if (found)
        return {
          route,
          parts: found.slice(1, -1).map((part) => Uri.decode(part ?? '') ?? ''),
          id: found.at(-1) ?? null,
        };
    }
    return null;
  }
}

const quotedNames = (values: Values) =>
  [...values.keys()].map((name) => `[${name.replaceAll(']', '')}]`);

function renamed({ renames = {} }: Route, given: ContentValues | null): Values {
  return new Map(
    [...(given?.cells() ?? [])].map(([name, value]) => [
      Object.hasOwn(renames, name) ? renames[name] : name,
      value,
    ]),
  );
}
