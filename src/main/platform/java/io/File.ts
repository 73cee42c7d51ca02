import { api, entropy, field, hashCode, java, javaInterface, JavaObject } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { System } from '@java/lang/System';
import { URI } from '@java/net/URI';
import { checkArgument, nonNull } from '@java/util/checks';
import { compareStrings } from '@java/lang/strings';
import { IOException } from './exceptions';
import { Serializable } from './Serializable';
import {
  errorText,
  obstacleToEntry,
  permits,
  temporaryFolder,
  visibleNode,
} from './storage/app-access';
import { CAPACITY, fileSystem, type FileNode } from './storage/file-system';
import { canonicalPath, nameOf, parentOf } from './storage/paths';
import { FilePath } from '@java/nio/file/Path';

export interface FileFilter {
  accept(file: File): boolean;
}
export const FileFilter = javaInterface<FileFilter>('java.io.FileFilter', {
  methods: { accept: '(Ljava/io/File;)Z' },
});

export interface FilenameFilter {
  acceptName(directory: File, name: string): boolean;
}
export const FilenameFilter = javaInterface<FilenameFilter>('java.io.FilenameFilter', {
  methods: { acceptName: 'accept(Ljava/io/File;Ljava/lang/String;)Z' },
});

const DIRECTORY_SIZE = 4096;

function tidy(path: string): string {
  return path.replace(/\/+/g, '/').replace(/(.)\/$/, '$1');
}

/** The path that a stream's constructor was given. */
export function pathOf(file: File | string | null): string {
  return typeof file === 'string' ? tidy(file) : nonNull(file).getPath();
}

@java('java.io.File', { implements: [Serializable, Comparable] })
export class File extends JavaObject {
  @field('Ljava/lang/String;') static readonly separator = '/';
  @field('C') static readonly separatorChar = 0x2f;
  @field('Ljava/lang/String;') static readonly pathSeparator = ':';
  @field('C') static readonly pathSeparatorChar = 0x3a;
  private path: string;

  constructor(path = '') {
    super();
    this.path = tidy(path);
  }

  @api('<init>(Ljava/lang/String;)V') initFile(path: string): this {
    this.path = tidy(nonNull(path));
    return this;
  }

  @api('<init>(Ljava/io/File;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  initWithParent(parent: File | string | null, child: string): this {
    nonNull(child);
    return this.initFile(
      parent === null ? child : `${typeof parent === 'string' ? parent : parent.path}/${child}`,
    );
  }

  @api('()[Ljava/io/File;') static listRoots(): File[] {
    return [new File('/')];
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/io/File;')
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/io/File;)Ljava/io/File;')
  static createTempFile(
    prefix: string,
    suffix: string | null,
    directory: File | null = null,
  ): File {
    checkArgument(
      prefix.length >= 3,
      `Prefix string "${prefix}" too short: length must be at least 3`,
    );
    const parent = directory ?? System.getProperty('java.io.tmpdir') ?? temporaryFolder();
    for (;;) {
      const file = new File().initWithParent(
        parent,
        `${prefix}${entropy.nextInt() >>> 1}${suffix ?? '.tmp'}`,
      );
      if (file.createNewFile()) return file;
    }
  }

  @api('()Ljava/lang/String;') getPath(): string {
    return this.path;
  }
  @api('()Ljava/lang/String;') getName(): string {
    return nameOf(this.path);
  }
  @api('()Ljava/lang/String;') getParent(): string | null {
    return this.path.includes('/') && this.path !== '/' ? parentOf(this.path) : null;
  }

  @api('()Ljava/io/File;') getParentFile(): File | null {
    const parent = this.getParent();
    return parent === null ? null : new File(parent);
  }

  @api('()Z') isAbsolute(): boolean {
    return this.path.startsWith('/');
  }
  /** An app's working directory is the root. */
  @api('()Ljava/lang/String;') getAbsolutePath(): string {
    return tidy(`/${this.path}`);
  }
  @api('()Ljava/io/File;') getAbsoluteFile(): File {
    return new File(this.getAbsolutePath());
  }
  @api('()Ljava/lang/String;') getCanonicalPath(): string {
    return canonicalPath(this.path);
  }
  @api('()Ljava/io/File;') getCanonicalFile(): File {
    return new File(this.getCanonicalPath());
  }

  @api('<init>(Ljava/net/URI;)V') initWithUri(uri: URI): this {
    checkArgument(uri.isAbsolute(), 'URI is not absolute');
    checkArgument(!uri.isOpaque(), 'URI is not hierarchical');
    checkArgument(uri.getScheme()?.toLowerCase() === 'file', 'URI scheme is not "file"');
    checkArgument(uri.getRawAuthority() === null, 'URI has an authority component');
    return this.initFile(nonNull(uri.getPath()));
  }

  @api('()Ljava/net/URI;') toURI(): URI {
    const path = this.getAbsolutePath();
    const slash = this.isDirectory() && path !== '/' ? '/' : '';
    return new URI().initWithHost('file', null, path + slash, null);
  }

  private get node(): FileNode | null {
    return visibleNode(this.path);
  }

