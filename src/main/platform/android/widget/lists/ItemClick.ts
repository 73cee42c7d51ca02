import type { View } from '@android/view/View';
import { java, JavaObject } from '@vm';
import { type AdapterView, OnItemClickListener } from '../AdapterView';

/** A platform class's item listener, which an app can get hold of and so must be a Java object. */
@java('dreamlab.ItemClick', { hidden: true, implements: [OnItemClickListener] })
export class ItemClick extends JavaObject implements OnItemClickListener {
  constructor(private readonly action: (view: View | null, position: number, id: bigint) => void) {
    super();
  }

  onItemClick(_parent: AdapterView, view: View | null, position: number, id: bigint): void {
    this.action(view, position, id);
  }
}
