/** The storage as the running process may see and change it. */
import { processLocal } from '@vm';
import { FileNotFoundException } from '../exceptions';
import { fileSystem, type FileNode } from './file-system';
import { canonicalPath, expansionFolder, isWithin, parentOf } from './paths';
import { appDataOf, sharedStorageOf } from './user-paths';

export interface FileAccess {
  /** Whose private folders the process has. */
  packageName: string;
  /** What its permissions give it of the shared storage, beyond its own folders there. */
  sharedStorage: 'none' | 'read' | 'write';
  /** The system's processes reach everything, as does a program that has the device to itself. */
  unrestricted: boolean;
}

/** The system changes this for a process that has more than an app without permissions. */
export const fileAccessOf = processLocal<FileAccess>((process) => ({
  packageName: process.name.split(':')[0],
  sharedStorage: 'none',
  unrestricted: false,
}));

const ERRORS = {
  EACCES: 'Permission denied',
  EISDIR: 'Is a directory',
  ENOENT: 'No such file or directory',
  ENOTDIR: 'Not a directory',
};
type ErrorCode = keyof typeof ERRORS;

/** `see` is to learn that it exists; `read` is to open a file or to list a directory. */
export function permits(name: string, use: 'see' | 'read' | 'write'): boolean {
  const { packageName, sharedStorage, unrestricted } = fileAccessOf();
  if (unrestricted) return true;
  const path = canonicalPath(name);
  const own = [
    appDataOf(),
    expansionFolder(),
    ...['data', 'media'].map((kind) => `${sharedStorageOf()}/Android/${kind}`),
  ].map((folder) => `${folder}/${packageName}`);
  if (own.some((folder) => isWithin(path, folder))) return true;
  if (use === 'see' && own.some((folder) => isWithin(folder, path))) return true;
  if (isWithin(path, sharedStorageOf()))
    return sharedStorage === 'write' || (sharedStorage === 'read' && use !== 'write');
  if (path.startsWith('/storage/emulated/')) return false;
  // Installed APKs are readable by all, but the folder cannot be listed.
  if (path.startsWith('/data/app/')) return use !== 'write';
  return use !== 'write' && !isWithin(path, '/data');
}

export function visibleNode(path: string): FileNode | null {
  return path !== '' && permits(path, 'see') ? fileSystem.find(path) : null;
}

/** Why nothing can be made or removed at `path`, or null if it can. */
export function obstacleToEntry(path: string): ErrorCode | null {
  if (path === '') return 'ENOENT';
  if (!permits(path, 'write')) return 'EACCES';
  const parent = fileSystem.find(parentOf(canonicalPath(path)));
  if (!parent) return 'ENOENT';
  if (!parent.children) return 'ENOTDIR';
  return parent.writable ? null : 'EACCES';
}

export function errorText(code: ErrorCode): string {
  return ERRORS[code];
}

/** Opens a file for the running process. To write makes the file if it is missing. */
export function openFile(path: string, use: 'read' | 'write'): FileNode {
  const refuse = (code: ErrorCode) =>
    new FileNotFoundException(`${path}: open failed: ${code} (${ERRORS[code]})`);
  if (!permits(path, use)) throw refuse('EACCES');
  const node = visibleNode(path);
  if (node?.children) throw refuse('EISDIR');
  if (node && !(use === 'read' ? node.readable : node.writable)) throw refuse('EACCES');
  if (node) return node;
  const obstacle = use === 'read' ? 'ENOENT' : obstacleToEntry(path);
  if (obstacle) throw refuse(obstacle);
  return fileSystem.create(path, false) as FileNode;
}

/** The value of `java.io.tmpdir`: an app's cache folder. */
export function temporaryFolder(): string {
  const { packageName, unrestricted } = fileAccessOf();
  const path = unrestricted ? '/tmp' : `${appDataOf()}/${packageName}/cache`;
  fileSystem.makeDirectories(path);
  return path;
}
