import { hostCrypto } from '@apk/load-later';
import { Vibrator } from '@android/os/Vibrator';
import { listOf, type ArrayList } from '@java/util/ArrayList';
import { api, java, JavaObject } from '@vm';
import { axisName } from './axes';
import { DeviceId, inputDevices, type AxisRange, type InputDeviceFacts } from './input-devices';
import { KeyCharacterMap } from './KeyCharacterMap';

const KeyboardType = { NONE: 0, NON_ALPHABETIC: 1, ALPHABETIC: 2 };

@java('android.view.InputDevice$MotionRange', { since: 9 })
export class MotionRange extends JavaObject {
  constructor(private readonly range: AxisRange) {
    super();
  }

  @api('()I', { since: 12 }) getAxis(): number {
    return this.range.axis;
  }

  @api('()I', { since: 12 }) getSource(): number {
    return this.range.source;
  }

  @api('(I)Z', { since: 18 }) isFromSource(source: number): boolean {
    return (this.range.source & source) === source;
  }

  @api('()F') getMin(): number {
    return this.range.min;
  }

  @api('()F') getMax(): number {
    return this.range.max;
  }

  @api('()F') getRange(): number {
    return this.range.max - this.range.min;
  }

  @api('()F') getFlat(): number {
    return this.range.flat ?? 0;
  }

  /** The lab adds no noise. */
  @api('()F') getFuzz(): number {
    return 0;
  }

  /** 0 stands for unknown. */
  @api('()F', { since: 18 }) getResolution(): number {
    return 0;
  }
}

@java('android.view.InputDevice', { since: 9 })
export class InputDevice extends JavaObject {
  constructor(private readonly facts: InputDeviceFacts) {
    super();
  }

  @api('(I)Landroid/view/InputDevice;') static getDevice(id: number): InputDevice | null {
    const facts = inputDevices.get(id);
    return facts ? new InputDevice(facts) : null;
  }

  @api('()[I') static getDeviceIds(): Int32Array {
    return Int32Array.from(inputDevices.keys());
  }

  @api('()I') getId(): number {
    return this.facts.id;
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.facts.name;
  }

  /** The same each time that a device is plugged in. */
  @api('()Ljava/lang/String;', { since: 16 }) getDescriptor(): string {
    return hostCrypto()
      .createHash('sha1')
      .update(
        [this.getName(), this.getVendorId(), this.getProductId(), this.getControllerNumber()].join(
          ':',
        ),
      )
      .digest('hex');
  }

  @api('()I', { since: 19 }) getVendorId(): number {
    return this.facts.vendorId ?? 0;
  }

  @api('()I', { since: 19 }) getProductId(): number {
    return this.facts.productId ?? 0;
  }

  @api('()I', { since: 19 }) getControllerNumber(): number {
    return this.facts.controllerNumber ?? 0;
  }

  @api('()I') getSources(): number {
    return this.facts.sources;
  }

  @api('(I)Z', { since: 21 }) supportsSource(source: number): boolean {
    return (this.facts.sources & source) === source;
  }

  @api('()Z', { since: 16 }) isVirtual(): boolean {
    return this.facts.id < 0;
  }

  @api('()Z', { since: 29 }) isExternal(): boolean {
    return this.facts.id >= DeviceId.MOUSE;
  }

  @api('()Z', { since: 27 }) isEnabled(): boolean {
    return inputDevices.has(this.facts.id);
  }

  @api('()Z', { since: 23 }) hasMicrophone(): boolean {
    return false;
  }

  @api('()I') getKeyboardType(): number {
    const { keys } = this.facts;
    if (keys === 'all') return KeyboardType.ALPHABETIC;
    return keys.length > 0 ? KeyboardType.NON_ALPHABETIC : KeyboardType.NONE;
  }

  @api('()Landroid/view/KeyCharacterMap;') getKeyCharacterMap(): KeyCharacterMap {
    return KeyCharacterMap.load(this.facts.id);
  }

  @api('([I)[Z', { since: 19 }) hasKeys(codes: Int32Array): Uint8Array {
    const { keys } = this.facts;
    return keys === 'all'
      ? KeyCharacterMap.deviceHasKeys(codes)
      : Uint8Array.from(codes, (code) => Number(keys.includes(code)));
  }

  @api('(I)Landroid/view/InputDevice$MotionRange;')
  @api('(II)Landroid/view/InputDevice$MotionRange;', { since: 12 })
  getMotionRange(axis: number, source?: number): MotionRange | null {
    const range = this.facts
      .ranges()
      .find((each) => each.axis === axis && each.source === (source ?? each.source));
    return range ? new MotionRange(range) : null;
  }

  @api('()Ljava/util/List;', { since: 12 }) getMotionRanges(): ArrayList<MotionRange> {
    return listOf(this.facts.ranges().map((range) => new MotionRange(range)));
  }

  @api('()Landroid/os/Vibrator;', { since: 16 }) getVibrator(): Vibrator {
    return new Vibrator(false);
  }

  override toString(): string {
    const { id, name, sources } = this.facts;
    const ranges = this.facts
      .ranges()
      .map(
        ({ axis, source, min, max, flat = 0 }) =>
          `    ${axisName(axis)}: source=0x${source.toString(16)} min=${min} max=${max} flat=${flat}\n`,
      );
    return `Input Device ${id}: ${name}\n  Descriptor: ${this.getDescriptor()}\n  Sources: 0x${sources.toString(16)}\n${ranges.join('')}`;
  }
}
