import { api, blocking, call, java, javaInterface, JavaObject, type Steps } from '@vm';
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import { readingAll, type InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { andThen } from '@java/io/steps';
import { charsetOf } from '@java/io/text-encoding';
import { IllegalStateException } from '@java/lang/exceptions';
import { URLEncoder } from '@java/net/URLEncoder';
import { checkArgument } from '@java/util/checks';
import { elementsOf } from '@java/util/Iterator';
import type { List } from '@java/util/List';
import { BasicHeader, type Pair } from './headers';

const USUAL_CHARSET = 'ISO-8859-1';

export interface HttpEntity {
  getContent(): InputStream;
  getContentLength(): bigint;
  getContentType(): Pair | null;
  getContentEncoding(): Pair | null;
  isChunked(): boolean;
  isRepeatable(): boolean;
  isStreaming(): boolean;
  consumeContent(): void;
  writeTo(target: OutputStream): void;
}
export const HttpEntity = javaInterface<HttpEntity>('org.apache.http.HttpEntity', {
  methods: {
    getContent: '()Ljava/io/InputStream;',
    getContentLength: '()J',
    getContentType: '()Lorg/apache/http/Header;',
    getContentEncoding: '()Lorg/apache/http/Header;',
    isChunked: '()Z',
    isRepeatable: '()Z',
    isStreaming: '()Z',
    consumeContent: '()V',
    writeTo: '(Ljava/io/OutputStream;)V',
  },
});

const headerOf = (name: string, value: Pair | string | null) =>
  typeof value === 'string' ? new BasicHeader(name, value) : value;

@java('org.apache.http.entity.AbstractHttpEntity', { newable: true, implements: [HttpEntity] })
export abstract class AbstractHttpEntity extends JavaObject {
  private type: Pair | null = null;
  private encoding: Pair | null = null;
  private chunks = false;

  @api('(Ljava/lang/String;)V') @api('(Lorg/apache/http/Header;)V') setContentType(
    type: Pair | string | null,
  ): void {
    this.type = headerOf('Content-Type', type);
  }
  @api('(Ljava/lang/String;)V') @api('(Lorg/apache/http/Header;)V') setContentEncoding(
    encoding: Pair | string | null,
  ): void {
    this.encoding = headerOf('Content-Encoding', encoding);
  }
  @api('(Z)V') setChunked(chunks: boolean): void {
    this.chunks = chunks;
  }
  getContentType(): Pair | null {
    return this.type;
  }
  getContentEncoding(): Pair | null {
    return this.encoding;
  }
  isChunked(): boolean {
    return this.chunks;
  }
  consumeContent(): void {}
}

/** An entity of bytes or of a stream. */
class Content extends AbstractHttpEntity implements HttpEntity {
  protected bytes: Int8Array | null = null;
  protected stream: InputStream | null = null;
  protected length = -1n;

  getContent(): InputStream {
    if (this.bytes) return new ByteArrayInputStream().initByteArrayInputStream(this.bytes);
    if (!this.stream) throw new IllegalStateException('Content has not been provided');
    return this.stream;
  }
  getContentLength(): bigint {
    return this.bytes ? BigInt(this.bytes.length) : this.length;
  }
  isRepeatable(): boolean {
    return this.bytes !== null;
  }
  isStreaming(): boolean {
    return this.stream !== null;
  }
  override consumeContent(): void {
    this.stream?.close();
  }
  writeTo(target: OutputStream): void {
    target.writeArray(EntityUtils.toByteArray(this));
  }
}

@java('org.apache.http.entity.BasicHttpEntity', { newable: true, implements: [HttpEntity] })
export class BasicHttpEntity extends Content {
  @api('(Ljava/io/InputStream;)V') setContent(stream: InputStream | null): void {
    this.stream = stream;
  }
  @api('(J)V') setContentLength(length: bigint): void {
    this.length = length;
  }
}

@java('org.apache.http.entity.InputStreamEntity', { implements: [HttpEntity] })
export class InputStreamEntity extends Content {
  @api('<init>(Ljava/io/InputStream;J)V') initInputStreamEntity(
    stream: InputStream,
    length: bigint,
  ): this {
    return Object.assign(this, { stream, length });
  }
}

@java('org.apache.http.entity.ByteArrayEntity', { implements: [HttpEntity] })
export class ByteArrayEntity extends Content {
  @api('<init>([B)V') initByteArrayEntity(bytes: Int8Array): this {
    return Object.assign(this, { bytes });
  }
}

@java('org.apache.http.entity.BufferedHttpEntity', { implements: [HttpEntity] })
export class BufferedHttpEntity extends Content {
  @api('<init>(Lorg/apache/http/HttpEntity;)V') initBufferedHttpEntity(source: HttpEntity): this {
    this.setContentType(source.getContentType());
    this.setContentEncoding(source.getContentEncoding());
    return Object.assign(this, { bytes: EntityUtils.toByteArray(source) });
  }
}

@java('org.apache.http.entity.StringEntity', { implements: [HttpEntity] })
export class StringEntity extends Content {
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  initStringEntity(text: string, charset: string | null = null): this {
    this.bytes = charsetOf(charset ?? USUAL_CHARSET).encodeText(text);
    this.setContentType(`text/plain; charset=${charset ?? USUAL_CHARSET}`);
    return this;
  }
}

@java('org.apache.http.client.entity.UrlEncodedFormEntity')
export class UrlEncodedFormEntity extends StringEntity {
  @api('<init>(Ljava/util/List;)V') @api('<init>(Ljava/util/List;Ljava/lang/String;)V') initForm(
    pairs: List<Pair>,
    charset: string | null = null,
  ): this {
    this.initStringEntity(URLEncodedUtils.format(pairs, charset), charset);
    this.setContentType('application/x-www-form-urlencoded');
    return this;
  }
}

@java('org.apache.http.client.utils.URLEncodedUtils')
export class URLEncodedUtils extends JavaObject {
  @api('(Ljava/util/List;Ljava/lang/String;)Ljava/lang/String;') static format(
    pairs: List<Pair>,
    charset: string | null,
  ): string {
    const encode = (text: string | null) => URLEncoder.encode(text ?? '', charset ?? USUAL_CHARSET);
    return elementsOf(pairs)
      .map((pair) => `${encode(pair.getName())}=${encode(pair.getValue())}`)
      .join('&');
  }
}

function* contentOf(entity: HttpEntity): Steps<Int8Array> {
  checkArgument(entity !== null, 'HTTP entity may not be null');
  const stream = entity.getContent();
  const bytes = yield* readingAll(stream);
  yield* call(stream, 'close');
  return bytes;
}

@java('org.apache.http.util.EntityUtils')
export class EntityUtils extends JavaObject {
  @api('(Lorg/apache/http/HttpEntity;)[B', { blocks: true }) static toByteArray(
    entity: HttpEntity,
  ): Int8Array {
    return blocking(contentOf(entity));
  }
  @api('(Lorg/apache/http/HttpEntity;)Ljava/lang/String;') static getContentCharSet(
    entity: HttpEntity,
  ): string | null {
    return /charset="?([^\s;"]+)/i.exec(entity.getContentType()?.getValue() ?? '')?.[1] ?? null;
  }
  @api('toString(Lorg/apache/http/HttpEntity;)Ljava/lang/String;', { blocks: true })
  @api('toString(Lorg/apache/http/HttpEntity;Ljava/lang/String;)Ljava/lang/String;', {
    blocks: true,
  })
  static textOf(entity: HttpEntity, charset: string | null = null): string {
    return andThen(blocking(contentOf(entity)), (bytes) =>
      charsetOf(EntityUtils.getContentCharSet(entity) ?? charset ?? USUAL_CHARSET).decodeBytes(
        bytes,
      ),
    );
  }
}
