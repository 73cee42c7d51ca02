import type { PendingIntent } from '@android/app/PendingIntent';
import { registerSystemService } from '@android/content/system-services';
import { ParcelFileDescriptor } from '@android/os/ParcelFileDescriptor';
import { writeLog } from '@android/util/logcat';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { nonNull } from '@java/util/checks';
import { HashMap } from '@java/util/HashMap';
import { api, java, JavaObject } from '@vm';
import { usbService, type UsbTarget } from './usb-service';
import type { UsbAccessory } from './UsbAccessory';
import type { UsbDevice } from './UsbDevice';
import { UsbDeviceConnection } from './UsbDeviceConnection';

@java('android.hardware.usb.UsbManager', { since: 12 })
export class UsbManager extends JavaObject {
  @api('()Ljava/util/HashMap;') getDeviceList(): HashMap<string, UsbDevice> {
    const list = new HashMap<string, UsbDevice>();
    for (const { device } of usbService().devices) list.put(device.getDeviceName(), device);
    return list;
  }

  /** Android logs the reason and gives null, whatever went wrong. */
  @api('(Landroid/hardware/usb/UsbDevice;)Landroid/hardware/usb/UsbDeviceConnection;') openDevice(
    device: UsbDevice | null,
  ): UsbDeviceConnection | null {
    const plugged = usbService().devices.find((each) => each.device.equals(device));
    if (plugged && usbService().hasPermission(plugged.device))
      return new UsbDeviceConnection(plugged);
    const name = device?.getDeviceName() ?? null;
    const reason = plugged
      ? `java.lang.SecurityException: User has not given permission to device ${name}`
      : `java.lang.IllegalArgumentException: device ${name} does not exist or is restricted`;
    writeLog('E', 'UsbManager', `exception in UsbManager.openDevice\n${reason}`);
    return null;
  }

  @api('()[Landroid/hardware/usb/UsbAccessory;') getAccessoryList(): UsbAccessory[] | null {
    const { accessory } = usbService();
    return accessory && [accessory.accessory];
  }

  @api('(Landroid/hardware/usb/UsbAccessory;)Landroid/os/ParcelFileDescriptor;') openAccessory(
    accessory: UsbAccessory,
  ): ParcelFileDescriptor | null {
    const plugged = usbService().accessory;
    if (!plugged) throw new IllegalArgumentException('no accessory attached');
    if (!plugged.accessory.equals(accessory))
      throw new IllegalArgumentException(
        `${accessory} does not match current accessory ${plugged.accessory}`,
      );
    if (!usbService().hasPermission(accessory)) accessory.refuse();
    const stream = plugged.open();
    if (stream) return ParcelFileDescriptor.overStream(stream);
    writeLog('E', 'UsbManager', 'could not open /dev/usb_accessory: it is open already');
    return null;
  }

  @api('(Landroid/hardware/usb/UsbDevice;)Z')
  @api('(Landroid/hardware/usb/UsbAccessory;)Z')
  hasPermission(target: UsbTarget): boolean {
    return usbService().hasPermission(nonNull(target));
  }

  @api('(Landroid/hardware/usb/UsbDevice;Landroid/app/PendingIntent;)V')
  @api('(Landroid/hardware/usb/UsbAccessory;Landroid/app/PendingIntent;)V')
  requestPermission(target: UsbTarget, answer: PendingIntent): void {
    usbService().requestPermission(nonNull(target), nonNull(answer));
  }
}

registerSystemService('usb', {
  className: 'android.hardware.usb.UsbManager',
  since: 12,
  create: () => new UsbManager(),
});
