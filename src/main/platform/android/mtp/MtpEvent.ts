import { IllegalStateException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';

/** The events whose first parameter is each of these. */
const OBJECT_EVENTS = [0x4002, 0x4003, 0x4007, 0x4009, 0xc801, 0xc803];
const STORAGE_EVENTS = [0x4004, 0x4005, 0x400a, 0x400c];
const DEVICE_PROPERTY_CHANGED = 0x4006;
const CAPTURE_COMPLETE = 0x400d;
const OBJECT_PROPERTY_CHANGED = 0xc801;
const OBJECT_PROPERTY_DESCRIPTION_CHANGED = 0xc802;

@java('android.mtp.MtpEvent', { since: 24 })
export class MtpEvent extends JavaObject {
  constructor(
    private readonly code: number,
    private readonly parameters: number[],
  ) {
    super();
  }

  @api('()I') getEventCode(): number {
    return this.code;
  }
  @api('()I') getParameter1(): number {
    return this.parameters.at(0) ?? 0;
  }
  @api('()I') getParameter2(): number {
    return this.parameters.at(1) ?? 0;
  }
  @api('()I') getParameter3(): number {
    return this.parameters.at(2) ?? 0;
  }
  @api('()I') getObjectHandle(): number {
    return this.parameter('objectHandle', OBJECT_EVENTS);
  }
  @api('()I') getStorageId(): number {
    return this.parameter('storageID', STORAGE_EVENTS);
  }
  @api('()I') getDevicePropCode(): number {
    return this.parameter('devicePropCode', [DEVICE_PROPERTY_CHANGED]);
  }
  @api('()I') getTransactionId(): number {
    return this.parameter('transactionID', [CAPTURE_COMPLETE]);
  }

  @api('()I') getObjectPropCode(): number {
    if (this.code === OBJECT_PROPERTY_CHANGED) return this.getParameter2();
    return this.parameter('objectPropCode', [OBJECT_PROPERTY_DESCRIPTION_CHANGED]);
  }

  @api('()I') getObjectFormatCode(): number {
    return this.parameter('objectFormatCode', [OBJECT_PROPERTY_DESCRIPTION_CHANGED], 1);
  }

  private parameter(name: string, events: number[], index = 0): number {
    if (events.includes(this.code)) return this.parameters.at(index) ?? 0;
    throw new IllegalStateException(`Cannot obtain ${name} for the event: ${this.code}.`);
  }
}
