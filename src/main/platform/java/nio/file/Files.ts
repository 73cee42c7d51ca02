import { api, gap, java, JavaObject, stringOf } from '@vm';
import { BufferedReader } from '@java/io/BufferedReader';
import { BufferedWriter } from '@java/io/BufferedWriter';
import { File } from '@java/io/File';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { FileInputStream } from '@java/io/FileInputStream';
import { FileOutputStream } from '@java/io/FileOutputStream';
import type { InputStream } from '@java/io/InputStream';
import { InputStreamReader } from '@java/io/InputStreamReader';
import type { OutputStream } from '@java/io/OutputStream';
import { OutputStreamWriter } from '@java/io/OutputStreamWriter';
import { iterate, type JavaIterable } from '@java/lang/Iterable';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { ReferencePipeline } from '@java/util/stream/ReferencePipeline';
import type { Charset } from '../charset/Charset';
import {
  AccessDeniedException,
  DirectoryNotEmptyException,
  FileAlreadyExistsException,
  NoSuchFileException,
  NotDirectoryException,
} from './exceptions';
import { StandardCopyOption, StandardOpenOption as Open } from './options';
import { FilePath } from './Path';

function existing(path: FilePath): File {
  const file = path.toFile();
  if (!file.exists()) throw new NoSuchFileException(path.toString());
  return file;
}

/** The file for a path that is free, in a folder that can be written. */
function vacant(path: FilePath): File {
  const file = path.toFile();
  const folder = file.getAbsoluteFile().getParentFile();
  if (file.exists()) throw new FileAlreadyExistsException(path.toString());
  if (!folder?.isDirectory()) throw new NoSuchFileException(path.toString());
  if (!folder.canWrite()) throw new AccessDeniedException(path.toString());
  return file;
}

function makeWay(target: FilePath, options: object[]): File {
  if (
    options.includes(StandardCopyOption.REPLACE_EXISTING) ||
    options.includes(StandardCopyOption.ATOMIC_MOVE)
  )
    Files.deleteIfExists(target);
  return vacant(target);
}

function pour(source: InputStream, target: OutputStream): bigint {
  const chunk = new Int8Array(8192);
  let total = 0;
  for (let count; (count = source.readArray(chunk)) >= 0; total += count)
    target.writeRange(chunk, 0, count);
  return BigInt(total);
}

function childrenOf(folder: FilePath): FilePath[] {
  if (!existing(folder).isDirectory()) throw new NotDirectoryException(folder.toString());
  const names = folder.toFile().list();
  if (!names) throw new AccessDeniedException(folder.toString());
  return names.map((name) => folder.resolveText(name));
}

function tree(root: FilePath): FilePath[] {
  return [root, ...(existing(root).isDirectory() ? childrenOf(root).flatMap(tree) : [])];
}

