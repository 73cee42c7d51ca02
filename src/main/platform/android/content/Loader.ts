import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, classOf, identityHashCode, java, javaInterface, JavaObject } from '@vm';
import { ContentObserver } from '../database/ContentObserver';
import { Handler } from '../os/Handler';
import type { Context } from './Context';

export interface LoadCompleteListener {
  onLoadComplete(loader: Loader, data: unknown): void;
}
export const LoadCompleteListener = javaInterface<LoadCompleteListener>(
  'android.content.Loader$OnLoadCompleteListener',
  { since: 11, methods: { onLoadComplete: '(Landroid/content/Loader;Ljava/lang/Object;)V' } },
);

export interface LoadCanceledListener {
  onLoadCanceled(loader: Loader): void;
}
export const LoadCanceledListener = javaInterface<LoadCanceledListener>(
  'android.content.Loader$OnLoadCanceledListener',
  { since: 16, methods: { onLoadCanceled: '(Landroid/content/Loader;)V' } },
);

function vacant(present: object | null): void {
  if (present) throw new IllegalStateException('There is already a listener registered');
}

function withdrawn(present: object | null, leaving: object): null {
  if (!present) throw new IllegalStateException('No listener register');
  if (present !== leaving)
    throw new IllegalArgumentException('Attempting to unregister the wrong listener');
  return null;
}

const tagOf = (value: object) =>
  `${classOf(value).name.replace(/.*[.$]/, '')}{${identityHashCode(value).toString(16)}`;

@java('android.content.Loader', { since: 11 })
export class Loader extends JavaObject {
  declare private context: Context;
  private id = 0;
  private listener: LoadCompleteListener | null = null;
  private cancelListener: LoadCanceledListener | null = null;
  private phase: 'reset' | 'started' | 'stopped' = 'reset';
  private abandoned = false;
  private changed = false;
  /** A change has been taken, and its load has not yet been delivered. */
  private changeTaken = false;

  @api('<init>(Landroid/content/Context;)V') initLoader(context: Context): this {
    this.context = context.getApplicationContext() ?? context;
    return this;
  }

  @api('()Landroid/content/Context;') getContext(): Context {
    return this.context;
  }
  @api('()I') getId(): number {
    return this.id;
  }
  @api('()Z') isStarted(): boolean {
    return this.phase === 'started';
  }
  @api('()Z') isReset(): boolean {
    return this.phase === 'reset';
  }
  @api('()Z') isAbandoned(): boolean {
    return this.abandoned;
  }
  @api('(Ljava/lang/Object;)V') deliverResult(data: unknown): void {
    this.listener?.onLoadComplete(this, data);
  }
  @api('()V', { since: 16 }) deliverCancellation(): void {
    this.cancelListener?.onLoadCanceled(this);
  }

  @api('(ILandroid/content/Loader$OnLoadCompleteListener;)V') registerListener(
    id: number,
    listener: LoadCompleteListener,
  ): void {
    vacant(this.listener);
    this.listener = listener;
    this.id = id;
  }

  @api('(Landroid/content/Loader$OnLoadCompleteListener;)V') unregisterListener(
    listener: LoadCompleteListener,
  ): void {
    this.listener = withdrawn(this.listener, listener);
  }

  @api('(Landroid/content/Loader$OnLoadCanceledListener;)V', { since: 16 })
  registerOnLoadCanceledListener(listener: LoadCanceledListener): void {
    vacant(this.cancelListener);
    this.cancelListener = listener;
  }

  @api('(Landroid/content/Loader$OnLoadCanceledListener;)V', { since: 16 })
  unregisterOnLoadCanceledListener(listener: LoadCanceledListener): void {
    this.cancelListener = withdrawn(this.cancelListener, listener);
  }

  @api('()V') startLoading(): void {
    this.phase = 'started';
    this.abandoned = false;
    this.onStartLoading();
  }

  @api('()V') stopLoading(): void {
    if (this.phase === 'started') this.phase = 'stopped';
    this.onStopLoading();
  }

  @api('()V') abandon(): void {
    this.abandoned = true;
    this.onAbandon();
  }

  @api('()V') reset(): void {
    this.onReset();
    this.phase = 'reset';
    this.abandoned = this.changed = this.changeTaken = false;
  }

  @api('()V') forceLoad(): void {
    this.onForceLoad();
  }
  @api('()Z', { since: 16 }) cancelLoad(): boolean {
    return this.onCancelLoad();
  }
  @api('()V') onStartLoading(): void {}
  @api('()V') onStopLoading(): void {}
  @api('()V') onForceLoad(): void {}
  @api('()Z', { since: 16 }) onCancelLoad(): boolean {
    return false;
  }
  @api('()V') onAbandon(): void {}
  @api('()V') onReset(): void {}

  @api('()V') onContentChanged(): void {
    if (this.isStarted()) this.forceLoad();
    else this.changed = true;
  }

  @api('()Z') takeContentChanged(): boolean {
    const { changed } = this;
    this.changed = false;
    this.changeTaken ||= changed;
    return changed;
  }

  @api('()V', { since: 18 }) commitContentChanged(): void {
    this.changeTaken = false;
  }
  @api('()V', { since: 18 }) rollbackContentChanged(): void {
    if (this.changeTaken) this.onContentChanged();
  }
  @api('(Ljava/lang/Object;)Ljava/lang/String;') dataToString(data: object | null): string {
    return data === null ? 'null}' : `${tagOf(data)}}`;
  }
  override toString(): string {
    return `${tagOf(this)} id=${this.id}}`;
  }
}

@java('android.content.Loader$ForceLoadContentObserver', { since: 11 })
export class ForceLoadContentObserver extends ContentObserver {
  declare private loader: Loader;

  @api('<init>(Landroid/content/Loader;)V') initForceLoadContentObserver(loader: Loader): this {
    this.loader = loader;
    return this.initContentObserver(new Handler().initOnThisThread());
  }

  override deliverSelfNotifications(): boolean {
    return true;
  }
  override onChange(): void {
    this.loader.onContentChanged();
  }
}
