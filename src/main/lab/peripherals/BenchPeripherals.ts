import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import type { BusName, ControlOf, RequestOf } from '@shared/peripherals/buses';
import type { PeripheralRequest, PeripheralsState } from '@shared/peripherals/protocol';
import { hostClock } from '../../peripherals/clock';
import { Drivers } from '../../peripherals/drivers/Drivers';
import { Hub } from '../../peripherals/Hub';
import type { AttachOptions, Socket } from '../../peripherals/Socket';
import type { Station } from '../../peripherals/Station';
import { SUPPORTS } from '../../peripherals/supports';
import { ToolAccess } from '../../peripherals/ToolAccess';
import type { Bench } from '../bench/Bench';
import type { DeviceHandle } from '../DeviceHandle';
import { decodeUserText, readUserText } from '../files';
import { InputError } from '../InputError';
import { clonePeripheral } from './clone';
import { listFound, listStation } from './listing';
import { parsePeripheralFile } from './peripheral-file';
import { PeripheralFolder } from './PeripheralFolder';
import { BUILT_INS, checkFace, describeTrouble, isRealSpec, opening, sourceOf } from './sources';
import { wireRealTime } from './wiring';

const LINK_BUSES = SUPPORTS.filter(({ pair }) => pair).map(({ bus }) => bus);

/** The bench's peripherals: the desk's, the built-in ones and the user's files. */
export class BenchPeripherals extends EventEmitter<{ changed: [] }> {
  readonly hub = new Hub(hostClock);
  readonly tools = new ToolAccess(this.hub);
  private readonly drivers = new Drivers();
  private readonly folder: PeripheralFolder;
  private readonly sockets = new Map<number, Socket>();
  /** The other end of each link between two devices. */
  private readonly otherEnds = new WeakMap<Station, Station>();

  constructor(
    private readonly bench: Bench,
    home: string,
  ) {
    super();
    const { hub, drivers } = this;
    this.folder = new PeripheralFolder(join(home, 'peripherals'));
    for (const { spec } of BUILT_INS) hub.add(sourceOf(spec, hostClock, drivers));
    hub.on('changed', () => this.emit('changed'));
    hub.on('differed', () => this.emit('changed'));
    drivers.on('changed', () => this.emit('changed'));
    drivers.on('crashed', ({ message, fix }) => bench.notify('error', `${message}. ${fix}.`));
    bench.on('booted', (id, handle) => this.wire(id, handle));
    bench.on('removed', (id) => this.unwire(id));
  }

  get state(): PeripheralsState {
    const { found, watched, problems } = this.drivers;
    const { stations } = this.hub;
    const real = [...found.values()].map((each) => {
      const station = stations.get(each.spec);
      return station ? listStation(station, each) : listFound(each);
    });
    const others = [...stations.values()]
      .filter(({ spec, phase }) => !found.has(spec) && !(isRealSpec(spec) && phase === 'idle'))
      .map((station) => listStation(station));
    return {
      peripherals: [...real, ...others],
      looking: [...watched],
      problems: [...problems.values()],
      linkBuses: LINK_BUSES,
    };
  }

  /** Reads the files that were added earlier. One that is flawed is reported, and kept. */
  restore(): void {
    const warn = (error: Error) => this.bench.notify('warning', error.message);
    try {
      for (const name of this.folder.names()) {
        try {
          this.hub.add(this.parseFile(name, readUserText(this.folder.pathOf(name))));
        } catch (error) {
          warn(error as Error);
        }
      }
    } catch (error) {
      warn(error as Error);
    }
  }

  async perform(
    request: Exclude<PeripheralRequest, { type: 'watchTraffic' | 'clearTraffic' }>,
  ): Promise<unknown> {
    const { drivers, tools } = this;
    switch (request.type) {
      case 'discover':
        return request.looking ? drivers.watch(request.bus) : drivers.unwatch(request.bus);
      case 'attach':
        return this.attach(this.station(request.spec), request.device, { face: request.face });
      case 'detach': {
        const station = this.station(request.spec);
        const attached = station.attachments.map(({ socket }) => socket.device);
        this.recordStep(
          'detach',
          station,
          attached.filter((id) => id === (request.device ?? id)),
        );
        return this.detach(station, request.device);
      }
      case 'linkDevices':
        return this.link(request.bus as BusName, request.devices);
      case 'setFaults': {
        const station = this.station(request.spec);
        this.otherEnds.get(station)?.setFaults(request.faults);
        return station.setFaults(request.faults);
      }
      case 'controlPeripheral':
        return this.control(this.station(request.spec), request.control as ControlOf<BusName>);
      case 'openPeripheral': {
        const station = this.station(request.spec);
        return request.open ? opening(tools.hold(station)) : tools.release(station);
      }
      case 'askPeripheral': {
        const asked = request.request as RequestOf<BusName>;
        return opening(tools.ask(this.station(request.spec), asked, request.timeoutMillis));
      }
      case 'addPeripheralFile':
        return this.addFile(
          this.folder.nameFor(request.name, false),
          decodeUserText(request.name, request.bytes),
        );
      case 'removePeripheralFile':
        return this.removeFile(this.station(request.spec));
      case 'clonePeripheral': {
        const station = this.station(request.spec);
        const text = await clonePeripheral(station, tools);
        const fileName = this.folder.nameFor(`${station.name}.yaml`, true);
        return { spec: this.addFile(fileName, text), fileName, text };
      }
    }
  }

