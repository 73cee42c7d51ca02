import { FileNotFoundException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import type { List } from '@java/util/List';
import {
  api,
  blocking,
  call,
  currentProcess,
  java,
  JavaObject,
  processLocal,
  type Steps,
} from '@vm';
import type { Texts } from '../database/cells';
import type { ContentObserver } from '../database/ContentObserver';
import type { Cursor } from '../database/Cursor';
import type { Uri } from '../net/Uri';
import type { Bundle } from '../os/Bundle';
import { DeadObjectException } from '../os/exceptions';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';
import type { ParcelFileDescriptor } from '../os/ParcelFileDescriptor';
import { contentChanged, observeContent, stopObserving } from './content-changes';
import { ContentProviderClient } from './ContentProviderClient';
import type { ContentProviderOperation, ContentProviderResult } from './ContentProviderOperation';
import type { ContentValues } from './ContentValues';
import {
  applying,
  bulkInserting,
  calling,
  deleting,
  inserting,
  linkTo,
  openingAny,
  openingTyped,
  plainFile,
  querying,
  selecting,
  updating,
  type Signal,
} from './provider-calls';
import { providerService, type ProviderLink } from './provider-link';
import type { AssetFileDescriptor } from './res/AssetFileDescriptor';

/** A provider whose process dies gives no answer, and no exception. */
function* answerOr<T, Otherwise>(steps: Steps<T>, otherwise: Otherwise): Steps<T | Otherwise> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof DeadObjectException) return otherwise;
    throw error;
  }
}

function asking<T>(link: ProviderLink | null, steps: (link: ProviderLink) => Steps<T>): T | null {
  return link && blocking(answerOr(steps(link), null));
}

function known(target: Uri | string): ProviderLink {
  const link = typeof target === 'string' ? providerService().link(target) : linkTo(target);
  if (link) return link;
  throw new IllegalArgumentException(
    `Unknown ${typeof target === 'string' ? 'authority' : 'URL'} ${target}`,
  );
}

function* streaming<T>(
  uri: Uri,
  mode: string,
  stream: (file: AssetFileDescriptor) => T,
): Steps<T | null> {
  const file = yield* answerOr(openingAny(uri, mode), null);
  return file && stream(file);
}

@java('android.content.ContentResolver')
export class ContentResolver extends JavaObject {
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
    return asking(linkTo(uri), (link) =>
      selecting(link, uri, projection, selection, args, order, signal),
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
    return asking(linkTo(uri), (link) => querying(link, uri, projection, query, signal));
  }

  @api('(Landroid/net/Uri;)Ljava/lang/String;', { blocks: true }) getType(uri: Uri): string | null {
    return asking(linkTo(uri, true), (link) =>
      link.run((provider) => call(provider, 'getType', uri)),
    );
  }
  @api('(Landroid/net/Uri;Ljava/lang/String;)[Ljava/lang/String;', { since: 11, blocks: true })
  getStreamTypes(uri: Uri, filter: string): string[] | null {
    return asking(linkTo(uri), (link) =>
      link.run((provider) => call(provider, 'getStreamTypes', uri, filter)),
    );
  }
  @api('(Landroid/net/Uri;)Landroid/net/Uri;', { since: 19, blocks: true }) canonicalize(
    uri: Uri,
  ): Uri | null {
    return asking(linkTo(uri), (link) =>
      link.run((provider) => call(provider, 'canonicalize', uri)),
    );
  }
  @api('(Landroid/net/Uri;)Landroid/net/Uri;', { since: 19, blocks: true }) uncanonicalize(
    uri: Uri,
  ): Uri | null {
    return asking(linkTo(uri), (link) =>
      link.run((provider) => call(provider, 'uncanonicalize', uri)),
    );
  }

