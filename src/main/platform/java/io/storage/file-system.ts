/**
 * The device's storage, held in memory. These calls are the system's, and check nothing; what an
 * app asks for goes through app-access.ts first.
 */
import type { StoredFile } from '@shared/device-protocol';
import { clock } from '@vm';
import { signedBytes, unsignedBytes, withRoom } from '../bytes';
import { IOException } from '../exceptions';
import { canonicalPath, isWithin, nameOf, parentOf } from './paths';
import { FileEvent, reportFileEvent } from './file-events';
import { sharedStorageOf } from './user-paths';

/** What the storage holds at most, so that an app cannot exhaust the host's memory with files. */
export const CAPACITY = 512 * 1024 * 1024;

const dirty = new Set<FileNode>();
const removed = new Set<string>();
let listener: (() => void) | null = null;
let bytesUsed = 0;

function noteChange(change: () => void): void {
  const first = dirty.size + removed.size === 0;
  change();
  if (first) listener?.();
}

/** A file or a directory. One that is open stays usable after it is deleted, as on Linux. */
export class FileNode {
  /** Null once it is deleted. */
  path: string | null = null;
  size = 0;
  modified = 0;
  readable = true;
  writable = true;
  executable: boolean;
  readonly children: Map<string, FileNode> | null;
  private data: Int8Array = new Int8Array(0);

  constructor(isDirectory: boolean) {
    this.children = isDirectory ? new Map() : null;
    this.executable = isDirectory;
  }

  /** The contents, not copied. */
  get bytes(): Int8Array {
    return this.data.subarray(0, this.size);
  }

  /** Gives how many bytes were read, or -1 at the end. */
  readAt(position: number, target: Int8Array): number {
    if (target.length === 0) return 0;
    if (position >= this.size) return -1;
    const count = Math.min(target.length, this.size - position);
    target.set(this.data.subarray(position, position + count));
    return count;
  }

  writeAt(position: number, source: Int8Array): void {
    if (source.length === 0) return;
    if (position + source.length > this.size) this.resize(position + source.length);
    this.data.set(source, position);
    reportFileEvent(FileEvent.MODIFY, this.path);
    this.touch();
  }

  resize(size: number): void {
    if (size > this.size && bytesUsed + size - (this.path === null ? 0 : this.size) > CAPACITY) {
      throw new IOException('write failed: ENOSPC (No space left on device)');
    }
    if (this.path !== null) bytesUsed += size - this.size;
    this.data = size < this.size ? this.data.slice(0, size) : withRoom(this.data, size);
    this.size = size;
    this.touch();
  }

  /** Takes `bytes` as its contents without copying them. */
  adopt(bytes: Int8Array): void {
    bytesUsed += bytes.length - this.size;
    this.data = bytes;
    this.size = bytes.length;
  }

  touch(time = clock.currentTimeMillis()): void {
    this.modified = time;
    if (this.path !== null && !dirty.has(this)) noteChange(() => dirty.add(this));
  }
}

const root = new FileNode(true);
root.path = '/';

function find(path: string): FileNode | null {
  let node: FileNode | undefined = root;
  for (const name of canonicalPath(path).split('/'))
    if (name !== '') node = node?.children?.get(name);
  return node ?? null;
}

function enter(node: FileNode, path: string): void {
  node.path = path;
  bytesUsed += node.size;
  node.touch(node.modified);
  removed.delete(path);
  for (const [name, child] of node.children ?? []) enter(child, `${path}/${name}`);
}

function leave(node: FileNode): void {
  const { path } = node;
  if (path !== null) noteChange(() => removed.add(path));
  dirty.delete(node);
  node.path = null;
  bytesUsed -= node.size;
  for (const child of node.children?.values() ?? []) leave(child);
}

