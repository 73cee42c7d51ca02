import type { RequestOf } from '../peripherals/buses';
import { succeeded } from '../peripherals/link';
import type { Answer, Cancel, Peripheral } from '../peripherals/peripheral';
import {
  DescriptorType,
  parseDescriptors,
  type ConfigurationInfo,
  type UsbDescription,
} from './descriptors';
import { u16 } from './layout';
import {
  completed,
  endedBy,
  NO_BYTES,
  requestKindOf,
  StandardRequest,
  type ControlSetup,
  type Transferred,
} from './transfers';

const US_ENGLISH = 0x409;

export type Finish = (result: Transferred) => void;
/** The way to cancel a request, unless it has been answered. */
export type Pending = ReturnType<Peripheral['request']>;

interface Read {
  length: number;
  finish: Finish;
}

/** What every emulated device does alike: the standard requests, and reads that wait for data. */
export abstract class EmulatedDevice implements Peripheral<'usb'> {
  readonly bus = 'usb';
  private readonly reads = new Map<number, Read[]>();
  private readonly configurations: ConfigurationInfo[];

  constructor(readonly description: UsbDescription) {
    this.configurations = parseDescriptors(description.descriptors)?.configurations ?? [];
  }

  abstract open(): void;
  /** Answers a control request that is not a standard one. */
  protected abstract serve(setup: ControlSetup, data: Uint8Array, finish: Finish): Pending;
  protected abstract write(endpoint: number, data: Uint8Array, finish: Finish): Pending;
  /** Null while the endpoint has nothing to give. */
  protected abstract read(endpoint: number, length: number): Transferred | null;

  request(request: RequestOf<'usb'>, answer: Answer<'usb'>): Pending {
    const finish: Finish = (result) => answer(succeeded(result));
    switch (request.type) {
      case 'read':
        return this.awaitData(request.endpoint, { length: request.length, finish });
      case 'write':
        return this.write(request.endpoint, request.data, finish);
      case 'control': {
        const reply: Finish = ({ status, data }) =>
          finish({ status, data: data.slice(0, request.length) });
        const standard = requestKindOf(request) === 'standard' && this.standardRequest(request);
        return standard ? reply(completed(standard)) : this.serve(request, request.data, reply);
      }
      default:
        return finish(completed());
    }
  }

  close(): void {
    this.reads.clear();
  }

  /** Serves the reads that wait on an endpoint, for as long as it has data. */
  protected dataArrived(endpoint: number): void {
    const waiting = this.reads.get(endpoint) ?? [];
    while (waiting.length > 0) {
      const result = this.read(endpoint, waiting[0].length);
      if (!result) return;
      waiting.shift()?.finish(result);
    }
  }

  private awaitData(endpoint: number, read: Read): Cancel {
    const waiting = this.reads.get(endpoint) ?? [];
    this.reads.set(endpoint, waiting);
    waiting.push(read);
    this.dataArrived(endpoint);
    return () => {
      if (!waiting.includes(read)) return;
      waiting.splice(waiting.indexOf(read), 1);
      read.finish(endedBy('cancelled'));
    };
  }

  private standardRequest({ request, value }: ControlSetup): Uint8Array | null {
    switch (request) {
      case StandardRequest.GET_STATUS:
        return Uint8Array.of(0, 0);
      case StandardRequest.GET_DESCRIPTOR:
        return this.descriptor(value >> 8, value & 0xff);
      case StandardRequest.GET_CONFIGURATION:
        return Uint8Array.of(1);
      case StandardRequest.GET_INTERFACE:
        return Uint8Array.of(0);
      case StandardRequest.SET_CONFIGURATION:
        return value <= 1 ? NO_BYTES : null;
      case StandardRequest.CLEAR_FEATURE:
      case StandardRequest.SET_INTERFACE:
        return value === 0 ? NO_BYTES : null;
      default:
        return null;
    }
  }

  private descriptor(type: number, index: number): Uint8Array | null {
    const { descriptors, strings } = this.description;
    if (type === DescriptorType.DEVICE) return descriptors.subarray(0, descriptors[0]);
    if (type === DescriptorType.CONFIGURATION) return this.configurations.at(index)?.bytes ?? null;
    if (type !== DescriptorType.STRING || (index !== 0 && !(index in strings))) return null;
    const units =
      index === 0 ? [US_ENGLISH] : strings[index].split('').map((each) => each.charCodeAt(0));
    return Uint8Array.of(2 + units.length * 2, type, ...units.flatMap(u16.write));
  }
}
