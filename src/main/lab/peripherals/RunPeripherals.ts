import { setTimeout as sleep } from 'node:timers/promises';
import type { SerialFace } from '@shared/peripherals/serial';
import { hostClock, VirtualClock, type Clock } from '../../peripherals/clock';
import { Drivers } from '../../peripherals/drivers/Drivers';
import { Hub } from '../../peripherals/Hub';
import { busOf, type Station } from '../../peripherals/Station';
import { ToolAccess } from '../../peripherals/ToolAccess';
import type { DeviceHandle } from '../DeviceHandle';
import type { Pace } from '../worker/messages';
import { checkFace, opening, sourceOf, splitFace } from './sources';
import { passTime } from '../pass-time';
import { copySpec, wireRealTime, wireVirtualTime } from './wiring';

/** What a user holds to a device once the app is up. All else is plugged in before it starts. */
const PRESENTED_BUSES: string[] = ['nfc'];
const PRESENTING_MILLIS = 500;

/** One device's peripherals in a run. */
export interface DevicePeripherals {
  /** Lets an app that has just started run for a time. Gives the count of frames drawn since boot. */
  run(millis: number, isDone?: () => Promise<boolean>): Promise<number>;
  /** Where its writes were not those of the device that drives, since the last call. */
  takeDifferences(): string[];
  close(): void;
}

/** What `--attach` names. Each device has its own virtual peripherals, and all share the real ones. */
export class RunPeripherals {
  private readonly drivers = new Drivers();
  private readonly hub = new Hub(hostClock);
  private readonly wanted: { spec: string; face?: SerialFace }[];
  private readonly real = new Map<string, Station>();
  private lastDevice = 0;

  constructor(
    specs: string[],
    private readonly grant: boolean,
    warn: (text: string) => void,
  ) {
    this.wanted = specs.map(splitFace);
    this.hub.setMaxListeners(0);
    this.hub.on('lost', ({ spec }, reason) => warn(`${spec} is gone until it is back: ${reason}`));
    for (const { spec, face } of this.wanted) {
      const source = sourceOf(spec, new VirtualClock(), this.drivers);
      checkFace({ name: spec, bus: busOf(source) }, face);
      if ('open' in source) this.real.set(spec, this.hub.add(source));
    }
  }

  get pace(): Pace {
    return this.real.size > 0 ? 'real' : 'virtual';
  }

  /** Opens the real ones, so that a refusal comes before any run. */
  async open(): Promise<void> {
    const tools = new ToolAccess(this.hub);
    for (const station of this.real.values()) await opening(tools.hold(station));
  }

  /** The first device to connect drives. */
  connect(device: DeviceHandle): DevicePeripherals {
    const id = ++this.lastDevice;
    const virtual = this.pace === 'virtual' ? new VirtualClock() : null;
    const hub = virtual ? new Hub(virtual) : this.hub;
    const socket = virtual
      ? wireVirtualTime(hub, virtual, id, device)
      : wireRealTime(hub, id, device);
    const places = this.wanted.map(({ spec, face }, index) => {
      const station = this.real.get(spec) ?? hub.add(this.ownSource(spec, hub.clock, id, index));
      // A real one that is away is tried again by its station.
      const attach = () => station.attach(socket, { grant: this.grant, face }).catch(() => {});
      return { station, attach, isPresented: PRESENTED_BUSES.includes(station.bus) };
    });
    const presented = places.filter(({ isPresented }) => isPresented);
    for (const { attach, isPresented } of places) if (!isPresented) void attach();

    const differences: string[] = [];
    hub.on('differed', (attachment, summary) => {
      if (attachment.socket === socket) differences.push(`${attachment.station.spec}: ${summary}`);
    });
    const pass = async (millis: number) => {
      if (!virtual) await sleep(millis);
      return device.advance(millis);
    };
    let hasFinished = false;
    return {
      async run(millis, isDone) {
        hasFinished = false;
        const lead = presented.length > 0 ? Math.min(PRESENTING_MILLIS, millis / 2) : 0;
        if (lead > 0) await pass(lead);
        for (const { attach } of presented) void attach();
        const frames = await passTime(pass, millis - lead, isDone);
        for (const { station } of presented) station.detach(socket);
        for (const { station } of places) station.settle(socket);
        hasFinished = true;
        return frames;
      },
      takeDifferences: () => differences.splice(0),
      close() {
        // One that has had its time keeps its place, or a slower device would start to drive.
        if (!hasFinished) hub.disconnect(socket);
      },
    };
  }

  /** Gives the hardware back. */
  async close(): Promise<void> {
    await this.hub.close();
    await this.drivers.close();
  }

  private ownSource(spec: string, clock: Clock, device: number, index: number) {
    return { ...sourceOf(spec, clock, this.drivers), spec: copySpec(spec, device, index) };
  }
}