  /** Gives the hardware back. */
  async close(): Promise<void> {
    await Promise.all([this.hub.close(), this.drivers.close()]);
  }

  private station(spec: string): Station {
    const known = this.hub.stations.get(spec);
    if (known) return known;
    if (!isRealSpec(spec)) throw new InputError(`There is no peripheral ${spec}`);
    const name = this.drivers.found.get(spec)?.name ?? spec;
    return this.hub.add({ ...sourceOf(spec, hostClock, this.drivers), name });
  }

  private socket(id: number): Socket {
    const socket = this.sockets.get(this.bench.device(id).id);
    if (!socket) throw new InputError('The device is still starting');
    return socket;
  }

  private async attach(station: Station, device: number, options: AttachOptions): Promise<void> {
    if (this.otherEnds.has(station)) throw new InputError('A link joins only its own two devices');
    checkFace(station, options.face);
    const socket = this.socket(device);
    // A real one may refuse to open, and so is recorded once it has.
    const isReal = isRealSpec(station.spec);
    if (!isReal) this.recordStep('attach', station, [device]);
    await opening(station.attach(socket, options));
    if (isReal) this.recordStep('attach', station, [device]);
  }

  private recordStep(type: 'attach' | 'detach', { spec }: Station, ids: (number | null)[]): void {
    const devices = this.bench.devices.filter(({ id }) => ids.includes(id));
    this.bench.steps.recordAll(devices, { type, spec });
  }

  private detach(station: Station, device?: number): void {
    const otherEnd = this.otherEnds.get(station);
    if (otherEnd) return [station, otherEnd].forEach((end) => this.hub.remove(end));
    for (const { socket } of [...station.attachments].reverse())
      if (socket.device !== null && socket.device === (device ?? socket.device))
        station.detach(socket);
  }

  private link(bus: BusName, devices: [number, number]): void {
    if (devices[0] === devices[1]) throw new InputError('A link needs two different devices');
    const [one, other] = devices.map((id) => {
      const { profile, level } = this.bench.device(id).state;
      return { socket: this.socket(id), name: `${profile.name}@${level}` };
    });
    const ends = LINK_BUSES.includes(bus) && this.hub.pair(bus, [one, other]);
    if (!ends)
      throw new InputError(`Devices are linked over ${LINK_BUSES.join(' or ')}, not ${bus}`);
    this.otherEnds.set(ends[0], ends[1]).set(ends[1], ends[0]);
  }

  private control(station: Station, control: ControlOf<BusName>): unknown {
    try {
      const outcome = station.control(control);
      // Signal strength is part of the listing.
      if (control.type === 'rssi') this.emit('changed');
      return outcome;
    } catch (error) {
      throw new InputError((error as Error).message);
    }
  }

  private parseFile(name: string, text: string) {
    const path = this.folder.pathOf(name);
    return { ...parsePeripheralFile(path, text, hostClock, this.drivers), spec: `file:${name}` };
  }

  private addFile(name: string, text: string): string {
    const source = this.parseFile(name, text);
    this.folder.write(name, text);
    return this.hub.add(source).spec;
  }

  private removeFile(station: Station): void {
    const [, name] = /^file:(.*)/.exec(station.spec) ?? [];
    if (!name) throw new InputError(`${station.name} does not come from a file`);
    this.folder.remove(name);
    this.hub.remove(station);
  }

  /** A device that restarts finds its peripherals still attached. */
  private wire(id: number, handle: DeviceHandle): void {
    const old = this.sockets.get(id);
    const socket = wireRealTime(this.hub, id, handle);
    this.sockets.set(id, socket);
    for (const station of this.hub.stations.values()) {
      const attachment = station.attachments.find((each) => each.socket === old);
      if (!attachment) continue;
      station.detach(attachment.socket);
      station
        .attach(socket, attachment.options)
        .catch((error) => this.bench.notify('error', describeTrouble(error)));
    }
  }

  private unwire(id: number): void {
    for (const station of this.hub.stations.values())
      if (station.attachments.some(({ socket }) => socket.device === id)) this.detach(station, id);
    this.sockets.delete(id);
  }
}