/** Null if the parent is not a directory, or if the name is taken. */
function create(name: string, isDirectory: boolean): FileNode | null {
  const path = canonicalPath(name);
  const siblings = find(parentOf(path))?.children;
  if (!siblings || find(path)) return null;
  const node = new FileNode(isDirectory);
  node.modified = clock.currentTimeMillis();
  siblings.set(nameOf(path), node);
  enter(node, path);
  reportFileEvent(FileEvent.CREATE, path);
  return node;
}

function makeDirectories(name: string): FileNode {
  const path = canonicalPath(name);
  let node = find(path);
  if (!node) {
    makeDirectories(parentOf(path));
    node = create(path, true);
  }
  if (!node?.children) throw new IOException(`${path}: ENOTDIR (Not a directory)`);
  return node;
}

function makeFile(name: string): FileNode {
  const path = canonicalPath(name);
  makeDirectories(parentOf(path));
  const node = find(path) ?? create(path, false);
  if (!node || node.children) throw new IOException(`${path}: EISDIR (Is a directory)`);
  return node;
}

function remove(name: string, event = FileEvent.DELETE): boolean {
  const path = canonicalPath(name);
  const node = find(path);
  if (!node || node === root) return false;
  find(parentOf(path))?.children?.delete(nameOf(path));
  leave(node);
  reportFileEvent(event, path);
  return true;
}

export const fileSystem = {
  find,
  create,
  makeDirectories,
  /** Removes a file, or a directory with all that is in it. */
  remove,

  /** Fills the storage at boot. What it loads is not reported as changed. */
  load(files: readonly StoredFile[]): void {
    const watcher = listener;
    listener = null;
    for (const path of ['/data/data', '/system/lib', sharedStorageOf()]) makeDirectories(path);
    for (const { path, bytes, modified } of files) {
      const node = bytes ? makeFile(path) : makeDirectories(path);
      if (bytes) node.adopt(signedBytes(bytes));
      node.modified = modified;
    }
    dirty.clear();
    listener = watcher;
  },

  /** `changed` is called at the first change after each `takeChanges`. It should only schedule. */
  watch(changed: () => void): void {
    listener = changed;
  },

  /** The body of a `storage` notice, or null. No path is in both lists. */
  takeChanges(): { changed: StoredFile[]; removed: string[] } | null {
    if (dirty.size + removed.size === 0) return null;
    const changed = [...dirty].map(({ path, children, bytes, modified }) => ({
      path: path as string,
      bytes: children ? null : unsignedBytes(bytes.slice()),
      modified,
    }));
    const changes = { changed, removed: [...removed] };
    dirty.clear();
    removed.clear();
    return changes;
  },

  exists(path: string): boolean {
    return find(path) !== null;
  },

  /** A file's contents, not copied, or null if it is missing or a directory. */
  readFile(path: string): Uint8Array | null {
    const node = find(path);
    return node && !node.children ? unsignedBytes(node.bytes) : null;
  },

  /** Makes the directories above the file too. */
  writeFile(path: string, bytes: Uint8Array): void {
    const node = makeFile(path);
    node.resize(0);
    node.writeAt(0, signedBytes(bytes));
  },

  /** The names in a directory, or null if it is not one. */
  list(path: string): string[] | null {
    const children = find(path)?.children;
    return children ? [...children.keys()] : null;
  },

  /** As POSIX's: it replaces a file with a file, or an empty directory with a directory. */
  rename(fromName: string, toName: string): boolean {
    const [from, to] = [canonicalPath(fromName), canonicalPath(toName)];
    const [node, replaced] = [find(from), find(to)];
    const siblings = find(parentOf(to))?.children;
    if (!node || !siblings) return false;
    if (isWithin(to, from)) return from === to;
    if (replaced && (!replaced.children !== !node.children || replaced.children?.size))
      return false;
    remove(to, FileEvent.NONE);
    remove(from, FileEvent.MOVED_FROM);
    siblings.set(nameOf(to), node);
    enter(node, to);
    reportFileEvent(FileEvent.MOVED_TO, to);
    return true;
  },

  freeSpace(): number {
    return Math.max(0, CAPACITY - bytesUsed);
  },
};
