import { currentProcess, gap, spend, type VmProcess } from '@vm';
import type { Cell, Rows } from '../../cells';
import type { SQLiteException } from '../exceptions';
import { Additions, MOST_STEPS } from './additions';
import { exceptionFor } from './errors';
import { Library } from './library';
import { access, installFileSystem } from './vfs';

const Result = { ok: 0, busy: 5, interrupted: 9, row: 100, done: 101 };
const Column = { integer: 1, float: 2, text: 3, blob: 4 };
export const OpenFlags = { readOnly: 1, readWrite: 2, create: 4 };
const TRANSIENT = -1;
const CACHED_STATEMENTS = 64;
const CACHEABLE = /^\s*(select|insert|update|delete|replace|with|begin|commit)/i;
const STATEMENT_WORK = 5000;
const MOST_CELLS = 10_000_000;

export interface Shape {
  parameters: number;
  columns: string[];
  readOnly: boolean;
}

export interface Outcome extends Rows {
  changes: number;
  lastRowId: bigint;
}

let engine: { library: Library; additions: Additions; out: number } | null = null;
const connections = new Set<Connection>();

function startEngine() {
  const library = new Library();
  installFileSystem(library);
  return { library, additions: new Additions(library), out: library.allocate(4) };
}

/**
 * One connection to a database. Each statement runs to its end, and the file changes only at a
 * commit, so a process may die, or the device be saved, at any moment.
 */
export class Connection {
  private readonly engine = (engine ??= startEngine());
  private readonly c = this.engine.library.c;
  private readonly statements = new Map<string, number>();
  private handle: number;

  /** @param owner Null for one of the system's, which reaches any file and outlives its caller. */
  constructor(
    path: string,
    flags: number,
    private readonly owner: VmProcess | null = currentProcess(),
  ) {
    const { library, additions, out } = this.engine;
    Connection.closeOrphans();
    access.system = owner === null;
    const result = library.withText(path, (name) => this.c.sqlite3_open_v2(name, out, flags, 0));
    this.handle = library.heap.readInt32LE(out);
    try {
      if (result !== Result.ok)
        throw exceptionFor(result, 'unknown error', 'Could not open database');
      additions.addTo(this.handle);
      additions.guarding = false;
      for (const setting of [
        'page_size=4096',
        'journal_mode=MEMORY',
        'cache_spill=OFF',
        'cache_size=-2000',
        'legacy_alter_table=ON',
      ])
        this.run(`PRAGMA ${setting}`);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      additions.guarding = true;
    }
    connections.add(this);
  }

  /** Rolls back what dead processes left open, which frees their locks. */
  private static closeOrphans(): void {
    for (const connection of connections) if (connection.owner?.alive === false) connection.close();
  }

  get inTransaction(): boolean {
    return this.c.sqlite3_get_autocommit(this.handle) === 0;
  }

  setLocale(tag: string): void {
    for (const name of ['LOCALIZED', 'PHONEBOOK'])
      this.engine.additions.collate(this.handle, name, tag);
  }

  describe(sql: string): Shape {
    return this.using(sql, (statement) => ({
      parameters: this.c.sqlite3_bind_parameter_count(statement),
      columns: this.columnsOf(statement),
      readOnly: this.c.sqlite3_stmt_readonly(statement) !== 0,
    }));
  }

  run(sql: string, args: readonly Cell[] = []): Outcome {
    const { c, handle } = this;
    spend(STATEMENT_WORK);
    return this.using(sql, (statement) => {
      const rows: Cell[][] = [];
      for (let index = 0; index < args.length; index++)
        if (this.bind(statement, index + 1, args[index]) !== Result.ok) throw this.failure('');
      let result = statement === 0 ? Result.done : c.sqlite3_step(statement);
      const columns = this.columnsOf(statement);
      for (; result === Result.row; result = c.sqlite3_step(statement)) {
        if (
          rows.push(columns.map((_, column) => this.cell(statement, column))) * columns.length >
          MOST_CELLS
        )
          gap(`A query with more than ${MOST_CELLS} values in its result`);
      }
      if (result !== Result.done) throw this.failure('');
      return {
        columns,
        rows,
        changes: c.sqlite3_changes(handle),
        lastRowId: c.sqlite3_last_insert_rowid(handle),
      };
    });
  }

