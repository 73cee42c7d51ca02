import type { Context } from '@android/content/Context';
import type { ServiceConnection } from '@android/content/ServiceConnection';
import { BinderProxy } from '@android/os/BinderProxy';
import type { IBinder } from '@android/os/IBinder';
import type { Executor } from '@java/util/concurrent/interfaces';
import { call, type Steps } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { stepsRunnable } from './main-thread';
import type { ServiceRecord } from './ServiceRecord';
import { deadBindingsAreReported, nullBindingsAreReported } from '@rules/services';

export interface Client {
  app: AppProcess;
  /** The component whose end also ends the binding. */
  context: Context;
  listener: ServiceConnection;
  /** Null for the main thread. */
  executor: Executor | null;
}

/** One client's binding to one service. It tells the client's `ServiceConnection` what happens. */
export class Connection {
  /** False once the client has unbound. What is still on its way to the client is then dropped. */
  open = true;
  private connected = false;

  constructor(
    readonly client: Client,
    readonly record: ServiceRecord,
    public flags: number,
  ) {}

  connect(binder: IBinder | null): void {
    const { component } = this.record;
    this.connected = binder !== null;
    if (!binder && !nullBindingsAreReported()) return;
    this.tell((listener) =>
      binder
        ? call(listener, 'onServiceConnected', component, BinderProxy.localize(binder))
        : call(listener, 'onNullBinding', component),
    );
  }

  disconnect(): void {
    if (!this.connected) return;
    this.connected = false;
    this.tell((listener) => call(listener, 'onServiceDisconnected', this.record.component));
  }

  /** The service is gone for good, and the client has to bind again to get another. */
  die(): void {
    this.disconnect();
    if (!deadBindingsAreReported()) return;
    this.tell((listener) => call(listener, 'onBindingDied', this.record.component));
  }

  private tell(news: (listener: ServiceConnection) => Steps<void>): void {
    const { app, listener, executor } = this.client;
    const isOpen = () => this.open;
    const task = stepsRunnable(function* () {
      if (isOpen()) yield* news(listener);
    });
    app.handler.post(executor ? stepsRunnable(() => call(executor, 'execute', task)) : task);
  }
}