  @api('(Landroid/net/Uri;Landroid/content/ContentValues;)Landroid/net/Uri;', { blocks: true })
  insert(uri: Uri, values: ContentValues | null): Uri | null {
    return blocking(answerOr(inserting(known(uri), uri, values), null));
  }
  @api('(Landroid/net/Uri;[Landroid/content/ContentValues;)I', { blocks: true }) bulkInsert(
    uri: Uri,
    rows: ContentValues[],
  ): number {
    return blocking(answerOr(bulkInserting(known(uri), uri, rows), 0));
  }
  @api('(Landroid/net/Uri;Ljava/lang/String;[Ljava/lang/String;)I', { blocks: true }) delete(
    uri: Uri,
    selection: string | null,
    args: Texts | null,
  ): number {
    return blocking(answerOr(deleting(known(uri), uri, selection, args), -1));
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
    return blocking(answerOr(updating(known(uri), uri, values, selection, args), -1));
  }
  @api('(Ljava/lang/String;Ljava/util/ArrayList;)[Landroid/content/ContentProviderResult;', {
    since: 5,
    blocks: true,
  })
  applyBatch(
    authority: string,
    operations: List<ContentProviderOperation>,
  ): ContentProviderResult[] {
    return blocking(applying(known(authority), operations));
  }

  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Ljava/lang/String;Landroid/os/Bundle;)Landroid/os/Bundle;',
    { since: 11, blocks: true },
  )
  @api(
    '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Landroid/os/Bundle;)Landroid/os/Bundle;',
    { since: 29, blocks: true },
  )
  call(
    target: Uri | string,
    method: string,
    argument: string | null,
    extras: Bundle | null,
  ): Bundle | null {
    return blocking(answerOr(calling(known(target), method, argument, extras), null));
  }

  @api('(Landroid/net/Uri;)Ljava/io/InputStream;', { blocks: true }) openInputStream(
    uri: Uri,
  ): InputStream | null {
    return blocking(streaming(uri, 'r', (file) => file.createInputStream()));
  }

  @api('(Landroid/net/Uri;)Ljava/io/OutputStream;', { blocks: true })
  @api('(Landroid/net/Uri;Ljava/lang/String;)Ljava/io/OutputStream;', { since: 3, blocks: true })
  openOutputStream(uri: Uri, mode = 'w'): OutputStream | null {
    return blocking(streaming(uri, mode, (file) => file.createOutputStream()));
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/os/ParcelFileDescriptor;', { blocks: true })
  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/os/ParcelFileDescriptor;',
    { since: 19, blocks: true },
  )
  openFileDescriptor(uri: Uri, mode: string): ParcelFileDescriptor | null {
    return blocking(answerOr(plainFile(openingAny(uri, mode)), null));
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/content/res/AssetFileDescriptor;', {
    since: 3,
    blocks: true,
  })
  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/content/res/AssetFileDescriptor;',
    { since: 19, blocks: true },
  )
  openAssetFileDescriptor(uri: Uri, mode: string): AssetFileDescriptor | null {
    return blocking(answerOr(openingAny(uri, mode), null));
  }

  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;)Landroid/content/res/AssetFileDescriptor;',
    { since: 11, blocks: true },
  )
  @api(
    '(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;Landroid/os/CancellationSignal;)Landroid/content/res/AssetFileDescriptor;',
    { since: 19, blocks: true },
  )
  @api(
    'openTypedAssetFile(Landroid/net/Uri;Ljava/lang/String;Landroid/os/Bundle;Landroid/os/CancellationSignal;)Landroid/content/res/AssetFileDescriptor;',
    { since: 29, blocks: true },
  )
  openTypedAssetFileDescriptor(
    uri: Uri,
    type: string,
    options: Bundle | null,
  ): AssetFileDescriptor | null {
    const link = linkTo(uri);
    if (!link) throw new FileNotFoundException(`No content provider: ${uri}`);
    return blocking(answerOr(openingTyped(link, uri, type, options), null));
  }

  @api('(Landroid/net/Uri;)Landroid/content/ContentProviderClient;', { since: 5 })
  @api('(Ljava/lang/String;)Landroid/content/ContentProviderClient;', { since: 5 })
  @api(
    'acquireUnstableContentProviderClient(Landroid/net/Uri;)Landroid/content/ContentProviderClient;',
    { since: 16 },
  )
  @api(
    'acquireUnstableContentProviderClient(Ljava/lang/String;)Landroid/content/ContentProviderClient;',
    { since: 16 },
  )
  acquireContentProviderClient(target: Uri | string): ContentProviderClient | null {
    const link = typeof target === 'string' ? providerService().link(target) : linkTo(target);
    return link && new ContentProviderClient(link);
  }

  @api('(Landroid/net/Uri;ZLandroid/database/ContentObserver;)V') registerContentObserver(
    uri: Uri,
    withDescendants: boolean,
    observer: ContentObserver,
  ): void {
    if (!uri || !observer) throw new NullPointerException(uri ? 'observer' : 'uri');
    const handler = new Handler().initHandler(Looper.getMainLooper());
    observeContent({ observer, uri, withDescendants, process: currentProcess(), handler });
  }

  @api('(Landroid/database/ContentObserver;)V') unregisterContentObserver(
    observer: ContentObserver,
  ): void {
    stopObserving(observer);
  }

  @api('(Landroid/net/Uri;Landroid/database/ContentObserver;)V')
  @api('(Landroid/net/Uri;Landroid/database/ContentObserver;Z)V')
  @api('(Landroid/net/Uri;Landroid/database/ContentObserver;I)V', { since: 24 })
  notifyChange(uri: Uri, origin: ContentObserver | null): void {
    contentChanged(uri, origin);
  }
}

export const ownContentResolver = processLocal(() => new ContentResolver());
