import { Parcelable } from '@android/os/Parcelable';
import { api, field, java } from '@vm';
import { elementAt, listed } from './elements';
import { UsbInterface, type InterfaceFields } from './UsbInterface';
import { UsbValue, valueCreator } from './UsbValue';

const SELF_POWERED = 0x40;
const REMOTE_WAKEUP = 0x20;

export interface ConfigurationFields {
  id: number;
  name: string | null;
  attributes: number;
  maxPower: number;
  interfaces: InterfaceFields[];
}

@java('android.hardware.usb.UsbConfiguration', { since: 21, implements: [Parcelable] })
export class UsbConfiguration extends UsbValue<ConfigurationFields> {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator(
    (fields: ConfigurationFields) => new UsbConfiguration(fields),
  );

  readonly interfaces = this.fields.interfaces.map((each) => new UsbInterface(each));

  @api('()I') getId(): number {
    return this.fields.id;
  }
  @api('()Ljava/lang/String;') getName(): string | null {
    return this.fields.name;
  }
  @api('()Z') isSelfPowered(): boolean {
    return (this.fields.attributes & SELF_POWERED) !== 0;
  }
  @api('()Z') isRemoteWakeup(): boolean {
    return (this.fields.attributes & REMOTE_WAKEUP) !== 0;
  }
  @api('()I') getMaxPower(): number {
    return this.fields.maxPower * 2;
  }
  @api('()I') getInterfaceCount(): number {
    return this.interfaces.length;
  }
  @api('(I)Landroid/hardware/usb/UsbInterface;') getInterface(index: number): UsbInterface {
    return elementAt(this.interfaces, index);
  }

  override toString(): string {
    const { id, name, attributes, maxPower } = this.fields;
    return `UsbConfiguration[mId=${id},mName=${name},mAttributes=${attributes},mMaxPower=${maxPower},mInterfaces=[${listed(this.interfaces)}]`;
  }
}
