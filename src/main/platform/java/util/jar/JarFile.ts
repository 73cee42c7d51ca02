import { api, java } from '@vm';
import type { File } from '@java/io/File';
import { ZipFile } from '../zip/ZipFile';

/** Read as the zip file that it is. Its signatures are not checked. */
@java('java.util.jar.JarFile')
export class JarFile extends ZipFile {
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/lang/String;Z)V')
  @api('<init>(Ljava/io/File;Z)V')
  initJarFile(file: File | string): this {
    return this.initZipFile(file);
  }
}
