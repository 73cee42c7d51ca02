import { posix } from 'node:path';
import { openDownload } from '@android/app/DownloadManager';
import { ContentProvider } from '@android/content/ContentProvider';
import type { Cell } from '@android/database/cells';
import type { Cursor } from '@android/database/Cursor';
import { ResultCursor } from '@android/database/ResultCursor';
import type { Uri } from '@android/net/Uri';
import type { ParcelFileDescriptor } from '@android/os/ParcelFileDescriptor';
import { gap, java } from '@vm';
import type { Downloads } from '../../downloads/Downloads';

/** The files behind the URIs that `DownloadManager` gives out. */
@java('dreamlab.DownloadsProvider', { hidden: true })
export class DownloadsProvider extends ContentProvider {
  constructor(private readonly downloads: Downloads) {
    super();
  }

  onCreate(): boolean {
    return true;
  }

  getType(uri: Uri): string | null {
    const id = Number(uri.getLastPathSegment());
    return this.downloads.all.find((each) => each.id === id)?.mimeType ?? null;
  }

  query(uri: Uri, projection: string[] | null): Cursor {
    const read = () => {
      const { id = 0, path = null, done = 0, mimeType = null } = this.named(uri) ?? {};
      const cells: Record<string, Cell> = {
        _id: BigInt(id),
        _display_name: path && posix.basename(path),
        _size: BigInt(done),
        _data: path,
        mime_type: mimeType,
      };
      const columns = [...(projection ?? Object.keys(cells))];
      const row = columns.map((name) =>
        Object.hasOwn(cells, name)
          ? cells[name]
          : gap(`The column ${name} in the downloads provider`),
      );
      return { columns, rows: id ? [row] : [] };
    };
    return new ResultCursor(read(), read);
  }

  override openFile(uri: Uri, mode: string): ParcelFileDescriptor {
    return mode === 'r' ? openDownload(this.named(uri)) : gap('Writing to a download');
  }

  insert(): never {
    return gap('Inserting into content://downloads');
  }

  update(): never {
    return gap('Updating content://downloads');
  }

  delete(uri: Uri): number {
    const download = this.named(uri);
    if (!download || !this.downloads.own.includes(download)) return 0;
    this.downloads.remove(download);
    return 1;
  }

  private named(uri: Uri) {
    const id = /^\/(?:my|all|public)_downloads\/(\d+)$/.exec(uri.getPath() ?? '')?.[1];
    return id ? this.downloads.readable(Number(id)) : gap(`The URI ${uri}`);
  }
}
