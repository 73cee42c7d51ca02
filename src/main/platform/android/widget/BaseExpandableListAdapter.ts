import { java } from '@vm';
import { ExpandableListAdapter, HeterogeneousExpandableList } from './ExpandableListAdapter';
import { ObservedAdapter } from './lists/ObservedAdapter';

/** The top bit marks a child, the rest of the high half is its group, and the low half is itself. */
export function pack(group: bigint, child: bigint | null): bigint {
  const high = BigInt.asUintN(31, group) << 32n;
  return child === null ? high : BigInt.asIntN(64, (1n << 63n) | high | BigInt.asUintN(32, child));
}

@java('android.widget.BaseExpandableListAdapter', {
  newable: true,
  abstract: {},
  implements: [ExpandableListAdapter, HeterogeneousExpandableList],
})
export abstract class BaseExpandableListAdapter
  extends ObservedAdapter
  implements HeterogeneousExpandableList
{
  abstract getGroupCount(): number;

  getCombinedGroupId(groupId: bigint): bigint {
    return pack(groupId, null);
  }
  getCombinedChildId(groupId: bigint, childId: bigint): bigint {
    return pack(groupId, childId);
  }
  getGroupType(_group: number): number {
    return 0;
  }
  getChildType(_group: number, _child: number): number {
    return 0;
  }
  getGroupTypeCount(): number {
    return 1;
  }
  getChildTypeCount(): number {
    return 1;
  }
  areAllItemsEnabled(): boolean {
    return true;
  }
  isEmpty(): boolean {
    return this.getGroupCount() === 0;
  }
  onGroupExpanded(_group: number): void {}
  onGroupCollapsed(_group: number): void {}
}
