import { ownContentResolver } from '@android/content/ContentResolver';
import type { Context } from '@android/content/Context';
import { descriptorOver } from '@android/content/res/AssetFileDescriptor';
import { registerSystemService } from '@android/content/system-services';
import type { Cell } from '@android/database/cells';
import type { Cursor } from '@android/database/Cursor';
import { ResultCursor } from '@android/database/ResultCursor';
import { Uri } from '@android/net/Uri';
import type { ParcelFileDescriptor } from '@android/os/ParcelFileDescriptor';
import { FileNotFoundException } from '@java/io/exceptions';
import { File } from '@java/io/File';
import { fileSystem } from '@java/io/storage/file-system';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import { downloadPathsAreHidden } from '@rules/home-screen';
import { api, java, JavaObject } from '@vm';
import { DownloadRequest } from './DownloadRequest';
import {
  downloadService,
  DOWNLOADS_URI,
  Status,
  Visibility,
  type Download,
} from './download-service';

export const uriOfDownload = ({ id }: Download) => new Uri(`${DOWNLOADS_URI}/${id}`);

export function openDownload(download: Download | undefined): ParcelFileDescriptor {
  const bytes = download?.path ? fileSystem.readFile(download.path) : null;
  if (!bytes) throw new FileNotFoundException('No file for this download');
  return descriptorOver(new Int8Array(bytes));
}

function localUriOf(download: Download): string | null {
  if (!download.path) return null;
  return (
    download.destination ? Uri.fromFile(new File(download.path)) : uriOfDownload(download)
  ).toString();
}

const COLUMNS: Record<string, (download: Download) => Cell> = {
  _id: ({ id }) => BigInt(id),
  local_filename: ({ path }) => path,
  mediaprovider_uri: () => null,
  title: ({ title }) => title,
  description: ({ description }) => description,
  uri: ({ uri }) => uri,
  status: ({ status }) => BigInt(status),
  media_type: ({ mimeType }) => mimeType,
  total_size: ({ total }) => BigInt(total),
  last_modified_timestamp: ({ modified }) => BigInt(modified),
  bytes_so_far: ({ done }) => BigInt(done),
  local_uri: localUriOf,
  reason: ({ reason }) => BigInt(reason),
};

@java('android.app.DownloadManager$CursorTranslator', { hidden: true })
class DownloadCursor extends ResultCursor {
  override getString(column: number): string | null {
    if (this.getColumnNames()[column] === 'local_filename' && downloadPathsAreHidden.noted())
      throw new SecurityException(
        'COLUMN_LOCAL_FILENAME is deprecated; use ContentResolver.openFileDescriptor() instead',
      );
    return super.getString(column);
  }
}

@java('android.app.DownloadManager$Query', { since: 9, newable: true })
export class DownloadQuery extends JavaObject {
  ids: number[] | null = null;
  statuses = -1;

  @api('([J)Landroid/app/DownloadManager$Query;') setFilterById(ids: BigInt64Array | null): this {
    this.ids = ids && Array.from(ids, Number);
    return this;
  }

  @api('(I)Landroid/app/DownloadManager$Query;') setFilterByStatus(statuses: number): this {
    this.statuses = statuses;
    return this;
  }
}

const own = (id: bigint) => downloadService().own.find((each) => each.id === Number(id));

@java('android.app.DownloadManager', { since: 9 })
export class DownloadManager extends JavaObject {
  /** There is no mobile network to set a limit for. */
  @api('(Landroid/content/Context;)Ljava/lang/Long;', { since: 11 })
  @api('getRecommendedMaxBytesOverMobile(Landroid/content/Context;)Ljava/lang/Long;', { since: 11 })
  static getMaxBytesOverMobile(_context: Context): null {
    return null;
  }

  @api('(Landroid/app/DownloadManager$Request;)J') enqueue(request: DownloadRequest): bigint {
    return BigInt(downloadService().enqueue(structuredClone(request.terms)));
  }

  @api('([J)I') remove(ids: BigInt64Array | null): number {
    if (!ids?.length) throw new IllegalArgumentException("input param 'ids' can't be null");
    const found = new Set([...ids].flatMap((id) => own(id) ?? []));
    for (const download of found) downloadService().remove(download);
    return found.size;
  }

  @api('(Landroid/app/DownloadManager$Query;)Landroid/database/Cursor;') query({
    ids,
    statuses,
  }: DownloadQuery): Cursor {
    const read = () => ({
      columns: Object.keys(COLUMNS),
      rows: downloadService()
        .own.filter(({ id, status }) => status & statuses && (ids?.includes(id) ?? true))
        .sort((one, other) => other.modified - one.modified)
        .map((download) => Object.values(COLUMNS).map((cell) => cell(download))),
    });
    const cursor = new DownloadCursor(read(), read);
    cursor.setNotificationUri(ownContentResolver(), new Uri(DOWNLOADS_URI));
    return cursor;
  }

  @api('(J)Landroid/os/ParcelFileDescriptor;') openDownloadedFile(
    id: bigint,
  ): ParcelFileDescriptor {
    return openDownload(own(id));
  }

  @api('(J)Landroid/net/Uri;', { since: 11 }) getUriForDownloadedFile(id: bigint): Uri | null {
    const download = own(id);
    return download?.status === Status.SUCCESSFUL ? uriOfDownload(download) : null;
  }

  @api('(J)Ljava/lang/String;', { since: 11 }) getMimeTypeForDownloadedFile(
    id: bigint,
  ): string | null {
    return own(id)?.mimeType ?? null;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;ZLjava/lang/String;Ljava/lang/String;JZ)J', {
    since: 12,
  })
  @api(
    '(Ljava/lang/String;Ljava/lang/String;ZLjava/lang/String;Ljava/lang/String;JZLandroid/net/Uri;Landroid/net/Uri;)J',
    { since: 24 },
  )
  addCompletedDownload(
    title: string,
    description: string,
    _isScannable: boolean,
    mimeType: string,
    path: string,
    length: bigint,
    notifies: boolean,
    uri: Uri | null = null,
  ): bigint {
    for (const [name, value] of Object.entries({ title, description, path, mimeType }))
      if (!value) throw new IllegalArgumentException(`${name} can't be null`);
    if (length < 0n) throw new IllegalArgumentException('invalid value for param: totalBytes');
    const terms = {
      ...new DownloadRequest().terms,
      title,
      description,
      mimeType,
      destination: path,
      uri: uri?.toString() ?? 'non-dwnldmngr-download-dont-retry2download',
      visibility: notifies ? Visibility.COMPLETED : Visibility.HIDDEN,
    };
    return BigInt(downloadService().addCompleted(terms, path, Number(length)));
  }
}

registerSystemService('download', {
  className: 'android.app.DownloadManager',
  since: 9,
  create: () => new DownloadManager(),
});
