import { api, blocking, java, JavaObject, javaPart, type Extendable } from '@vm';
import { SocketException } from '@java/net/exceptions';
import type { InetAddress } from '@java/net/InetAddress';
import { ServerSocket } from '@java/net/ServerSocket';
import { Socket } from '@java/net/Socket';

@java('javax.net.SocketFactory', {
  newable: true,
  abstract: {
    toHost: ['createSocket(Ljava/lang/String;I)Ljava/net/Socket;', { blocks: true }],
    toAddress: ['createSocket(Ljava/net/InetAddress;I)Ljava/net/Socket;', { blocks: true }],
    toHostFrom: [
      'createSocket(Ljava/lang/String;ILjava/net/InetAddress;I)Ljava/net/Socket;',
      { blocks: true },
    ],
    toAddressFrom: [
      'createSocket(Ljava/net/InetAddress;ILjava/net/InetAddress;I)Ljava/net/Socket;',
      { blocks: true },
    ],
  },
})
export abstract class SocketFactory extends JavaObject {
  @api('()Ljavax/net/SocketFactory;') static getDefault(): SocketFactory {
    return (plain ??= new PlainFactory());
  }
  @api('()Ljava/net/Socket;') createSocket(): Socket {
    throw new SocketException('Unconnected sockets not implemented');
  }
}

/** The four ways to make a connected socket, for a factory that makes unconnected ones. */
export function withConnecting<Base extends Extendable<SocketFactory>>(base: Base) {
  @javaPart('javax.net.DefaultSocketFactory', 'com.android.org.conscrypt.OpenSSLSocketFactoryImpl')
  abstract class Connecting extends base {
    @api('createSocket(Ljava/lang/String;I)Ljava/net/Socket;', { blocks: true, hidden: true })
    toHost(host: string, port: number): Socket {
      return blocking(this.createSocket().reaching(host, port, 0));
    }
    @api('createSocket(Ljava/net/InetAddress;I)Ljava/net/Socket;', { blocks: true, hidden: true })
    toAddress(address: InetAddress, port: number): Socket {
      return blocking(this.createSocket().connecting(address, port, 0));
    }
    toHostFrom(host: string, port: number): Socket {
      return this.toHost(host, port);
    }
    toAddressFrom(address: InetAddress, port: number): Socket {
      return this.toAddress(address, port);
    }
  }
  return Connecting;
}

@java('javax.net.DefaultSocketFactory', { hidden: true })
class PlainFactory extends withConnecting(SocketFactory) {
  override createSocket(): Socket {
    return new Socket();
  }
}

let plain: SocketFactory | undefined;

@java('javax.net.ServerSocketFactory', { newable: true })
export class ServerSocketFactory extends JavaObject {
  @api('()Ljavax/net/ServerSocketFactory;') static getDefault(): ServerSocketFactory {
    return new ServerSocketFactory();
  }
  @api('()Ljava/net/ServerSocket;')
  @api('(I)Ljava/net/ServerSocket;')
  @api('(II)Ljava/net/ServerSocket;')
  @api('(IILjava/net/InetAddress;)Ljava/net/ServerSocket;')
  createServerSocket(port?: number, backlog?: number, address?: InetAddress): ServerSocket {
    const socket = new ServerSocket();
    return port === undefined ? socket : socket.initServerSocket(port, backlog, address);
  }
}
