import { IllegalStateException } from '@java/lang/exceptions';
import { SocketException } from '@java/net/exceptions';
import type { InetAddress } from '@java/net/InetAddress';
import { InetSocketAddress } from '@java/net/InetSocketAddress';
import { Mailbox } from '@java/net/line/Mailbox';
import { ephemeralPort } from '@java/net/line/ports';
import { bindable } from '@java/net/ServerSocket';
import { checkArgument, nonNull } from '@java/util/checks';
import { api, java, JavaObject, type Steps } from '@vm';

export const StreamMode = { NORMAL: 0, SEND_ONLY: 1, RECEIVE_ONLY: 2 };
const PORT_TRIES = 64;

@java('android.net.rtp.RtpStream', { since: 12 })
export class RtpStream extends JavaObject {
  /** Null once it is released. */
  protected mailbox: Mailbox | null = null;
  private localAddress: InetAddress | null = null;
  private localPort = -1;
  private remoteAddress: InetAddress | null = null;
  private remotePort = -1;
  private mode = StreamMode.NORMAL;

  /** Takes an even port that is free on the host too, where other devices have theirs. */
  protected *opening(address: InetAddress | null): Steps<this> {
    this.localAddress = bindable(new InetSocketAddress(nonNull(address, 'address'), 0)).address;
    for (let tries = 0; tries < PORT_TRIES; tries++) {
      this.mailbox = yield* Mailbox.bindingEverywhere(ephemeralPort() & ~1);
      if (!this.mailbox) continue;
      this.localPort = this.mailbox.port;
      return this;
    }
    throw new SocketException('No port is free for RTP');
  }

  @api('()Ljava/net/InetAddress;') getLocalAddress(): InetAddress | null {
    return this.localAddress;
  }

  @api('()I') getLocalPort(): number {
    return this.localPort;
  }

  @api('()Ljava/net/InetAddress;') getRemoteAddress(): InetAddress | null {
    return this.remoteAddress;
  }

  @api('()I') getRemotePort(): number {
    return this.remotePort;
  }

  @api('()Z') isBusy(): boolean {
    return false;
  }

  @api('()I') getMode(): number {
    return this.mode;
  }

  @api('(I)V') setMode(mode: number): void {
    this.checkIdle();
    checkArgument(Object.values(StreamMode).includes(mode), 'Invalid mode');
    this.mode = mode;
  }

  @api('(Ljava/net/InetAddress;I)V') associate(address: InetAddress | null, port: number): void {
    this.checkIdle();
    const isSameFamily = address?.getAddress().length === this.localAddress?.getAddress().length;
    checkArgument(isSameFamily, 'Unsupported address');
    checkArgument(port >= 0 && port <= 0xffff, 'Invalid port');
    this.remoteAddress = address;
    this.remotePort = port;
  }

  @api('()V') release(): void {
    this.checkIdle();
    this.mailbox?.close();
    this.mailbox = null;
  }

  protected checkIdle(): void {
    if (this.isBusy()) throw new IllegalStateException('Busy');
  }
}
