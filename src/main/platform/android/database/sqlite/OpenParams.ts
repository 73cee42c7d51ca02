import { api, java, JavaObject } from '@vm';
import type { DatabaseErrorHandler } from '../DatabaseErrorHandler';
import type { CursorFactory } from './SQLiteCursor';

export const DatabaseFlags = {
  readOnly: 1,
  noLocalizedCollators: 0x10,
  create: 0x10000000,
  writeAheadLogging: 0x20000000,
};

@java('android.database.sqlite.SQLiteDatabase$OpenParams', { since: 27 })
export class OpenParams extends JavaObject {
  constructor(
    readonly flags = 0,
    readonly factory: CursorFactory | null = null,
    readonly errorHandler: DatabaseErrorHandler | null = null,
  ) {
    super();
  }

  @api('()I') getOpenFlags(): number {
    return this.flags;
  }
  @api('()Landroid/database/sqlite/SQLiteDatabase$CursorFactory;')
  getCursorFactory(): CursorFactory | null {
    return this.factory;
  }
  @api('()Landroid/database/DatabaseErrorHandler;') getErrorHandler(): DatabaseErrorHandler | null {
    return this.errorHandler;
  }
}

@java('android.database.sqlite.SQLiteDatabase$OpenParams$Builder', { since: 27 })
export class OpenParamsBuilder extends JavaObject {
  private flags = 0;
  private factory: CursorFactory | null = null;
  private errorHandler: DatabaseErrorHandler | null = null;

  @api('<init>()V')
  @api('<init>(Landroid/database/sqlite/SQLiteDatabase$OpenParams;)V')
  initOpenParamsBuilder(from = new OpenParams()): this {
    return this.setOpenFlags(from.flags)
      .setCursorFactory(from.factory)
      .setErrorHandler(from.errorHandler);
  }

  @api('(I)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;') setOpenFlags(
    flags: number,
  ): this {
    this.flags = flags;
    return this;
  }
  @api('(I)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;') addOpenFlags(
    flags: number,
  ): this {
    return this.setOpenFlags(this.flags | flags);
  }
  @api('(I)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;') removeOpenFlags(
    flags: number,
  ): this {
    return this.setOpenFlags(this.flags & ~flags);
  }
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;',
  )
  setCursorFactory(factory: CursorFactory | null): this {
    this.factory = factory;
    return this;
  }
  @api(
    '(Landroid/database/DatabaseErrorHandler;)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;',
  )
  setErrorHandler(handler: DatabaseErrorHandler | null): this {
    this.errorHandler = handler;
    return this;
  }

  @api('setLookasideConfig(II)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;', {
    inert: true,
  })
  @api('setIdleConnectionTimeout(J)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;', {
    inert: true,
  })
  @api(
    'setJournalMode(Ljava/lang/String;)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;',
    { since: 28, inert: true },
  )
  @api(
    'setSynchronousMode(Ljava/lang/String;)Landroid/database/sqlite/SQLiteDatabase$OpenParams$Builder;',
    { since: 28, inert: true },
  )
  tune(): this {
    return this;
  }

  @api('()Landroid/database/sqlite/SQLiteDatabase$OpenParams;') build(): OpenParams {
    return new OpenParams(this.flags, this.factory, this.errorHandler);
  }
}
