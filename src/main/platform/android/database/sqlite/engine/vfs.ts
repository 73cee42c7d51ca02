/** SQLite's only file system: the device's storage, with the rights of whoever runs the statement. */
import { IOException } from '@java/io/exceptions';
import { obstacleToEntry, permits } from '@java/io/storage/app-access';
import { FileNode, fileSystem } from '@java/io/storage/file-system';
import { canonicalPath } from '@java/io/storage/paths';
import { clock, entropy } from '@vm';
import type { Library } from './library';

const Code = {
  ok: 0,
  busy: 5,
  notFound: 12,
  full: 13,
  cannotOpen: 14,
  shortRead: 522,
  cannotDelete: 2570,
};
const Open = { readOnly: 1, readWrite: 2, create: 4, mainDatabase: 0x100 };
const Lock = { none: 0, shared: 1, reserved: 2, pending: 3 };
const LONGEST_PATH = 1024;
const JULIAN_EPOCH_MILLIS = 210_866_760_000_000n;
/** Where a database's header says whether it uses a write-ahead log. */
const LOG_MARKS = [18, 19];

interface OpenFile {
  node: FileNode;
  lock: number;
  isDatabase: boolean;
}

/** Set while one of the device's own providers runs a statement on an app's thread. */
export const access = { system: false };

const files = new Map<number, OpenFile>();
const fileAt = (handle: number) => files.get(handle) as OpenFile;
const may = (path: string, use: 'read' | 'write') => access.system || permits(path, use);

function strongestOtherLock(file: OpenFile): number {
  let strongest = Lock.none;
  for (const other of files.values())
    if (other !== file && other.node === file.node) strongest = Math.max(strongest, other.lock);
  return strongest;
}

function lock(file: OpenFile, level: number): number {
  const obstacle =
    level === Lock.shared ? Lock.pending : level === Lock.reserved ? Lock.reserved : Lock.shared;
  if (strongestOtherLock(file) >= obstacle) return Code.busy;
  file.lock = Math.max(file.lock, level);
  return Code.ok;
}

function writing(action: () => void): number {
  try {
    action();
    return Code.ok;
  } catch (error) {
    if (error instanceof IOException) return Code.full;
    throw error;
  }
}

function nodeFor(path: string, flags: number): FileNode | null {
  if (!may(path, 'read')) return null;
  const node = fileSystem.find(path);
  if (node) return node.children || !node.readable ? null : node;
  return flags & Open.create && (access.system || !obstacleToEntry(path))
    ? fileSystem.create(path, false)
    : null;
}

/** The members of `sqlite3_io_methods`, in order. */
function fileMethods(library: Library): number[] {
  const to = library.pointerTo.bind(library);
  return [
    1,
    to('i', (handle: number) => Number(!files.delete(handle))),
    to('iiij', (handle: number, address: number, length: number, position: bigint) => {
      const { node, isDatabase } = fileAt(handle);
      const target = library.bytesAt(address, length);
      const count = Math.max(0, node.readAt(Number(position), target));
      // There is no shared memory for a log, so a file that was made with one is read as one without.
      if (isDatabase && position === 0n)
        for (const mark of LOG_MARKS) if (target[mark] === 2) target[mark] = 1;
      target.fill(0, count);
      return count < length ? Code.shortRead : Code.ok;
    }),
    to('iiij', (handle: number, address: number, length: number, position: bigint) =>
      writing(() =>
        fileAt(handle).node.writeAt(Number(position), library.bytesAt(address, length)),
      ),
    ),
    to('ij', (handle: number, size: bigint) =>
      writing(() => fileAt(handle).node.resize(Number(size))),
    ),
    to('ii', () => Code.ok),
    to('ii', (handle: number, size: number) =>
      library.setInts(size, [fileAt(handle).node.size, 0]),
    ),
    to('ii', (handle: number, level: number) => lock(fileAt(handle), level)),
    to('ii', (handle: number, level: number) => {
      fileAt(handle).lock = Math.min(fileAt(handle).lock, level);
      return Code.ok;
    }),
    to('ii', (handle: number, held: number) =>
      library.setInts(held, [Number(strongestOtherLock(fileAt(handle)) >= Lock.reserved)]),
    ),
    to('iii', () => Code.notFound),
    to('i', () => 512),
    to('i', () => 0),
  ];
}

export function installFileSystem(library: Library): void {
  const { c } = library;
  const to = library.pointerTo.bind(library);
  const struct = (members: number[]) => {
    const address = library.allocate(members.length * 4);
    library.setInts(address, members);
    return address;
  };
  const methods = struct(fileMethods(library));

  const open = (_vfs: number, name: number, handle: number, flags: number, granted: number) => {
    const path = name === 0 ? null : library.textAt(name);
    const node = path === null ? new FileNode(false) : nodeFor(path, flags);
    library.setInts(handle, [node ? methods : 0]);
    if (!node) return Code.cannotOpen;
    const isDatabase = (flags & Open.mainDatabase) !== 0;
    const writable = path === null || (node.writable && may(path, 'write'));
    if (!writable && !isDatabase) return library.setInts(handle, [0]) + Code.cannotOpen;
    files.set(handle, { node, lock: Lock.none, isDatabase });
    if (granted)
      library.setInts(granted, [
        writable ? flags : (flags & ~(Open.readWrite | Open.create)) | Open.readOnly,
      ]);
    return Code.ok;
  };
  const remove = (_vfs: number, name: number) => {
    const path = library.textAt(name);
    if (!may(path, 'write') || fileSystem.find(path)?.children) return Code.cannotDelete;
    fileSystem.remove(path);
    return Code.ok;
  };
  const exists = (_vfs: number, name: number, _flags: number, result: number) => {
    const path = library.textAt(name);
    return library.setInts(result, [
      Number(Boolean(fileSystem.find(path)?.size) && may(path, 'read')),
    ]);
  };
  const fullPath = (_vfs: number, name: number, room: number, target: number) => {
    const path = `${canonicalPath(library.textAt(name))}\0`;
    if (Buffer.byteLength(path) > room) return Code.cannotOpen;
    library.heap.write(path, target);
    return Code.ok;
  };
  const randomness = (_vfs: number, length: number, target: number) => {
    for (let index = 0; index < length; index++) library.heap[target + index] = entropy.nextInt();
    return length;
  };
  const now = (_vfs: number, target: number) => {
    library.heap.writeBigInt64LE(
      JULIAN_EPOCH_MILLIS + BigInt(Math.floor(clock.currentTimeMillis())),
      target,
    );
    return Code.ok;
  };

  // The built-in ones include `memdb`, whose databases every app could open by name.
  for (let other; (other = c.sqlite3_vfs_find(0));) c.sqlite3_vfs_unregister(other);
  const header = [2, 4, LONGEST_PATH, 0, library.store('device')[0], 0];
  const paths = [to('iiiii', open), to('iii', remove), to('iiii', exists), to('iiii', fullPath)];
  const extensions = [0, 0, 0, 0];
  const rest = [
    to('iii', randomness),
    to('ii', (_vfs: number, micros: number) => micros),
    0,
    to('iii', () => 0),
    to('ii', now),
  ];
  c.sqlite3_vfs_register(struct([...header, ...paths, ...extensions, ...rest]), 1);
}
