import { api, field, gap, java, JavaObject } from '@vm';
import { TextXmlParser } from '@java/org/xmlpull/v1/TextXmlParser';
import { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { TextXmlSerializer, type XmlSerializer } from '@java/org/xmlpull/v1/XmlSerializer';
import { AttributeSet } from './AttributeSet';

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

  @api('()Lorg/xmlpull/v1/XmlPullParser;') static newPullParser(): XmlPullParser {
    const parser = new TextXmlParser();
    parser.setFeature(XmlPullParser.FEATURE_PROCESS_NAMESPACES, true);
    return parser;
  }

  @api('()Lorg/xmlpull/v1/XmlSerializer;') static newSerializer(): XmlSerializer {
    return new TextXmlSerializer();
  }
}
