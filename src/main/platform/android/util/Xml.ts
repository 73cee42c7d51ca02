import { api, gap, java, JavaObject } from '@vm';
import type { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { AttributeSet } from './AttributeSet';

@java('android.util.Xml')
export class Xml extends JavaObject {
  @api('(Lorg/xmlpull/v1/XmlPullParser;)Landroid/util/AttributeSet;') static asAttributeSet(
    parser: XmlPullParser,
  ): AttributeSet {
    return AttributeSet.is(parser)
      ? parser
      : gap('Xml.asAttributeSet for XML that is not compiled');
  }
}
