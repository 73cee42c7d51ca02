import { api, field, java, javaInterface, JavaObject } from '@vm';

export interface Pair {
  getName(): string;
  getValue(): string | null;
}
export const Header = javaInterface<Pair>('org.apache.http.Header', {
  methods: { getName: '()Ljava/lang/String;', getValue: '()Ljava/lang/String;' },
});
export const NameValuePair = javaInterface<Pair>('org.apache.http.NameValuePair', {
  methods: { getName: '()Ljava/lang/String;', getValue: '()Ljava/lang/String;' },
});

class Named extends JavaObject implements Pair {
  constructor(
    protected name = '',
    protected value: string | null = null,
  ) {
    super();
  }
  getName(): string {
    return this.name;
  }
  getValue(): string | null {
    return this.value;
  }
}

@java('org.apache.http.message.BasicHeader', { implements: [Header] })
export class BasicHeader extends Named {
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initBasicHeader(
    name: string,
    value: string | null,
  ): this {
    return Object.assign(this, { name, value });
  }
  override toString(): string {
    return `${this.name}: ${this.value ?? ''}`;
  }
}

@java('org.apache.http.message.BasicNameValuePair', { implements: [NameValuePair] })
export class BasicNameValuePair extends Named {
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initBasicNameValuePair(
    name: string,
    value: string | null,
  ): this {
    return Object.assign(this, { name, value });
  }
  override toString(): string {
    return this.value === null ? this.name : `${this.name}=${this.value}`;
  }
}

@java('org.apache.http.ProtocolVersion')
export class ProtocolVersion extends JavaObject {
  private text = '';

  @api('<init>(Ljava/lang/String;II)V') initProtocolVersion(
    protocol: string,
    major: number,
    minor: number,
  ): this {
    this.text = `${protocol}/${major}.${minor}`;
    return this;
  }
  override toString(): string {
    return this.text;
  }
}

@java('org.apache.http.HttpVersion')
export class HttpVersion extends ProtocolVersion {
  @field('Lorg/apache/http/HttpVersion;', { hidden: true }) static readonly HTTP_1_0 =
    new HttpVersion().initProtocolVersion('HTTP', 1, 0);
  @field('Lorg/apache/http/HttpVersion;', { hidden: true }) static readonly HTTP_1_1 =
    new HttpVersion().initProtocolVersion('HTTP', 1, 1);
}

export const StatusLine = javaInterface('org.apache.http.StatusLine', {
  methods: {
    getProtocolVersion: '()Lorg/apache/http/ProtocolVersion;',
    getStatusCode: '()I',
    getReasonPhrase: '()Ljava/lang/String;',
  },
});

@java('org.apache.http.message.BasicStatusLine', { implements: [StatusLine] })
export class BasicStatusLine extends JavaObject {
  private version!: ProtocolVersion;
  private status = 0;
  private reason: string | null = null;

  @api('<init>(Lorg/apache/http/ProtocolVersion;ILjava/lang/String;)V') initBasicStatusLine(
    version: ProtocolVersion,
    status: number,
    reason: string | null,
  ): this {
    return Object.assign(this, { version, status, reason });
  }
  getProtocolVersion(): ProtocolVersion {
    return this.version;
  }
  getStatusCode(): number {
    return this.status;
  }
  getReasonPhrase(): string | null {
    return this.reason;
  }
  override toString(): string {
    return `${this.version.toString()} ${this.status} ${this.reason ?? ''}`;
  }
}
