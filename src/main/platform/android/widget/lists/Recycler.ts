import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { NullPointerException } from '@java/lang/exceptions';
import { javaInterface } from '@vm';
import type { Adapter } from '../Adapter';

export interface RecyclerListener {
  onMovedToScrapHeap(view: View): void;
}
export const RecyclerListener = javaInterface<RecyclerListener>(
  'android.widget.AbsListView$RecyclerListener',
  { methods: { onMovedToScrapHeap: '(Landroid/view/View;)V' } },
);

/**
 * Gets a list's views from its adapter, offering those that have left the screen for reuse. A
 * spare view is out of the list's children but still in its window.
 */
export class Recycler {
  listener: RecyclerListener | null = null;
  /** What each view last showed. */
  private readonly bindings = new WeakMap<View, { type: number; position: number }>();
  private readonly spares = new Set<View>();
  /** The views that the list has added and not yet removed for good. */
  private readonly members = new Set<View>();

  constructor(private readonly list: ViewGroup) {}

  obtain(adapter: Adapter, position: number): View {
    const type = adapter.getItemViewType(position);
    const spare = this.takeSpare(type, position);
    const view = adapter.getView(position, spare, this.list) as View | null;
    if (view === null)
      throw new NullPointerException(
        `The adapter's getView returned null for position ${position}`,
      );
    if (view === spare) view.dispatchFinishTemporaryDetach();
    this.spares.delete(view);
    this.bindings.set(view, { type, position });
    return view;
  }

  /** The view that showed this position before is preferred: it may hold the focus or a touch. */
  private takeSpare(type: number, position: number): View | null {
    let found: View | null = null;
    for (const spare of this.spares) {
      const binding = this.bindings.get(spare);
      if (binding?.type !== type) continue;
      if (binding.position === position) {
        this.spares.delete(spare);
        return spare;
      }
      found = spare;
    }
    if (found === null) return null;
    this.spares.delete(found);
    this.disengage(found);
    found.jumpDrawablesToCurrentState();
    return found;
  }

  attach(view: View, index: number): void {
    const given = view.getLayoutParams() ?? this.list.generateDefaultLayoutParams();
    const params = this.list.checkLayoutParams(given)
      ? given
      : this.list.convertLayoutParams(given);
    if (this.members.has(view)) this.list.attachViewToParent(view, index, params);
    else this.list.addViewInLayout(view, index, params, true);
    this.members.add(view);
  }

  /** Takes back a view that is not among the children. */
  release(view: View): void {
    const type = this.bindings.get(view)?.type ?? -1;
    if (view.parentGroup || type < 0 || view.hasTransientState()) return;
    view.dispatchStartTemporaryDetach();
    this.spares.add(view);
    this.listener?.onMovedToScrapHeap(view);
  }

  /** Ends a round of changes: views that are neither shown nor spare leave the window. */
  settle(): void {
    for (const view of this.members) {
      if (view.parentGroup === this.list) continue;
      this.disengage(view);
      if (this.spares.has(view)) continue;
      this.members.delete(view);
      if (view.parentGroup === null) this.list.removeDetachedView(view, false);
    }
  }

  dropSpares(): void {
    this.spares.clear();
    this.settle();
  }

  private disengage(view: View): void {
    this.list.cancelTouchOf(view);
    if (view !== this.list.getFocusedChild()) return;
    view.dropFocus();
    this.list.clearChildFocus(view);
  }
}
