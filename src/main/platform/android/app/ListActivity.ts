import { systemResource } from '@android/content/res/system-resources';
import type { Bundle } from '@android/os/Bundle';
import type { ListAdapter } from '@android/widget/Adapter';
import { ListView } from '@android/widget/ListView';
import { api, java } from '@vm';
import { Activity } from './Activity';
import { findList, withContentList } from './content-list';

@java('android.app.ListActivity', { newable: true })
export class ListActivity extends withContentList(Activity) {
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
    this.adoptList(findList(this, ListView));
  }

  override onRestoreInstanceState(state: Bundle): void {
    this.getListView();
    super.onRestoreInstanceState(state);
  }
}
