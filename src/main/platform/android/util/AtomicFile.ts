import { api, java, JavaObject } from '@vm';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import { FileOutputStream } from '@java/io/FileOutputStream';

/** Writes go to a file beside the real one, which takes its place when they are finished. */
@java('android.util.AtomicFile', { since: 17 })
export class AtomicFile extends JavaObject {
  private base = new File('');
  private draft = new File('');

  @api('<init>(Ljava/io/File;)V') initAtomicFile(base: File): this {
    this.base = base;
    this.draft = new File(`${base.getPath()}.new`);
    return this;
  }

  @api('()Ljava/io/File;') getBaseFile(): File {
    return this.base;
  }

  @api('()V') delete(): void {
    this.base.delete();
    this.draft.delete();
  }

  @api('()Ljava/io/FileOutputStream;') startWrite(): FileOutputStream {
    this.draft.getParentFile()?.mkdirs();
    return new FileOutputStream().initFileOutputStream(this.draft);
  }

  @api('(Ljava/io/FileOutputStream;)V') finishWrite(stream: FileOutputStream | null): void {
    if (!stream) return;
    stream.close();
    this.draft.renameTo(this.base);
  }

  @api('(Ljava/io/FileOutputStream;)V') failWrite(stream: FileOutputStream | null): void {
    if (!stream) return;
    stream.close();
    this.draft.delete();
  }

  @api('()Ljava/io/FileInputStream;') openRead(): FileInputStream {
    return new FileInputStream().initFileInputStream(this.base);
  }

  @api('()[B') readFully(): Int8Array {
    const stream = this.openRead();
    const bytes = new Int8Array(stream.available());
    stream.readArray(bytes);
    stream.close();
    return bytes;
  }
}
