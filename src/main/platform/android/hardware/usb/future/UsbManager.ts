import type { PendingIntent } from '@android/app/PendingIntent';
import type { Intent } from '@android/content/Intent';
import type { ParcelFileDescriptor } from '@android/os/ParcelFileDescriptor';
import { api, java, JavaObject } from '@vm';
import { UsbIntent } from '../usb-service';
import { UsbAccessory } from '../UsbAccessory';
import { UsbManager } from '../UsbManager';
import { FutureUsbAccessory } from './UsbAccessory';

/** The add-on library that brought accessories to Android 2.3.4. */
@java('com.android.future.usb.UsbManager', { since: 10, hidden: true })
export class FutureUsbManager extends JavaObject {
  private readonly manager = new UsbManager();

  @api('(Landroid/content/Context;)Lcom/android/future/usb/UsbManager;')
  static getInstance(): FutureUsbManager {
    return new FutureUsbManager();
  }

  @api('(Landroid/content/Intent;)Lcom/android/future/usb/UsbAccessory;')
  static getAccessory(intent: Intent): FutureUsbAccessory | null {
    const accessory = intent.getParcelableExtra(UsbIntent.EXTRA_ACCESSORY);
    return accessory instanceof UsbAccessory ? new FutureUsbAccessory(accessory) : null;
  }

  @api('()[Lcom/android/future/usb/UsbAccessory;')
  getAccessoryList(): FutureUsbAccessory[] | null {
    return this.manager.getAccessoryList()?.map((each) => new FutureUsbAccessory(each)) ?? null;
  }

  @api('(Lcom/android/future/usb/UsbAccessory;)Landroid/os/ParcelFileDescriptor;')
  openAccessory(wanted: FutureUsbAccessory): ParcelFileDescriptor | null {
    return this.manager.openAccessory(wanted.accessory);
  }

  @api('(Lcom/android/future/usb/UsbAccessory;)Z')
  hasPermission(wanted: FutureUsbAccessory): boolean {
    return this.manager.hasPermission(wanted.accessory);
  }

  @api('(Lcom/android/future/usb/UsbAccessory;Landroid/app/PendingIntent;)V')
  requestPermission(wanted: FutureUsbAccessory, answer: PendingIntent): void {
    this.manager.requestPermission(wanted.accessory, answer);
  }
}
