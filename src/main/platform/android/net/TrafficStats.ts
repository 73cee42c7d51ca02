import { api, currentThread, java, JavaObject, type VmThread } from '@vm';
import { Process } from '../os/Process';

type Direction = 'received' | 'sent';

const UNSUPPORTED = -1n;
const counts = new Map<number, Record<Direction, number>>();
const tags = new WeakMap<VmThread, number>();

export function countTraffic(direction: Direction, uid: number, bytes: number): void {
  const count = counts.get(uid) ?? { received: 0, sent: 0 };
  count[direction] += bytes;
  counts.set(uid, count);
}

const total = (direction: Direction) =>
  BigInt([...counts.values()].reduce((sum, count) => sum + count[direction], 0));
const ofUid = (direction: Direction, uid: number) =>
  uid === Process.myUid() ? BigInt(counts.get(uid)?.[direction] ?? 0) : UNSUPPORTED;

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
