/** `dreamlab doctor`: what this machine lacks, and the fix. It opens and downloads nothing. */
import { accessSync, constants, existsSync, readdirSync, readFileSync } from 'node:fs';
import { REAL_BUSES, type RealBus } from '@shared/peripherals/protocol';
import { engines } from '../../../package.json';
import { requireBuiltPage } from '../lab/bench/page-files';
import { hasDisplay, installedElectron } from '../lab/electron-binary';
import { findBrowser } from '../lab/gl/find-browser';
import { BROWSER_FIX } from '../lab/gl/hosts';
import { busOfSpec, Drivers } from '../peripherals/drivers/Drivers';
import { explainOpenFailure } from '../peripherals/serial/port-problems';

/** `fix` is null where all is well. */
interface Finding {
  name: string;
  message: string;
  fix: string | null;
}

const BUS_NAMES = { usb: 'USB', serial: 'Serial', ble: 'Bluetooth' };
const USB_DEVICES = '/sys/bus/usb/devices';
const USB_HUB_CLASS = '09';
const USE_BROWSER = 'dreamlab serve shows the same lab in a browser';

const finding = (name: string, message: string, fix: string | null = null): Finding => ({
  name,
  message,
  fix,
});

function isOpenable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK | constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function checkNode(): Finding {
  const { node } = process.versions;
  const oldest = engines.node.replace('>=', '');
  return node.localeCompare(oldest, 'en', { numeric: true }) >= 0
    ? finding('Node', node)
    : finding('Node', `${node} is too old`, `Install Node ${oldest} or later`);
}

function checkWindow(): Finding {
  try {
    requireBuiltPage();
    return finding('Window', 'Built');
  } catch {
    return finding('Window', 'The window is not built', 'Run npm run build');
  }
}

function checkElectron(): Finding {
  try {
    const path = installedElectron();
    if (path) return finding('Electron', path);
    const fix = `Run dreamlab, which downloads it, or name one in ELECTRON_EXEC_PATH. ${USE_BROWSER}`;
    return finding('Electron', 'Its binary has not been downloaded', fix);
  } catch (error) {
    const fix = `Run npm install, or name one in ELECTRON_EXEC_PATH. ${USE_BROWSER}`;
    return finding('Electron', (error as Error).message, fix);
  }
}

function checkOpenGl(): Finding {
  const browser = findBrowser();
  return typeof browser === 'string'
    ? finding('OpenGL ES', browser, `${BROWSER_FIX}. Until then, it works only in the window`)
    : finding('OpenGL ES', browser.path);
}

function checkDisplay(): Finding {
  const fix = `Set DISPLAY or WAYLAND_DISPLAY. ${USE_BROWSER}, and dreamlab run needs neither`;
  return hasDisplay()
    ? finding('Display', 'Present')
    : finding('Display', 'There is no display', fix);
}

/** The ids of the USB devices whose nodes this user may not open. */
function closedUsbDevices(): { vendor: string; product: string }[] {
  return (existsSync(USB_DEVICES) ? readdirSync(USB_DEVICES) : []).flatMap((name) => {
    const read = (file: string) => readFileSync(`${USB_DEVICES}/${name}/${file}`, 'utf8').trim();
    if (!existsSync(`${USB_DEVICES}/${name}/idVendor`) || read('bDeviceClass') === USB_HUB_CLASS)
      return [];
    const node = ['busnum', 'devnum'].map((file) => read(file).padStart(3, '0')).join('/');
    if (isOpenable(`/dev/bus/usb/${node}`)) return [];
    return { vendor: read('idVendor'), product: read('idProduct') };
  });
}

function checkUdev(): Finding {
  if (!existsSync('/run/udev/control')) {
    const fix = 'Install and start udev (sudo apt install udev). In a container, mount /run/udev';
    return finding('udev', 'It is not running, so USB hot plug goes unnoticed', fix);
  }
  const closed = closedUsbDevices();
  if (closed.length === 0) return finding('udev', 'Running, and every USB device can be opened');
  const [{ vendor, product }] = closed;
  return finding(
    'udev',
    `There is no permission to open ${closed.map((each) => `usb:${each.vendor}:${each.product}`).join(', ')}`,
    `For each that you need, put a line like this in /etc/udev/rules.d/60-dreamlab.rules and plug it in again: SUBSYSTEM=="usb", ATTR{idVendor}=="${vendor}", ATTR{idProduct}=="${product}", TAG+="uaccess"`,
  );
}

async function checkBus(drivers: Drivers, bus: RealBus): Promise<Finding> {
  const name = BUS_NAMES[bus];
  await drivers.watch(bus);
  await drivers.unwatch(bus);
  const problem = drivers.problems.get(bus);
  if (problem) return finding(name, problem.message, problem.fix);
  if (bus === 'ble') return finding(name, 'The adapter is ready');
  const specs = [...drivers.found.keys()].filter((spec) => busOfSpec(spec) === bus);
  const closed = specs
    .map((spec) => spec.slice(bus.length + 1))
    .find((path) => path.startsWith('/dev/') && !isOpenable(path));
  if (closed === undefined) return finding(name, `Ready, with ${specs.length} plugged in`);
  const { message, fix } = explainOpenFailure(closed, 'Permission denied');
  return finding(name, message, fix);
}

export async function doctorCommand({ json }: { json?: boolean }): Promise<void> {
  const drivers = new Drivers();
  const buses = await Promise.all(REAL_BUSES.map((bus) => checkBus(drivers, bus)));
  await drivers.close();
  const checks = [
    checkNode(),
    checkWindow(),
    checkElectron(),
    checkDisplay(),
    checkOpenGl(),
    ...buses,
  ];
  if (process.platform === 'linux') checks.push(checkUdev());
  if (json) return console.log(JSON.stringify({ checks }, null, 2));
  for (const { name, message, fix } of checks) {
    console.log(`${fix ? 'lacks' : 'ok   '}  ${name.padEnd(9)}  ${message}`);
    if (fix) console.log(`${' '.repeat(18)}Fix: ${fix}`);
  }
  if (buses.some(({ fix }) => fix)) console.log('\nVirtual peripherals need none of the buses.');
}
