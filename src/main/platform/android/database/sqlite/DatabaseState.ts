import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { Locale } from '@java/util/Locale';
import { api, blocking, javaPart, type Steps } from '@vm';
import { Pair } from '../../util/Pair';
import { cellLong, type Cell } from '../cells';
import { DefaultDatabaseErrorHandler } from '../DatabaseErrorHandler';
import { IN_MEMORY } from './database-files';
import { OpenFlags, type Outcome } from './engine/Connection';
import { SQLiteDatabaseCorruptException } from './exceptions';
import { DatabaseFlags, OpenParams } from './OpenParams';
import { patiently, SharedConnection, type TransactionListener } from './SharedConnection';
import { SQLiteClosable } from './SQLiteClosable';
import type { SQLiteDatabase } from './SQLiteDatabase';

const MOST_CACHED_STATEMENTS = 100;

/** The part of `SQLiteDatabase` that opens it, and holds its settings and transactions. */
@javaPart('android.database.sqlite.SQLiteDatabase')
export abstract class DatabaseState extends SQLiteClosable {
  private shared: SharedConnection | null = null;

  constructor(
    private readonly path = IN_MEMORY,
    protected readonly params = new OpenParams(),
  ) {
    super();
  }

  protected get connection(): SharedConnection {
    this.checkOpen();
    if (!this.shared) throw new IllegalStateException(`The database '${this.path}' is not open.`);
    return this.shared;
  }

  /** A corrupt file goes to the error handler, which deletes it by default, and is opened again. */
  *opening(): Steps<this> {
    try {
      yield* this.connecting();
    } catch (error) {
      if (!(error instanceof SQLiteDatabaseCorruptException)) throw error;
      this.reportCorruption();
      yield* this.connecting();
    }
    return this;
  }

  *running(sql: string, args: readonly Cell[] = []): Steps<Outcome> {
    try {
      return yield* this.connection.running(sql, args);
    } catch (error) {
      if (error instanceof SQLiteDatabaseCorruptException) this.reportCorruption();
      throw error;
    }
  }

  onAllReferencesReleased(): void {
    this.shared?.close();
    this.shared = null;
  }

  @api('()Z') isOpen(): boolean {
    return this.shared !== null;
  }
  @api('()Ljava/lang/String;') getPath(): string {
    return this.path;
  }
  @api('()Z') isReadOnly(): boolean {
    return (this.params.flags & DatabaseFlags.readOnly) !== 0;
  }
  override toString(): string {
    return `SQLiteDatabase: ${this.path}`;
  }

  @api('()V', { blocks: true })
  @api('beginTransactionNonExclusive()V', { since: 11, blocks: true })
  @api('beginTransactionWithListener(Landroid/database/sqlite/SQLiteTransactionListener;)V', {
    since: 5,
    blocks: true,
  })
  @api(
    'beginTransactionWithListenerNonExclusive(Landroid/database/sqlite/SQLiteTransactionListener;)V',
    { since: 11, blocks: true },
  )
  beginTransaction(listener: TransactionListener | null = null): void {
    return blocking(this.connection.beginning(listener));
  }

  @api('()V') setTransactionSuccessful(): void {
    this.connection.succeed();
  }
  @api('()V', { blocks: true }) endTransaction(): void {
    return blocking(this.connection.ending());
  }
  @api('()Z') @api('isDbLockedByCurrentThread()Z') inTransaction(): boolean {
    return this.connection.inTransaction;
  }
  /** Documented to be always false. */
  @api('()Z') isDbLockedByOtherThreads(): boolean {
    return false;
  }

  @api('()Z', { since: 3, blocks: true })
  @api('(J)Z', { since: 5, blocks: true })
  @api('yieldIfContended()Z', { blocks: true })
  yieldIfContendedSafely(pauseMillis = 0n): boolean {
    return blocking(this.connection.yielding(Number(pauseMillis)));
  }

  @api('()I', { blocks: true }) getVersion(): number {
    return blocking(this.pragma('user_version', Number));
  }
  @api('(I)V', { blocks: true }) setVersion(version: number): void {
    return blocking(this.pragma(`user_version = ${version}`, () => {}));
  }
  @api('(I)Z') needUpgrade(version: number): boolean {
    return version > this.getVersion();
  }
  @api('()J', { blocks: true }) getPageSize(): bigint {
    return blocking(this.pragma('page_size', cellLong));
  }
  @api('(J)V', { blocks: true }) setPageSize(size: bigint): void {
    return blocking(this.pragma(`page_size = ${size}`, () => {}));
  }
  @api('()Z', { since: 11, blocks: true }) isDatabaseIntegrityOk(): boolean {
    return blocking(this.pragma('integrity_check(1)', (cell) => cell === 'ok'));
  }
  @api('()J') getMaximumSize(): bigint {
    return this.setMaximumSize(0n);
  }

