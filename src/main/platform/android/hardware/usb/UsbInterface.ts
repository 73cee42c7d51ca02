import { Parcelable } from '@android/os/Parcelable';
import type { InterfaceInfo } from '@shared/usb/descriptors';
import { api, field, java } from '@vm';
import { elementAt, listed } from './elements';
import { UsbEndpoint } from './UsbEndpoint';
import { UsbValue, valueCreator } from './UsbValue';

export type InterfaceFields = Omit<InterfaceInfo, 'name' | 'extra'> & { name: string | null };

@java('android.hardware.usb.UsbInterface', { since: 12, implements: [Parcelable] })
export class UsbInterface extends UsbValue<InterfaceFields> {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator(
    (fields: InterfaceFields) => new UsbInterface(fields),
  );

  readonly endpoints = this.fields.endpoints.map((each) => new UsbEndpoint(each));

  @api('()I') getId(): number {
    return this.fields.id;
  }
  @api('()I', { since: 21 }) getAlternateSetting(): number {
    return this.fields.alternateSetting;
  }
  @api('()Ljava/lang/String;', { since: 21 }) getName(): string | null {
    return this.fields.name;
  }
  @api('()I') getInterfaceClass(): number {
    return this.fields.class;
  }
  @api('()I') getInterfaceSubclass(): number {
    return this.fields.subclass;
  }
  @api('()I') getInterfaceProtocol(): number {
    return this.fields.protocol;
  }
  @api('()I') getEndpointCount(): number {
    return this.endpoints.length;
  }
  @api('(I)Landroid/hardware/usb/UsbEndpoint;') getEndpoint(index: number): UsbEndpoint {
    return elementAt(this.endpoints, index);
  }

  override toString(): string {
    const { id, alternateSetting, name, class: kind, subclass, protocol } = this.fields;
    return `UsbInterface[mId=${id},mAlternateSetting=${alternateSetting},mName=${name},mClass=${kind},mSubclass=${subclass},mProtocol=${protocol},mEndpoints=[${listed(this.endpoints)}]`;
  }
}
