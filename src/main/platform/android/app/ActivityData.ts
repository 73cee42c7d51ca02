import { IllegalStateException } from '@java/lang/exceptions';
import { closedManagedCursorsThrow } from '@rules/data';
import { api, javaPart, stringOf } from '@vm';
import type { Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import type { Uri } from '../net/Uri';
import { ActivityLifecycle } from './ActivityLifecycle';
import { LoaderManager } from './LoaderManager';

/** By a fragment's key, with 0 for the activity's own. */
export type LoaderManagers = Map<number, LoaderManager>;

/** The part of `Activity` that keeps loaders and managed cursors in step with its lifecycle. */
@javaPart('android.app.Activity')
export abstract class ActivityData extends ActivityLifecycle {
  private ownManagers: LoaderManagers | null = null;
  private readonly managedCursors = new Set<Cursor>();
  private readonly deactivatedCursors = new Set<Cursor>();
  private dataStarted = false;

  get loaderManagers(): LoaderManagers {
    return (this.ownManagers ??= this.host?.retained?.loaders ?? new Map());
  }

  loaderManagerFor(key: number, started: boolean): LoaderManager {
    const manager = this.loaderManagers.get(key) ?? new LoaderManager(started);
    this.loaderManagers.set(key, manager);
    return manager;
  }

  @api('()Landroid/app/LoaderManager;', { since: 11 }) getLoaderManager(): LoaderManager {
    return this.loaderManagerFor(0, this.dataStarted);
  }

  @api(
    '(Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
  )
  managedQuery(
    uri: Uri,
    projection: string[] | null,
    selection: string | null,
    args: Texts | null,
    order: string | null,
  ): Cursor | null {
    const cursor = this.getContentResolver().query(uri, projection, selection, args, order);
    this.startManagingCursor(cursor);
    return cursor;
  }

  @api('(Landroid/database/Cursor;)V') startManagingCursor(cursor: Cursor | null): void {
    if (cursor) this.managedCursors.add(cursor);
  }
  @api('(Landroid/database/Cursor;)V') stopManagingCursor(cursor: Cursor): void {
    this.managedCursors.delete(cursor);
  }

  requeryCursors(): void {
    for (const cursor of this.deactivatedCursors) {
      if (this.managedCursors.has(cursor) && !cursor.requery() && closedManagedCursorsThrow.noted())
        throw new IllegalStateException(
          `trying to requery an already closed cursor  ${stringOf(cursor)}`,
        );
    }
    this.deactivatedCursors.clear();
  }

  startData(): void {
    this.dataStarted = true;
    this.loaderManagers.get(0)?.start();
  }

  stopData(): void {
    this.dataStarted = false;
    this.loaderManagers.get(0)?.stop(this.isChangingConfigurations());
    for (const cursor of this.managedCursors) {
      cursor.deactivate();
      this.deactivatedCursors.add(cursor);
    }
  }

  destroyData(): void {
    for (const cursor of this.managedCursors) cursor.close();
    this.releaseLoaders(0);
  }

  releaseLoaders(key: number): void {
    const manager = this.loaderManagers.get(key);
    if (this.isChangingConfigurations()) return manager?.forgetCallbacks();
    this.loaderManagers.delete(key);
    manager?.destroy();
  }
}
