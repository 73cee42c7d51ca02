import { DriverProblem } from '../drivers/driver';

/** Says why a port would not open, from serialport's message. It gives no error codes. */
export function explainOpenFailure(
  path: string,
  message: string,
  platform: string = process.platform,
): DriverProblem {
  if (/no such (file|device)|file not found|ENOENT/i.test(message)) {
    return new DriverProblem(
      `There is no serial port ${path}`,
      'Plug it in, and see dreamlab peripherals for its name',
    );
  }
  // Windows denies access to a port that another program has open.
  if (/lock port|busy|temporarily unavailable|access (is )?denied/i.test(message)) {
    const finder = platform === 'win32' ? '' : ` (lsof ${path} names it)`;
    return new DriverProblem(
      `The serial port ${path} is busy`,
      `Close the program that has it open${finder}, such as a serial monitor${platform === 'linux' ? ' or ModemManager' : ''}`,
    );
  }
  if (/permission denied|not permitted|EACCES/i.test(message)) {
    return new DriverProblem(
      `There is no permission to open ${path}`,
      platform === 'linux'
        ? 'Join its group and log in again: sudo usermod -aG dialout $USER (the group is uucp on Arch)'
        : 'Allow the adapter and its driver in System Settings, under Privacy & Security',
    );
  }
  return new DriverProblem(
    `The serial port ${path} does not open: ${message}`,
    'Check that it is a serial port, and plug it in again',
  );
}
