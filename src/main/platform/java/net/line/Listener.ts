import type { SocketNews } from '@shared/network/protocol';
import { WaitQueue, type Steps } from '@vm';
import { SocketException, SocketTimeoutException } from '../exceptions';
import { Endpoint } from './network-line';
import { networkPolicy } from './policy';
import { claimPort, socketWait } from './ports';
import { Stream } from './Stream';

export const listeners = new Map<number, Listener>();

/** A TCP port of the device. While the switch is on, it is open on the host's loopback too. */
export class Listener extends Endpoint {
  port = 0;
  private readonly backlog: { stream: Stream; port: number }[] = [];
  private readonly changes = new WaitQueue();

  listen(port: number): this {
    this.port = claimPort(listeners, port, this);
    this.switched();
    return this;
  }

  /** Takes a connection from the device itself. */
  admit(client: Stream, port: number): void {
    const stream = new Stream(this.process);
    stream.join(client);
    this.queue(stream, port);
  }

  *accept(timeout: number): Steps<{ stream: Stream; port: number }> {
    yield* this.changes.until(() => this.backlog.length > 0 || this.isClosed, socketWait(timeout));
    if (this.isClosed) throw new SocketException('Socket closed');
    const next = this.backlog.shift();
    if (!next) throw new SocketTimeoutException('Accept timed out');
    return next;
  }

  override close(): void {
    if (listeners.get(this.port) === this) listeners.delete(this.port);
    for (const { stream } of this.backlog.splice(0)) stream.close();
    super.close();
    this.changes.wakeAll();
  }

  hear(news: SocketNews): void {
    if (news.type === 'failed')
      networkPolicy().warn(`TCP port ${this.port} is open on the device only: ${news.message}`);
    if (news.type !== 'accepted') return;
    const stream = new Stream(this.process, news.stream);
    stream.isOnHost = true;
    this.queue(stream, news.port);
  }

  switched(): void {
    this.ask({ type: 'listen', port: this.port });
  }

  private queue(stream: Stream, port: number): void {
    this.backlog.push({ stream, port });
    this.changes.wakeAll();
  }
}
