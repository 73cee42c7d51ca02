import { connectionTimeoutHasStatus } from '@rules/bluetooth';
import { parseAdvertising } from '@shared/bluetooth/advertising';
import { DEFAULT_MTU, GattStatus, LossReason } from '@shared/bluetooth/gatt';
import type { Advertisement } from '@shared/peripherals/ble';
import type { EventOf, ReplyOf, RequestName, RequestOf } from '@shared/peripherals/buses';
import type { Result } from '@shared/peripherals/link';
import type { Cancel } from '@shared/peripherals/peripheral';
import { clock, type Timer } from '@vm';
import type { PeripheralLink } from '../../hardware/PeripheralLink';
import { radio } from './radio';
import { DeviceType, type Remote } from './remotes';

/** Its methods run between threads, or on the thread of whoever asked. */
export interface ConnectionUser {
  connectionChanged(connected: boolean, status: number): void;
  notified(handle: number, value: Uint8Array): void;
}

interface Interest {
  /** It waits for as long as it takes, and is connected again after a loss. */
  patient: boolean;
  connected: boolean;
  deadline?: Timer;
}

const CONNECTING_MILLIS = 30_000;
const RETRY_MILLIS = 1000;
/** A request with no answer in this time breaks the connection. */
const TRANSACTION_MILLIS = 30_000;

/** The device's one connection to a BLE peripheral, which all of its apps' clients share. */
export class GattConnection {
  mtu = DEFAULT_MTU;
  isConnected = false;
  private link: PeripheralLink<'ble'> | null = null;
  private lastAdvertisement: Advertisement | null = null;
  private readonly users = new Map<ConnectionUser, Interest>();
  /** For each open request, the way to fail it. */
  private readonly open = new Set<() => void>();
  private cancelAttempt: Cancel | null = null;

  static of(remote: Remote): GattConnection {
    return (remote.gatt ??= new GattConnection(remote));
  }

  private constructor(readonly remote: Remote) {
    radio.listeners.add(() => {
      if (radio.isOn) return;
      this.lose(LossReason.endedLocally, true);
      for (const user of [...this.users.keys()]) this.leave(user);
    });
  }

  get inReach(): boolean {
    return this.link?.inRange ?? false;
  }

  /** What a scan hears now. A peripheral stops advertising while it is connected. */
  get advertisement(): Advertisement | null {
    return this.inReach && !this.isConnected ? this.lastAdvertisement : null;
  }

  /** The other end is a linked device. */
  get isToDevice(): boolean {
    return this.link?.description.isDevice === true;
  }

  get intervalMillis(): number {
    return this.link?.description.intervalMillis ?? RETRY_MILLIS;
  }

  attach(link: PeripheralLink<'ble'>): void {
    this.link = link;
    this.lastAdvertisement = this.isToDevice ? null : link.description.advertisement;
    link.listen({
      event: (event) => this.receive(event),
      rangeChanged: (inRange) => (inRange ? this.attempt() : this.lose(LossReason.timeout)),
      detached: () => {
        if (this.link !== link) return;
        this.link = null;
        this.lose(LossReason.timeout);
      },
    });
    this.attempt();
  }

  /** Has the device remember the peripheral's name and kind, as it does once it has heard it. */
  identify(): void {
    const { remote, lastAdvertisement } = this;
    remote.type = this.isToDevice ? DeviceType.DUAL : DeviceType.LOW_ENERGY;
    if (lastAdvertisement)
      remote.name = parseAdvertising(lastAdvertisement.record).name ?? remote.name;
  }

  join(user: ConnectionUser, patient: boolean): void {
    if (this.users.has(user)) return;
    const interest: Interest = { patient, connected: false };
    this.users.set(user, interest);
    if (!patient) {
      interest.deadline = clock.schedule(clock.uptime() + CONNECTING_MILLIS, () =>
        this.refuse(
          user,
          connectionTimeoutHasStatus.noted() ? GattStatus.connectionTimeout : GattStatus.error,
        ),
      );
    }
    if (this.isConnected) clock.schedule(clock.uptime() + 1, () => this.admitUsers());
    else this.attempt();
  }

