import { api, java } from '@vm';
import { InterruptedIOException, IOException } from '@java/io/exceptions';

const ERRNO_MESSAGES: Record<string, string> = {
  EACCES: 'Permission denied',
  EADDRINUSE: 'Address already in use',
  EADDRNOTAVAIL: 'Cannot assign requested address',
  ECONNABORTED: 'Software caused connection abort',
  ECONNREFUSED: 'Connection refused',
  ECONNRESET: 'Connection reset by peer',
  EHOSTUNREACH: 'No route to host',
  EINVAL: 'Invalid argument',
  EMFILE: 'Too many open files',
  EMSGSIZE: 'Message too long',
  ENETUNREACH: 'Network is unreachable',
  EPIPE: 'Broken pipe',
  ETIMEDOUT: 'Connection timed out',
};

export const errnoText = (code: string): string =>
  `${code} (${ERRNO_MESSAGES[code] ?? 'I/O error'})`;

@java('java.net.SocketException')
export class SocketException extends IOException {}

@java('java.net.BindException')
export class BindException extends SocketException {}

@java('java.net.ConnectException')
export class ConnectException extends SocketException {}

@java('java.net.NoRouteToHostException')
export class NoRouteToHostException extends SocketException {}

@java('java.net.PortUnreachableException')
export class PortUnreachableException extends SocketException {}

@java('java.net.SocketTimeoutException')
export class SocketTimeoutException extends InterruptedIOException {}

@java('java.net.UnknownHostException')
export class UnknownHostException extends IOException {}

@java('java.net.UnknownServiceException')
export class UnknownServiceException extends IOException {}

@java('java.net.MalformedURLException')
export class MalformedURLException extends IOException {}

@java('java.net.ProtocolException')
export class ProtocolException extends IOException {}

@java('java.net.HttpRetryException')
export class HttpRetryException extends IOException {
  private code = 0;
  private location: string | null = null;

  @api('<init>(Ljava/lang/String;I)V')
  @api('<init>(Ljava/lang/String;ILjava/lang/String;)V')
  initHttpRetryException(
    reason: string | null,
    code: number,
    location: string | null = null,
  ): this {
    this.initThrowable(reason);
    return Object.assign(this, { code, location });
  }
  @api('()I') responseCode(): number {
    return this.code;
  }
  @api('()Ljava/lang/String;') getLocation(): string | null {
    return this.location;
  }
}
