/** Changes to files as they happen, for `FileObserver`. The bits are inotify's. */
export const FileEvent = {
  NONE: 0,
  MODIFY: 0x2,
  CLOSE_WRITE: 0x8,
  MOVED_FROM: 0x40,
  MOVED_TO: 0x80,
  CREATE: 0x100,
  DELETE: 0x200,
};

export type FileWatcher = (event: number, path: string) => void;

export const fileWatchers = new Set<FileWatcher>();

/** A file that has been deleted has no path, and nobody watches it. */
export function reportFileEvent(event: number, path: string | null): void {
  if (path !== null && fileWatchers.size > 0)
    for (const watcher of fileWatchers) watcher(event, path);
}
