/** The list that is the content of an activity or a fragment. */
import { R } from '@android/R';
import type { View } from '@android/view/View';
import type { ListAdapter } from '@android/widget/Adapter';
import { ItemClick } from '@android/widget/lists/ItemClick';
import type { ListView } from '@android/widget/ListView';
import { RuntimeException } from '@java/lang/exceptions';
import { api, classOf, javaPart, type Extendable, type JavaObject } from '@vm';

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

export function withContentList<Base extends Extendable<JavaObject>>(base: Base) {
  @javaPart('android.app.ListActivity', 'android.app.ListFragment')
  abstract class ListHost extends base {
    protected contentList: ListView | null = null;
    protected contentAdapter: ListAdapter | null = null;

    abstract getListView(): ListView;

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

    protected adoptList(list: ListView): void {
      this.contentList = list;
      list.setOnItemClickListener(
        new ItemClick((view, position, id) => this.onListItemClick(list, view, position, id)),
      );
      if (this.contentAdapter) list.setAdapter(this.contentAdapter);
    }
  }
  return ListHost;
}
