import { asThrowable, JavaObject } from '@vm';
import { IOException } from '@java/io/exceptions';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { signedBytes } from '@java/io/bytes';
import { fileSystem } from '@java/io/storage/file-system';
import type { ValueCallback } from '../WebChromeClient';

/** A name in `folder`, after the page's own, that no file has yet. */
export function archivePath(folder: string, url: string): string {
  const name = /([\w-]+)(\.\w+)?$/.exec(url.replace(/[?#].*/s, ''))?.[1] ?? 'index';
  for (let copy = 0; ; copy++) {
    const path = `${folder.replace(/\/$/, '')}/${name}${copy ? `-${copy}` : ''}.mht`;
    if (!fileSystem.readFile(path)) return path;
  }
}

/** Takes the browser's MHTML, as JSON, and gives the app the file's path, or null. */
export class ArchiveWriter extends JavaObject implements ValueCallback<string> {
  constructor(
    private readonly path: string,
    private readonly callback: ValueCallback<string | null> | null,
  ) {
    super();
  }

  onReceiveValue(json: string): void {
    const archive = JSON.parse(json) as string | null;
    const isSaved = archive !== null && this.write(archive);
    this.callback?.onReceiveValue(isSaved ? this.path : null);
  }

  private write(archive: string): boolean {
    try {
      const [file, bytes] = [FileDescriptor.open(this.path, 'replace'), Buffer.from(archive)];
      file.write(signedBytes(bytes), 0, bytes.length);
      file.close();
      return true;
    } catch (error) {
      if (asThrowable(error) instanceof IOException) return false;
      throw error;
    }
  }
}
