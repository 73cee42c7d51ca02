import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import type { View } from '@android/view/View';
import type { ExpandableListAdapter } from '@android/widget/ExpandableListAdapter';
import {
  ExpandableListView,
  OnChildClickListener,
  OnGroupCollapseListener,
  OnGroupExpandListener,
} from '@android/widget/ExpandableListView';
import { api, java } from '@vm';
import { Activity } from './Activity';
import { findList } from './content-list';

@java('android.app.ExpandableListActivity', {
  newable: true,
  implements: [OnChildClickListener, OnGroupExpandListener, OnGroupCollapseListener],
})
export class ExpandableListActivity extends Activity {
  private contentList: ExpandableListView | null = null;
  private contentAdapter: ExpandableListAdapter | null = null;

  onChildClick(
    _list: ExpandableListView,
    _view: View | null,
    _group: number,
    _child: number,
    _id: bigint,
  ): boolean {
    return false;
  }
  onGroupExpand(_group: number): void {}
  onGroupCollapse(_group: number): void {}
  @api('()Landroid/widget/ExpandableListAdapter;')
  getExpandableListAdapter(): ExpandableListAdapter | null {
    return this.contentAdapter;
  }
  @api('()J') getSelectedId(): bigint {
    return this.getExpandableListView().getSelectedId();
  }
  @api('()J') getSelectedPosition(): bigint {
    return this.getExpandableListView().getSelectedPosition();
  }
  @api('(I)V') setSelectedGroup(group: number): void {
    this.getExpandableListView().setSelectedGroup(group);
  }
  @api('(IIZ)Z') setSelectedChild(group: number, child: number, expands: boolean): boolean {
    return this.getExpandableListView().setSelectedChild(group, child, expands);
  }

  @api('()Landroid/widget/ExpandableListView;') getExpandableListView(): ExpandableListView {
    if (this.contentList === null) this.setContentViewResource(R.layout.expandable_list_content);
    return this.contentList ?? findList(this, ExpandableListView);
  }

  @api('(Landroid/widget/ExpandableListAdapter;)V') setListAdapter(
    adapter: ExpandableListAdapter | null,
  ): void {
    const list = this.getExpandableListView();
    this.contentAdapter = adapter;
    list.setExpandableAdapter(adapter);
  }

  override onContentChanged(): void {
    super.onContentChanged();
    const list = (this.contentList = findList(this, ExpandableListView));
    list.setOnChildClickListener(this);
    list.setOnGroupExpandListener(this);
    list.setOnGroupCollapseListener(this);
    if (this.contentAdapter) list.setExpandableAdapter(this.contentAdapter);
  }

  override onRestoreInstanceState(state: Bundle): void {
    this.getExpandableListView();
    super.onRestoreInstanceState(state);
  }
}
