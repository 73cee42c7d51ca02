import {
  DescriptorType,
  parseDescriptors,
  type ConfigurationInfo,
  type UsbDescription,
} from './descriptors';
import { u16 } from './layout';
import {
  failed,
  NO_BYTES,
  requestKindOf,
  StandardRequest,
  succeeded,
  type ControlSetup,
  type UsbOperation,
  type UsbPort,
  type UsbResult,
} from './transfers';

const US_ENGLISH = 0x409;

interface Read {
  length: number;
  done(result: UsbResult): void;
}

/** What every emulated device does alike: the standard requests, and reads that wait for data. */
export abstract class EmulatedDevice implements UsbPort {
  private readonly reads = new Map<number, Read[]>();
  private readonly configurations: ConfigurationInfo[];

  constructor(readonly description: UsbDescription) {
    this.configurations = parseDescriptors(description.descriptors)?.configurations ?? [];
  }

  /** Answers a request of its class or vendor. Null stalls it. */
  protected abstract control(setup: ControlSetup, data: Uint8Array): Uint8Array | null;
  protected abstract write(
    endpoint: number,
    data: Uint8Array,
    done: (result: UsbResult) => void,
  ): void;
  /** Null while the endpoint has nothing to give. */
  protected abstract read(endpoint: number, length: number): UsbResult | null;

  submit(operation: UsbOperation, done: (result: UsbResult) => void): () => void {
    if (operation.type === 'in')
      return this.awaitData(operation.endpoint, { length: operation.length, done });
    if (operation.type === 'out') this.write(operation.endpoint, operation.data, done);
    else done(this.perform(operation));
    return () => {};
  }

  /** Serves the reads that wait on an endpoint, for as long as it has data. */
  protected dataArrived(endpoint: number): void {
    const waiting = this.reads.get(endpoint) ?? [];
    while (waiting.length > 0) {
      const result = this.read(endpoint, waiting[0].length);
      if (!result) return;
      waiting.shift()?.done(result);
    }
  }

  private awaitData(endpoint: number, read: Read): () => void {
    const waiting = this.reads.get(endpoint) ?? [];
    this.reads.set(endpoint, waiting);
    waiting.push(read);
    this.dataArrived(endpoint);
    return () => {
      if (!waiting.includes(read)) return;
      waiting.splice(waiting.indexOf(read), 1);
      read.done(failed('cancelled'));
    };
  }

  private perform(operation: Exclude<UsbOperation, { type: 'in' | 'out' }>): UsbResult {
    if (operation.type !== 'control') return succeeded();
    const standard =
      requestKindOf(operation) === 'standard' ? this.standardRequest(operation) : null;
    const answer = standard ?? this.control(operation, operation.data);
    return answer ? succeeded(answer.slice(0, operation.length)) : failed('stall');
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
