import { systemResource } from '@android/content/res/system-resources';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import type { View } from '@android/view/View';
import type { ListAdapter } from '@android/widget/Adapter';
import { ItemClick } from '@android/widget/lists/ItemClick';
import { ListView } from '@android/widget/ListView';
import { RuntimeException } from '@java/lang/exceptions';
import { api, classOf, java } from '@vm';
import { Activity } from './Activity';

/** Where an app's layout has a view with the id `empty`, it stands in for an empty list. */
export function findList<Kind extends ListView>(
  root: { findViewById(id: number): View | null },
  kind: new () => Kind,
): Kind {
  const list = root.findViewById(R.id.list);
  if (!(list instanceof kind))
    throw new RuntimeException(
      `Your content must have a ${classOf(new kind()).name.split('.').at(-1)} whose id attribute is 'android.R.id.list'`,
    );
  const empty = root.findViewById(R.id.empty);
  if (empty) list.setEmptyView(empty);
  list.post({ run: () => list.getParent()?.focusableViewAvailable(list) });
  return list;
}

@java('android.app.ListActivity', { newable: true })
export class ListActivity extends Activity {
  private contentList: ListView | null = null;
  private contentAdapter: ListAdapter | null = null;

  @api('(Landroid/widget/ListView;Landroid/view/View;IJ)V') onListItemClick(
    _list: ListView,
    _view: View | null,
    _position: number,
    _id: bigint,
  ): void {}
  @api('()Landroid/widget/ListAdapter;') getListAdapter(): ListAdapter | null {
    return this.contentAdapter;
  }
  @api('(I)V') setSelection(position: number): void {
    this.getListView().setSelection(position);
  }
  @api('()I') getSelectedItemPosition(): number {
    return this.getListView().getSelectedItemPosition();
  }
  @api('()J') getSelectedItemId(): bigint {
    return this.getListView().getSelectedItemId();
  }

  @api('()Landroid/widget/ListView;') getListView(): ListView {
    if (this.contentList === null)
      this.setContentViewResource(systemResource('layout/list_content_simple'));
    return this.contentList ?? findList(this, ListView);
  }

  @api('(Landroid/widget/ListAdapter;)V') setListAdapter(adapter: ListAdapter | null): void {
    const list = this.getListView();
    this.contentAdapter = adapter;
    list.setAdapter(adapter);
  }

  override onContentChanged(): void {
    super.onContentChanged();
    const list = (this.contentList = findList(this, ListView));
    list.setOnItemClickListener(
      new ItemClick((view, position, id) => this.onListItemClick(list, view, position, id)),
    );
    if (this.contentAdapter) list.setAdapter(this.contentAdapter);
  }

  override onRestoreInstanceState(state: Bundle): void {
    this.getListView();
    super.onRestoreInstanceState(state);
  }
}
