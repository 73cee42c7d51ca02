import { Parcelable } from '@android/os/Parcelable';
import { DIRECTION_IN, type EndpointInfo } from '@shared/usb/descriptors';
import { api, field, java } from '@vm';
import { UsbValue, valueCreator } from './UsbValue';

@java('android.hardware.usb.UsbEndpoint', { since: 12, implements: [Parcelable] })
export class UsbEndpoint extends UsbValue<EndpointInfo> {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator(
    (fields: EndpointInfo) => new UsbEndpoint(fields),
  );

  @api('()I') getAddress(): number {
    return this.fields.address;
  }
  @api('()I') getEndpointNumber(): number {
    return this.fields.address & 0xf;
  }
  @api('()I') getDirection(): number {
    return this.fields.address & DIRECTION_IN;
  }
  @api('()I') getAttributes(): number {
    return this.fields.attributes;
  }
  @api('()I') getType(): number {
    return this.fields.attributes & 3;
  }
  @api('()I') getMaxPacketSize(): number {
    return this.fields.maxPacketSize;
  }
  @api('()I') getInterval(): number {
    return this.fields.interval;
  }

  override toString(): string {
    const { address, attributes, maxPacketSize, interval } = this.fields;
    return `UsbEndpoint[mAddress=${address},mAttributes=${attributes},mMaxPacketSize=${maxPacketSize},mInterval=${interval}]`;
  }
}
