import type { Context } from '@android/content/Context';
import { LayoutInflater } from '@android/view/LayoutInflater';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import type { List } from '@java/util/List';
import type { JavaMap } from '@java/util/Map';
import { api, java } from '@vm';
import { BaseExpandableListAdapter } from './BaseExpandableListAdapter';
import type { ExpandableListAdapter } from './ExpandableListAdapter';
import type { TextView } from './TextView';

/** How groups, or children, are shown. The second layout is for an open group, or a last child. */
interface RowKind {
  layouts: [usual: number, special: number];
  keys: string[];
  viewIds: Int32Array;
}

function bind(row: View, values: JavaMap, { keys, viewIds }: RowKind): View {
  viewIds.forEach((id, index) =>
    row.findViewById<TextView>(id)?.setText(values.get(keys[index]) as string | null),
  );
  return row;
}

@java('android.widget.SimpleExpandableListAdapter')
export class SimpleExpandableListAdapter
  extends BaseExpandableListAdapter
  implements ExpandableListAdapter
{
  declare private inflater: LayoutInflater;
  declare private groups: List<JavaMap>;
  declare private children: List<List<JavaMap>>;
  declare private groupKind: RowKind;
  declare private childKind: RowKind;

  @api(
    '<init>(Landroid/content/Context;Ljava/util/List;I[Ljava/lang/String;[ILjava/util/List;I[Ljava/lang/String;[I)V',
  )
  initSimpleExpandableListAdapter(
    context: Context,
    groups: List<JavaMap>,
    groupLayout: number,
    groupKeys: string[],
    groupIds: Int32Array,
    children: List<List<JavaMap>>,
    childLayout: number,
    childKeys: string[],
    childIds: Int32Array,
  ): this {
    return this.initWithOpenLayout(
      context,
      groups,
      groupLayout,
      groupLayout,
      groupKeys,
      groupIds,
      children,
      childLayout,
      childKeys,
      childIds,
    );
  }

  @api(
    '<init>(Landroid/content/Context;Ljava/util/List;II[Ljava/lang/String;[ILjava/util/List;I[Ljava/lang/String;[I)V',
  )
  initWithOpenLayout(
    context: Context,
    groups: List<JavaMap>,
    openLayout: number,
    closedLayout: number,
    groupKeys: string[],
    groupIds: Int32Array,
    children: List<List<JavaMap>>,
    childLayout: number,
    childKeys: string[],
    childIds: Int32Array,
  ): this {
    return this.initWithLastLayout(
      context,
      groups,
      openLayout,
      closedLayout,
      groupKeys,
      groupIds,
      children,
      childLayout,
      childLayout,
      childKeys,
      childIds,
    );
  }

  @api(
    '<init>(Landroid/content/Context;Ljava/util/List;II[Ljava/lang/String;[ILjava/util/List;II[Ljava/lang/String;[I)V',
  )
  initWithLastLayout(
    context: Context,
    groups: List<JavaMap>,
    openLayout: number,
    closedLayout: number,
    groupKeys: string[],
    groupIds: Int32Array,
    children: List<List<JavaMap>>,
    childLayout: number,
    lastLayout: number,
    childKeys: string[],
    childIds: Int32Array,
  ): this {
    this.inflater = LayoutInflater.from(context);
    this.groups = groups;
    this.children = children;
    this.groupKind = { layouts: [closedLayout, openLayout], keys: groupKeys, viewIds: groupIds };
    this.childKind = { layouts: [childLayout, lastLayout], keys: childKeys, viewIds: childIds };
    return this;
  }

  getGroupCount(): number {
    return this.groups.size();
  }
  getChildrenCount(group: number): number {
    return this.children.get(group).size();
  }
  getGroup(group: number): unknown {
    return this.groups.get(group);
  }
  getChild(group: number, child: number): unknown {
    return this.children.get(group).get(child);
  }
  getGroupId(group: number): bigint {
    return BigInt(group);
  }
  getChildId(_group: number, child: number): bigint {
    return BigInt(child);
  }
  isChildSelectable(): boolean {
    return true;
  }
  hasStableIds(): boolean {
    return true;
  }
  @api('(ZLandroid/view/ViewGroup;)Landroid/view/View;') newGroupView(
    expanded: boolean,
    parent: ViewGroup,
  ): View {
    return this.inflater.inflate(this.groupKind.layouts[Number(expanded)], parent, false);
  }
  @api('(ZLandroid/view/ViewGroup;)Landroid/view/View;') newChildView(
    last: boolean,
    parent: ViewGroup,
  ): View {
    return this.inflater.inflate(this.childKind.layouts[Number(last)], parent, false);
  }

  getGroupView(group: number, expanded: boolean, recycled: View | null, parent: ViewGroup): View {
    return bind(
      recycled ?? this.newGroupView(expanded, parent),
      this.groups.get(group),
      this.groupKind,
    );
  }

  getChildView(
    group: number,
    child: number,
    last: boolean,
    recycled: View | null,
    parent: ViewGroup,
  ): View {
    return bind(
      recycled ?? this.newChildView(last, parent),
      this.children.get(group).get(child),
      this.childKind,
    );
  }
}
