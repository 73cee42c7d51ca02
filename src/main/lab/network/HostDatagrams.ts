import { createSocket, type RemoteInfo, type Socket, type SocketType } from 'node:dgram';
import { isIPv6 } from 'node:net';
import { HOST_ALIAS, type SocketNews, type SocketRequest } from '@shared/network/protocol';
import { hostAddress, isLoopback, LOOPBACK } from './destinations';
import { failureOf, type HostSocket } from './HostStream';

/**
 * One UDP socket of a device. Its own port is open on the host's loopback. Other machines are
 * reached from another port, as through a NAT, and are heard only once they have been sent to.
 */
export class HostDatagrams implements HostSocket {
  private local: Socket | null;
  private readonly outward = new Map<SocketType, Socket>();
  private readonly peers = new Set<string>();
  /** The loopback ports that the device calls by the alias, and so expects answers from it. */
  private readonly aliased = new Set<number>();
  /** What was sent before the port was known to be free. */
  private waiting: SocketRequest[] | null = [];

  constructor(
    port: number,
    private readonly tell: (news: SocketNews) => void,
  ) {
    const local = (this.local = createSocket('udp4'));
    local.on('message', (bytes, from) => this.hear(bytes, from));
    local.on('error', (error) => {
      if (!this.waiting) return;
      tell(failureOf(error));
      local.close();
      this.local = null;
      this.settle();
    });
    local.bind(port, LOOPBACK, () => {
      tell({ type: 'bound' });
      this.settle();
    });
  }

  serve(request: SocketRequest): void {
    if (request.type !== 'send') return;
    if (this.waiting) return void this.waiting.push(request);
    const address = hostAddress(request.address);
    if (request.address === HOST_ALIAS) this.aliased.add(request.port);
    else if (address === LOOPBACK) this.aliased.delete(request.port);
    this.peers.add(address);
    // A datagram that cannot be sent is lost, as one may be anywhere on its way.
    this.socketFor(address).send(request.bytes, request.port, address, () => {});
  }

  close(): void {
    this.waiting = null;
    for (const socket of [this.local, ...this.outward.values()]) socket?.close();
  }

  private settle(): void {
    const waiting = this.waiting ?? [];
    this.waiting = null;
    for (const request of waiting) this.serve(request);
  }

  private socketFor(address: string): Socket {
    const type = isIPv6(address) ? 'udp6' : 'udp4';
    if (this.local && type === 'udp4' && isLoopback(address)) return this.local;
    let socket = this.outward.get(type);
    if (!socket) {
      this.outward.set(type, (socket = createSocket(type)));
      socket.on('error', () => {});
      socket.on('message', (bytes, from) => this.peers.has(from.address) && this.hear(bytes, from));
    }
    return socket;
  }

  private hear(bytes: Buffer, { address, port }: RemoteInfo): void {
    const seen = address === LOOPBACK && this.aliased.has(port) ? HOST_ALIAS : address;
    this.tell({ type: 'datagram', address: seen, port, bytes: new Uint8Array(bytes) });
  }
}
