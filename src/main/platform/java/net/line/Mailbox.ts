import type { SocketNews } from '@shared/network/protocol';
import { WaitQueue, type Steps } from '@vm';
import { errnoText, SocketException, SocketTimeoutException } from '../exceptions';
import { isLoopback, isThisDevice, LOOPBACK } from './addresses';
import { Endpoint, isNetworkOn } from './network-line';
import { networkPolicy } from './policy';
import { claimPort, socketWait } from './ports';

export interface Datagram {
  address: string;
  port: number;
  bytes: Uint8Array;
}

const LARGEST_DATAGRAM = 65_507;
/** More than this many unread are dropped, as when a kernel's buffer is full. */
const MOST_UNREAD = 1024;
const BIND_MILLIS = 3000;

const mailboxes = new Map<number, Mailbox>();

/** A UDP port of the device. */
export class Mailbox extends Endpoint {
  port = 0;
  /** The only sender that is heard, once the socket is connected. */
  peer: Omit<Datagram, 'bytes'> | null = null;
  private readonly unread: Datagram[] = [];
  private readonly changes = new WaitQueue();
  private awaitsHost = false;
  private wasRefused = false;

  /** Null where the port is taken on the device or, while the switch is on, on the host. */
  static *bindingEverywhere(port: number): Steps<Mailbox | null> {
    if (mailboxes.has(port)) return null;
    const mailbox = new Mailbox().bind(port);
    if (!isNetworkOn()) return mailbox;
    mailbox.awaitsHost = true;
    yield* mailbox.changes.until(() => !mailbox.awaitsHost, socketWait(BIND_MILLIS));
    if (!mailbox.wasRefused) return mailbox;
    mailbox.close();
    return null;
  }

  bind(port: number): this {
    this.port = claimPort(mailboxes, port, this);
    this.switched();
    return this;
  }

  send({ address, port, bytes }: Datagram): void {
    if (bytes.length > LARGEST_DATAGRAM)
      throw new SocketException(`sendto failed: ${errnoText('EMSGSIZE')}`);
    if (port === 0) throw new SocketException(`sendto failed: ${errnoText('EINVAL')}`);
    const local = isThisDevice(address) ? mailboxes.get(port) : undefined;
    if (local) return local.take({ address: LOOPBACK, port: this.port, bytes });
    if (isNetworkOn()) networkPolicy().count('sent', this.process.pid, bytes.length, 'udp');
    else if (!isLoopback(address))
      throw new SocketException(`sendto failed: ${errnoText('ENETUNREACH')}`);
    this.ask({ type: 'send', address, port, bytes });
  }

  *receive(timeout: number): Steps<Datagram> {
    yield* this.changes.until(() => this.unread.length > 0 || this.isClosed, socketWait(timeout));
    if (this.isClosed) throw new SocketException('Socket closed');
    const next = this.unread.shift();
    if (!next) throw new SocketTimeoutException('Receive timed out');
    return next;
  }

  /** All that has come, with no wait. */
  drain(): Datagram[] {
    return this.unread.splice(0);
  }

  override close(): void {
    if (mailboxes.get(this.port) === this) mailboxes.delete(this.port);
    super.close();
    this.changes.wakeAll();
  }

  hear(news: SocketNews): void {
    if (this.awaitsHost && news.type !== 'datagram') {
      this.awaitsHost = false;
      this.wasRefused = news.type === 'failed';
      this.changes.wakeAll();
    } else if (news.type === 'failed')
      networkPolicy().warn(`UDP port ${this.port} is open on the device only: ${news.message}`);
    if (news.type !== 'datagram') return;
    networkPolicy().count('received', this.process.pid, news.bytes.length, 'udp');
    this.take(news);
  }

  switched(): void {
    this.ask({ type: 'bind', port: this.port });
  }

  private take(datagram: Datagram): void {
    const { peer } = this;
    if (peer && (peer.port !== datagram.port || peer.address !== datagram.address)) return;
    if (this.unread.length < MOST_UNREAD) this.unread.push(datagram);
    this.changes.wakeAll();
  }
}
