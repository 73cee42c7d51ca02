import { trafficIsNotCountedByProtocol } from '@rules/home-screen';
import { api, currentThread, java, JavaObject, type VmThread } from '@vm';
import { Process } from '../os/Process';

type Direction = 'received' | 'sent';
type Protocol = 'tcp' | 'udp';
type Unit = 'bytes' | 'packets';

const UNSUPPORTED = -1n;
/** The host hides its segments, so they are reckoned at what Ethernet carries. */
const SEGMENT_BYTES = 1460;
const counts: ({ uid: number; direction: Direction; protocol: Protocol } & Record<Unit, number>)[] =
  [];
const tags = new WeakMap<VmThread, number>();

export function countTraffic(
  direction: Direction,
  uid: number,
  bytes: number,
  protocol: Protocol,
): void {
  let count = counts.find(
    (each) => each.uid === uid && each.direction === direction && each.protocol === protocol,
  );
  if (!count) counts.push((count = { uid, direction, protocol, bytes: 0, packets: 0 }));
  count.bytes += bytes;
  count.packets += protocol === 'udp' ? 1 : Math.ceil(bytes / SEGMENT_BYTES);
}

const total = (direction: Direction, unit: Unit = 'bytes', among = counts) =>
  BigInt(among.reduce((sum, each) => sum + (each.direction === direction ? each[unit] : 0), 0));

function ofUid(
  direction: Direction,
  uid: number,
  unit: Unit = 'bytes',
  protocol?: Protocol,
): bigint {
  if (uid !== Process.myUid() || (protocol && trafficIsNotCountedByProtocol.noted()))
    return UNSUPPORTED;
  return total(
    direction,
    unit,
    counts.filter((each) => each.uid === uid && each.protocol === (protocol ?? each.protocol)),
  );
}

/** Counts what apps send and receive, without the headers of IP, TCP or TLS. */
@java('android.net.TrafficStats', { since: 8 })
export class TrafficStats extends JavaObject {
  @api('()J') static getTotalRxBytes(): bigint {
    return total('received');
  }
  @api('()J') static getTotalTxBytes(): bigint {
    return total('sent');
  }
  @api('(I)J') static getUidRxBytes(uid: number): bigint {
    return ofUid('received', uid);
  }
  @api('(I)J') static getUidTxBytes(uid: number): bigint {
    return ofUid('sent', uid);
  }
  @api('()J') static getTotalRxPackets(): bigint {
    return total('received', 'packets');
  }
  @api('(I)J', { since: 12 }) static getUidRxPackets(uid: number): bigint {
    return ofUid('received', uid, 'packets');
  }
  @api('(I)J', { since: 12 }) static getUidTcpRxBytes(uid: number): bigint {
    return ofUid('received', uid, 'bytes', 'tcp');
  }
  @api('(I)J', { since: 12 }) static getUidTcpRxSegments(uid: number): bigint {
    return ofUid('received', uid, 'packets', 'tcp');
  }
  @api('(I)J', { since: 12 }) static getUidUdpRxBytes(uid: number): bigint {
    return ofUid('received', uid, 'bytes', 'udp');
  }
  @api('(I)J', { since: 12 }) static getUidUdpRxPackets(uid: number): bigint {
    return ofUid('received', uid, 'packets', 'udp');
  }
  @api('()J') static getTotalTxPackets(): bigint {
    return total('sent', 'packets');
  }
  @api('(I)J', { since: 12 }) static getUidTxPackets(uid: number): bigint {
    return ofUid('sent', uid, 'packets');
  }
  @api('(I)J', { since: 12 }) static getUidTcpTxBytes(uid: number): bigint {
    return ofUid('sent', uid, 'bytes', 'tcp');
  }
  @api('(I)J', { since: 12 }) static getUidTcpTxSegments(uid: number): bigint {
    return ofUid('sent', uid, 'packets', 'tcp');
  }
  @api('(I)J', { since: 12 }) static getUidUdpTxBytes(uid: number): bigint {
    return ofUid('sent', uid, 'bytes', 'udp');
  }
  @api('(I)J', { since: 12 }) static getUidUdpTxPackets(uid: number): bigint {
    return ofUid('sent', uid, 'packets', 'udp');
  }
  @api('()J')
  @api('getMobileTxBytes()J')
  @api('getMobileRxPackets()J')
  @api('getMobileTxPackets()J')
  static getMobileRxBytes(): bigint {
    return 0n;
  }
  @api('()I', { since: 14 }) static getThreadStatsTag(): number {
    return tags.get(currentThread()) ?? -1;
  }
  @api('(I)V', { since: 14 }) static setThreadStatsTag(tag: number): void {
    tags.set(currentThread(), tag);
  }
  @api('(I)I', { since: 26 }) static getAndSetThreadStatsTag(tag: number): number {
    const before = TrafficStats.getThreadStatsTag();
    TrafficStats.setThreadStatsTag(tag);
    return before;
  }
  @api('()V', { since: 14 }) static clearThreadStatsTag(): void {
    tags.delete(currentThread());
  }
  @api('(Ljava/net/Socket;)V', { since: 14, inert: true })
  @api('untagSocket(Ljava/net/Socket;)V', { since: 14, inert: true })
  static tagSocket(_socket: object): void {}
}
