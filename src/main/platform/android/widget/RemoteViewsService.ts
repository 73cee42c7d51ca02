import { Service } from '@android/app/Service';
import type { Intent } from '@android/content/Intent';
import { Binder } from '@android/os/Binder';
import type { IBinder } from '@android/os/IBinder';
import { Thread } from '@java/lang/Thread';
import { currentProcess, java, javaInterface, processLocal, type Steps } from '@vm';
import type { RemoteViews } from './RemoteViews';

export interface RemoteViewsFactory {
  onCreate(): void;
  onDataSetChanged(): void;
  onDestroy(): void;
  getCount(): number;
  getViewAt(position: number): RemoteViews | null;
  getLoadingView(): RemoteViews | null;
  getViewTypeCount(): number;
  getItemId(position: number): bigint;
  hasStableIds(): boolean;
}
export const RemoteViewsFactory = javaInterface<RemoteViewsFactory>(
  'android.widget.RemoteViewsService$RemoteViewsFactory',
  {
    since: 11,
    methods: {
      onCreate: '()V',
      onDataSetChanged: '()V',
      onDestroy: '()V',
      getCount: '()I',
      getViewAt: '(I)Landroid/widget/RemoteViews;',
      getLoadingView: '()Landroid/widget/RemoteViews;',
      getViewTypeCount: '()I',
      getItemId: '(I)J',
      hasStableIds: '()Z',
    },
  },
);

/** @param isNew No job has used the factory yet, so it has not loaded its data. */
export type FactoryJob = (factory: RemoteViewsFactory, isNew: boolean) => Steps<void>;

/** A factory outlives its service, and lasts until its widget is removed. */
const binders = processLocal(() => new Set<FactoryBinder>());

/** Runs jobs one after another, off the main thread, where a factory may take its time. */
@java('dreamlab.FactoryBinder', { hidden: true })
export class FactoryBinder extends Binder {
  private readonly maker = currentProcess();
  private readonly jobs: FactoryJob[] = [];
  private isNew = true;

  constructor(
    readonly intent: Intent,
    private readonly factory: RemoteViewsFactory,
  ) {
    super();
  }

  run(job: FactoryJob): void {
    if (this.jobs.push(job) === 1)
      Thread.startMain(this.maker, () => this.working(), 'Binder_widget');
  }

  /** Call it from a job. */
  forget(): void {
    binders().delete(this);
  }

  private *working(): Steps<void> {
    for (; this.jobs.length > 0; this.jobs.shift()) {
      yield* this.jobs[0](this.factory, this.isNew);
      this.isNew = false;
    }
  }
}

@java('android.widget.RemoteViewsService', {
  since: 11,
  newable: true,
  abstract: {
    onGetViewFactory:
      '(Landroid/content/Intent;)Landroid/widget/RemoteViewsService$RemoteViewsFactory;',
  },
})
export abstract class RemoteViewsService extends Service {
  abstract onGetViewFactory(intent: Intent): RemoteViewsFactory;

  onBind(intent: Intent): IBinder {
    const known = [...binders()].find((each) => each.intent.filterEquals(intent));
    if (known) return known;
    const factory = this.onGetViewFactory(intent);
    factory.onCreate();
    const binder = new FactoryBinder(intent, factory);
    binders().add(binder);
    return binder;
  }
}
