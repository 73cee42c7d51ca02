/** The classes of `android.security` and `android.net` through which libraries ask about TLS. */
import { api, java, JavaObject } from '@vm';
import { StandardTrustManager, type X509TrustManager } from '@java/javax/net/ssl/TrustManager';
import { TlsSocket } from '@java/javax/net/ssl/TlsSocket';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { networkPolicy } from '@java/net/line/policy';
import type { Certificate } from '@java/security/cert/Certificate';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { List } from '@java/util/List';

@java('android.security.NetworkSecurityPolicy', { since: 23 })
export class NetworkSecurityPolicy extends JavaObject {
  @api('()Landroid/security/NetworkSecurityPolicy;') static getInstance(): NetworkSecurityPolicy {
    return new NetworkSecurityPolicy();
  }
  @api('()Z') @api('(Ljava/lang/String;)Z', { since: 24 }) isCleartextTrafficPermitted(
    host: string | null = null,
  ): boolean {
    return networkPolicy().permitsCleartext(host);
  }
}

@java('android.net.http.X509TrustManagerExtensions', { since: 17 })
export class X509TrustManagerExtensions extends JavaObject {
  private manager!: StandardTrustManager;

  @api('<init>(Ljavax/net/ssl/X509TrustManager;)V') initExtensions(
    manager: X509TrustManager,
  ): this {
    if (!(manager instanceof StandardTrustManager))
      throw new IllegalArgumentException(
        'Required method checkServerTrusted(X509Certificate[], String, String) missing',
      );
    this.manager = manager;
    return this;
  }
  @api(
    '([Ljava/security/cert/X509Certificate;Ljava/lang/String;Ljava/lang/String;)Ljava/util/List;',
  )
  checkServerTrusted(
    chain: Certificate[],
    _authType: string,
    host: string | null,
  ): List<Certificate> {
    return listOf(this.manager.validate(chain, host));
  }
}

@java('android.net.ssl.SSLSockets', { since: 29 })
export class SSLSockets extends JavaObject {
  @api('(Ljavax/net/ssl/SSLSocket;)Z') static isSupportedSocket(socket: object): boolean {
    return socket instanceof TlsSocket;
  }
  @api('(Ljavax/net/ssl/SSLSocket;Z)V') static setUseSessionTickets(
    socket: TlsSocket,
    uses: boolean,
  ): void {
    checkArgument(socket instanceof TlsSocket, 'Socket is not a supported socket.');
    socket.setUseSessionTickets(uses);
  }
}
