import { api, java, JavaObject } from '@vm';
import type { Apk } from '@apk/Apk';
import { ApkError } from '@apk/ApkError';
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import { FileNotFoundException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import { AutoCloseable } from '@java/lang/AutoCloseable';
import { systemApk } from './system-resources';
import { CompiledXmlParser, type XmlResourceParser } from './XmlResourceParser';
import { AssetFileDescriptor, descriptorOver } from './AssetFileDescriptor';

/** Reads one file of an APK. To an app, a damaged file is one that cannot be opened. */
function opening<Result>(apk: Apk, file: string, shownName: string, read: () => Result): Result {
  if (!apk.archive.has(file)) throw new FileNotFoundException(shownName);
  try {
    return read();
  } catch (error) {
    throw error instanceof ApkError ? new FileNotFoundException(error.message) : error;
  }
}

export function readApkFile(apk: Apk, file: string, shownName = file): Int8Array {
  const bytes = opening(apk, file, shownName, () => apk.archive.read(file));
  return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function openApkXml(apk: Apk, file: string): CompiledXmlParser {
  return new CompiledXmlParser(
    opening(apk, file, file, () => apk.xml(file)),
    apk === systemApk(),
  );
}

@java('android.content.res.AssetManager$AssetInputStream')
export class AssetInputStream extends ByteArrayInputStream {}

export function openApkFile(apk: Apk, file: string, shownName = file): InputStream {
  return new AssetInputStream().initByteArrayInputStream(readApkFile(apk, file, shownName));
}

@java('android.content.res.AssetManager', { implements: [AutoCloseable] })
export class AssetManager extends JavaObject {
  constructor(readonly apk: Apk = systemApk()) {
    super();
  }

  static of(apk: Apk): AssetManager {
    return new AssetManager(apk);
  }

  /** The whole of a file under assets/, not to be written to. */
  read(name: string): Int8Array {
    return readApkFile(this.apk, `assets/${name}`, name);
  }

  @api('(Ljava/lang/String;)Ljava/io/InputStream;')
  @api('(Ljava/lang/String;I)Ljava/io/InputStream;')
  open(name: string): InputStream {
    return openApkFile(this.apk, `assets/${name}`, name);
  }

  @api('(Ljava/lang/String;)Landroid/content/res/AssetFileDescriptor;')
  openFd(name: string): AssetFileDescriptor {
    if (this.apk.archive.entry(`assets/${name}`)?.compressed)
      throw new FileNotFoundException(
        'This file can not be opened as a file descriptor; it is probably compressed',
      );
    const bytes = this.read(name);
    return new AssetFileDescriptor().initAssetFileDescriptor(
      descriptorOver(bytes),
      0n,
      BigInt(bytes.length),
    );
  }

  @api('(Ljava/lang/String;)[Ljava/lang/String;') list(path: string): string[] {
    const prefix = `assets/${path}/`.replace(/\/+$/, '/');
    const children = this.apk.archive.names
      .filter((name) => name.startsWith(prefix) && name !== prefix)
      .map((name) => name.slice(prefix.length).split('/')[0]);
    return [...new Set(children)].sort();
  }

  @api('(Ljava/lang/String;)Landroid/content/res/XmlResourceParser;') openXmlResourceParser(
    file: string,
  ): XmlResourceParser {
    return openApkXml(this.apk, file);
  }

  @api('openXmlResourceParser(ILjava/lang/String;)Landroid/content/res/XmlResourceParser;')
  openXmlWithCookie(cookie: number, file: string): XmlResourceParser {
    return openApkXml(cookie === SYSTEM_COOKIE ? systemApk() : this.apk, file);
  }

  @api('()[Ljava/lang/String;') getLocales(): string[] {
    const tags = this.apk.resources.types.flatMap(({ variants }) =>
      variants.map(({ qualifiers: { language, script, region } }) =>
        [language, script, region].filter(Boolean).join('-'),
      ),
    );
    return [...new Set(tags)];
  }

  /** The APK is in memory, and no file is held open. */
  @api('()V') close(): void {}
}

/** `TypedValue.assetCookie` tells which APK a value came from. */
export const SYSTEM_COOKIE = 1;
export const APP_COOKIE = 2;
