/** Android's own `HttpURLConnection` and `HttpsURLConnection`. */
import { api, blocking, java, javaPart, type Extendable, type Steps } from '@vm';
import { FileNotFoundException, IOException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { andThen } from '@java/io/steps';
import { HttpsURLConnection } from '@java/javax/net/ssl/HttpsURLConnection';
import type { SSLSession } from '@java/javax/net/ssl/SSLSession';
import type { SSLSocket } from '@java/javax/net/ssl/SSLSocket';
import { IllegalStateException } from '@java/lang/exceptions';
import type { Certificate } from '@java/security/cert/Certificate';
import { ProtocolException } from '../exceptions';
import { HttpURLConnection } from '../HttpURLConnection';
import { Exchange, type Response } from './Exchange';

const PLAIN = 'com.android.okhttp.internal.huc.HttpURLConnectionImpl';
const SECURE = 'com.android.okhttp.internal.huc.HttpsURLConnectionImpl';

function* orNull(steps: Steps<Response>): Steps<Response | null> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof IOException) return null;
    throw error;
  }
}

function withExchange<Base extends Extendable<HttpURLConnection>>(base: Base) {
  @javaPart(PLAIN, SECURE)
  abstract class Exchanging extends base {
    readonly exchange: Exchange = new Exchange(this, () => {
      const secure = this as unknown as HttpsURLConnection;
      return { factory: secure.getSSLSocketFactory(), verifier: secure.getHostnameVerifier() };
    });

    @api('()V', { blocks: true, hidden: true }) connect(): void {
      return blocking(this.exchange.open());
    }
    disconnect(): void {
      this.exchange.close();
    }
    usingProxy(): boolean {
      return this.exchange.line?.isProxied ?? Boolean(this.chosenProxy?.address());
    }
    @api('()Ljava/io/OutputStream;', { blocks: true, hidden: true })
    override getOutputStream(): OutputStream {
      return blocking(this.exchange.requestBody());
    }
    @api('()Ljava/io/InputStream;', { blocks: true, hidden: true })
    override getInputStream(): InputStream {
      if (!this.doInput) throw new ProtocolException('This protocol does not support input');
      return andThen(blocking(this.exchange.respond()), ({ status, body }) => {
        if (status >= 400) throw new FileNotFoundException(this.url.toString());
        return body;
      });
    }
    @api('()Ljava/io/InputStream;', { blocks: true, hidden: true })
    override getErrorStream(): InputStream | null {
      return andThen(this.response(), (head) => (head && head.status >= 400 ? head.body : null));
    }
    @api('()I', { blocks: true, hidden: true }) override getResponseCode(): number {
      return andThen(blocking(this.exchange.respond()), ({ status }) => status);
    }
    @api('()Ljava/lang/String;', { blocks: true, hidden: true })
    override getResponseMessage(): string {
      return andThen(blocking(this.exchange.respond()), ({ reason }) => reason);
    }
    override response(): Response | null {
      return blocking(orNull(this.exchange.respond()));
    }
  }
  return Exchanging;
}

@java('com.android.okhttp.internal.huc.HttpURLConnectionImpl', { hidden: true })
export class PlainConnection extends withExchange(HttpURLConnection) {}

@java('com.android.okhttp.internal.huc.HttpsURLConnectionImpl', { hidden: true })
export class SecureConnection extends withExchange(HttpsURLConnection) {
  getCipherSuite(): string {
    return this.session.getCipherSuite();
  }
  getLocalCertificates(): Certificate[] | null {
    return this.session.getLocalCertificates();
  }
  getServerCertificates(): Certificate[] {
    return this.session.getPeerCertificates();
  }

  private get session(): SSLSession {
    const { line } = this.exchange;
    if (!line) throw new IllegalStateException('Connection has not yet been established');
    return (line.wire.socket as SSLSocket).getSession();
  }
}
