import { api, currentProcess, java, JavaObject, processLocal } from '@vm';
import { pathOf, type File } from '@java/io/File';
import { visibleNode } from '@java/io/storage/app-access';
import { FileEvent, fileWatchers, type FileWatcher } from '@java/io/storage/file-events';
import { canonicalPath, nameOf, parentOf } from '@java/io/storage/paths';
import { Handler } from './Handler';
import { HandlerThread } from './HandlerThread';

const ALL_EVENTS = 0xfff;
/** What an event of a folder's entry is to an observer of that entry itself. */
const OF_ITSELF = new Map([
  [FileEvent.MODIFY, FileEvent.MODIFY],
  [FileEvent.CLOSE_WRITE, FileEvent.CLOSE_WRITE],
  [FileEvent.DELETE, 0x400],
  [FileEvent.MOVED_FROM, 0x800],
]);

const observerHandler = processLocal(() => {
  const thread = new HandlerThread().initHandlerThread('FileObserver');
  thread.start();
  return new Handler().initHandler(thread.getLooper());
});

/** It hears of changes, and not of opening, reading or attributes. */
@java('android.os.FileObserver', { abstract: { onEvent: '(ILjava/lang/String;)V' } })
export abstract class FileObserver extends JavaObject {
  private watchedPath = '';
  private mask = ALL_EVENTS;
  private watcher: FileWatcher | null = null;

  abstract onEvent(event: number, name: string | null): void;

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;I)V')
  @api('<init>(Ljava/io/File;)V', { since: 29 })
  @api('<init>(Ljava/io/File;I)V', { since: 29 })
  initFileObserver(file: File | string, mask = ALL_EVENTS): this {
    this.watchedPath = canonicalPath(pathOf(file));
    this.mask = mask;
    return this;
  }

  @api('()V') startWatching(): void {
    if (this.watcher || !visibleNode(this.watchedPath)) return;
    const [handler, process] = [observerHandler(), currentProcess()];
    this.watcher = (event, path) => {
      if (!process.alive) return this.stopWatching();
      const isEntry = parentOf(path) === this.watchedPath;
      const heard = isEntry ? event : path === this.watchedPath ? (OF_ITSELF.get(event) ?? 0) : 0;
      if (heard & this.mask)
        handler.schedule(() => this.watcher && this.onEvent(heard, isEntry ? nameOf(path) : null));
    };
    fileWatchers.add(this.watcher);
  }

  @api('()V') stopWatching(): void {
    if (this.watcher) fileWatchers.delete(this.watcher);
    this.watcher = null;
  }
}
