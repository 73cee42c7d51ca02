import { rule } from './rule';

/** The most that one transfer moves where transfers are capped. */
export const USB_TRANSFER_CAP = 16_384;

export const usbTransfersUncapped = rule({
  name: 'usb-large-transfers',
  description:
    'A USB transfer may be of any size. Before, bulkTransfer and UsbRequest.queue move at most 16,384 bytes.',
  device: 28,
});

export const usbRequestMovesPosition = rule({
  name: 'usb-request-position',
  description: "A finished UsbRequest sets its buffer's position to the number of bytes moved.",
  device: 17,
});

export const usbSerialNumberNeedsPermission = rule({
  name: 'usb-serial-number-permission',
  description: "Reading a USB device's or accessory's serial number needs permission to use it.",
  target: 29,
});

export const usbVideoNeedsCamera = rule({
  name: 'usb-video-needs-camera',
  description: 'Permission to use a USB video device needs the CAMERA permission.',
  target: 28,
});

export const usbDialogsNameTheDevice = rule({
  name: 'usb-dialogs-name-device',
  description: "The USB permission dialogs give the device's product name.",
  device: 27,
});
