import { api, java, javaInterface, JavaObject } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { Integer } from '@java/lang/Integer';

export const Parameter = {
  CONNECT_TIMEOUT: 'http.connection.timeout',
  READ_TIMEOUT: 'http.socket.timeout',
  USER_AGENT: 'http.useragent',
  REDIRECTS: 'http.protocol.handle-redirects',
};

export const HttpParams = javaInterface('org.apache.http.params.HttpParams', {
  methods: {
    getParameter: '(Ljava/lang/String;)Ljava/lang/Object;',
    setParameter: '(Ljava/lang/String;Ljava/lang/Object;)Lorg/apache/http/params/HttpParams;',
    removeParameter: '(Ljava/lang/String;)Z',
    getIntParameter: '(Ljava/lang/String;I)I',
    setIntParameter: '(Ljava/lang/String;I)Lorg/apache/http/params/HttpParams;',
    getBooleanParameter: '(Ljava/lang/String;Z)Z',
    setBooleanParameter: '(Ljava/lang/String;Z)Lorg/apache/http/params/HttpParams;',
  },
});

@java('org.apache.http.params.BasicHttpParams', { newable: true, implements: [HttpParams] })
export class BasicHttpParams extends JavaObject {
  constructor(readonly values = new Map<string, unknown>()) {
    super();
  }

  getParameter(name: string): unknown {
    return this.values.get(name) ?? null;
  }
  setParameter(name: string, value: unknown): this {
    this.values.set(name, value);
    return this;
  }
  removeParameter(name: string): boolean {
    return this.values.delete(name);
  }
  getIntParameter(name: string, otherwise: number): number {
    return (this.getParameter(name) as Integer | null)?.intValue() ?? otherwise;
  }
  setIntParameter(name: string, value: number): this {
    return this.setParameter(name, Integer.valueOf(value));
  }
  getBooleanParameter(name: string, otherwise: boolean): boolean {
    return (this.getParameter(name) as JavaBoolean | null)?.booleanValue() ?? otherwise;
  }
  setBooleanParameter(name: string, value: boolean): this {
    return this.setParameter(name, JavaBoolean.valueOf(value));
  }
}

@java('org.apache.http.params.HttpConnectionParams')
export class HttpConnectionParams extends JavaObject {
  @api('(Lorg/apache/http/params/HttpParams;I)V') static setConnectionTimeout(
    params: BasicHttpParams,
    millis: number,
  ): void {
    params.setIntParameter(Parameter.CONNECT_TIMEOUT, millis);
  }
  @api('(Lorg/apache/http/params/HttpParams;)I') static getConnectionTimeout(
    params: BasicHttpParams,
  ): number {
    return params.getIntParameter(Parameter.CONNECT_TIMEOUT, 0);
  }
  @api('(Lorg/apache/http/params/HttpParams;I)V') static setSoTimeout(
    params: BasicHttpParams,
    millis: number,
  ): void {
    params.setIntParameter(Parameter.READ_TIMEOUT, millis);
  }
  @api('(Lorg/apache/http/params/HttpParams;)I') static getSoTimeout(
    params: BasicHttpParams,
  ): number {
    return params.getIntParameter(Parameter.READ_TIMEOUT, 0);
  }
  @api('(Lorg/apache/http/params/HttpParams;I)V') static setSocketBufferSize(
    params: BasicHttpParams,
    size: number,
  ): void {
    params.setIntParameter('http.socket.buffer-size', size);
  }
  @api('(Lorg/apache/http/params/HttpParams;Z)V') static setTcpNoDelay(
    params: BasicHttpParams,
    isOn: boolean,
  ): void {
    params.setBooleanParameter('http.tcp.nodelay', isOn);
  }
  @api('(Lorg/apache/http/params/HttpParams;Z)V') static setStaleCheckingEnabled(
    params: BasicHttpParams,
    isOn: boolean,
  ): void {
    params.setBooleanParameter('http.connection.stalecheck', isOn);
  }
}

@java('org.apache.http.params.HttpProtocolParams')
export class HttpProtocolParams extends JavaObject {
  @api('(Lorg/apache/http/params/HttpParams;Ljava/lang/String;)V') static setUserAgent(
    params: BasicHttpParams,
    agent: string,
  ): void {
    params.setParameter(Parameter.USER_AGENT, agent);
  }
  @api('(Lorg/apache/http/params/HttpParams;Lorg/apache/http/ProtocolVersion;)V') static setVersion(
    params: BasicHttpParams,
    version: object,
  ): void {
    params.setParameter('http.protocol.version', version);
  }
  @api('(Lorg/apache/http/params/HttpParams;Ljava/lang/String;)V') static setContentCharset(
    params: BasicHttpParams,
    charset: string,
  ): void {
    params.setParameter('http.protocol.content-charset', charset);
  }
  @api('(Lorg/apache/http/params/HttpParams;Z)V') static setUseExpectContinue(
    params: BasicHttpParams,
    isOn: boolean,
  ): void {
    params.setBooleanParameter('http.protocol.expect-continue', isOn);
  }
}

@java('org.apache.http.client.params.HttpClientParams')
export class HttpClientParams extends JavaObject {
  @api('(Lorg/apache/http/params/HttpParams;Z)V') static setRedirecting(
    params: BasicHttpParams,
    isOn: boolean,
  ): void {
    params.setBooleanParameter(Parameter.REDIRECTS, isOn);
  }
}
