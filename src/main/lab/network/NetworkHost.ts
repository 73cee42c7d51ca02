import { lookup } from 'node:dns';
import { connect, createServer, isIP, type Socket } from 'node:net';
import type { NetworkNews, NetworkRequest, SocketNews } from '@shared/network/protocol';
import { hostAddress, isTheLab, LOOPBACK } from './destinations';
import { HostDatagrams } from './HostDatagrams';
import { failureOf, HostStream, type HostSocket } from './HostStream';

/** As a process's limit on open files would, this keeps one app from using up the lab's. */
const MOST_SOCKETS = 256;

/** A device's sockets. It exists only while the device's switch is on. */
export class NetworkHost {
  private readonly sockets = new Map<number, HostSocket>();
  /** Streams that the device has closed, and that may still be sending. */
  private readonly streams = new Set<HostStream>();
  private news: NetworkNews[] = [];
  private lastAccepted = 0;
  private isClosed = false;

  constructor(private readonly deliver: (news: NetworkNews[]) => void) {}

  serve(request: NetworkRequest): void {
    if (this.isClosed) return;
    const { id } = request;
    try {
      if (request.type === 'close') {
        this.sockets.get(id)?.close();
        this.sockets.delete(id);
      } else if (this.sockets.has(id)) this.sockets.get(id)?.serve?.(request);
      else this.open(request);
    } catch (error) {
      this.tell(id, failureOf(error as Error));
    }
  }

  close(): void {
    this.isClosed = true;
    for (const stream of this.streams) stream.cut();
    for (const socket of this.sockets.values()) socket.close();
    this.sockets.clear();
  }

  private open(request: NetworkRequest): void {
    const { id } = request;
    const tell = (news: SocketNews) => this.tell(id, news);
    const refuse = (code: string) => tell({ type: 'failed', code, message: code });
    if (this.sockets.size >= MOST_SOCKETS) return refuse('EMFILE');
    switch (request.type) {
      case 'lookup':
        return lookup(request.host, { all: true }, (error, found) =>
          tell(
            error
              ? failureOf(error)
              : { type: 'found', addresses: found.map(({ address }) => address) },
          ),
        );
      case 'connect': {
        // Only an address is taken, so that what is checked is what is connected to.
        const host = hostAddress(request.address);
        if (!isIP(host) || isTheLab(host, request.port)) return refuse('ECONNREFUSED');
        return this.adopt(id, connect({ host, port: request.port, allowHalfOpen: true }));
      }
      case 'listen':
        return this.listen(id, request.port);
      case 'bind':
        return void this.sockets.set(id, new HostDatagrams(request.port, tell));
    }
  }

  private listen(id: number, port: number): void {
    const server = createServer({ allowHalfOpen: true }, (socket) => {
      if (this.isClosed || this.sockets.size >= MOST_SOCKETS) return void socket.destroy();
      const stream = --this.lastAccepted;
      this.tell(id, { type: 'accepted', stream, port: socket.remotePort ?? 0 });
      this.adopt(stream, socket);
    });
    server.on('error', (error) => this.tell(id, failureOf(error))).listen(port, LOOPBACK);
    this.sockets.set(id, { close: () => server.close() });
  }

  private adopt(id: number, socket: Socket): void {
    const stream: HostStream = new HostStream(
      socket,
      (news) => this.sockets.has(id) && this.tell(id, news),
      () => this.streams.delete(stream),
    );
    this.streams.add(stream);
    this.sockets.set(id, stream);
  }

  /** What happens in one turn of the event loop is one entry in the journal. */
  private tell(id: number, news: SocketNews): void {
    if (this.news.push({ id, ...news }) > 1) return;
    setImmediate(() => this.isClosed || this.deliver(this.news.splice(0)));
  }
}
