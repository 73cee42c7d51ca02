/** What keeps libusb from a device, and how the user mends it on each system. */
import { hexDigits } from '@shared/usb/layout';
import { DriverProblem } from '../drivers/driver';

export const LibusbError = {
  ACCESS: -3,
  NO_DEVICE: -4,
  NOT_FOUND: -5,
  BUSY: -6,
  NOT_SUPPORTED: -12,
};

export interface Ids {
  idVendor: number;
  idProduct: number;
}

export const idsText = ({ idVendor, idProduct }: Ids) =>
  `${hexDigits(idVendor, 4)}:${hexDigits(idProduct, 4)}`;

export const errorNumberOf = (error: unknown) => (error as { errno?: number }).errno;

export const noBus = () =>
  new DriverProblem(
    'This machine has no USB bus that Dreamlab can reach',
    'In a container, pass /dev/bus/usb in; in a virtual machine or WSL, add a USB controller. Virtual peripherals work without one',
  );

export const notPluggedIn = (address: string) =>
  new DriverProblem(
    `No USB device ${address} is plugged in`,
    'Plug it in, and see what is there with dreamlab peripherals',
  );

function permissionFix({ idVendor, idProduct }: Ids, platform: string): string {
  if (platform === 'darwin')
    return 'Allow the accessory in System Settings, under Privacy & Security. If macOS has its own driver for it, attach its serial port instead, or run Dreamlab as root';
  if (platform === 'win32')
    return 'Close the program that has it open, and see that its driver is WinUSB';
  const rule = `SUBSYSTEM=="usb", ATTR{idVendor}=="${hexDigits(idVendor, 4)}", ATTR{idProduct}=="${hexDigits(idProduct, 4)}", TAG+="uaccess"`;
  return `Put the udev rule ${rule} in /etc/udev/rules.d/70-dreamlab.rules, run sudo udevadm control --reload, and plug it in again`;
}

export function problemOf(
  error: unknown,
  ids: Ids,
  platform: string = process.platform,
): DriverProblem {
  const name = `USB device ${idsText(ids)}`;
  const number = errorNumberOf(error);
  if (number === LibusbError.ACCESS)
    return new DriverProblem(`Permission to use ${name} is denied`, permissionFix(ids, platform));
  if (number === LibusbError.BUSY)
    return new DriverProblem(`${name} is busy`, 'Close the other program that uses it');
  if (number === LibusbError.NO_DEVICE) return notPluggedIn(idsText(ids));
  if (
    platform === 'win32' &&
    (number === LibusbError.NOT_SUPPORTED || number === LibusbError.NOT_FOUND)
  )
    return new DriverProblem(
      `${name} has no WinUSB driver`,
      'Install WinUSB for it with Zadig, or attach its COM port as serial:COM3',
    );
  return new DriverProblem(
    `${name} failed: ${(error as Error).message}`,
    'Plug it in again, or try another cable or port',
  );
}
