import type { RequestOf } from '@shared/peripherals/buses';
import type { Cancel } from '@shared/peripherals/peripheral';
import { transferTypeOf, type InterfaceInfo } from '@shared/usb/descriptors';
import {
  endedBy,
  requestKindOf,
  type Transferred,
  type TransferStatus,
} from '@shared/usb/transfers';
import { WaitQueue, type Steps } from '@vm';
import { usbService } from '../usb-service';
import type { Done } from './InPipe';
import type { PluggedDevice } from './PluggedDevice';

const RECIPIENT_INTERFACE = 1;
/** How long Linux gives a device for a standard request. */
const SETUP_MILLIS = 5000;
/** A claim does not reach the device, so one that hangs must not hang it. Only the desk can refuse. */
const CLAIM_MILLIS = 500;

/** One opening of a USB device: its claims, and the transfers that it has under way. */
export class Session {
  /** Woken when a transfer ends, and when the session does. */
  readonly changes = new WaitQueue();
  closed = false;
  private readonly aborts = new Set<() => void>();
  private readonly cleanUps: (() => void)[];

  constructor(readonly plugged: PluggedDevice) {
    this.cleanUps = [
      usbService().closeWithProcess(() => this.close()),
      plugged.link.listen({ detached: () => this.changes.wakeAll() }),
    ];
  }

  get usable(): boolean {
    return !this.closed && this.plugged.link.attached;
  }

  /** Null if it cannot start. A cancel ends it at once, as `cancelled`. */
  start(request: RequestOf<'usb'>, done: Done): Cancel | null {
    if (!this.usable || !this.claimFor(request)) return null;
    const finish: Done = (result) => {
      if (!this.aborts.delete(abort)) return;
      done(result);
      this.changes.wakeAll();
    };
    const abort = () => {
      cancel();
      finish(endedBy('cancelled'));
    };
    this.aborts.add(abort);
    const cancel = this.plugged.submit(request, finish);
    return abort;
  }

  /** Gives what was read, or null for any failure. Without a positive time-out it waits for ever. */
  *transfer(request: RequestOf<'usb'>, timeoutMillis = 0): Steps<Uint8Array | null> {
    const results: Transferred[] = [];
    const cancel = this.start(request, (result) => results.push(result));
    if (!cancel) return null;
    const options = {
      timeoutMillis: timeoutMillis > 0 ? timeoutMillis : Infinity,
      interruptible: false,
    };
    if (!(yield* this.changes.until(() => results.length > 0, options))) cancel();
    return results[0].status === 'ok' ? results[0].data : null;
  }

  *claim(id: number, force: boolean): Steps<boolean> {
    const { owners, interfaces } = this.plugged;
    if (this.usable && owners.get(id) === this) return true;
    if (
      !this.usable ||
      !this.take(
        interfaces.find((each) => each.id === id),
        force,
      )
    )
      return false;
    let status: TransferStatus | undefined;
    this.plugged.submit({ type: 'claim', interface: id }, (result) => {
      status = result.status;
      this.changes.wakeAll();
    });
    const options = { timeoutMillis: CLAIM_MILLIS, interruptible: false };
    if (!(yield* this.changes.until(() => status !== undefined, options)) || status === 'ok')
      return true;
    if (owners.get(id) === this) owners.delete(id);
    return false;
  }

  release(id: number): boolean {
    const { plugged } = this;
    if (plugged.owners.get(id) !== this) return false;
    plugged.owners.delete(id);
    plugged.resetPipes(id);
    plugged.submit({ type: 'release', interface: id }, () => {});
    return plugged.link.attached;
  }

  *setInterface(id: number, alternateSetting: number): Steps<boolean> {
    const known = this.plugged.interfaces.some(
      (each) => each.id === id && each.alternateSetting === alternateSetting,
    );
    if (!known || !(yield* this.claim(id, false))) return false;
    this.plugged.resetPipes(id);
    return (
      (yield* this.transfer(
        { type: 'setInterface', interface: id, alternateSetting },
        SETUP_MILLIS,
      )) !== null
    );
  }

  /** Linux refuses this while any interface is claimed. */
  *setConfiguration(configuration: number): Steps<boolean> {
    if (this.plugged.owners.size > 0) return false;
    if (!(yield* this.transfer({ type: 'setConfiguration', configuration }, SETUP_MILLIS)))
      return false;
    this.plugged.configured(configuration);
    return true;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    for (const abort of [...this.aborts]) abort();
    for (const id of [...this.plugged.owners.keys()]) this.release(id);
    for (const cleanUp of this.cleanUps) cleanUp();
    this.changes.wakeAll();
  }

  private take(wanted: InterfaceInfo | undefined, force: boolean): boolean {
    const { plugged } = this;
    if (!wanted) return false;
    if (plugged.owners.has(wanted.id)) {
      plugged.warn(`Interface ${wanted.id} is claimed by another connection.`);
      return false;
    }
    if (!plugged.takeFromKernel(wanted, force)) {
      plugged.warn(`Interface ${wanted.id} belongs to a kernel driver. Claim it with force.`);
      return false;
    }
    plugged.owners.set(wanted.id, this);
    return true;
  }

  /** Linux claims the interface that a transfer uses, if the app has not and it is free. */
  private claimFor(request: RequestOf<'usb'>): boolean {
    const { interfaces, owners } = this.plugged;
    let needed: InterfaceInfo | undefined;
    if (request.type === 'read' || request.type === 'write') {
      needed = interfaces.find(({ endpoints }) =>
        endpoints.some(
          (each) => each.address === request.endpoint && transferTypeOf(each) !== 'isochronous',
        ),
      );
    } else if (
      request.type === 'control' &&
      requestKindOf(request) !== 'vendor' &&
      (request.requestType & 0x1f) === RECIPIENT_INTERFACE
    ) {
      needed = interfaces.find(({ id }) => id === (request.index & 0xff));
    } else {
      return true;
    }
    if (!needed) return false;
    if (owners.get(needed.id) === this) return true;
    if (!this.take(needed, false)) return false;
    this.plugged.submit({ type: 'claim', interface: needed.id }, () => {});
    return true;
  }
}
