/** Responses in a folder: a file for each URL, of a line of JSON and then the body. */
import { hostCrypto } from '@apk/load-later';
import { IOException } from '@java/io/exceptions';
import { signedBytes, unsignedBytes } from '@java/io/bytes';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import { FileOutputStream } from '@java/io/FileOutputStream';
import { readAll } from '@java/io/InputStream';
import { clock } from '@vm';

export interface StoredHead {
  statusLine: string;
  status: number;
  reason: string;
  lines: [name: string, value: string][];
  /** What the request had for each header that the response varies by. */
  varying: [name: string, value: string | null][];
  receivedAt: number;
}

export interface Stored extends StoredHead {
  body: Int8Array;
}

const SUFFIX = '.response';

export class CacheStore {
  constructor(
    readonly folder: File,
    readonly maxSize: number,
  ) {}

  get size(): number {
    return this.files().reduce((sum, file) => sum + Number(file.length()), 0);
  }

  read(url: string): Stored | null {
    const file = this.fileFor(url);
    if (!file.exists()) return null;
    const input = new FileInputStream().initFileInputStream(file);
    const bytes = Buffer.from(unsignedBytes(readAll(input)));
    input.close();
    file.setLastModified(BigInt(clock.currentTimeMillis()));
    const end = bytes.indexOf('\n');
    try {
      const head = JSON.parse(bytes.toString('utf8', 0, end)) as StoredHead;
      return { ...head, body: Int8Array.from(bytes.subarray(end + 1)) };
    } catch {
      return null;
    }
  }

  /** Makes room by dropping what was used longest ago. A folder that takes no files keeps nothing. */
  write(url: string, { body, ...head }: Stored): void {
    const bytes = signedBytes(
      Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), unsignedBytes(body)]),
    );
    this.remove(url);
    if (bytes.length > this.maxSize) return;
    let excess = this.size + bytes.length - this.maxSize;
    for (const file of this.files().sort((a, b) => Number(a.lastModified() - b.lastModified()))) {
      if (excess <= 0) break;
      excess -= Number(file.length());
      file.delete();
    }
    try {
      const output = new FileOutputStream().initFileOutputStream(this.fileFor(url));
      output.writeRange(bytes, 0, bytes.length);
      output.close();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
    }
  }

  remove(url: string): void {
    this.fileFor(url).delete();
  }

  clear(): void {
    for (const file of this.files()) file.delete();
  }

  private files(): File[] {
    return (this.folder.listFiles(null) ?? []).filter((file) => file.getName().endsWith(SUFFIX));
  }

  private fileFor(url: string): File {
    const name = hostCrypto().createHash('sha256').update(url).digest('hex');
    return new File().initFile(`${this.folder.getPath()}/${name}${SUFFIX}`);
  }
}
