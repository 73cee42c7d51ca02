import { View } from '@android/view/View';
import type { Class } from '@java/lang/Class';

/** A view, or its id, transition name or class. */
export type Target = View | number | string | Class;

function picks(target: Target, view: View): boolean {
  if (typeof target === 'number') return target === view.getId();
  if (typeof target === 'string') return target === view.getTransitionName();
  return target instanceof View ? target === view : target.isInstance(view);
}

/** Which views a transition is for. It never changes, so clones share it. */
export class Targets {
  constructor(
    readonly included: readonly Target[] = [],
    readonly excluded: readonly Target[] = [],
    /** Groups whose children are left out. */
    readonly closed: readonly Target[] = [],
  ) {}

  changed(list: 'included' | 'excluded' | 'closed', target: Target | null, on: boolean): Targets {
    if (target === null || (typeof target === 'number' && target <= 0)) return this;
    const lists = { included: this.included, excluded: this.excluded, closed: this.closed };
    lists[list] = [...this[list].filter((each) => each !== target), ...(on ? [target] : [])];
    return new Targets(lists.included, lists.excluded, lists.closed);
  }

  accepts(view: View): boolean {
    if (this.excluded.some((target) => picks(target, view))) return false;
    for (let group = view.parentGroup; group && this.closed.length > 0; group = group.parentGroup)
      for (const target of this.closed) if (picks(target, group)) return false;
    return this.included.length === 0 || this.included.some((target) => picks(target, view));
  }
}
