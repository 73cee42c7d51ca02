import { api, java, JavaObject } from '@vm';
import { TextXmlParser } from './TextXmlParser';
import { XmlPullParser } from './XmlPullParser';
import { TextXmlSerializer, type XmlSerializer } from './XmlSerializer';

@java('org.xmlpull.v1.XmlPullParserFactory', { newable: true })
export class XmlPullParserFactory extends JavaObject {
  private readonly enabled = new Set<string>();

  @api('()Lorg/xmlpull/v1/XmlPullParserFactory;')
  @api('(Ljava/lang/String;Ljava/lang/Class;)Lorg/xmlpull/v1/XmlPullParserFactory;')
  static newInstance(): XmlPullParserFactory {
    return new XmlPullParserFactory();
  }

  @api('(Ljava/lang/String;Z)V') setFeature(name: string, enabled: boolean): void {
    if (enabled) this.enabled.add(name);
    else this.enabled.delete(name);
  }

  @api('(Ljava/lang/String;)Z') getFeature(name: string): boolean {
    return this.enabled.has(name);
  }

  @api('(Z)V') setNamespaceAware(aware: boolean): void {
    this.setFeature(XmlPullParser.FEATURE_PROCESS_NAMESPACES, aware);
  }

  @api('()Z') isNamespaceAware(): boolean {
    return this.getFeature(XmlPullParser.FEATURE_PROCESS_NAMESPACES);
  }

  @api('(Z)V') setValidating(validating: boolean): void {
    this.setFeature('http://xmlpull.org/v1/doc/features.html#validation', validating);
  }

  @api('()Lorg/xmlpull/v1/XmlPullParser;') newPullParser(): XmlPullParser {
    const parser = new TextXmlParser();
    for (const feature of this.enabled) parser.setFeature(feature, true);
    return parser;
  }

  @api('()Lorg/xmlpull/v1/XmlSerializer;') newSerializer(): XmlSerializer {
    return new TextXmlSerializer();
  }
}