/** A device's storage has no links. */
@java('java.nio.file.Files', { since: 26 })
export class Files extends JavaObject {
  @api('(Ljava/nio/file/Path;[Ljava/nio/file/LinkOption;)Z') static exists(
    path: FilePath,
  ): boolean {
    return path.toFile().exists();
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/LinkOption;)Z') static notExists(
    path: FilePath,
  ): boolean {
    return !Files.exists(path);
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/LinkOption;)Z') static isDirectory(
    path: FilePath,
  ): boolean {
    return path.toFile().isDirectory();
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/LinkOption;)Z') static isRegularFile(
    path: FilePath,
  ): boolean {
    return path.toFile().isFile();
  }

  @api('(Ljava/nio/file/Path;)Z') static isSymbolicLink(): boolean {
    return false;
  }

  @api('(Ljava/nio/file/Path;)Z') static isReadable(path: FilePath): boolean {
    return path.toFile().canRead();
  }

  @api('(Ljava/nio/file/Path;)Z') static isWritable(path: FilePath): boolean {
    return path.toFile().canWrite();
  }

  @api('(Ljava/nio/file/Path;Ljava/nio/file/Path;)Z') static isSameFile(
    first: FilePath,
    second: FilePath,
  ): boolean {
    return first.equals(second) || first.toRealPath().equals(second.toRealPath());
  }

  @api('(Ljava/nio/file/Path;)J') static size(path: FilePath): bigint {
    return existing(path).length();
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/attribute/FileAttribute;)Ljava/nio/file/Path;')
  static createFile(path: FilePath): FilePath {
    vacant(path).createNewFile();
    return path;
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/attribute/FileAttribute;)Ljava/nio/file/Path;')
  static createDirectory(path: FilePath): FilePath {
    vacant(path).mkdir();
    return path;
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/attribute/FileAttribute;)Ljava/nio/file/Path;')
  static createDirectories(path: FilePath): FilePath {
    if (Files.isDirectory(path) || path.toFile().mkdirs()) return path;
    throw new (Files.exists(path) ? FileAlreadyExistsException : AccessDeniedException)(
      path.toString(),
    );
  }

  @api(
    'createTempFile(Ljava/nio/file/Path;Ljava/lang/String;Ljava/lang/String;[Ljava/nio/file/attribute/FileAttribute;)Ljava/nio/file/Path;',
  )
  static createTempFileIn(
    folder: FilePath | null,
    prefix: string | null,
    suffix: string | null,
  ): FilePath {
    return new FilePath(
      File.createTempFile(
        (prefix ?? '').padEnd(3, '0'),
        suffix,
        folder && existing(folder),
      ).getPath(),
    );
  }

  @api(
    '(Ljava/lang/String;Ljava/lang/String;[Ljava/nio/file/attribute/FileAttribute;)Ljava/nio/file/Path;',
  )
  static createTempFile(prefix: string | null, suffix: string | null): FilePath {
    return Files.createTempFileIn(null, prefix, suffix);
  }

  @api('(Ljava/lang/String;[Ljava/nio/file/attribute/FileAttribute;)Ljava/nio/file/Path;')
  static createTempDirectory(prefix: string | null): FilePath {
    const path = Files.createTempFile(prefix, '');
    Files.delete(path);
    return Files.createDirectory(path);
  }

  @api('(Ljava/nio/file/Path;)V') static delete(path: FilePath): void {
    if (existing(path).list()?.length) throw new DirectoryNotEmptyException(path.toString());
    if (!path.toFile().delete()) throw new AccessDeniedException(path.toString());
  }

  @api('(Ljava/nio/file/Path;)Z') static deleteIfExists(path: FilePath): boolean {
    if (!Files.exists(path)) return false;
    Files.delete(path);
    return true;
  }

  @api('(Ljava/nio/file/Path;Ljava/nio/file/Path;[Ljava/nio/file/CopyOption;)Ljava/nio/file/Path;')
  static move(source: FilePath, target: FilePath, options: object[]): FilePath {
    const file = existing(source);
    if (Files.exists(target) && Files.isSameFile(source, target)) return target;
    if (!file.renameTo(makeWay(target, options)))
      throw new AccessDeniedException(source.toString());
    return target;
  }

  @api('(Ljava/nio/file/Path;Ljava/nio/file/Path;[Ljava/nio/file/CopyOption;)Ljava/nio/file/Path;')
  static copy(source: FilePath, target: FilePath, options: object[]): FilePath {
    const file = existing(source);
    if (Files.exists(target) && Files.isSameFile(source, target)) return target;
    if (file.isDirectory()) makeWay(target, options).mkdir();
    else Files.copyFromStream(Files.newInputStream(source), target, options);
    if (options.includes(StandardCopyOption.COPY_ATTRIBUTES))
      target.toFile().setLastModified(file.lastModified());
    return target;
  }

  @api('copy(Ljava/io/InputStream;Ljava/nio/file/Path;[Ljava/nio/file/CopyOption;)J')
  static copyFromStream(source: InputStream, target: FilePath, options: object[]): bigint {
    return pour(source, new FileOutputStream().initFileOutputStream(makeWay(target, options)));
  }

  @api('copy(Ljava/nio/file/Path;Ljava/io/OutputStream;)J') static copyToStream(
    source: FilePath,
    target: OutputStream,
  ): bigint {
    return pour(Files.newInputStream(source), target);
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/OpenOption;)Ljava/io/InputStream;')
  static newInputStream(path: FilePath): FileInputStream {
    if (!existing(path).canRead()) throw new AccessDeniedException(path.toString());
    return new FileInputStream().initFileInputStream(path.toFile());
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/OpenOption;)Ljava/io/OutputStream;')
  static newOutputStream(path: FilePath, options: object[]): FileOutputStream {
    const has = (option: Open) => options.includes(option);
    const plain = options.length === 0;
    if (has(Open.DELETE_ON_CLOSE)) gap('StandardOpenOption.DELETE_ON_CLOSE');
    const creates = has(Open.CREATE_NEW) || ((plain || has(Open.CREATE)) && !Files.exists(path));
    const file = creates ? vacant(path) : existing(path);
    if (!creates && !file.canWrite()) throw new AccessDeniedException(path.toString());
    if (creates || plain || has(Open.APPEND) || has(Open.TRUNCATE_EXISTING))
      return new FileOutputStream().initFileOutputStream(file, has(Open.APPEND));
    return new FileOutputStream().initWithDescriptor(FileDescriptor.open(file.getPath(), 'update'));
  }

  @api('(Ljava/nio/file/Path;)Ljava/io/BufferedReader;')
  @api('(Ljava/nio/file/Path;Ljava/nio/charset/Charset;)Ljava/io/BufferedReader;')
  static newBufferedReader(path: FilePath, charset?: Charset): BufferedReader {
    return new BufferedReader().initBufferedReader(
      new InputStreamReader().initInputStreamReader(Files.newInputStream(path), charset),
    );
  }

  @api(
    'newBufferedWriter(Ljava/nio/file/Path;Ljava/nio/charset/Charset;[Ljava/nio/file/OpenOption;)Ljava/io/BufferedWriter;',
  )
  static newWriterIn(
    path: FilePath,
    charset: Charset | undefined,
    options: object[],
  ): BufferedWriter {
    return new BufferedWriter().initBufferedWriter(
      new OutputStreamWriter().initOutputStreamWriter(
        Files.newOutputStream(path, options),
        charset,
      ),
    );
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/OpenOption;)Ljava/io/BufferedWriter;')
  static newBufferedWriter(path: FilePath, options: object[]): BufferedWriter {
    return Files.newWriterIn(path, undefined, options);
  }

  @api('(Ljava/nio/file/Path;)[B') static readAllBytes(path: FilePath): Int8Array {
    const stream = Files.newInputStream(path);
    const bytes = new Int8Array(stream.available());
    stream.readArray(bytes);
    return bytes;
  }

  @api('(Ljava/nio/file/Path;)Ljava/util/List;')
  @api('(Ljava/nio/file/Path;Ljava/nio/charset/Charset;)Ljava/util/List;')
  static readAllLines(path: FilePath, charset?: Charset): List<string> {
    const reader = Files.newBufferedReader(path, charset);
    const lines: string[] = [];
    for (let line; (line = reader.readLine()) !== null;) lines.push(line);
    return listOf(lines);
  }

  @api('(Ljava/nio/file/Path;)Ljava/util/stream/Stream;')
  @api('(Ljava/nio/file/Path;Ljava/nio/charset/Charset;)Ljava/util/stream/Stream;')
  static lines(path: FilePath, charset?: Charset): ReferencePipeline {
    return new ReferencePipeline(iterate(Files.readAllLines(path, charset)));
  }

  @api('(Ljava/nio/file/Path;[B[Ljava/nio/file/OpenOption;)Ljava/nio/file/Path;') static write(
    path: FilePath,
    bytes: Int8Array,
    options: object[],
  ): FilePath {
    Files.newOutputStream(path, options).writeArray(bytes);
    return path;
  }

  @api(
    'write(Ljava/nio/file/Path;Ljava/lang/Iterable;Ljava/nio/charset/Charset;[Ljava/nio/file/OpenOption;)Ljava/nio/file/Path;',
  )
  static writeLinesIn(
    path: FilePath,
    lines: JavaIterable,
    charset: Charset | undefined,
    options: object[],
  ): FilePath {
    const writer = Files.newWriterIn(path, charset, options);
    for (const line of iterate(lines)) writer.writeString(`${stringOf(line)}\n`);
    writer.close();
    return path;
  }

  @api(
    'write(Ljava/nio/file/Path;Ljava/lang/Iterable;[Ljava/nio/file/OpenOption;)Ljava/nio/file/Path;',
  )
  static writeLines(path: FilePath, lines: JavaIterable, options: object[]): FilePath {
    return Files.writeLinesIn(path, lines, undefined, options);
  }

  @api('(Ljava/nio/file/Path;)Ljava/util/stream/Stream;') static list(
    folder: FilePath,
  ): ReferencePipeline {
    return new ReferencePipeline(childrenOf(folder));
  }

  @api('(Ljava/nio/file/Path;[Ljava/nio/file/FileVisitOption;)Ljava/util/stream/Stream;')
  static walk(root: FilePath): ReferencePipeline {
    return new ReferencePipeline(tree(root));
  }
}
