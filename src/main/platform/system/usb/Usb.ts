import type { PendingIntent } from '@android/app/PendingIntent';
import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { presentAs, watchBus } from '@android/hardware/peripherals';
import { CdcAcmChip } from '@android/hardware/usb/faces/CdcAcmChip';
import { FtdiChip } from '@android/hardware/usb/faces/FtdiChip';
import { PluggedAccessory } from '@android/hardware/usb/host/PluggedAccessory';
import { PluggedDevice } from '@android/hardware/usb/host/PluggedDevice';
import {
  provideUsbService,
  type UsbService,
  type UsbTarget,
} from '@android/hardware/usb/usb-service';
import { writeLog } from '@android/util/logcat';
import { hasFeature } from '@rules/features';
import { parseDescriptors } from '@shared/usb/descriptors';
import { apiLevel, currentProcess } from '@vm';
import { callingPackage } from '../app/caller';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { System } from '../System';
import { forgetDefaults } from './defaults';
import { answerRequest, UsbAccess } from './UsbAccess';

/** Address 1 of bus 1 is its root hub. */
const FIRST_ID = 1002;
const ADDRESSES = 126;
/** The add-on library for accessories is older than their feature's name. */
const ADD_ON_LEVEL = 10;
const FEATURE_LEVEL = 12;

/** The device's USB port: what is plugged into it, and who may use that. */
export class Usb implements UsbService {
  devices: PluggedDevice[] = [];
  accessory: PluggedAccessory | null = null;
  private readonly accesses = new Set<UsbAccess>();
  private plugCount = 0;

  constructor(private readonly system: System) {
    provideUsbService(this);
    watchBus('usb', (link) => this.deviceAttached(link));
    watchBus('serial', (link) => {
      const { face, chip } = link.description;
      if (face === 'accessory') this.accessoryAttached(link);
      if (face === 'usb')
        presentAs(link, chip === 'ftdi' ? new FtdiChip(link) : new CdcAcmChip(link));
    });
  }

  hasPermission(target: UsbTarget): boolean {
    const owner = callingPackage(this.system);
    return owner !== null && (this.accessTo(target)?.permits(owner) ?? false);
  }

  requestPermission(target: UsbTarget, answer: PendingIntent): void {
    const owner = callingPackage(this.system);
    const access = this.accessTo(target);
    if (owner && access) access.request(owner, answer);
    else answerRequest(answer, target, false);
  }

  closeWithProcess(close: () => void): () => void {
    const listeners = this.system.processes.of(currentProcess())?.endListeners;
    listeners?.add(close);
    return () => listeners?.delete(close);
  }

  /** The user has turned to something else. */
  dismissQuestions(): void {
    for (const access of this.accesses) access.dismissQuestions();
  }

  forget(owner: InstalledPackage): void {
    forgetDefaults(owner.name);
    for (const access of this.accesses) access.revoke(owner);
  }

  private accessTo(target: UsbTarget): UsbAccess | undefined {
    return [...this.accesses].find((access) => access.target.equals(target));
  }

  private deviceAttached(link: PeripheralLink<'usb'>): void {
    const info = parseDescriptors(link.description.descriptors);
    if (!hasFeature(this.system.screen.profile, apiLevel(), 'android.hardware.usb.host'))
      return ignore(
        link,
        `this device is no USB host, which takes level ${FEATURE_LEVEL} and android.hardware.usb.host`,
      );
    if (!info) return ignore(link, 'it has no device descriptor');
    const plugged = new PluggedDevice(link, info, this.nextId());
    this.devices.push(plugged);
    this.admit(
      link,
      plugged.device,
      () => (this.devices = this.devices.filter((each) => each !== plugged)),
    );
  }

  private accessoryAttached(link: PeripheralLink<'serial'>): void {
    if (
      apiLevel() < ADD_ON_LEVEL ||
      !hasFeature(
        this.system.screen.profile,
        Math.max(apiLevel(), FEATURE_LEVEL),
        'android.hardware.usb.accessory',
      )
    )
      return ignore(
        link,
        `this device takes no accessory, which needs level ${ADD_ON_LEVEL} and android.hardware.usb.accessory`,
      );
    if (this.accessory) return ignore(link, 'a device takes one accessory at a time');
    this.accessory = new PluggedAccessory(link);
    this.admit(link, this.accessory.accessory, () => (this.accessory = null));
  }

  private admit(
    link: PeripheralLink<'usb'> | PeripheralLink<'serial'>,
    target: UsbTarget,
    remove: () => void,
  ): void {
    const access = new UsbAccess(this.system, target, link.granted);
    this.accesses.add(access);
    link.listen({
      detached: () => {
        remove();
        this.accesses.delete(access);
        access.detached();
      },
    });
    access.attached();
  }

  /** As on Linux, what is plugged in again has a new address. */
  private nextId(): number {
    const id = FIRST_ID + (this.plugCount++ % ADDRESSES);
    const taken = this.devices.some(({ device }) => device.getDeviceId() === id);
    return taken && this.devices.length < ADDRESSES ? this.nextId() : id;
  }
}

function ignore({ name }: { name: string }, reason: string): void {
  writeLog('W', 'UsbService', `Apps cannot see ${name}: ${reason}`);
}
