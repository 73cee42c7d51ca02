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
  /** As `run`, with no peripheral coming or going. */
  pass(millis: number): Promise<number>;
  /** The tags that `run` holds to the device. */
  readonly presentable: string[];
  attach(spec: string, grant?: boolean): void;
  detach(spec: string): void;
  attached(): string[];
  /** The device has had its time. */
  settle(): void;
  /** Where its writes were not those of the device that drives, since the last call. */
  takeDifferences(): string[];
  close(): void;
}

/** What `--attach` names. Each device has its own virtual peripherals, and all share the real ones. */
export class RunPeripherals {
  private readonly drivers = new Drivers();
  private readonly hub = new Hub(hostClock);
  private readonly real = new Map<string, Station>();
  private lastDevice = 0;

  /** @param later What flows attach as they go. */
  constructor(
    private readonly specs: string[],
    private readonly grant: boolean,
    warn: (text: string) => void,
    later: string[] = [],
  ) {
    this.hub.setMaxListeners(0);
    this.hub.on('lost', ({ spec }, reason) => warn(`${spec} is gone until it is back: ${reason}`));
    for (const { spec, face } of [...specs, ...later].map(splitFace)) {
      const source = sourceOf(spec, new VirtualClock(), this.drivers);
      checkFace({ name: spec, bus: busOf(source) }, face);
      if ('open' in source && !this.real.has(spec)) this.real.set(spec, this.hub.add(source));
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
    const places = new Map<string, { station: Station; face?: SerialFace }>();
    const placeOf = (text: string, key = text) => {
      const { spec, face } = splitFace(text);
      const place = places.get(key) ?? {
        station: this.real.get(spec) ?? hub.add(this.ownSource(spec, hub.clock, id, places.size)),
        face,
      };
      places.set(key, place);
      return place;
    };
    // A real one that is away is tried again by its station.
    const attach = ({ station, face }: ReturnType<typeof placeOf>, grant = this.grant) =>
      void station.attach(socket, { grant, face }).catch(() => {});
    // A spec that is given twice is two peripherals.
    const first = this.specs.map((text, index) =>
      placeOf(text, places.has(text) ? `${text} ${index}` : text),
    );
    const presented = first.filter(({ station }) => PRESENTED_BUSES.includes(station.bus));
    for (const place of first) if (!presented.includes(place)) attach(place);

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
        for (const place of presented) attach(place);
        const frames = await passTime(pass, millis - lead, isDone);
        for (const { station } of presented) station.detach(socket);
        this.settle();
        return frames;
      },
      pass,
      presentable: this.specs.filter((_, index) => presented.includes(first[index])),
      attach: (spec, grant) => attach(placeOf(spec), grant),
      detach: (spec) => places.get(spec)?.station.detach(socket),
      attached: () =>
        [...places].flatMap(([spec, { station }]) =>
          station.attachments.some((each) => each.socket === socket) ? spec : [],
        ),
      settle() {
        for (const { station } of places.values()) station.settle(socket);
        hasFinished = true;
      },
      takeDifferences: () => differences.splice(0),
      close() {
        // One that has had its time keeps its place, or a slower device would start to drive.
        if (!hasFinished) hub.disconnect(socket);
      },
    };
  }

  /** Takes the devices that have had their time off the real peripherals, so that others can drive. */
  dismissDevices(): void {
    for (const station of this.real.values())
      for (const { socket } of station.attachments.toReversed())
        if (socket.device !== null) station.detach(socket);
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
