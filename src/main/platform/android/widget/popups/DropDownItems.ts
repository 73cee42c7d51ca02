import type { DataSetObserver } from '@android/database/DataSetObserver';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { java } from '@vm';
import { ListAdapter, type SpinnerAdapter } from '../Adapter';
import { BaseAdapter } from '../BaseAdapter';

/** A spinner's adapter, as the list that it opens sees it. */
@java('android.widget.Spinner$DropDownAdapter', { hidden: true })
export class DropDownItems extends BaseAdapter {
  constructor(private readonly items: SpinnerAdapter) {
    super();
  }

  getCount(): number {
    return this.items.getCount();
  }
  getItem(position: number): unknown {
    return this.items.getItem(position);
  }
  getItemId(position: number): bigint {
    return this.items.getItemId(position);
  }
  getView(position: number, recycled: View | null, parent: ViewGroup): View {
    return this.items.getDropDownView(position, recycled, parent);
  }
  override hasStableIds(): boolean {
    return this.items.hasStableIds();
  }
  override areAllItemsEnabled(): boolean {
    return !ListAdapter.is(this.items) || this.items.areAllItemsEnabled();
  }
  override isEnabled(position: number): boolean {
    return !ListAdapter.is(this.items) || this.items.isEnabled(position);
  }
  override registerDataSetObserver(observer: DataSetObserver): void {
    this.items.registerDataSetObserver(observer);
  }
  override unregisterDataSetObserver(observer: DataSetObserver): void {
    this.items.unregisterDataSetObserver(observer);
  }
}
