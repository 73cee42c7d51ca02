import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { java } from '@vm';
import { ListAdapter, SpinnerAdapter } from './Adapter';
import { ObservedAdapter } from './lists/ObservedAdapter';

@java('android.widget.BaseAdapter', {
  newable: true,
  abstract: {},
  implements: [ListAdapter, SpinnerAdapter],
})
export abstract class BaseAdapter extends ObservedAdapter implements ListAdapter, SpinnerAdapter {
  abstract getCount(): number;
  abstract getItem(position: number): unknown;
  abstract getItemId(position: number): bigint;
  abstract getView(position: number, recycled: View | null, parent: ViewGroup): View;

  getDropDownView(position: number, recycled: View | null, parent: ViewGroup): View {
    return this.getView(position, recycled, parent);
  }
  getItemViewType(_position: number): number {
    return 0;
  }
  getViewTypeCount(): number {
    return 1;
  }
  hasStableIds(): boolean {
    return false;
  }
  isEmpty(): boolean {
    return this.getCount() === 0;
  }
  areAllItemsEnabled(): boolean {
    return true;
  }
  isEnabled(_position: number): boolean {
    return true;
  }
}
