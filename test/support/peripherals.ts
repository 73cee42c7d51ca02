import type { BusName, ControlOf } from '@shared/peripherals/buses';
import type { Faults } from '@shared/peripherals/link';
import type { Peripheral } from '@shared/peripherals/peripheral';
import type { DeviceHandle } from '../../src/main/lab/DeviceHandle';
import { sourceOf } from '../../src/main/lab/peripherals/sources';
import { wireVirtualTime } from '../../src/main/lab/peripherals/wiring';
import type { VirtualContext } from '../../src/main/peripherals/bus-support';
import { VirtualClock } from '../../src/main/peripherals/clock';
import { Drivers } from '../../src/main/peripherals/drivers/Drivers';
import { Hub } from '../../src/main/peripherals/Hub';
import type { AttachOptions, Socket } from '../../src/main/peripherals/Socket';
import type { Station } from '../../src/main/peripherals/Station';
import type { TestDevice } from './device';

/** `virtual:NAME`, a peripheral file, or a maker of the test's own peripheral. */
export type PeripheralSpec = string | ((context: VirtualContext) => Peripheral);

/** Devices on one desk take turns of this length. */
const TURN_MILLIS = 10;

/** A hub on a virtual clock, with the devices that share its peripherals. */
export class TestDesk {
  readonly clock = new VirtualClock();
  readonly hub = new Hub(this.clock);
  private readonly sockets = new Map<DeviceHandle, Socket>();

  socketOf(device: TestDevice) {
    if (device.desk && device.desk !== this)
      throw new Error('Link or share before the second device has peripherals of its own');
    device.desk = this;
    const { handle } = device;
    const socket =
      this.sockets.get(handle) ??
      wireVirtualTime(this.hub, this.clock, this.sockets.size + 1, handle);
    this.sockets.set(handle, socket);
    return socket;
  }

  add(spec: PeripheralSpec) {
    const { clock, hub } = this;
    const name = 'Test peripheral';
    const source =
      typeof spec === 'string'
        ? sourceOf(spec, clock, new Drivers())
        : { name, peripheral: spec({ clock, name }) };
    return hub.add({ ...source, spec: `test:${hub.stations.size}` });
  }

  /** Moves every device on the desk, and gives the frames that `asker` has drawn. */
  async advance(asker: DeviceHandle, millis: number) {
    if (this.sockets.size === 1) return asker.advance(millis);
    let frames = 0;
    let left = millis;
    do {
      for (const handle of this.sockets.keys()) {
        const drawn = await handle.advance(Math.min(left, TURN_MILLIS));
        if (handle === asker) frames = drawn;
      }
    } while ((left -= TURN_MILLIS) > 0);
    return frames;
  }
}

/** An attached peripheral. Each change is followed by enough device time for it to show. */
export class TestPeripheral {
  constructor(
    private readonly desk: TestDesk,
    private readonly device: TestDevice,
    private readonly stations: Station[],
  ) {}

  /** The virtual peripheral itself. */
  get peripheral() {
    return this.stations[0].peripheral;
  }

  get traffic() {
    const specs = this.stations.map(({ spec }) => spec);
    return this.desk.hub.traffic.entries().filter(({ spec }) => specs.includes(spec));
  }

  /** Attaches it again, or to another device, which follows the first. */
  async attach(device = this.device, options: AttachOptions & { millis?: number } = {}) {
    await this.stations[0].attach(this.desk.socketOf(device), options);
    await device.advance(options.millis);
  }

  /** From one device, or from all. */
  async detach(device?: TestDevice) {
    for (const station of this.stations) {
      for (const { socket } of station.attachments)
        if (!device || socket === this.desk.socketOf(device)) station.detach(socket);
    }
    await this.device.advance();
  }

  async setFaults(faults: Partial<Faults>, millis?: number) {
    for (const station of this.stations) station.setFaults(faults);
    await this.device.advance(millis);
  }

  async control(control: ControlOf<BusName>, millis?: number) {
    const answer = this.stations[0].control(control);
    await this.device.advance(millis);
    return answer;
  }
}

export async function attachPeripheral(
  device: TestDevice,
  spec: PeripheralSpec,
  options?: AttachOptions & { millis?: number },
) {
  const desk = device.desk ?? new TestDesk();
  const peripheral = new TestPeripheral(desk, device, [desk.add(spec)]);
  await peripheral.attach(device, options);
  return peripheral;
}

/** Joins two devices over a bus. From then on, time passes for both when it does for either. */
export async function linkDevices(one: TestDevice, other: TestDevice, bus: BusName) {
  const desk = one.desk ?? other.desk ?? new TestDesk();
  const stations = desk.hub.pair(bus, [
    { socket: desk.socketOf(one), name: 'First device' },
    { socket: desk.socketOf(other), name: 'Second device' },
  ]);
  if (!stations) throw new Error(`The ${bus} bus joins no devices`);
  await one.advance();
  return new TestPeripheral(desk, one, stations);
}
