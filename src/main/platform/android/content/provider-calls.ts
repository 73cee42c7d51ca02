/** Each call to a provider: its permission check, and the copying that another process needs. */
import { File } from '@java/io/File';
import { FileNotFoundException } from '@java/io/exceptions';
import type { List } from '@java/util/List';
import { call, runPinned, type Steps } from '@vm';
import type { Rows, Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import { rowsFrom } from '../database/cursor-rows';
import { ResultCursor } from '../database/ResultCursor';
import type { Uri } from '../net/Uri';
import type { Bundle } from '../os/Bundle';
import type { CancellationSignal } from '../os/CancellationSignal';
import { itemsOf, listOf } from '../os/java-values';
import { Parcel } from '../os/Parcel';
import { ParcelFileDescriptor } from '../os/ParcelFileDescriptor';
import type { ContentProvider } from './ContentProvider';
import type { ContentProviderOperation, ContentProviderResult } from './ContentProviderOperation';
import { ownContentResolver } from './ContentResolver';
import { ContentValues } from './ContentValues';
import { providerService, type ProviderLink } from './provider-link';
import { AssetFileDescriptor, descriptorOver } from './res/AssetFileDescriptor';
import { queryArguments } from './query-arguments';

export type Signal = CancellationSignal | null;

function parcelled(bundle: Bundle | null): () => Bundle | null {
  const parcel = new Parcel();
  parcel.writeBundle(bundle);
  parcel.setDataPosition(0);
  return () => parcel.readBundle();
}

/** A bundle is written by one process and read by the other, each with its own classes. */
const carried = (link: ProviderLink, bundle: Bundle | null) =>
  link.remote ? parcelled(bundle) : () => bundle;

const sent = (link: ProviderLink, values: ContentValues | null) =>
  values && !link.local ? new ContentValues().initContentValues(values) : values;

export function* querying(
  link: ProviderLink,
  uri: Uri,
  projection: string[] | null,
  query: Bundle | null,
  signal: Signal,
): Steps<Cursor | null> {
  link.check(uri, 'read');
  signal?.throwIfCanceled();
  function* asking(provider: ContentProvider): Steps<Cursor | null> {
    const cursor = yield* call(provider, 'queryWithBundle', uri, projection, query, signal);
    // Counting runs the query, so that its errors and its work belong to this call.
    if (cursor) yield* call(cursor, 'getCount');
    return cursor;
  }
  if (!link.remote) return yield* link.run(asking);
  const copying = () =>
    link.run(function* (provider) {
      const cursor = yield* asking(provider);
      if (!cursor) return null;
      const result: Rows = { columns: [...cursor.getColumnNames()], rows: rowsFrom(cursor) };
      const copy = {
        result,
        watched: cursor.getNotificationUri(),
        extras: parcelled(cursor.getExtras()),
      };
      cursor.close();
      return copy;
    });
  const copy = yield* copying();
  if (!copy) return null;
  const cursor = new ResultCursor(copy.result, () => runPinned(copying())?.result ?? null);
  cursor.setExtras(copy.extras());
  if (copy.watched) cursor.setNotificationUri(ownContentResolver(), copy.watched);
  return cursor;
}

export function selecting(
  link: ProviderLink,
  uri: Uri,
  projection: string[] | null,
  selection: string | null,
  args: Texts | null,
  order: string | null,
  signal: Signal,
): Steps<Cursor | null> {
  return querying(link, uri, projection, queryArguments(selection, args, order), signal);
}

export function inserting(
  link: ProviderLink,
  uri: Uri,
  values: ContentValues | null,
): Steps<Uri | null> {
  link.check(uri, 'write');
  return link.run((provider) => call(provider, 'insert', uri, sent(link, values)));
}

export function bulkInserting(
  link: ProviderLink,
  uri: Uri,
  rows: (ContentValues | null)[],
): Steps<number> {
  link.check(uri, 'write');
  return link.run((provider) =>
    call(
      provider,
      'bulkInsert',
      uri,
      rows.map((values) => sent(link, values)),
    ),
  );
}

export function updating(
  link: ProviderLink,
  uri: Uri,
  values: ContentValues | null,
  selection: string | null,
  args: Texts | null,
): Steps<number> {
  link.check(uri, 'write');
  return link.run((provider) => call(provider, 'update', uri, sent(link, values), selection, args));
}

export function deleting(
  link: ProviderLink,
  uri: Uri,
  selection: string | null,
  args: Texts | null,
): Steps<number> {
  link.check(uri, 'write');
  return link.run((provider) => call(provider, 'delete', uri, selection, args));
}

export function applying(
  link: ProviderLink,
  list: List<ContentProviderOperation>,
): Steps<ContentProviderResult[]> {
  const operations = itemsOf(list);
  for (const each of operations)
    link.check(each.getUri(), each.isWriteOperation() ? 'write' : 'read');
  return link.run((provider) => call(provider, 'applyBatch', listOf(operations)));
}

export function* calling(
  link: ProviderLink,
  method: string,
  argument: string | null,
  extras: Bundle | null,
): Steps<Bundle | null> {
  const given = carried(link, extras);
  const answer = yield* link.run(function* (provider) {
    return carried(link, yield* call(provider, 'call', method, argument, given()));
  });
  return answer();
}

export function opening(
  link: ProviderLink,
  uri: Uri,
  mode: string,
): Steps<AssetFileDescriptor | null> {
  link.check(uri, mode.includes('w') ? 'write' : 'read');
  if (mode.includes('w') && mode.includes('r')) link.check(uri, 'read');
  return link.run((provider) => call(provider, 'openAssetFileCancelably', uri, mode, null));
}

export function openingTyped(
  link: ProviderLink,
  uri: Uri,
  type: string,
  options: Bundle | null,
): Steps<AssetFileDescriptor | null> {
  link.check(uri, 'read');
  return link.run((provider) =>
    call(provider, 'openTypedAssetFileCancelably', uri, type, options, null),
  );
}

/** Opens a URI of any scheme that a resolver knows. */
export function* openingAny(uri: Uri, mode: string): Steps<AssetFileDescriptor | null> {
  const whole = (file: ParcelFileDescriptor) =>
    new AssetFileDescriptor().initAssetFileDescriptor(file);
  if (uri.getScheme() === 'file')
    return whole(
      ParcelFileDescriptor.open(
        new File(uri.getPath() ?? ''),
        ParcelFileDescriptor.parseMode(mode),
      ),
    );
  if (uri.getScheme() === 'android.resource') {
    if (mode !== 'r') throw new FileNotFoundException(`Can't write resources: ${uri}`);
    const bytes = providerService().resourceBytes(uri);
    if (!bytes) throw new FileNotFoundException(`No resource found for: ${uri}`);
    return whole(descriptorOver(bytes));
  }
  const link = linkTo(uri);
  if (!link) throw new FileNotFoundException(`No content provider: ${uri}`);
  return yield* mode === 'r' ? openingTyped(link, uri, '*/*', null) : opening(link, uri, mode);
}

export function* plainFile(
  steps: Steps<AssetFileDescriptor | null>,
): Steps<ParcelFileDescriptor | null> {
  const opened = yield* steps;
  if (opened && opened.getDeclaredLength() >= 0n)
    throw new FileNotFoundException('Not a whole file');
  return opened?.getParcelFileDescriptor() ?? null;
}

export function linkTo(uri: Uri, unchecked = false): ProviderLink | null {
  return uri.getScheme() === 'content'
    ? providerService().link(uri.getAuthority(), unchecked)
    : null;
}
