import { AutoCloseable } from '@java/lang/AutoCloseable';
import type { List } from '@java/util/List';
import { api, blocking, call, java, JavaObject } from '@vm';
import type { Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import type { Uri } from '../net/Uri';
import type { Bundle } from '../os/Bundle';
import type { ParcelFileDescriptor } from '../os/ParcelFileDescriptor';
import type { ContentProvider } from './ContentProvider';
import type { ContentProviderOperation, ContentProviderResult } from './ContentProviderOperation';
import type { ContentValues } from './ContentValues';
import {
  applying,
  bulkInserting,
  calling,
  deleting,
  inserting,
  opening,
  openingTyped,
  plainFile,
  querying,
  selecting,
  updating,
  type Signal,
} from './provider-calls';
import type { ProviderLink } from './provider-link';
import type { AssetFileDescriptor } from './res/AssetFileDescriptor';

@java('android.content.ContentProviderClient', { since: 5, implements: [AutoCloseable] })
export class ContentProviderClient extends JavaObject {
  private released = false;

  constructor(private readonly link: ProviderLink) {
    super();
  }

  @api(
    '(Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  @api(
    '(Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 16, blocks: true },
  )
  query(
    uri: Uri,
    projection: string[] | null,
    selection: string | null,
    args: Texts | null,
    order: string | null,
    signal: Signal = null,
  ): Cursor | null {
    return blocking(selecting(this.link, uri, projection, selection, args, order, signal));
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
    return blocking(querying(this.link, uri, projection, query, signal));
  }

  @api('(Landroid/net/Uri;)Ljava/lang/String;', { blocks: true }) getType(uri: Uri): string | null {
    return blocking(this.link.run((provider) => call(provider, 'getType', uri)));
  }
  @api('(Landroid/net/Uri;Ljava/lang/String;)[Ljava/lang/String;', { since: 11, blocks: true })
  getStreamTypes(uri: Uri, filter: string): string[] | null {
    return blocking(this.link.run((provider) => call(provider, 'getStreamTypes', uri, filter)));
  }
  @api('(Landroid/net/Uri;Landroid/content/ContentValues;)Landroid/net/Uri;', { blocks: true })
  insert(uri: Uri, values: ContentValues | null): Uri | null {
    return blocking(inserting(this.link, uri, values));
  }
  @api('(Landroid/net/Uri;[Landroid/content/ContentValues;)I', { blocks: true }) bulkInsert(
    uri: Uri,
    rows: ContentValues[],
  ): number {
    return blocking(bulkInserting(this.link, uri, rows));
  }
  @api('(Landroid/net/Uri;Ljava/lang/String;[Ljava/lang/String;)I', { blocks: true }) delete(
    uri: Uri,
    selection: string | null,
    args: Texts | null,
  ): number {
    return blocking(deleting(this.link, uri, selection, args));
  }
  @api('(Landroid/net/Uri;Landroid/content/ContentValues;Ljava/lang/String;[Ljava/lang/String;)I', {
    blocks: true,
  })
  update(
    uri: Uri,
    values: ContentValues | null,
    selection: string | null,
    args: Texts | null,
  ): number {
    return blocking(updating(this.link, uri, values, selection, args));
  }
  @api('(Ljava/util/ArrayList;)[Landroid/content/ContentProviderResult;', { blocks: true })
  applyBatch(operations: List<ContentProviderOperation>): ContentProviderResult[] {
    return blocking(applying(this.link, operations));
  }
  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/os/Bundle;)Landroid/os/Bundle;', {
    since: 17,
    blocks: true,
  })
  call(method: string, argument: string | null, extras: Bundle | null): Bundle | null {
    return blocking(calling(this.link, method, argument, extras));
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/os/ParcelFileDescriptor;', { blocks: true })
  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/os/ParcelFileDescriptor;',
    { since: 19, blocks: true },
  )
  openFile(uri: Uri, mode: string): ParcelFileDescriptor | null {
    return blocking(plainFile(opening(this.link, uri, mode)));
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/content/res/AssetFileDescriptor;', {
    blocks: true,
  })
  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/content/res/AssetFileDescriptor;',
    { since: 19, blocks: true },
  )
  openAssetFile(uri: Uri, mode: string): AssetFileDescriptor | null {
    return blocking(opening(this.link, uri, mode));
  }

  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;)Landroid/content/res/AssetFileDescriptor;',
    { since: 11, blocks: true },
  )
  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;Landroid/os/CancellationSignal;)Landroid/content/res/AssetFileDescriptor;',
    { since: 19, blocks: true },
  )
  openTypedAssetFileDescriptor(
    uri: Uri,
    type: string,
    options: Bundle | null,
  ): AssetFileDescriptor | null {
    return blocking(openingTyped(this.link, uri, type, options));
  }

  @api('()Landroid/content/ContentProvider;') getLocalContentProvider(): ContentProvider | null {
    return this.link.local;
  }

  @api('()Z') release(): boolean {
    const held = !this.released;
    this.released = true;
    return held;
  }

  @api('()V', { since: 24 }) close(): void {
    this.release();
  }
}
