import { FileNotFoundException } from '@java/io/exceptions';
import { File } from '@java/io/File';
import { IllegalStateException } from '@java/lang/exceptions';
import { Thread } from '@java/lang/Thread';
import type { List } from '@java/util/List';
import {
  api,
  blocking,
  call,
  currentProcess,
  java,
  javaInterface,
  JavaObject,
  type Steps,
} from '@vm';
import type { Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import type { Uri } from '../net/Uri';
import type { Bundle } from '../os/Bundle';
import { itemsOf } from '../os/java-values';
import { ParcelFileDescriptor } from '../os/ParcelFileDescriptor';
import { ComponentCallbacks2 } from './ComponentCallbacks';
import type { ContentProviderOperation, ContentProviderResult } from './ContentProviderOperation';
import type { ContentValues } from './ContentValues';
import type { Context } from './Context';
import type { ProviderInfo } from './pm/component-infos';
import type { Signal } from './provider-calls';
import { providerService } from './provider-link';
import { clausesOf } from './query-arguments';
import { AssetFileDescriptor } from './res/AssetFileDescriptor';
import type { Configuration } from './res/Configuration';

export interface PipeDataWriter {
  writeDataToPipe(
    output: ParcelFileDescriptor,
    uri: Uri,
    type: string,
    options: Bundle | null,
    argument: unknown,
  ): void;
}

export const PipeDataWriter = javaInterface<PipeDataWriter>(
  'android.content.ContentProvider$PipeDataWriter',
  {
    since: 11,
    methods: {
      writeDataToPipe:
        '(Landroid/os/ParcelFileDescriptor;Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;Ljava/lang/Object;)V',
    },
  },
);

function typeFits(type: string | null, filter: string): boolean {
  return (
    type === filter || (filter.endsWith('/*') && type?.startsWith(filter.slice(0, -1)) === true)
  );
}

/** Each newer overload falls back on the older one, which is the one that most apps override. */
@java('android.content.ContentProvider', {
  newable: true,
  implements: [ComponentCallbacks2],
  abstract: {
    onCreate: '()Z',
    query:
      '(Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    getType: '(Landroid/net/Uri;)Ljava/lang/String;',
    insert: '(Landroid/net/Uri;Landroid/content/ContentValues;)Landroid/net/Uri;',
    delete: '(Landroid/net/Uri;Ljava/lang/String;[Ljava/lang/String;)I',
    update:
      '(Landroid/net/Uri;Landroid/content/ContentValues;Ljava/lang/String;[Ljava/lang/String;)I',
  },
})
export abstract class ContentProvider extends JavaObject implements ComponentCallbacks2 {
  private context: Context | null = null;
  private readPermission: string | null = null;
  private writePermission: string | null = null;

  abstract onCreate(): boolean;
  abstract query(
    uri: Uri,
    projection: string[] | null,
    selection: string | null,
    args: Texts | null,
    order: string | null,
  ): Cursor | null;
  abstract getType(uri: Uri): string | null;
  abstract insert(uri: Uri, values: ContentValues | null): Uri | null;
  abstract delete(uri: Uri, selection: string | null, args: Texts | null): number;
  abstract update(
    uri: Uri,
    values: ContentValues | null,
    selection: string | null,
    args: Texts | null,
  ): number;

  @api('(Landroid/content/Context;Landroid/content/pm/ProviderInfo;)V') attachInfo(
    context: Context,
    info: ProviderInfo | null,
  ): void {
    if (this.context) return;
    this.context = context;
    this.readPermission = info?.readPermission ?? null;
    this.writePermission = info?.writePermission ?? null;
    this.onCreate();
  }

  @api('()Landroid/content/Context;') getContext(): Context | null {
    return this.context;
  }

  @api('()Landroid/content/Context;', { since: 30 }) requireContext(): Context {
    if (!this.context) throw new IllegalStateException('Cannot find context from the provider.');
    return this.context;
  }

  @api('()Ljava/lang/String;', { since: 19 }) getCallingPackage(): string | null {
    return providerService().callingPackage();
  }
  @api('()Ljava/lang/String;') getReadPermission(): string | null {
    return this.readPermission;
  }
  @api('()Ljava/lang/String;') getWritePermission(): string | null {
    return this.writePermission;
  }

  @api(
    'query(Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 16, blocks: true },
  )
  queryCancelably(
    uri: Uri,
    projection: string[] | null,
    selection: string | null,
    args: Texts | null,
    order: string | null,
    _signal: Signal,
  ): Cursor | null {
    return blocking(
      call(this as ContentProvider, 'query', uri, projection, selection, args, order),
    );
  }

  @api(
    'query(Landroid/net/Uri;[Ljava/lang/String;Landroid/os/Bundle;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 26, blocks: true },
  )
  queryWithBundle(
    uri: Uri,
    projection: string[] | null,
    query: Bundle | null,
    signal: Signal,
  ): Cursor | null {
    return blocking(
      call(
        this as ContentProvider,
        'queryCancelably',
        uri,
        projection,
        ...clausesOf(query),
        signal,
      ),
    );
  }

  @api('(Landroid/net/Uri;[Landroid/content/ContentValues;)I', { blocks: true }) bulkInsert(
    uri: Uri,
    rows: (ContentValues | null)[],
  ): number {
    return blocking(insertingAll(this, uri, rows));
  }
  @api('(Ljava/util/ArrayList;)[Landroid/content/ContentProviderResult;', {
    since: 5,
    blocks: true,
  })
  applyBatch(operations: List<ContentProviderOperation>): ContentProviderResult[] {
    return blocking(applyingAll(this, operations));
  }
  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/os/Bundle;)Landroid/os/Bundle;', {
    since: 11,
  })
  call(_method: string, _argument: string | null, _extras: Bundle | null): Bundle | null {
    return null;
  }
  @api('(Landroid/net/Uri;)Landroid/net/Uri;', { since: 19 }) canonicalize(_uri: Uri): Uri | null {
    return null;
  }
  @api('(Landroid/net/Uri;)Landroid/net/Uri;', { since: 19 }) uncanonicalize(uri: Uri): Uri | null {
    return uri;
  }
  @api('(Landroid/net/Uri;Ljava/lang/String;)[Ljava/lang/String;', { since: 11 }) getStreamTypes(
    _uri: Uri,
    _filter: string,
  ): string[] | null {
    return null;
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/os/ParcelFileDescriptor;') openFile(
    uri: Uri,
    _mode: string,
  ): ParcelFileDescriptor | null {
    throw new FileNotFoundException(`No files supported by provider at ${uri}`);
  }

  @api(
    'openFile(Landroid/net/Uri;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/os/ParcelFileDescriptor;',
    { since: 19 },
  )
  openFileCancelably(uri: Uri, mode: string, _signal: Signal): ParcelFileDescriptor | null {
    return this.openFile(uri, mode);
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/content/res/AssetFileDescriptor;', {
    since: 3,
  })
  openAssetFile(uri: Uri, mode: string): AssetFileDescriptor | null {
    const file = this.openFile(uri, mode);
    return file && new AssetFileDescriptor().initAssetFileDescriptor(file);
  }

  @api(
    'openAssetFile(Landroid/net/Uri;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/content/res/AssetFileDescriptor;',
    { since: 19 },
  )
  openAssetFileCancelably(uri: Uri, mode: string, _signal: Signal): AssetFileDescriptor | null {
    return this.openAssetFile(uri, mode);
  }

  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;)Landroid/content/res/AssetFileDescriptor;',
    { since: 11 },
  )
  openTypedAssetFile(
    uri: Uri,
    filter: string,
    _options: Bundle | null,
  ): AssetFileDescriptor | null {
    if (filter === '*/*' || typeFits(this.getType(uri), filter))
      return this.openAssetFile(uri, 'r');
    throw new FileNotFoundException(`Can't open ${uri} as type ${filter}`);
  }

  @api(
    'openTypedAssetFile(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;Landroid/os/CancellationSignal;)Landroid/content/res/AssetFileDescriptor;',
    { since: 19 },
  )
  openTypedAssetFileCancelably(
    uri: Uri,
    filter: string,
    options: Bundle | null,
    _signal: Signal,
  ): AssetFileDescriptor | null {
    return this.openTypedAssetFile(uri, filter, options);
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/os/ParcelFileDescriptor;') openFileHelper(
    uri: Uri,
    mode: string,
  ): ParcelFileDescriptor {
    return ParcelFileDescriptor.open(
      new File(this.dataPathOf(uri)),
      ParcelFileDescriptor.parseMode(mode),
    );
  }

  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;Ljava/lang/Object;Landroid/content/ContentProvider$PipeDataWriter;)Landroid/os/ParcelFileDescriptor;',
    { since: 11 },
  )
  openPipeHelper(
    uri: Uri,
    type: string,
    options: Bundle | null,
    argument: unknown,
    writer: PipeDataWriter,
  ): ParcelFileDescriptor {
    const [input, output] = ParcelFileDescriptor.createPipe();
    Thread.startMain(
      currentProcess(),
      function* () {
        yield* call(writer, 'writeDataToPipe', output, uri, type, options, argument);
        output.close();
      },
      'PipeWriter',
    );
    return input;
  }

  @api('()Z') isTemporary(): boolean {
    return false;
  }
  @api('()V', { since: 11 }) shutdown(): void {}
  @api('(Landroid/content/res/Configuration;)V') onConfigurationChanged(
    _configuration: Configuration,
  ): void {}
  @api('()V') onLowMemory(): void {}
  @api('(I)V', { since: 14 }) onTrimMemory(_level: number): void {}

  /** The `_data` column of the one row at a URI. */
  protected dataPathOf(uri: Uri): string {
    const cursor = this.query(uri, ['_data'], null, null, null);
    const count = cursor?.getCount() ?? 0;
    const path =
      count === 1 && cursor?.moveToFirst()
        ? cursor.getString(cursor.getColumnIndex('_data'))
        : null;
    cursor?.close();
    if (count !== 1)
      throw new FileNotFoundException(
        `${count === 0 ? 'No entry for' : 'Multiple items at'} ${uri}`,
      );
    if (path === null) throw new FileNotFoundException('Column _data not found.');
    return path;
  }
}

function* insertingAll(
  provider: ContentProvider,
  uri: Uri,
  rows: (ContentValues | null)[],
): Steps<number> {
  for (const values of rows) yield* call(provider, 'insert', uri, values);
  return rows.length;
}

export function* applyingAll(
  provider: ContentProvider,
  operations: List<ContentProviderOperation>,
): Steps<ContentProviderResult[]> {
  const results: ContentProviderResult[] = [];
  for (const each of itemsOf(operations))
    results.push(yield* each.applying(provider, results, results.length));
  return results;
}
