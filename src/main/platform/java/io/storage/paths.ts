/** Path names on the device. Nothing here, or anywhere in this folder, touches the host's files. */
import { activeUser, OWNER, sharedStorageOf } from './user-paths';

const SHARED_STORAGE_NAMES = ['/sdcard', '/mnt/sdcard', '/storage/self/primary'];

/** Android gives some folders other names. All users share the owner's expansion files. */
function followLink(path: string): string {
  if (path === '/data/user/0') return '/data/data';
  if (SHARED_STORAGE_NAMES.includes(path)) return sharedStorageOf();
  const isExpansions = activeUser.id !== OWNER && path === `${sharedStorageOf()}/Android/obb`;
  return isExpansions ? expansionFolder() : path;
}

export const expansionFolder = () => `${sharedStorageOf(OWNER)}/Android/obb`;

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder === '/' ? folder : `${folder}/`);
}

/** The one name of a file: absolute, with links followed and without `.` or `..`. */
export function canonicalPath(path: string): string {
  let resolved = '';
  for (const name of path.split('/')) {
    if (name === '' || name === '.') continue;
    const next =
      name === '..'
        ? resolved.slice(0, Math.max(0, resolved.lastIndexOf('/')))
        : `${resolved}/${name}`;
    resolved = followLink(next);
  }
  return resolved || '/';
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
