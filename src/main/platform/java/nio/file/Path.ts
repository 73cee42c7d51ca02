import { api, java, javaInterface, JavaObject, hashCode } from '@vm';
import { File } from '@java/io/File';
import { Comparable } from '@java/lang/Comparable';
import { JavaIterable } from '@java/lang/Iterable';
import type { URI } from '@java/net/URI';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { JavaIterator } from '@java/util/Iterator';
import { NoSuchFileException } from './exceptions';

export const Path = javaInterface<Omit<FilePath, keyof JavaObject>>('java.nio.file.Path', {
  since: 26,
  extends: [Comparable, JavaIterable],
  methods: {
    isAbsolute: '()Z',
    getRoot: '()Ljava/nio/file/Path;',
    getFileName: '()Ljava/nio/file/Path;',
    getParent: '()Ljava/nio/file/Path;',
    getNameCount: '()I',
    getName: '(I)Ljava/nio/file/Path;',
    subpath: '(II)Ljava/nio/file/Path;',
    startsWith: '(Ljava/nio/file/Path;)Z',
    startsWithText: 'startsWith(Ljava/lang/String;)Z',
    endsWith: '(Ljava/nio/file/Path;)Z',
    endsWithText: 'endsWith(Ljava/lang/String;)Z',
    normalize: '()Ljava/nio/file/Path;',
    resolve: '(Ljava/nio/file/Path;)Ljava/nio/file/Path;',
    resolveText: 'resolve(Ljava/lang/String;)Ljava/nio/file/Path;',
    resolveSibling: '(Ljava/nio/file/Path;)Ljava/nio/file/Path;',
    resolveSiblingText: 'resolveSibling(Ljava/lang/String;)Ljava/nio/file/Path;',
    relativize: '(Ljava/nio/file/Path;)Ljava/nio/file/Path;',
    toUri: '()Ljava/net/URI;',
    toAbsolutePath: '()Ljava/nio/file/Path;',
    toRealPath: '([Ljava/nio/file/LinkOption;)Ljava/nio/file/Path;',
    toFile: '()Ljava/io/File;',
    comparePath: 'compareTo(Ljava/nio/file/Path;)I',
  },
});

const joined = (absolute: boolean, names: string[]) =>
  new FilePath((absolute ? '/' : '') + names.join('/'));

@java('sun.nio.fs.UnixPath', { hidden: true, implements: [Path] })
export class FilePath extends JavaObject {
  private readonly names: string[];
  private readonly absolute: boolean;

  constructor(text = '') {
    super();
    this.absolute = text.startsWith('/');
    this.names = text.split('/').filter(Boolean);
  }

  isAbsolute(): boolean {
    return this.absolute;
  }

  getRoot(): FilePath | null {
    return this.absolute ? new FilePath('/') : null;
  }

  getFileName(): FilePath | null {
    return this.getNameCount() === 0 ? null : new FilePath(this.names.at(-1));
  }

  getParent(): FilePath | null {
    return this.names.length > Number(!this.absolute)
      ? joined(this.absolute, this.names.slice(0, -1))
      : null;
  }

  /** The empty path has one name, which is empty. */
  getNameCount(): number {
    return Math.max(this.names.length, Number(!this.absolute));
  }

  getName(index: number): FilePath {
    return this.subpath(index, index + 1);
  }

  subpath(from: number, to: number): FilePath {
    checkArgument(from >= 0 && from < to && to <= this.getNameCount());
    return joined(false, this.names.slice(from, to));
  }

  startsWith({ absolute, names }: FilePath): boolean {
    return absolute === this.absolute && names.every((name, index) => name === this.names[index]);
  }

  startsWithText(text: string): boolean {
    return this.startsWith(new FilePath(text));
  }

  endsWith(other: FilePath): boolean {
    if (other.absolute || other.names.length === 0) return this.equals(other);
    return joined(false, this.names.slice(-other.names.length)).equals(other);
  }

  endsWithText(text: string): boolean {
    return this.endsWith(new FilePath(text));
  }

  normalize(): FilePath {
    const kept: string[] = [];
    for (const name of this.names) {
      if (name === '..' && (this.absolute || (kept.at(-1) ?? '..') !== '..')) kept.pop();
      else if (name !== '.') kept.push(name);
    }
    return joined(this.absolute, kept);
  }

  resolve(other: FilePath): FilePath {
    return other.absolute ? other : joined(this.absolute, [...this.names, ...other.names]);
  }

  resolveText(text: string): FilePath {
    return this.resolve(new FilePath(text));
  }

  resolveSibling(other: FilePath): FilePath {
    return this.getParent()?.resolve(other) ?? other;
  }

  resolveSiblingText(text: string): FilePath {
    return this.resolveSibling(new FilePath(text));
  }

  relativize(other: FilePath): FilePath {
    checkArgument(other.absolute === this.absolute, "'other' is different type of Path");
    let shared = 0;
    while (shared < this.names.length && this.names[shared] === other.names[shared]) shared++;
    return joined(false, [...this.names.slice(shared).fill('..'), ...other.names.slice(shared)]);
  }

  toUri(): URI {
    return this.toFile().toURI();
  }

  toAbsolutePath(): FilePath {
    return new FilePath(this.toFile().getAbsolutePath());
  }

  toRealPath(): FilePath {
    if (!this.toFile().exists()) throw new NoSuchFileException(this.toString());
    return new FilePath(this.toFile().getCanonicalPath());
  }

  toFile(): File {
    return new File(this.toString());
  }

  iterator(): JavaIterator<FilePath> {
    return listOf(this.names.map((name) => new FilePath(name))).iterator();
  }

  compareTo(other: FilePath): number {
    return this.toFile().compareTo(other.toFile());
  }

  comparePath(other: FilePath): number {
    return this.compareTo(other);
  }

  override equals(other: unknown): boolean {
    return other instanceof FilePath && other.toString() === this.toString();
  }

  override hashCode(): number {
    return hashCode(this.toString());
  }

  override toString(): string {
    return (this.absolute ? '/' : '') + this.names.join('/');
  }
}

@java('java.nio.file.Paths', { since: 26 })
export class Paths extends JavaObject {
  @api('(Ljava/lang/String;[Ljava/lang/String;)Ljava/nio/file/Path;') static get(
    first: string,
    more: string[],
  ): FilePath {
    return new FilePath([first, ...more].filter(Boolean).join('/'));
  }

  @api('get(Ljava/net/URI;)Ljava/nio/file/Path;') static fromUri(uri: URI): FilePath {
    return new FilePath(new File().initWithUri(uri).getPath());
  }
}
