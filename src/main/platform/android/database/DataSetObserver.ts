import { api, java, JavaObject } from '@vm';

@java('android.database.DataSetObserver', { newable: true, abstract: {} })
export class DataSetObserver extends JavaObject {
  @api('()V') onChanged(): void {}
  @api('()V') onInvalidated(): void {}
}

/** How a platform class watches an adapter. */
@java('dreamlab.DataWatcher', { hidden: true })
export class DataWatcher extends DataSetObserver {
  constructor(
    private readonly changed: () => void,
    private readonly invalidated = changed,
  ) {
    super();
  }

  override onChanged(): void {
    this.changed();
  }
  override onInvalidated(): void {
    this.invalidated();
  }
}
