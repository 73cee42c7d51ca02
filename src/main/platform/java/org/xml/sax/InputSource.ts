import { api, call, java, JavaObject, type Steps } from '@vm';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import { readingAll, type InputStream } from '@java/io/InputStream';
import { Reader, readText } from '@java/io/Reader';
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import { InputStreamReader } from '@java/io/InputStreamReader';
import { JavaURL } from '@java/net/URL';
import { checkArgument } from '@java/util/checks';
import { sniffEncoding } from '../../xmlpull/v1/sniff-encoding';
import { SAXException } from './exceptions';

export type XmlInput = InputSource | InputStream | Reader | File | string;

@java('org.xml.sax.InputSource', { newable: true })
export class InputSource extends JavaObject {
  private bytes: InputStream | null = null;
  private characters: Reader | null = null;
  private systemId: string | null = null;
  private publicId: string | null = null;
  private encoding: string | null = null;

  static of(input: XmlInput): InputSource {
    checkArgument(input !== null, 'source == null');
    if (input instanceof InputSource) return input;
    return new InputSource().initInputSource(
      input instanceof File ? new FileInputStream().initFileInputStream(input) : input,
    );
  }

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/Reader;)V')
  @api('<init>(Ljava/lang/String;)V')
  initInputSource(input: InputStream | Reader | string | null): this {
    if (typeof input === 'string') this.systemId = input;
    else if (input instanceof Reader) this.characters = input;
    else this.bytes = input;
    return this;
  }
  @api('()Ljava/io/InputStream;') getByteStream(): InputStream | null {
    return this.bytes;
  }
  @api('(Ljava/io/InputStream;)V') setByteStream(value: InputStream | null): void {
    this.bytes = value;
  }
  @api('()Ljava/io/Reader;') getCharacterStream(): Reader | null {
    return this.characters;
  }
  @api('(Ljava/io/Reader;)V') setCharacterStream(value: Reader | null): void {
    this.characters = value;
  }
  @api('()Ljava/lang/String;') getSystemId(): string | null {
    return this.systemId;
  }
  @api('(Ljava/lang/String;)V') setSystemId(value: string | null): void {
    this.systemId = value;
  }
  @api('()Ljava/lang/String;') getPublicId(): string | null {
    return this.publicId;
  }
  @api('(Ljava/lang/String;)V') setPublicId(value: string | null): void {
    this.publicId = value;
  }
  @api('()Ljava/lang/String;') getEncoding(): string | null {
    return this.encoding;
  }
  @api('(Ljava/lang/String;)V') setEncoding(value: string | null): void {
    this.encoding = value;
  }

  /** Reads all of it, and closes it. */
  *text(): Steps<string> {
    if (this.characters) return readText(this.characters);
    let stream = this.bytes;
    if (!stream && this.systemId === null) throw new SAXException('No input specified.');
    stream ??= yield* call(new JavaURL().initURL(this.systemId), 'openStream');
    const whole = new ByteArrayInputStream().initByteArrayInputStream(yield* readingAll(stream));
    stream.close();
    const source =
      this.encoding === null ? sniffEncoding(whole) : { stream: whole, encoding: this.encoding };
    return readText(new InputStreamReader().initInputStreamReader(source.stream, source.encoding));
  }
}
