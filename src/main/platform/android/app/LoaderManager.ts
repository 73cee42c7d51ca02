import { IllegalStateException } from '@java/lang/exceptions';
import { api, java, javaInterface, JavaObject } from '@vm';
import { LoadCompleteListener, type Loader } from '../content/Loader';
import type { Bundle } from '../os/Bundle';

export interface LoaderCallbacks {
  onCreateLoader(id: number, args: Bundle | null): Loader | null;
  onLoadFinished(loader: Loader, data: unknown): void;
  onLoaderReset(loader: Loader): void;
}

export const LoaderCallbacks = javaInterface<LoaderCallbacks>(
  'android.app.LoaderManager$LoaderCallbacks',
  {
    since: 11,
    methods: {
      onCreateLoader: '(ILandroid/os/Bundle;)Landroid/content/Loader;',
      onLoadFinished: '(Landroid/content/Loader;Ljava/lang/Object;)V',
      onLoaderReset: '(Landroid/content/Loader;)V',
    },
  },
);

/** One loader, with what it last gave. */
@java('dreamlab.ManagedLoader', { hidden: true, implements: [LoadCompleteListener] })
class ManagedLoader extends JavaObject implements LoadCompleteListener {
  result: { data: unknown } | null = null;
  /** The callbacks have yet to be told of the result. */
  owed = false;
  /** The loader that this one replaces, whose data stays in use until this one has some. */
  predecessor: ManagedLoader | null = null;
  private delivered = false;
  private loading = false;

  constructor(
    private readonly manager: LoaderManager,
    readonly loader: Loader | null,
    id: number,
    public callbacks: LoaderCallbacks | null,
  ) {
    super();
    loader?.registerListener(id, this);
  }

  onLoadComplete(_loader: Loader, data: unknown): void {
    if (this.loader?.isAbandoned()) return;
    if (!this.result || this.result.data !== data) {
      this.result = { data };
      this.owed = true;
    }
    if (this.manager.started) this.report();
  }

  report(): void {
    const { callbacks, loader, result, predecessor } = this;
    if (!this.owed || !callbacks || !loader || !result) return;
    this.owed = false;
    this.delivered = true;
    this.predecessor = null;
    callbacks.onLoadFinished(loader, result.data);
    if (predecessor) predecessor.delivered = false;
    predecessor?.destroy();
  }

  setLoading(loading: boolean): void {
    if (loading === this.loading) return;
    this.loading = loading;
    if (loading) this.loader?.startLoading();
    else this.loader?.stopLoading();
  }

  destroy(): void {
    const { loader, callbacks } = this;
    this.callbacks = null;
    this.predecessor?.destroy();
    if (loader && this.delivered) callbacks?.onLoaderReset(loader);
    loader?.unregisterListener(this);
    loader?.reset();
  }
}

/** The loaders of one activity or fragment, which outlive it through a change of configuration. */
@java('android.app.LoaderManager', { since: 11 })
export class LoaderManager extends JavaObject {
  private readonly loaders = new Map<number, ManagedLoader>();
  private creating = false;

  constructor(public started = false) {
    super();
  }

  @api('(Z)V', { inert: true }) static enableDebugLogging(_enabled: boolean): void {}

  @api('(ILandroid/os/Bundle;Landroid/app/LoaderManager$LoaderCallbacks;)Landroid/content/Loader;')
  initLoader(id: number, args: Bundle | null, callbacks: LoaderCallbacks): Loader | null {
    const existing = this.find(id);
    if (!existing) return this.create(id, args, callbacks, null);
    existing.callbacks = callbacks;
    existing.owed = true;
    if (this.started) existing.report();
    return existing.loader;
  }

  @api('(ILandroid/os/Bundle;Landroid/app/LoaderManager$LoaderCallbacks;)Landroid/content/Loader;')
  restartLoader(id: number, args: Bundle | null, callbacks: LoaderCallbacks): Loader | null {
    const existing = this.find(id);
    let inUse = existing?.predecessor ?? null;
    this.loaders.delete(id);
    if (existing?.result && !inUse) {
      inUse = existing;
      existing.loader?.abandon();
    } else if (existing) {
      existing.predecessor = null;
      existing.setLoading(false);
      existing.destroy();
    }
    return this.create(id, args, callbacks, inUse);
  }

  @api('(I)V') destroyLoader(id: number): void {
    const existing = this.find(id);
    this.loaders.delete(id);
    existing?.destroy();
  }

  @api('(I)Landroid/content/Loader;') getLoader(id: number): Loader | null {
    return this.find(id)?.loader ?? null;
  }

  start(): void {
    this.started = true;
    for (const each of [...this.loaders.values()]) {
      each.setLoading(true);
      each.report();
    }
  }

  /** While its owner is being recreated, the loaders go on. */
  stop(recreating: boolean): void {
    this.started = false;
    if (!recreating) for (const each of [...this.loaders.values()]) each.setLoading(false);
  }

  /** A fragment's next views need the data again. */
  viewsDestroyed(): void {
    for (const each of this.loaders.values()) each.owed = true;
  }

  /** The callbacks belong to an owner that has gone. */
  forgetCallbacks(): void {
    for (const each of this.loaders.values()) {
      each.callbacks = null;
      if (each.predecessor) each.predecessor.callbacks = null;
    }
  }

  destroy(): void {
    for (const id of [...this.loaders.keys()]) this.destroyLoader(id);
  }

  private find(id: number): ManagedLoader | undefined {
    if (this.creating) throw new IllegalStateException('Called while creating a loader');
    return this.loaders.get(id);
  }

  private create(
    id: number,
    args: Bundle | null,
    callbacks: LoaderCallbacks,
    predecessor: ManagedLoader | null,
  ): Loader | null {
    this.creating = true;
    let managed: ManagedLoader;
    try {
      managed = new ManagedLoader(this, callbacks.onCreateLoader(id, args), id, callbacks);
    } finally {
      this.creating = false;
    }
    managed.predecessor = predecessor;
    this.loaders.set(id, managed);
    if (this.started) managed.setLoading(true);
    return managed.loader;
  }
}
