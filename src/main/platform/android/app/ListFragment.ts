import { systemResource } from '@android/content/res/system-resources';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import type { LayoutInflater } from '@android/view/LayoutInflater';
import { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import type { ListAdapter } from '@android/widget/Adapter';
import { ListView } from '@android/widget/ListView';
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { findList, withContentList } from './content-list';
import { Fragment } from './Fragment';

@java('android.app.ListFragment', { since: 11, newable: true })
export class ListFragment extends withContentList(Fragment) {
  override onCreateView(
    inflater: LayoutInflater,
    container: ViewGroup | null,
    _state: Bundle | null,
  ): View | null {
    return inflater.inflate(R.layout.list_content, container, false);
  }

  override onViewCreated(view: View, state: Bundle | null): void {
    super.onViewCreated(view, state);
    this.getListView();
  }

  override onDestroyView(): void {
    this.contentList = null;
    super.onDestroyView();
  }

  /** Until there is an adapter, the standard layout shows that it is loading. */
  @api('()Landroid/widget/ListView;') getListView(): ListView {
    if (this.contentList) return this.contentList;
    const root = this.getView();
    if (root === null) throw new IllegalStateException('Content view not yet created');
    const list = root instanceof ListView ? root : findList(root, ListView);
    this.adoptList(list);
    if (!this.contentAdapter && this.standardPart('progressContainer')) this.setListShown(false);
    return list;
  }

  @api('(Landroid/widget/ListAdapter;)V') setListAdapter(adapter: ListAdapter | null): void {
    const isFirst = this.contentAdapter === null;
    this.contentAdapter = adapter;
    this.contentList?.setAdapter(adapter);
    if (this.contentList && isFirst && this.standardPart('progressContainer'))
      this.setListShown(true);
  }

  @api('(Ljava/lang/CharSequence;)V') setEmptyText(text: CharSequence | null): void {
    const label = this.requirePart('internalEmpty') as TextView;
    label.setText(text);
    this.getListView().setEmptyView(label);
  }

  @api('(Z)V') @api('setListShownNoAnimation(Z)V') setListShown(shown: boolean): void {
    this.requirePart('progressContainer').setVisibility(shown ? View.GONE : View.VISIBLE);
    this.requirePart('listContainer').setVisibility(shown ? View.VISIBLE : View.GONE);
  }

  private standardPart(name: string): View | null {
    return this.getView()?.findViewById(systemResource(`id/${name}`)) ?? null;
  }

  private requirePart(name: string): View {
    this.getListView();
    const part = this.standardPart(name);
    if (part === null) throw new IllegalStateException("Can't be used with a custom content view");
    return part;
  }
}