  @api('()Ljava/nio/file/Path;', { since: 26 }) toPath(): FilePath {
    return new FilePath(this.getPath());
  }

  @api('()Z') exists(): boolean {
    return this.node !== null;
  }
  @api('()Z') isDirectory(): boolean {
    return Boolean(this.node?.children);
  }
  @api('()Z') isFile(): boolean {
    return this.node?.children === null;
  }
  @api('()Z') isHidden(): boolean {
    return this.getName().startsWith('.');
  }
  @api('()Z') canRead(): boolean {
    return this.node?.readable === true && permits(this.path, 'read');
  }
  @api('()Z') canWrite(): boolean {
    return this.node?.writable === true && permits(this.path, 'write');
  }
  @api('()Z', { since: 9 }) canExecute(): boolean {
    return this.node?.executable === true;
  }
  @api('()J') lastModified(): bigint {
    return BigInt(this.node?.modified ?? 0);
  }
  @api('()J') length(): bigint {
    return BigInt(this.node?.children ? DIRECTORY_SIZE : (this.node?.size ?? 0));
  }
  @api('()J', { since: 9 }) getTotalSpace(): bigint {
    return BigInt(this.node ? CAPACITY : 0);
  }
  @api('()J', { since: 9 }) getFreeSpace(): bigint {
    return BigInt(this.node ? fileSystem.freeSpace() : 0);
  }
  @api('()J', { since: 9 }) getUsableSpace(): bigint {
    return this.getFreeSpace();
  }

  @api('()Z') createNewFile(): boolean {
    if (this.node) return false;
    const obstacle = obstacleToEntry(this.path);
    if (obstacle) throw new IOException(errorText(obstacle));
    return fileSystem.create(this.path, false) !== null;
  }

  @api('()Z') mkdir(): boolean {
    return !obstacleToEntry(this.path) && fileSystem.create(this.path, true) !== null;
  }

  @api('()Z') mkdirs(): boolean {
    if (this.exists() || this.path === '' || !permits(this.path, 'write')) return false;
    const path = canonicalPath(this.path);
    let ancestor = parentOf(path);
    while (!fileSystem.exists(ancestor)) ancestor = parentOf(ancestor);
    const { children, writable } = fileSystem.find(ancestor) as FileNode;
    if (children && writable) fileSystem.makeDirectories(path);
    return this.exists();
  }

  @api('()Z') delete(): boolean {
    return (
      !obstacleToEntry(this.path) && !this.node?.children?.size && fileSystem.remove(this.path)
    );
  }

  /** Android ends an app's process without running this, and documents that it is of no use. */
  @api('()V') deleteOnExit(): void {}

  @api('(Ljava/io/File;)Z') renameTo(target: File): boolean {
    return (
      !obstacleToEntry(this.path) &&
      !obstacleToEntry(target.path) &&
      fileSystem.rename(this.path, target.path)
    );
  }

  @api('()[Ljava/lang/String;') @api('(Ljava/io/FilenameFilter;)[Ljava/lang/String;') list(
    filter: FilenameFilter | null = null,
  ): string[] | null {
    const names = this.canRead() ? fileSystem.list(this.path) : null;
    return names && filter ? names.filter((name) => filter.acceptName(this, name)) : names;
  }

  @api('()[Ljava/io/File;') @api('(Ljava/io/FilenameFilter;)[Ljava/io/File;') listFiles(
    filter: FilenameFilter | null = null,
  ): File[] | null {
    return this.list(filter)?.map((name) => new File().initWithParent(this, name)) ?? null;
  }

  @api('listFiles(Ljava/io/FileFilter;)[Ljava/io/File;') listFilesAccepted(
    filter: FileFilter | null,
  ): File[] | null {
    return this.listFiles()?.filter((file) => !filter || filter.accept(file)) ?? null;
  }

  @api('(J)Z') setLastModified(time: bigint): boolean {
    checkArgument(time >= 0n, 'Negative time');
    return this.change((node) => node.touch(Number(time)));
  }

  @api('()Z') setReadOnly(): boolean {
    return this.setWritable(false);
  }
  @api('(Z)Z', { since: 9 }) @api('(ZZ)Z', { since: 9 }) setReadable(readable: boolean): boolean {
    return this.change((node) => (node.readable = readable));
  }
  @api('(Z)Z', { since: 9 }) @api('(ZZ)Z', { since: 9 }) setWritable(writable: boolean): boolean {
    return this.change((node) => (node.writable = writable));
  }
  @api('(Z)Z', { since: 9 }) @api('(ZZ)Z', { since: 9 }) setExecutable(
    executable: boolean,
  ): boolean {
    return this.change((node) => (node.executable = executable));
  }

  @api('(Ljava/io/File;)I') compareTo(other: File): number {
    return compareStrings(this.path, other.path);
  }
  override equals(other: unknown): boolean {
    return other instanceof File && other.path === this.path;
  }
  override hashCode(): number {
    return hashCode(this.path) ^ 1234321;
  }
  override toString(): string {
    return this.getPath();
  }

  private change(action: (node: FileNode) => void): boolean {
    const node = permits(this.path, 'write') ? this.node : null;
    if (node) action(node);
    return node !== null;
  }
}
