import { api, java } from '@vm';
import { InterruptedIOException, IOException } from '@java/io/exceptions';
import { Exception, RuntimeException } from '@java/lang/exceptions';
import { ConnectException } from '@java/net/exceptions';

@java('org.apache.http.HttpException')
export class HttpException extends Exception {}

@java('org.apache.http.ParseException')
export class ParseException extends RuntimeException {}

@java('org.apache.http.NoHttpResponseException')
export class NoHttpResponseException extends IOException {}

@java('org.apache.http.client.ClientProtocolException')
export class ClientProtocolException extends IOException {}

@java('org.apache.http.conn.ConnectTimeoutException')
export class ConnectTimeoutException extends InterruptedIOException {}

@java('org.apache.http.conn.HttpHostConnectException')
export class HttpHostConnectException extends ConnectException {}

@java('org.apache.http.client.HttpResponseException')
export class HttpResponseException extends ClientProtocolException {
  private status = 0;

  @api('<init>(ILjava/lang/String;)V') initHttpResponseException(
    status: number,
    reason: string | null,
  ): this {
    this.status = status;
    return this.initThrowable(reason, null);
  }
  @api('()I') getStatusCode(): number {
    return this.status;
  }
}
