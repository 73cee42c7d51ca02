/** Starts noble, and says what to do when it cannot start. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type create from '@abandonware/noble/with-custom-binding.js';
import { DriverProblem } from '../drivers/driver';

export type Noble = ReturnType<typeof create>;

const STARTING_MILLIS = 10_000;
const LINUX_ADAPTERS = '/sys/class/bluetooth';
const CAP_NET_RAW = 1n << 13n;

const PERMISSION_FIXES: Partial<Record<NodeJS.Platform, string>> = {
  linux: `Run: sudo setcap cap_net_raw,cap_net_admin+eip ${process.execPath}`,
  darwin: 'Allow Dreamlab, or your terminal, in System Settings > Privacy & Security > Bluetooth.',
  win32: 'Turn on Settings > Privacy & security > Other devices, and Radios.',
};

const noAdapter = () =>
  new DriverProblem(
    'No Bluetooth Low Energy adapter was found',
    process.platform === 'linux'
      ? 'Plug in a Bluetooth 4.0 adapter, and see that "hciconfig" lists it. Of several, choose one with NOBLE_HCI_DEVICE_ID.'
      : 'Plug in a Bluetooth 4.0 adapter, and install its driver.',
  );

const noPermission = () =>
  new DriverProblem(
    'Dreamlab is not allowed to use Bluetooth',
    PERMISSION_FIXES[process.platform] ?? 'Run it with the right to open raw Bluetooth sockets.',
  );

export function problemOfState(state: string): DriverProblem {
  if (state === 'unauthorized') return noPermission();
  if (state !== 'poweredOff') return noAdapter();
  return new DriverProblem(
    'The Bluetooth adapter is off, or there is none',
    process.platform === 'linux'
      ? 'Plug one in, and run: rfkill unblock bluetooth; bluetoothctl power on'
      : "Turn Bluetooth on in the system's settings.",
  );
}

function problemOfError(error: unknown): DriverProblem {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (/MODULE_NOT_FOUND|DLOPEN/.test(code) || /native build/i.test(message)) {
    return new DriverProblem(
      `The Bluetooth library did not load: ${message.trim().split('\n')[0]}`,
      'Install Python and a C++ compiler, and then install Dreamlab again.',
    );
  }
  return /EPERM|EACCES|not permitted|denied/i.test(`${code} ${message}`)
    ? noPermission()
    : noAdapter();
}

/** Without this capability Linux lets noble open an adapter, which then seems never to answer. */
function lacksRawAccess(): boolean {
  if (process.platform !== 'linux' || !existsSync(LINUX_ADAPTERS)) return false;
  const held = /^CapEff:\s*(\w+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  return (
    readdirSync(LINUX_ADAPTERS).length > 0 &&
    held !== undefined &&
    (BigInt(`0x${held}`) & CAP_NET_RAW) === 0n
  );
}

/** Gives noble once it knows its adapter's state, whatever that is. */
export async function loadNoble(): Promise<Noble> {
  if (lacksRawAccess()) throw noPermission();
  let noble: Noble;
  try {
    noble = (await import('@abandonware/noble/with-custom-binding.js')).default({});
    // Reading the state is what opens the adapter.
    if (noble.state !== 'unknown') return noble;
  } catch (error) {
    throw problemOfError(error);
  }
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, STARTING_MILLIS);
    noble.once('stateChange', () => {
      clearTimeout(timer);
      resolve();
    });
  });
  return noble;
}
