import type { DataSetObserver } from '@android/database/DataSetObserver';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { javaInterface } from '@vm';

export interface ExpandableListAdapter {
  getGroupCount(): number;
  getChildrenCount(group: number): number;
  getGroup(group: number): unknown;
  getChild(group: number, child: number): unknown;
  getGroupId(group: number): bigint;
  getChildId(group: number, child: number): bigint;
  getCombinedGroupId(groupId: bigint): bigint;
  getCombinedChildId(groupId: bigint, childId: bigint): bigint;
  getGroupView(group: number, expanded: boolean, recycled: View | null, parent: ViewGroup): View;
  getChildView(
    group: number,
    child: number,
    last: boolean,
    recycled: View | null,
    parent: ViewGroup,
  ): View;
  isChildSelectable(group: number, child: number): boolean;
  areAllItemsEnabled(): boolean;
  hasStableIds(): boolean;
  isEmpty(): boolean;
  onGroupExpanded(group: number): void;
  onGroupCollapsed(group: number): void;
  registerDataSetObserver(observer: DataSetObserver): void;
  unregisterDataSetObserver(observer: DataSetObserver): void;
}
export const ExpandableListAdapter = javaInterface<ExpandableListAdapter>(
  'android.widget.ExpandableListAdapter',
  {
    methods: {
      getGroupCount: '()I',
      getChildrenCount: '(I)I',
      getGroup: '(I)Ljava/lang/Object;',
      getChild: '(II)Ljava/lang/Object;',
      getGroupId: '(I)J',
      getChildId: '(II)J',
      getCombinedGroupId: '(J)J',
      getCombinedChildId: '(JJ)J',
      getGroupView: '(IZLandroid/view/View;Landroid/view/ViewGroup;)Landroid/view/View;',
      getChildView: '(IIZLandroid/view/View;Landroid/view/ViewGroup;)Landroid/view/View;',
      isChildSelectable: '(II)Z',
      areAllItemsEnabled: '()Z',
      hasStableIds: '()Z',
      isEmpty: '()Z',
      onGroupExpanded: '(I)V',
      onGroupCollapsed: '(I)V',
      registerDataSetObserver: '(Landroid/database/DataSetObserver;)V',
      unregisterDataSetObserver: '(Landroid/database/DataSetObserver;)V',
    },
  },
);

export interface HeterogeneousExpandableList {
  getGroupType(group: number): number;
  getChildType(group: number, child: number): number;
  getGroupTypeCount(): number;
  getChildTypeCount(): number;
}
export const HeterogeneousExpandableList = javaInterface<HeterogeneousExpandableList>(
  'android.widget.HeterogeneousExpandableList',
  {
    since: 8,
    methods: {
      getGroupType: '(I)I',
      getChildType: '(II)I',
      getGroupTypeCount: '()I',
      getChildTypeCount: '()I',
    },
  },
);