  @api('(J)J', { blocks: true }) setMaximumSize(bytes: bigint): bigint {
    const page = this.getPageSize();
    return blocking(
      this.pragma(
        `max_page_count = ${(bytes + page - 1n) / page}`,
        (pages) => cellLong(pages) * page,
      ),
    );
  }

  @api('(Z)V', { since: 16, blocks: true }) setForeignKeyConstraintsEnabled(
    enabled: boolean,
  ): void {
    this.checkIdle('Foreign Key Constraints');
    return blocking(this.pragma(`foreign_keys = ${Number(enabled)}`, () => {}));
  }

  @api('()Z', { since: 11 }) enableWriteAheadLogging(): boolean {
    if (this.isReadOnly() || this.path === IN_MEMORY) return false;
    if (!this.isWriteAheadLoggingEnabled()) this.checkIdle('Write Ahead Logging (WAL) mode');
    return (this.connection.readsConcurrently = true);
  }

  @api('()V', { since: 16 }) disableWriteAheadLogging(): void {
    if (this.isWriteAheadLoggingEnabled()) this.checkIdle('Write Ahead Logging (WAL) mode');
    this.connection.readsConcurrently = false;
  }

  @api('()Z', { since: 16 }) isWriteAheadLoggingEnabled(): boolean {
    return this.connection.readsConcurrently;
  }

  @api('(Ljava/util/Locale;)V', { blocks: true }) setLocale(locale: Locale | null): void {
    if (!locale) throw new IllegalArgumentException('locale must not be null.');
    return blocking(localizing(this.connection, locale, this.isReadOnly()));
  }

  @api('()Ljava/util/List;', { since: 11, blocks: true }) getAttachedDbs(): List<
    Pair<Cell, Cell>
  > | null {
    return this.shared && blocking(this.listingAttached());
  }
  @api('(Z)V', { inert: true }) setLockingEnabled(_enabled: boolean): void {}

  @api('(I)V', { since: 11, inert: true }) setMaxSqlCacheSize(size: number): void {
    if (size < 0 || size > MOST_CACHED_STATEMENTS)
      throw new IllegalStateException(`expected value between 0 and ${MOST_CACHED_STATEMENTS}`);
  }

  private *listingAttached(): Steps<List<Pair<Cell, Cell>>> {
    const { rows } = yield* this.running('PRAGMA database_list');
    return listOf(rows.map(([, name, file]) => new Pair<Cell, Cell>().initPair(name, file)));
  }

  private *pragma<T>(text: string, take: (cell: Cell) => T): Steps<T> {
    return take((yield* this.running(`PRAGMA ${text}`)).rows[0]?.[0] ?? null);
  }

  private checkIdle(setting: string): void {
    if (this.inTransaction())
      throw new IllegalStateException(
        `${setting} cannot be enabled or disabled while there are transactions in progress.`,
      );
  }

  private *connecting(): Steps<void> {
    const { flags } = this.params;
    const mode = this.isReadOnly()
      ? OpenFlags.readOnly
      : OpenFlags.readWrite | (flags & DatabaseFlags.create ? OpenFlags.create : 0);
    const shared = yield* patiently(() => new SharedConnection(this.path, mode));
    try {
      if (!(flags & DatabaseFlags.noLocalizedCollators))
        yield* localizing(shared, Locale.getDefault(), this.isReadOnly());
    } catch (error) {
      shared.close();
      throw error;
    }
    this.shared = shared;
    if (flags & DatabaseFlags.writeAheadLogging) this.enableWriteAheadLogging();
  }

  private reportCorruption(): void {
    (this.params.errorHandler ?? new DefaultDatabaseErrorHandler()).onCorruption(
      this as DatabaseState as SQLiteDatabase,
    );
  }
}

/** A database notes the locale of its indexes, which are rebuilt for a new one. */
function* localizing(shared: SharedConnection, locale: Locale, readOnly: boolean): Steps<void> {
  shared.setLocale(locale.toLanguageTag());
  if (readOnly) return;
  yield* shared.running('CREATE TABLE IF NOT EXISTS android_metadata (locale TEXT)');
  const { rows } = yield* shared.running('SELECT locale FROM android_metadata');
  if (rows[0]?.[0] === locale.toString()) return;
  yield* shared.running('DELETE FROM android_metadata');
  yield* shared.running('INSERT INTO android_metadata (locale) VALUES (?)', [locale.toString()]);
  yield* shared.running('REINDEX LOCALIZED');
}
