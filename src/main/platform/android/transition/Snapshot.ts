/** The values of a tree of views before or after a change, and which of them belong together. */
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import type { Transition } from './Transition';
import { TransitionValues } from './TransitionValues';

export const Match = { INSTANCE: 1, NAME: 2, ID: 3, ITEM_ID: 4 };

export interface Pairing {
  start: TransitionValues | null;
  end: TransitionValues | null;
}

interface RowSource {
  getAdapter?(): { hasStableIds(): boolean; getItemId(position: number): bigint } | null;
  getPositionForView?(view: View): number;
}

function itemIdOf(view: View): bigint | null {
  const list = view.parentGroup as (ViewGroup & RowSource) | null;
  const position = list?.getPositionForView?.(view) ?? -1;
  const adapter = position < 0 ? null : list?.getAdapter?.();
  return adapter?.hasStableIds() ? adapter.getItemId(position) : null;
}

export class Snapshot {
  readonly byView = new Map<View, TransitionValues>();
  /** For each kind of match, the values by key. A key that two views share matches neither. */
  private readonly byKey = new Map<number, Map<unknown, TransitionValues | null>>();

  constructor(transition: Transition, root: View, isStart: boolean) {
    for (const kind of Object.values(Match)) this.byKey.set(kind, new Map());
    const visit = (view: View) => {
      if (view.parentGroup && transition.targets.accepts(view)) {
        const values = new TransitionValues().initTransitionValues(view);
        transition.capture(values, isStart);
        this.add(values);
      }
      for (const child of view.childViews()) visit(child);
    };
    visit(root);
  }

  private add(values: TransitionValues): void {
    const { view } = values;
    const itemId = itemIdOf(view);
    this.byView.set(view, values);
    const keys: [number, unknown][] = [
      // A list reuses a row's view for another item.
      [Match.INSTANCE, itemId === null ? view : null],
      [Match.NAME, view.getTransitionName()],
      [Match.ID, view.getId() < 0 ? null : view.getId()],
      [Match.ITEM_ID, itemId],
    ];
    for (const [kind, key] of keys) {
      const known = this.byKey.get(kind);
      if (key !== null) known?.set(key, known.has(key) ? null : values);
    }
  }

  pairWith(later: Snapshot, transition: Transition, order: readonly number[]): Pairing[] {
    const [starts, ends] = [this, later].map(
      ({ byView }) => new Set([...byView.values()].filter(({ takers }) => takers.has(transition))),
    );
    const pairs: Pairing[] = [];
    for (const kind of order) {
      for (const [key, start] of this.byKey.get(kind) ?? []) {
        const end = later.byKey.get(kind)?.get(key);
        if (!start || !end || !starts.has(start) || !ends.has(end)) continue;
        starts.delete(start);
        ends.delete(end);
        pairs.push({ start, end });
      }
    }
    for (const start of starts) pairs.push({ start, end: null });
    for (const end of ends) pairs.push({ start: null, end });
    return pairs;
  }
}
