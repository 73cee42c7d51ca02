import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import type { ServiceConnection } from '@android/content/ServiceConnection';
import { writeLog } from '@android/util/logcat';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { classOf, stringOf } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import type { System } from '../System';
import { Connection, type Client } from './Connection';
import { Bind, type Binding, type ServiceRecord } from './ServiceRecord';
import type { Services } from './Services';

/** Ties clients to services, and tells a service when an intent gains or loses all its clients. */
export class Bindings {
  /** Each stays until it is unbound, even where its service is gone or was never found. */
  private readonly clients = new Map<Client, Connection[]>();

  constructor(
    private readonly services: Services,
    private readonly system: System,
  ) {}

  bind(asked: Client, intent: Intent, flags: number, instance: string | null): boolean {
    const client = this.find(asked.context, asked.listener) ?? asked;
    const own = this.clients.get(client) ?? [];
    this.clients.set(client, own);
    const match = this.services.resolve(intent, client.app.owner, 'bind to');
    if (!match) return false;
    const sent = intent.transported();
    const record = this.services.obtain(match, client.app.owner, instance);
    let binding = record.bindings.find((each) => each.intent.filterEquals(sent));
    if (!binding) {
      binding = { intent: sent, connections: new Set(), binder: undefined, stage: 'new' };
      record.bindings.push(binding);
    }
    const repeated = [...binding.connections].find((each) => each.client === client);
    if (repeated) {
      repeated.flags |= flags;
    } else {
      const connection = new Connection(client, record, flags);
      own.push(connection);
      binding.connections.add(connection);
      if (binding.binder !== undefined) connection.connect(binding.binder);
    }
    if (flags & Bind.AUTO_CREATE) this.services.demand(record);
    else this.services.settle(record);
    return true;
  }

  unbind(context: Context, listener: ServiceConnection): void {
    const client = this.find(context, listener);
    if (!client)
      throw new IllegalArgumentException(`Service not registered: ${stringOf(listener)}`);
    this.release(client);
  }

  /** Ends the bindings that a destroyed activity or service left behind. */
  componentEnded(context: Context): void {
    for (const client of [...this.clients.keys()]) {
      if (client.context !== context) continue;
      const leak = `has leaked ServiceConnection ${classOf(client.listener).name}`;
      writeLog(
        'E',
        'ActivityThread',
        `${classOf(context).name} ${leak} that was originally bound here`,
      );
      this.release(client);
    }
  }

  clientDied(app: AppProcess): void {
    for (const client of [...this.clients.keys()]) if (client.app === app) this.release(client);
  }

  /** The clients stay bound, and are connected again if the service comes back. */
  serviceDied(record: ServiceRecord): void {
    for (const connection of record.connections) connection.disconnect();
    for (const binding of record.bindings) {
      binding.binder = undefined;
      binding.stage = 'new';
    }
  }

  serviceEnded(record: ServiceRecord): void {
    for (const binding of record.bindings) {
      for (const connection of binding.connections) connection.die();
      binding.connections.clear();
    }
    this.settle(record);
    record.bindings = [];
  }

  settle(record: ServiceRecord): void {
    for (const binding of record.bindings) this.advance(record, binding);
  }

  private advance(record: ServiceRecord, binding: Binding): void {
    const { runner } = record;
    const { intent, connections, stage } = binding;
    if (!runner) return;
    if (connections.size === 0) {
      if (stage !== 'bound') return;
      binding.stage = 'unbinding';
      runner.unbind(intent, (wantsRebind) => {
        binding.stage = wantsRebind ? 'awaits-rebind' : 'released';
        this.advance(record, binding);
      });
    } else if (stage === 'new') {
      binding.stage = 'bound';
      runner.bind(intent, (binder) => {
        binding.binder = binder;
        for (const connection of connections) connection.connect(binder);
      });
    } else if (stage === 'awaits-rebind') {
      binding.stage = 'bound';
      runner.rebind(intent);
    }
  }

  private release(client: Client): void {
    const connections = this.clients.get(client) ?? [];
    this.clients.delete(client);
    for (const connection of connections) {
      const { record } = connection;
      connection.open = false;
      for (const binding of record.bindings) binding.connections.delete(connection);
    }
    for (const record of new Set(connections.map((each) => each.record))) {
      // A service whose process has just died is not started anew here: its restart is planned next.
      if (!this.services.records.has(record)) continue;
      if (record.runner || !record.needed) this.services.settle(record);
    }
    this.system.importance.changed();
  }

  private find(context: Context, listener: ServiceConnection): Client | undefined {
    return [...this.clients.keys()].find(
      (each) => each.context === context && each.listener === listener,
    );
  }
}
