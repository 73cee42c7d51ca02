import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { INVALID_ROW_ID } from '@android/widget/AdapterView';
import { BaseAdapter } from '@android/widget/BaseAdapter';
import { java } from '@vm';
import type { Preference, PreferenceWatcher } from './Preference';
import type { PreferenceGroup } from './PreferenceGroup';

const NEVER_RECYCLED = -1;

/** The rows of one preference screen. */
@java('android.preference.PreferenceGroupAdapter', { hidden: true })
export class ScreenAdapter extends BaseAdapter implements PreferenceWatcher {
  private rows: Preference[] = [];
  private readonly kinds = new WeakMap<View, string | null>();
  private refreshPosted = false;

  constructor(private readonly screen: PreferenceGroup) {
    super();
    this.collect();
  }

  getCount(): number {
    return this.rows.length;
  }
  getItem(position: number): Preference | null {
    return this.rows[position] ?? null;
  }
  getItemId(position: number): bigint {
    return this.getItem(position)?.rowId ?? INVALID_ROW_ID;
  }
  getView(position: number, recycled: View | null, parent: ViewGroup): View {
    const preference = this.rows[position];
    const { rowKind } = preference;
    const fits = recycled !== null && rowKind !== null && this.kinds.get(recycled) === rowKind;
    const view = preference.getView(fits ? recycled : null, parent);
    this.kinds.set(view, rowKind);
    return view;
  }

  override getItemViewType(position: number): number {
    return this.getItem(position)?.rowKind ? 0 : NEVER_RECYCLED;
  }

  override hasStableIds(): boolean {
    return true;
  }

  override areAllItemsEnabled(): boolean {
    return false;
  }

  override isEnabled(position: number): boolean {
    return this.getItem(position)?.isSelectable() ?? true;
  }

  rowChanged(): void {
    this.notifyDataSetChanged();
  }
  hierarchyChanged(): void {
    if (this.refreshPosted) return;
    this.refreshPosted = true;
    new Handler().initHandler(Looper.getMainLooper()).schedule(() => {
      this.refreshPosted = false;
      this.collect();
      this.notifyDataSetChanged();
    });
  }

  private collect(): void {
    this.rows = this.screen.rows();
    for (const row of this.rows) row.watcher = this;
    this.screen.listWatcher = this;
  }
}
