import { api, java } from '@vm';
import type { DataSetObserver } from './DataSetObserver';
import { Observable } from './Observable';

/** The observer that registered last hears first. */
@java('android.database.DataSetObservable', { newable: true })
export class DataSetObservable extends Observable<DataSetObserver> {
  @api('()V') notifyChanged(): void {
    for (const observer of [...this.mObservers.items].reverse()) observer.onChanged();
  }

  @api('()V') notifyInvalidated(): void {
    for (const observer of [...this.mObservers.items].reverse()) observer.onInvalidated();
  }
}
