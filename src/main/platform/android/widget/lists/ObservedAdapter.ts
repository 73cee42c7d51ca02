import { DataSetObservable } from '@android/database/DataSetObservable';
import type { DataSetObserver } from '@android/database/DataSetObserver';
import { api, JavaObject, javaPart } from '@vm';

/** How an adapter tells its views that its data has changed. */
@javaPart('android.widget.BaseAdapter', 'android.widget.BaseExpandableListAdapter')
export abstract class ObservedAdapter extends JavaObject {
  private readonly observers = new DataSetObservable();

  registerDataSetObserver(observer: DataSetObserver): void {
    this.observers.registerObserver(observer);
  }
  unregisterDataSetObserver(observer: DataSetObserver): void {
    this.observers.unregisterObserver(observer);
  }
  @api('()V') notifyDataSetChanged(): void {
    this.observers.notifyChanged();
  }
  @api('()V') notifyDataSetInvalidated(): void {
    this.observers.notifyInvalidated();
  }
}
