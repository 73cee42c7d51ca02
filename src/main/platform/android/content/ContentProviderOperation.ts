import {
  ArrayIndexOutOfBoundsException,
  Exception,
  IllegalArgumentException,
} from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { api, blocking, call, field, java, JavaObject, type Steps } from '@vm';
import type { Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import { Uri } from '../net/Uri';
import type { ContentProvider } from './ContentProvider';
import { ContentUris } from './ContentUris';
import { ContentValues } from './ContentValues';

type Kind = 'insert' | 'update' | 'delete' | 'assert';

@java('android.content.OperationApplicationException', { since: 5 })
export class OperationApplicationException extends Exception {}

@java('android.content.ContentProviderResult', { since: 5 })
export class ContentProviderResult extends JavaObject {
  @field('Landroid/net/Uri;') uri: Uri | null = null;
  @field('Ljava/lang/Integer;') count: Integer | null = null;

  @api('<init>(Landroid/net/Uri;)V') @api('<init>(I)V') initContentProviderResult(
    result: Uri | number,
  ): this {
    if (typeof result === 'number') this.count = Integer.valueOf(result);
    else this.uri = result;
    return this;
  }

  override toString(): string {
    return `ContentProviderResult(${this.uri ? `uri=${this.uri}` : `count=${this.count}`})`;
  }
}

class Plan {
  values = new ContentValues();
  /** The earlier results that stand in for values and for arguments. */
  valueLinks = new Map<string, number>();
  argumentLinks = new Map<number, number>();
  selection: string | null = null;
  args: Texts | null = null;
  expected: number | null = null;
  yields = false;

  constructor(
    readonly kind: Kind = 'insert',
    readonly uri = new Uri(),
  ) {}

  copy(): Plan {
    return Object.assign(new Plan(), this, {
      values: new ContentValues().initContentValues(this.values),
      valueLinks: new Map(this.valueLinks),
      argumentLinks: new Map(this.argumentLinks),
    });
  }
}

@java('android.content.ContentProviderOperation$Builder', { since: 5 })
export class OperationBuilder extends JavaObject {
  constructor(private readonly plan = new Plan()) {
    super();
  }

  @api('()Landroid/content/ContentProviderOperation;') build(): ContentProviderOperation {
    const { kind, values, valueLinks, expected } = this.plan;
    const needsValues = kind === 'update' || (kind === 'assert' && expected === null);
    if (needsValues && values.size() + valueLinks.size === 0)
      throw new IllegalArgumentException('Empty values');
    return new ContentProviderOperation(this.plan.copy());
  }

  @api('(Landroid/content/ContentValues;)Landroid/content/ContentProviderOperation$Builder;')
  withValues(values: ContentValues): this {
    this.notFor('delete', 'values').values.putAll(values);
    return this;
  }

  @api('(Ljava/lang/String;Ljava/lang/Object;)Landroid/content/ContentProviderOperation$Builder;')
  withValue(key: string, value: unknown): this {
    this.notFor('delete', 'values').values.put(key, value);
    return this;
  }

  @api('(Ljava/lang/String;I)Landroid/content/ContentProviderOperation$Builder;')
  withValueBackReference(key: string, result: number): this {
    this.notFor('delete', 'value back-references').valueLinks.set(key, result);
    return this;
  }

  @api('(Landroid/content/ContentValues;)Landroid/content/ContentProviderOperation$Builder;')
  withValueBackReferences(links: ContentValues): this {
    for (const [key, result] of links.cells()) this.withValueBackReference(key, Number(result));
    return this;
  }

  @api('(Ljava/lang/String;[Ljava/lang/String;)Landroid/content/ContentProviderOperation$Builder;')
  withSelection(selection: string | null, args: Texts | null): this {
    Object.assign(this.notFor('insert', 'selections'), { selection, args: args && [...args] });
    return this;
  }

  @api('(II)Landroid/content/ContentProviderOperation$Builder;') withSelectionBackReference(
    argument: number,
    result: number,
  ): this {
    this.notFor('insert', 'selection back-references').argumentLinks.set(argument, result);
    return this;
  }

  @api('(I)Landroid/content/ContentProviderOperation$Builder;') withExpectedCount(
    count: number,
  ): this {
    this.notFor('insert', 'expected counts').expected = count;
    return this;
  }

  @api('(Z)Landroid/content/ContentProviderOperation$Builder;') withYieldAllowed(
    allowed: boolean,
  ): this {
    this.plan.yields = allowed;
    return this;
  }

  private notFor(kind: Kind, what: string): Plan {
    if (this.plan.kind === kind) throw new IllegalArgumentException(`${kind}s cannot have ${what}`);
    return this.plan;
  }
}

function earlier(results: ContentProviderResult[], known: number, index: number): bigint {
  if (index >= known)
    throw new ArrayIndexOutOfBoundsException(
      `asked for back ref ${index} but there are only ${known} back refs`,
    );
  const { uri, count } = results[index];
  return uri ? ContentUris.parseId(uri) : (count?.longValue() ?? 0n);
}

function assertRows(cursor: Cursor, values: ContentValues, columns: string[]): number {
  try {
    while (cursor.moveToNext()) {
      columns.forEach((name, column) => {
        const [found, expected] = [cursor.getString(column), values.getAsString(name)];
        if (found !== expected)
          throw new OperationApplicationException(
            `Found value ${found} when expected ${expected} for column ${name}`,
          );
      });
    }
    return cursor.getCount();
  } finally {
    cursor.close();
  }
}

@java('android.content.ContentProviderOperation', { since: 5 })
export class ContentProviderOperation extends JavaObject {
  constructor(private readonly plan = new Plan()) {
    super();
  }

  @api('(Landroid/net/Uri;)Landroid/content/ContentProviderOperation$Builder;') static newInsert(
    uri: Uri,
  ): OperationBuilder {
    return new OperationBuilder(new Plan('insert', uri));
  }
  @api('(Landroid/net/Uri;)Landroid/content/ContentProviderOperation$Builder;') static newUpdate(
    uri: Uri,
  ): OperationBuilder {
    return new OperationBuilder(new Plan('update', uri));
  }
  @api('(Landroid/net/Uri;)Landroid/content/ContentProviderOperation$Builder;') static newDelete(
    uri: Uri,
  ): OperationBuilder {
    return new OperationBuilder(new Plan('delete', uri));
  }
  @api('(Landroid/net/Uri;)Landroid/content/ContentProviderOperation$Builder;')
  static newAssertQuery(uri: Uri): OperationBuilder {
    return new OperationBuilder(new Plan('assert', uri));
  }
  @api('()Landroid/net/Uri;') getUri(): Uri {
    return this.plan.uri;
  }
  @api('()Z') isYieldAllowed(): boolean {
    return this.plan.yields;
  }
  @api('()Z', { since: 23 }) isInsert(): boolean {
    return this.plan.kind === 'insert';
  }
  @api('()Z', { since: 23 }) isUpdate(): boolean {
    return this.plan.kind === 'update';
  }
  @api('()Z', { since: 23 }) isDelete(): boolean {
    return this.plan.kind === 'delete';
  }
  @api('()Z', { since: 23 }) @api('isReadOperation()Z') isAssertQuery(): boolean {
    return this.plan.kind === 'assert';
  }
  @api('()Z') isWriteOperation(): boolean {
    return this.plan.kind !== 'assert';
  }

  @api('([Landroid/content/ContentProviderResult;I)Landroid/content/ContentValues;')
  resolveValueBackReferences(results: ContentProviderResult[], known: number): ContentValues {
    const values = new ContentValues().initContentValues(this.plan.values);
    for (const [key, index] of this.plan.valueLinks)
      values.put(key, Long.valueOf(earlier(results, known, index)));
    return values;
  }

  @api('([Landroid/content/ContentProviderResult;I)[Ljava/lang/String;')
  resolveSelectionArgsBackReferences(
    results: ContentProviderResult[],
    known: number,
  ): Texts | null {
    const args = this.plan.args && [...this.plan.args];
    for (const [at, index] of this.plan.argumentLinks)
      if (args) args[at] = `${earlier(results, known, index)}`;
    return args;
  }

  @api(
    '(Landroid/content/ContentProvider;[Landroid/content/ContentProviderResult;I)Landroid/content/ContentProviderResult;',
    { blocks: true },
  )
  apply(
    provider: ContentProvider,
    results: ContentProviderResult[],
    known: number,
  ): ContentProviderResult {
    return blocking(this.applying(provider, results, known));
  }

  *applying(
    provider: ContentProvider,
    results: ContentProviderResult[],
    known: number,
  ): Steps<ContentProviderResult> {
    const { kind, uri, selection, expected } = this.plan;
    const values = this.resolveValueBackReferences(results, known);
    const args = this.resolveSelectionArgsBackReferences(results, known);
    if (kind === 'insert') {
      const inserted = yield* call(provider, 'insert', uri, values);
      if (!inserted) throw new OperationApplicationException('insert failed');
      return new ContentProviderResult().initContentProviderResult(inserted);
    }
    let count: number;
    if (kind === 'delete') count = yield* call(provider, 'delete', uri, selection, args);
    else if (kind === 'update')
      count = yield* call(provider, 'update', uri, values, selection, args);
    else {
      const columns = [...values.cells().keys()];
      const cursor = yield* call(
        provider,
        'query',
        uri,
        columns.length > 0 ? columns : null,
        selection,
        args,
        null,
      );
      count = cursor ? assertRows(cursor, values, columns) : 0;
    }
    if (expected !== null && expected !== count)
      throw new OperationApplicationException(`wrong number of rows: ${count}`);
    return new ContentProviderResult().initContentProviderResult(count);
  }
}
