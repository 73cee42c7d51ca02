import { java, JavaObject } from '@vm';
import { XmlEventNames, XmlPullParser } from './XmlPullParser';
import type { XmlPullParserException } from './XmlPullParserException';

/** The methods of `XmlPullParser` that its contract defines in terms of the others. */
@java('dreamlab.PullParserBase', { hidden: true })
export abstract class PullParserBase extends JavaObject {
  abstract next(): number;
  abstract getEventType(): number;
  abstract getText(): string | null;
  abstract getName(): string | null;
  abstract getNamespace(): string | null;
  protected abstract failure(message: string): XmlPullParserException;

  getAttributeType(): string {
    return 'CDATA';
  }

  isAttributeDefault(): boolean {
    return false;
  }

  isWhitespace(): boolean {
    if (this.getEventType() !== XmlPullParser.TEXT) throw this.failure('Wrong event type');
    return /^[ \t\r\n]*$/.test(this.getText() ?? '');
  }

  require(type: number, namespace: string | null, name: string | null): void {
    if (
      type !== this.getEventType() ||
      (namespace !== null && namespace !== this.getNamespace()) ||
      (name !== null && name !== this.getName())
    ) {
      throw this.failure(`expected: ${XmlEventNames.TYPES[type]} {${namespace}}${name}`);
    }
  }

  nextText(): string {
    if (this.getEventType() !== XmlPullParser.START_TAG) {
      throw this.failure('precondition: START_TAG');
    }
    let text = '';
    if (this.next() === XmlPullParser.TEXT) {
      text = this.getText() ?? '';
      this.next();
    }
    if (this.getEventType() !== XmlPullParser.END_TAG) throw this.failure('END_TAG expected');
    return text;
  }

  nextTag(): number {
    let type = this.next();
    if (type === XmlPullParser.TEXT && this.isWhitespace()) type = this.next();
    if (type !== XmlPullParser.START_TAG && type !== XmlPullParser.END_TAG) {
      throw this.failure('unexpected type');
    }
    return type;
  }
}
