/** The host's serial ports, through serialport. An address is `PATH` or `PATH@BAUD`. */
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import type { SerialPort } from 'serialport';
import type { Driver } from '../drivers/driver';
import { HostPort } from './HostPort';

type PortInfo = Partial<Awaited<ReturnType<typeof SerialPort.list>>[number]> & { path: string };

const POLL_MILLIS = 1000;
const FIRST_BAUD_RATE = 115_200;
const IS_LINUX = process.platform === 'linux';

const loadLibrary = async () => (await import('serialport')).SerialPort;

const adapterFiles = () =>
  readdirSync('/dev')
    .filter((name) => /^(tty(USB|ACM|AMA)|rfcomm)\d+$/.test(name))
    .map((name) => `/dev/${name}`);

/** Linux names a set number of on-board ports, whether or not the board has them. */
function isPhantom({ path }: PortInfo): boolean {
  const [, name] = /^\/dev\/(ttyS\d+)$/.exec(path) ?? [];
  try {
    return name !== undefined && Number(readFileSync(`/sys/class/tty/${name}/type`, 'utf8')) === 0;
  } catch {
    return true;
  }
}

async function listPorts(Port: typeof SerialPort): Promise<PortInfo[]> {
  if (!IS_LINUX) return Port.list();
  // Without udev the library lists nothing, though the ports are there.
  const known = await Port.list().catch(() => []);
  const others = adapterFiles().filter((path) => !known.some((port) => port.path === path));
  return [...known.filter((port) => !isPhantom(port)), ...others.map((path) => ({ path }))];
}

function resolved(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

const nameOf = ({ manufacturer, path }: PortInfo) =>
  manufacturer ? `${manufacturer} (${path})` : path;

const usbId = (digits?: string) => (digits ? parseInt(digits, 16) : undefined);

export const driver: Driver<'serial'> = {
  async watch(watcher) {
    const Port = await loadLibrary();
    let paths: string[] = [];
    let files: string | undefined;
    let timer: NodeJS.Timeout | undefined;
    let isStopped = false;
    const look = async () => {
      // A listing runs udevadm over every device, so it is made only after a change.
      if (IS_LINUX && files === (files = adapterFiles().join())) return;
      const ports = await listPorts(Port);
      if (isStopped) return;
      const before = paths;
      paths = ports.map(({ path }) => path);
      for (const path of before) if (!paths.includes(path)) watcher.gone(`serial:${path}`);
      for (const port of ports.filter(({ path }) => !before.includes(path)))
        watcher.found({ spec: `serial:${port.path}`, name: nameOf(port) });
    };
    const lookLater = () => {
      if (!isStopped) timer = setTimeout(() => look().then(lookLater, lookLater), POLL_MILLIS);
    };
    await look();
    lookLater();
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  },

  async open(address) {
    const [, path = address, baudRate = FIRST_BAUD_RATE] = /^(.+)@([1-9]\d*)$/.exec(address) ?? [];
    const Port = await loadLibrary();
    const coding = {
      baudRate: Number(baudRate),
      dataBits: 8,
      stopBits: 1,
      parity: 'none',
    } as const;
    const peripheral = new HostPort(Port, path, { face: 'usb' }, coding);
    await peripheral.connect();
    const ports = await listPorts(Port).catch(() => []);
    const info = ports.find((port) => port.path === resolved(path)) ?? { path };
    Object.assign(peripheral.description, {
      vendorId: usbId(info.vendorId),
      productId: usbId(info.productId),
      manufacturer: info.manufacturer,
      serialNumber: info.serialNumber,
    });
    return { name: nameOf(info), peripheral };
  },
};
