/** Where a download may go, and what its file is called. */
import { posix } from 'node:path';
import type { Download } from '@android/app/download-service';
import { Uri } from '@android/net/Uri';
import { permits } from '@java/io/storage/app-access';
import { fileSystem } from '@java/io/storage/file-system';
import { canonicalPath, isWithin } from '@java/io/storage/paths';
import { sharedStorageOf, systemDataOf } from '@java/io/storage/user-paths';
import { SecurityException } from '@java/lang/exceptions';
import { publicDownloadsNeedNoPermission } from '@rules/home-screen';

const PUBLIC_FOLDER =
  /^\/(Alarms|Audiobooks|DCIM|Documents|Download|Movies|Music|Notifications|Pictures|Podcasts|Ringtones)\//;

/** The system writes the file, so this holds the calling app to what it could write itself. */
export function checkDestination(given: string, isNewFile = true): string {
  const path = canonicalPath(given);
  const root = sharedStorageOf();
  if (!isWithin(path, root)) throw new SecurityException(`Unsupported path ${path}`);
  const isPublic = isNewFile && PUBLIC_FOLDER.test(path.slice(root.length));
  if (permits(path, 'write') || (isPublic && publicDownloadsNeedNoPermission.noted())) return path;
  throw new SecurityException(
    `No permission to write to ${path}: it needs android.permission.WRITE_EXTERNAL_STORAGE`,
  );
}

/** A path that no file has yet. The server may suggest a name, but never a folder. */
export function freePathFor({ destination, uri }: Download, disposition: string | null): string {
  const suggested =
    /filename="?([^";]+)/i.exec(disposition ?? '')?.[1] ?? new Uri(uri).getLastPathSegment();
  const safe = posix
    .basename(suggested ?? '')
    .replace(/[\p{Cc}\\:*?"<>|]/gu, '_')
    .replace(/^\.+/, '');
  const wanted = destination ?? `${systemDataOf()}/downloads/${safe.slice(-120) || 'downloadfile'}`;
  const { dir, name, ext } = posix.parse(wanted);
  let path = wanted;
  for (let number = 1; fileSystem.exists(path); number++) path = `${dir}/${name}-${number}${ext}`;
  return path;
}
