import type { ControlOf } from '@shared/peripherals/buses';
import {
  describeDevice,
  DescriptorType,
  DIRECTION_IN,
  type DevicePlan,
  type InterfacePlan,
} from '@shared/usb/descriptors';
import { EmulatedDevice, type Finish } from '@shared/usb/EmulatedDevice';
import { MessageQueue } from '@shared/usb/queues';
import {
  completed,
  endedBy,
  StandardRequest,
  type ControlSetup,
  type Transferred,
} from '@shared/usb/transfers';
import { every, type Clock, type Timer } from '../clock';

export interface DeviceScript {
  /** A request that none of these matches is stalled. */
  controls: {
    requestType: number;
    request: number;
    value?: number;
    index?: number;
    send?: Uint8Array;
  }[];
  /** `to` is how a write begins. With no `send`, the write itself is sent back. */
  replies: { from?: number; to?: Uint8Array; on: number; send?: Uint8Array; afterMillis: number }[];
  repeats: { everyMillis: number; on: number; send: Uint8Array }[];
}

export type ScriptedPlan = Omit<DevicePlan, 'interfaces'> & {
  interfaces: (InterfacePlan & { reportDescriptor?: Uint8Array })[];
};

/** An endpoint that nobody reads loses what it has to say beyond this many messages. */
const MOST_QUEUED = 1024;

function withHidDescriptors(plan: ScriptedPlan): DevicePlan {
  const interfaces = plan.interfaces.map(({ reportDescriptor: report, ...each }) => {
    if (!report) return each;
    return {
      ...each,
      extra: [
        9,
        DescriptorType.HID,
        0x11,
        1,
        0,
        1,
        DescriptorType.REPORT,
        report.length & 0xff,
        report.length >> 8,
      ],
    };
  });
  return { ...plan, interfaces };
}

/** A USB device that does as a peripheral file says. */
export class ScriptedDevice extends EmulatedDevice {
  private readonly queues = new Map<number, MessageQueue>();
  private readonly timers = new Set<Timer>();

  constructor(
    private readonly plan: ScriptedPlan,
    private readonly script: DeviceScript,
    private readonly clock: Clock,
  ) {
    super(describeDevice(withHidDescriptors(plan)));
    for (const { address, maxPacketSize } of plan.interfaces.flatMap((each) => each.endpoints))
      if (address & DIRECTION_IN) this.queues.set(address, new MessageQueue(maxPacketSize));
  }

  open(): void {
    for (const { everyMillis, on, send } of this.script.repeats) {
      // A repeated report is a reading, and a host that polls late gets no backlog of them.
      this.timers.add(
        every(this.clock, everyMillis, () => this.queues.get(on)?.length || this.send(on, send)),
      );
    }
  }

  control(control: ControlOf<'usb'>): void {
    if (
      control.type !== 'send' ||
      !this.queues.has(control.endpoint) ||
      !(control.data instanceof Uint8Array)
    )
      throw new Error(
        'This USB device has one control: send, with one of its IN endpoints and bytes as its data',
      );
    this.send(control.endpoint, control.data);
  }

  override close(): void {
    super.close();
    for (const timer of this.timers) timer.cancel();
    this.timers.clear();
    for (const queue of this.queues.values()) queue.clear();
  }

  protected serve(setup: ControlSetup, _data: Uint8Array, finish: Finish): void {
    const known = this.script.controls.find(
      ({ requestType, request, value = setup.value, index = setup.index }) =>
        requestType === setup.requestType &&
        request === setup.request &&
        value === setup.value &&
        index === setup.index,
    );
    const wantsReport =
      setup.request === StandardRequest.GET_DESCRIPTOR &&
      setup.value >> 8 === DescriptorType.REPORT;
    const report = wantsReport ? this.plan.interfaces.at(setup.index)?.reportDescriptor : undefined;
    finish(known || report ? completed(known?.send ?? report) : endedBy('stall'));
  }

  protected write(endpoint: number, data: Uint8Array, finish: Finish): void {
    finish(completed());
    const reply = this.script.replies.find(
      ({ from = endpoint, to }) =>
        from === endpoint && (to?.every((byte, at) => data[at] === byte) ?? true),
    );
    if (!reply) return;
    const timer = this.clock.after(reply.afterMillis, () => {
      this.timers.delete(timer);
      this.send(reply.on, reply.send ?? data);
    });
    this.timers.add(timer);
  }

  protected read(endpoint: number, length: number): Transferred | null {
    return this.queues.get(endpoint)?.take(length) ?? null;
  }

  private send(endpoint: number, message: Uint8Array): void {
    const queue = this.queues.get(endpoint);
    if (queue && queue.length < MOST_QUEUED) queue.push(message);
    this.dataArrived(endpoint);
  }
}
