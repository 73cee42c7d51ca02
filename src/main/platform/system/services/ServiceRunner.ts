import type { Notification } from '@android/app/Notification';
import type { Service, ServiceHost } from '@android/app/Service';
import type { Intent } from '@android/content/Intent';
import type { IBinder } from '@android/os/IBinder';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { PrintWriter } from '@java/io/PrintWriter';
import { FileNode } from '@java/io/storage/file-system';
import { FileOutputStream } from '@java/io/FileOutputStream';
import { call, clock, typedArray, type Steps } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { attempt, createComponent, giveContext } from '../app/components';
import { attempting, stepsRunnable } from './main-thread';
import type { ServiceRecord } from './ServiceRecord';

/** How long a callback may take before the app is not responding. */
const PATIENCE = { foreground: 20_000, background: 200_000 };

/** One object of a service, on its process's main thread. Its calls are made in the order asked. */
export class ServiceRunner implements ServiceHost {
  private service!: Service;

  constructor(
    readonly app: AppProcess,
    private readonly record: ServiceRecord,
  ) {
    const { name } = record.declared;
    this.post(
      `create service ${name}`,
      () => this.creating(),
      () => {
        this.service = attempt(`instantiate service ${name}`, () =>
          createComponent<Service>(name, 'android.app.Service'),
        );
      },
    );
  }

  /** False once the service has been stopped, though its object may still be called. */
  private get current(): boolean {
    return this.record.runner === this;
  }

  get foregroundType(): number {
    return this.current && this.record.foreground ? this.record.foregroundType : 0;
  }

  stop(startId: number): boolean {
    return this.current && this.app.system.services.stopSelf(this.record, startId);
  }

  startForeground(id: number, notification: Notification | null, type: number): void {
    if (this.current)
      this.app.system.services.foreground.enter(this.record, id, notification, type);
  }

  stopForeground(flags: number): void {
    if (this.current) this.app.system.services.foreground.leave(this.record, flags);
  }

  setForeground(foreground: boolean): void {
    if (this.current) this.record.foreground = foreground;
    this.app.system.importance.changed();
  }

  start(intent: Intent | null, flags: number, id: number, done: (mode: number) => void): void {
    this.ask(
      `start service ${this.record.declared.name} with ${intent}`,
      () =>
        call(
          this.calling('onStartCommand'),
          'onStartCommand',
          intent && intent.transported(),
          flags,
          id,
        ),
      done,
    );
  }

  bind(intent: Intent, done: (binder: IBinder | null) => void): void {
    this.ask(
      `bind to service ${this.record.declared.name} with ${intent}`,
      () => call(this.calling('onBind'), 'onBind', intent.transported()),
      done,
    );
  }

  rebind(intent: Intent): void {
    this.post(`bind to service ${this.record.declared.name} with ${intent}`, () =>
      call(this.calling('onRebind'), 'onRebind', intent.transported()),
    );
  }

  unbind(intent: Intent, done: (wantsRebind: boolean) => void): void {
    this.ask(
      `unbind to service ${this.record.declared.name} with ${intent}`,
      () => call(this.calling('onUnbind'), 'onUnbind', intent.transported()),
      done,
    );
  }

  taskRemoved(rootIntent: Intent): void {
    this.post(`start service ${this.record.declared.name} with ${rootIntent}`, () =>
      call(this.calling('onTaskRemoved'), 'onTaskRemoved', rootIntent.transported()),
    );
  }

  timeOut(startId: number): void {
    this.post(`call onTimeout on service ${this.record.declared.name}`, () =>
      call(this.calling('onTimeout'), 'onTimeout', startId),
    );
  }

  destroy(): void {
    this.post(`stop service ${this.record.declared.name}`, () => this.destroying());
  }

  /** The writer and the descriptor lead to the same text. */
  dump(args: string[], done: (text: string) => void): void {
    const file = new FileNode(false);
    this.post(`dump service ${this.record.declared.name}`, () => this.dumping(file, args, done));
  }

  private *dumping(file: FileNode, args: string[], done: (text: string) => void): Steps<void> {
    const descriptor = new FileDescriptor(file, 'append');
    const writer = new PrintWriter().initPrintWriter(
      new FileOutputStream().initWithDescriptor(descriptor),
    );
    yield* call(this.service, 'dump', descriptor, writer, typedArray('[Ljava/lang/String;', args));
    writer.flush();
    const bytes = new Int8Array(file.size);
    file.readAt(0, bytes);
    done(Buffer.from(bytes.buffer).toString());
  }

  private creating(): Steps<void> {
    const { service, app } = this;
    service.serviceHost = this;
    giveContext(service, app);
    app.components.add(service);
    return call(this.calling('onCreate'), 'onCreate');
  }

  private *destroying(): Steps<void> {
    const { service, app } = this;
    yield* call(this.calling('onDestroy'), 'onDestroy');
    app.components.delete(service);
    app.system.componentEnded(service);
    // An isolated process serves one service, and goes with it.
    if (app.isolated) clock.schedule(clock.uptime(), () => app.process.end());
  }

  /** The service, once the lab has been told of the callback that comes. */
  private calling(callback: string): Service {
    this.app.announce('service', this.record.declared.name, callback);
    return this.service;
  }

  /** The answer is dropped if the service has been stopped meanwhile. */
  private ask<T>(what: string, steps: () => Steps<T>, done: (answer: T) => void): void {
    const answer = (value: T) => this.current && done(value);
    this.post(what, function* () {
      answer(yield* steps());
    });
  }

  private post(what: string, steps: () => Steps<void>, prepare?: () => void): void {
    const { app, record } = this;
    const { importance } = app.system;
    const patience = importance.isActive(record.owner) ? PATIENCE.foreground : PATIENCE.background;
    record.lastActive = clock.uptime();
    app.pendingCallbacks++;
    importance.changed();
    app.handler.post(
      stepsRunnable(function* () {
        app.duty = { what: `executing service ${record}`, patience };
        try {
          prepare?.();
          yield* attempting(what, steps);
        } finally {
          app.duty = null;
          app.pendingCallbacks--;
          importance.changed();
        }
      }),
    );
  }
}