  leave(user: ConnectionUser): void {
    this.users.get(user)?.deadline?.cancel();
    if (!this.users.delete(user) || this.users.size > 0) return;
    const attempt = this.cancelAttempt;
    this.cancelAttempt = null;
    attempt?.();
    if (attempt) this.link?.send({ type: 'disconnect' });
    this.lose(LossReason.endedLocally, true);
  }

  /** `done` is called once, with the reply if the status is 0. */
  request<Name extends Exclude<RequestName<'ble'>, 'connect' | 'disconnect'>>(
    request: RequestOf<'ble'> & { type: Name },
    done: (status: number, reply?: ReplyOf<'ble', Name>) => void,
  ): void {
    const finish = (status: number, reply?: ReplyOf<'ble', Name>) => {
      timer.cancel();
      if (this.open.delete(fail)) done(status, status === 0 ? reply : undefined);
    };
    const fail = () => {
      finish(GattStatus.error);
      cancel?.();
    };
    const timer = clock.schedule(clock.uptime() + TRANSACTION_MILLIS, () =>
      this.lose(LossReason.endedLocally, true),
    );
    this.open.add(fail);
    const cancel = this.link?.send<Name>(request, (result) => {
      if (result.ok) finish((result.value as { status: number }).status, result.value);
      else finish(GattStatus.error);
    });
  }

  private receive(event: EventOf<'ble'>): void {
    if (event.type === 'advertisement') {
      this.lastAdvertisement = event.advertisement;
      this.attempt();
    } else if (event.type === 'disconnected') {
      this.lose(event.status);
    } else {
      for (const [user, { connected }] of this.users)
        if (connected) user.notified(event.handle, event.value);
    }
  }

  private get takesConnection(): boolean {
    if (this.isToDevice) return this.inReach && !this.isConnected;
    return this.advertisement?.connectable === true;
  }

  private attempt(): void {
    if (this.cancelAttempt || this.users.size === 0 || !this.link || !this.takesConnection) return;
    const cancel: Cancel = this.link.send(
      { type: 'connect' },
      (result: Result<ReplyOf<'ble', 'connect'>>) => {
        if (this.cancelAttempt !== cancel) return;
        this.cancelAttempt = null;
        if (result.ok && result.value.status === 0) return this.establish();
        const faulty = !result.ok && result.failure === 'gatt-133';
        for (const [user, { patient }] of [...this.users])
          if (faulty || (result.ok && !patient))
            this.refuse(user, result.ok ? result.value.status : GattStatus.error);
        this.attemptLater();
      },
    );
    this.cancelAttempt = cancel;
  }

  private attemptLater(): void {
    if (this.users.size > 0) clock.schedule(clock.uptime() + RETRY_MILLIS, () => this.attempt());
  }

  private establish(): void {
    this.isConnected = true;
    this.identify();
    this.remote.countConnection(1);
    this.admitUsers();
  }

  private admitUsers(): void {
    for (const [user, interest] of this.users) {
      if (interest.connected || !this.isConnected) continue;
      interest.connected = true;
      interest.deadline?.cancel();
      user.connectionChanged(true, GattStatus.success);
    }
  }

  private refuse(user: ConnectionUser, status: number): void {
    this.leave(user);
    user.connectionChanged(false, status);
  }

  /** @param hangUp The peripheral does not know yet. */
  private lose(status: number, hangUp = false): void {
    if (!this.isConnected) return;
    this.isConnected = false;
    this.mtu = DEFAULT_MTU;
    for (const fail of [...this.open]) fail();
    if (hangUp) this.link?.send({ type: 'disconnect' });
    this.remote.countConnection(-1);
    for (const [user, interest] of [...this.users]) {
      if (!interest.connected) continue;
      interest.connected = false;
      if (!interest.patient) this.users.delete(user);
      user.connectionChanged(false, status);
    }
    this.attemptLater();
  }
}
