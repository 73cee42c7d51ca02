import { api, java } from '@vm';
import type { Uri } from '../net/Uri';
import type { ContentObserver } from './ContentObserver';
import { Observable } from './Observable';

@java('android.database.ContentObservable', { newable: true })
export class ContentObservable extends Observable<ContentObserver> {
  @api('(Z)V') @api('(ZLandroid/net/Uri;)V', { since: 16 }) dispatchChange(
    selfChange: boolean,
    uri: Uri | null = null,
  ): void {
    for (const observer of [...this.mObservers.items])
      if (!selfChange || observer.deliverSelfNotifications())
        observer.dispatchChange(selfChange, uri);
  }

  @api('(Z)V') notifyChange(selfChange: boolean): void {
    for (const observer of [...this.mObservers.items]) observer.onChangeOf(selfChange, null);
  }
}
