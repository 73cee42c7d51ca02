import { NullPointerException } from '@java/lang/exceptions';
import { api, currentProcess, java, JavaObject, processLocal } from '@vm';
import type { ContentObserver } from '../database/ContentObserver';
import type { Uri } from '../net/Uri';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';
import { contentChanged, observeContent, stopObserving } from './content-changes';

/** Enough for `Settings` and for observers. Whatever needs a provider is a gap. */
@java('android.content.ContentResolver')
export class ContentResolver extends JavaObject {
  @api('(Landroid/net/Uri;ZLandroid/database/ContentObserver;)V') registerContentObserver(
    uri: Uri,
    withDescendants: boolean,
    observer: ContentObserver,
  ): void {
    if (!uri || !observer) throw new NullPointerException(uri ? 'observer' : 'uri');
    const handler = new Handler().initHandler(Looper.getMainLooper());
    observeContent({ observer, uri, withDescendants, process: currentProcess(), handler });
  }

  @api('(Landroid/database/ContentObserver;)V') unregisterContentObserver(
    observer: ContentObserver,
  ): void {
    stopObserving(observer);
  }

  @api('(Landroid/net/Uri;Landroid/database/ContentObserver;)V')
  @api('(Landroid/net/Uri;Landroid/database/ContentObserver;Z)V')
  notifyChange(uri: Uri, origin: ContentObserver | null): void {
    contentChanged(uri, origin);
  }
}

export const ownContentResolver = processLocal(() => new ContentResolver());
