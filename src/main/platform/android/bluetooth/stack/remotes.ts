/** What the device knows of other Bluetooth devices, in range or not. */
import { fileSystem } from '@java/io/storage/file-system';
import { clock } from '@vm';
import { BluetoothClass } from '../BluetoothClass';
import { announceDevice } from './announcements';
import type { Channel } from './Channel';
import type { GattConnection } from './GattConnection';
import type { GattVisitor } from './GattVisitor';
import { radio } from './radio';

export const Bond = { NONE: 10, BONDING: 11, BONDED: 12 };
export const DeviceType = { UNKNOWN: 0, CLASSIC: 1, LOW_ENERGY: 2, DUAL: 3 };

const BONDS_FILE = '/data/misc/bluetooth/bonds.json';
const PAIRING_MILLIS = 300;
/** How long a device that does not answer is called for. */
export const PAGING_MILLIS = 5120;

/** An attached serial port, or a linked device. */
export interface ClassicRemote {
  readonly inReach: boolean;
  readonly discoverable: boolean;
  readonly services: string[];
  /** Starts a connection. The channel says when it is open, or refused. */
  call(service: string, secure: boolean): Channel;
}

export class Remote {
  /** Null until the device has heard it. */
  name: string | null = null;
  type = DeviceType.UNKNOWN;
  deviceClass = BluetoothClass.UNCATEGORIZED;
  bond = Bond.NONE;
  /** It is paired only for as long as it is attached. */
  pairedByAttaching = false;
  classic: ClassicRemote | null = null;
  gatt: GattConnection | null = null;
  /** A linked device, as a client of this one's GATT servers. */
  visitor: GattVisitor | null = null;
  private connections = 0;

  constructor(readonly address: string) {}

  get isConnected(): boolean {
    return this.connections > 0;
  }

  /** Counts the GATT connection and the sockets, which share one link. */
  countConnection(change: 1 | -1): void {
    const before = this.isConnected;
    this.connections += change;
    if (this.isConnected !== before)
      announceDevice(before ? 'ACL_DISCONNECTED' : 'ACL_CONNECTED', this.address);
  }

  /** Pairing needs no confirmation, and no PIN. */
  pair(): boolean {
    if (this.bond !== Bond.NONE) return false;
    const inReach = () => radio.isOn && Boolean(this.classic?.inReach || this.gatt?.inReach);
    this.setBond(Bond.BONDING);
    clock.schedule(clock.uptime() + (inReach() ? PAIRING_MILLIS : PAGING_MILLIS), () => {
      if (this.bond !== Bond.BONDING) return;
      if (inReach()) this.gatt?.identify();
      this.setBond(inReach() ? Bond.BONDED : Bond.NONE);
    });
    return true;
  }

  pairAtOnce(): void {
    if (this.bond === Bond.NONE) this.setBond(Bond.BONDING);
    this.setBond(Bond.BONDED);
  }

  setBond(bond: number): void {
    const previous = this.bond;
    if (bond === previous) return;
    this.bond = bond;
    announceDevice('BOND_STATE_CHANGED', this.address, {
      BOND_STATE: bond,
      PREVIOUS_BOND_STATE: previous,
    });
    if (!this.pairedByAttaching) saveBonds();
  }

  attachClassic(classic: ClassicRemote, name: string, deviceClass: number): void {
    Object.assign(this, {
      classic,
      name,
      deviceClass,
      type: DeviceType.CLASSIC,
      pairedByAttaching: true,
    });
    this.setBond(Bond.BONDED);
  }

  detachClassic(): void {
    this.classic = null;
    this.setBond(Bond.NONE);
  }
}

type SavedBond = Pick<Remote, 'address' | 'name' | 'type'>;

let known: Map<string, Remote> | undefined;

function table(): Map<string, Remote> {
  if (known) return known;
  const bytes = fileSystem.readFile(BONDS_FILE);
  const saved = bytes ? (JSON.parse(Buffer.from(bytes).toString()) as SavedBond[]) : [];
  return (known = new Map(
    saved.map((each) => [
      each.address,
      Object.assign(new Remote(each.address), each, { bond: Bond.BONDED }),
    ]),
  ));
}

function saveBonds(): void {
  const saved = allRemotes()
    .filter((each) => each.bond === Bond.BONDED && !each.pairedByAttaching)
    .map(({ address, name, type }): SavedBond => ({ address, name, type }));
  fileSystem.writeFile(BONDS_FILE, Buffer.from(JSON.stringify(saved)));
}

export function allRemotes(): Remote[] {
  return [...table().values()];
}

export function remoteAt(address: string): Remote {
  const remote = table().get(address) ?? new Remote(address);
  table().set(address, remote);
  return remote;
}
