import { api, blocking, field, gap, java, JavaObject } from '@vm';
import { TextXmlParser } from '@java/org/xmlpull/v1/TextXmlParser';
import { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { TextXmlSerializer, type XmlSerializer } from '@java/org/xmlpull/v1/XmlSerializer';
import { AttributeSet } from './AttributeSet';
import { UnsupportedEncodingException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import { readText, type Reader } from '@java/io/Reader';
import type { ContentHandler } from '@java/org/xml/sax/handlers';
import { InputSource } from '@java/org/xml/sax/InputSource';
import { SaxReader } from '@java/org/xml/sax/XMLReader';
import { XmlEncoding } from './XmlEncoding';

@java('android.util.Xml')
export class Xml extends JavaObject {
  @field('Ljava/lang/String;') static FEATURE_RELAXED =
    'http://xmlpull.org/v1/doc/features.html#relaxed';

  @api('(Lorg/xmlpull/v1/XmlPullParser;)Landroid/util/AttributeSet;') static asAttributeSet(
    parser: XmlPullParser,
  ): AttributeSet {
    return AttributeSet.is(parser)
      ? parser
      : gap('Xml.asAttributeSet for XML that is not compiled');
  }

  @api('(Ljava/lang/String;Lorg/xml/sax/ContentHandler;)V')
  @api('(Ljava/io/Reader;Lorg/xml/sax/ContentHandler;)V')
  static parse(source: string | Reader, handler: ContentHandler): void {
    const reader = new SaxReader();
    reader.setContentHandler(handler);
    reader.parseText(typeof source === 'string' ? source : readText(source));
  }

  @api('parse(Ljava/io/InputStream;Landroid/util/Xml$Encoding;Lorg/xml/sax/ContentHandler;)V', {
    blocks: true,
  })
  static parseStream(stream: InputStream, encoding: XmlEncoding, handler: ContentHandler): void {
    const [reader, source] = [new SaxReader(), InputSource.of(stream)];
    reader.setContentHandler(handler);
    source.setEncoding(encoding.charset);
    return blocking(reader.parsing(source));
  }

  @api('(Ljava/lang/String;)Landroid/util/Xml$Encoding;') static findEncodingByName(
    name: string | null,
  ): XmlEncoding {
    const { US_ASCII, UTF_8, UTF_16, ISO_8859_1 } = XmlEncoding;
    const wanted = name?.toUpperCase() ?? 'UTF-8';
    const found = [US_ASCII, UTF_8, UTF_16, ISO_8859_1].find(({ charset }) => charset === wanted);
    if (!found) throw new UnsupportedEncodingException(name);
    return found;
  }

  @api('()Lorg/xmlpull/v1/XmlPullParser;') static newPullParser(): XmlPullParser {
    const parser = new TextXmlParser();
    parser.setFeature(XmlPullParser.FEATURE_PROCESS_NAMESPACES, true);
    return parser;
  }

  @api('()Lorg/xmlpull/v1/XmlSerializer;') static newSerializer(): XmlSerializer {
    return new TextXmlSerializer();
  }
}