  close(): void {
    for (const statement of this.statements.values()) this.c.sqlite3_finalize(statement);
    this.statements.clear();
    this.c.sqlite3_close_v2(this.handle);
    this.handle = 0;
    connections.delete(this);
  }

  private using<T>(sql: string, action: (statement: number) => T): T {
    const { c, statements } = this;
    access.system = this.owner === null;
    this.engine.additions.steps = 0;
    const statement = statements.get(sql) ?? this.prepare(sql);
    try {
      return action(statement);
    } finally {
      statements.delete(sql);
      if (CACHEABLE.test(sql)) this.keep(sql, statement);
      else c.sqlite3_finalize(statement);
    }
  }

  private keep(sql: string, statement: number): void {
    const { c, statements } = this;
    c.sqlite3_reset(statement);
    c.sqlite3_clear_bindings(statement);
    if (statements.set(sql, statement).size <= CACHED_STATEMENTS) return;
    const [[oldest, stale]] = statements;
    c.sqlite3_finalize(stale);
    statements.delete(oldest);
  }

  /** Only the first statement of the text counts, as on Android. It is 0 if there is none. */
  private prepare(sql: string): number {
    const { library, out } = this.engine;
    const result = library.withText(sql, (text, length) =>
      this.c.sqlite3_prepare_v2(this.handle, text, length + 1, out, 0),
    );
    if (result !== Result.ok) throw this.failure(`, while compiling: ${sql}`);
    return library.heap.readInt32LE(out);
  }

  private failure(detail: string): SQLiteException {
    const code = this.c.sqlite3_extended_errcode(this.handle);
    const message = this.engine.library.textAt(this.c.sqlite3_errmsg(this.handle));
    if (/^no such module: fts[34]/i.test(message)) gap('Full-text search with FTS3 or FTS4');
    if (code === Result.interrupted) gap(`A SQL statement of more than ${MOST_STEPS} steps`);
    if (code === Result.busy) Connection.closeOrphans();
    return exceptionFor(code, message, detail);
  }

  private bind(statement: number, index: number, value: Cell): number {
    const { c } = this;
    if (value === null) return c.sqlite3_bind_null(statement, index);
    if (typeof value === 'bigint') return c.sqlite3_bind_int64(statement, index, value);
    if (typeof value === 'number') return c.sqlite3_bind_double(statement, index, value);
    const bind = typeof value === 'string' ? c.sqlite3_bind_text : c.sqlite3_bind_blob;
    return this.engine.library.withText(value, (address, length) =>
      bind(statement, index, address, length, TRANSIENT),
    );
  }

  private columnsOf(statement: number): string[] {
    const names: string[] = [];
    for (let left = this.c.sqlite3_column_count(statement); left > 0; left--)
      names.push(this.engine.library.textAt(this.c.sqlite3_column_name(statement, names.length)));
    return names;
  }

  private cell(statement: number, column: number): Cell {
    const { c } = this;
    const { library } = this.engine;
    switch (c.sqlite3_column_type(statement, column)) {
      case Column.integer:
        return c.sqlite3_column_int64(statement, column);
      case Column.float:
        return c.sqlite3_column_double(statement, column);
      case Column.text:
        return library.textAt(
          c.sqlite3_column_text(statement, column),
          c.sqlite3_column_bytes(statement, column),
        );
      case Column.blob:
        return library
          .bytesAt(
            c.sqlite3_column_blob(statement, column),
            c.sqlite3_column_bytes(statement, column),
          )
          .slice();
      default:
        return null;
    }
  }
}
