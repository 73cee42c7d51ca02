import {
  ACKNOWLEDGE_BYTES,
  WINDOW_BYTES,
  type Handshake,
  type SocketNews,
  type TlsOffer,
} from '@shared/network/protocol';
import { gap, WaitQueue, type Steps } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import { errnoText, SocketException, SocketTimeoutException } from '../exceptions';
import { Endpoint } from './network-line';
import { networkPolicy } from './policy';
import { socketWait } from './ports';

/** One end of a TCP connection. The other is the lab's, or a stream on this device. */
export class Stream extends Endpoint {
  failure: { code: string; message: string } | null = null;
  available = 0;
  private peer: Stream | null = null;
  private readonly changes = new WaitQueue();
  private readonly inbox: Uint8Array[] = [];
  private isConnected = false;
  private hasEnded = false;
  private handshake: Handshake | null = null;
  private consumed = 0;
  private inFlight = 0;

  join(other: Stream): void {
    this.peer = other;
    other.peer = this;
  }

  /** Gives the errno's name if it fails, and `timeout` if that passes first. */
  *connect(address: string, port: number, timeout: number): Steps<string | null> {
    this.ask({ type: 'connect', address, port });
    if (!(yield* this.until(() => this.isConnected, timeout))) return 'timeout';
    return this.isConnected ? null : (this.failure?.code ?? 'EIO');
  }

  /** Null if it fails, and `failure` says why. */
  *secure(offer: TlsOffer, timeout: number): Steps<Handshake | null> {
    if (this.peer) gap('TLS to a server on the device itself');
    this.ask({ type: 'secure', offer });
    if (!(yield* this.until(() => this.handshake !== null || this.hasEnded, timeout)))
      throw new SocketTimeoutException('SSL handshake timed out');
    return this.handshake;
  }

  *read(target: Int8Array, timeout: number): Steps<number> {
    if (!(yield* this.until(() => this.available > 0 || this.hasEnded, timeout)))
      throw new SocketTimeoutException('Read timed out');
    if (this.available === 0) return this.hasEnded ? -1 : this.fail();
    let done = 0;
    while (done < target.length && this.inbox.length > 0) {
      const part = this.inbox[0].subarray(0, target.length - done);
      target.set(part, done);
      done += part.length;
      if (part.length === this.inbox[0].length) this.inbox.shift();
      else this.inbox[0] = this.inbox[0].subarray(part.length);
    }
    this.available -= done;
    if ((this.consumed += done) >= ACKNOWLEDGE_BYTES) {
      this.tell({ type: 'acknowledge', count: this.consumed });
      this.consumed = 0;
    }
    return done;
  }

  *write(bytes: Int8Array): Steps<void> {
    for (let at = 0; at < bytes.length; at += ACKNOWLEDGE_BYTES) {
      yield* this.until(() => this.inFlight < WINDOW_BYTES || this.peer?.isClosed === true, 0);
      if (this.failure) this.fail();
      const part = unsignedBytes(bytes.slice(at, at + ACKNOWLEDGE_BYTES));
      this.inFlight += part.length;
      if (this.peer?.isClosed) this.failure = { code: 'EPIPE', message: '' };
      else if (this.peer) this.peer.hear({ type: 'data', bytes: part });
      else {
        networkPolicy().count('sent', this.process.pid, part.length);
        this.ask({ type: 'write', bytes: part });
      }
    }
  }

  endOutput(): void {
    if (this.peer) this.peer.hear({ type: 'ended' });
    else if (this.isOnHost) this.ask({ type: 'end' });
  }

  override close(): void {
    this.peer?.hear({ type: 'ended' });
    super.close();
    this.changes.wakeAll();
  }

  hear(news: SocketNews): void {
    if (news.type === 'data') {
      this.inbox.push(news.bytes);
      this.available += news.bytes.length;
      if (!this.peer) networkPolicy().count('received', this.process.pid, news.bytes.length);
    } else if (news.type === 'connected') this.isConnected = true;
    else if (news.type === 'secured') this.handshake = news.handshake;
    else if (news.type === 'acknowledge') this.inFlight -= news.count;
    else if (news.type === 'ended') this.hasEnded = true;
    else if (news.type === 'failed') this.failure ??= news;
    this.changes.wakeAll();
  }

  switched(isOn: boolean): void {
    if (!isOn && this.isOnHost) this.hear({ type: 'failed', code: 'ECONNABORTED', message: '' });
  }

  private tell(message: { type: 'acknowledge'; count: number }): void {
    if (this.peer) this.peer.hear(message);
    else if (this.isOnHost) this.ask(message);
  }

  /** Also ends at a failure. Gives false if the time ran out. */
  private *until(condition: () => boolean, timeout: number): Steps<boolean> {
    const isOver = () => condition() || this.failure !== null || this.isClosed;
    const isInTime = isOver() || (yield* this.changes.until(isOver, socketWait(timeout)));
    if (this.isClosed) throw new SocketException('Socket closed');
    return isInTime;
  }

  private fail(): never {
    const { code = 'EIO', message = '' } = this.failure ?? {};
    if (code === 'TLS') throw new SocketException(message);
    throw new SocketException(
      code === 'ECONNRESET' ? 'Connection reset' : errnoText(code).replace(/.*\((.*)\)/, '$1'),
    );
  }
}
