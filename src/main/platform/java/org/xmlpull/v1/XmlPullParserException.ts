import { api, java } from '@vm';
import { Exception } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import type { XmlPullParser } from './XmlPullParser';

@java('org.xmlpull.v1.XmlPullParserException')
export class XmlPullParserException extends Exception {
  private line = -1;
  private column = -1;
  private detail: Throwable | null = null;

  @api('<init>(Ljava/lang/String;Lorg/xmlpull/v1/XmlPullParser;Ljava/lang/Throwable;)V')
  initAtPosition(
    message: string | null,
    parser: XmlPullParser | null,
    detail: Throwable | null,
  ): this {
    this.line = parser?.getLineNumber() ?? -1;
    this.column = parser?.getColumnNumber() ?? -1;
    this.detail = detail;
    return this.initThrowable(
      (message === null ? '' : `${message} `) +
        (parser ? `(position:${parser.getPositionDescription()}) ` : '') +
        (detail ? `caused by: ${detail.toString()}` : ''),
    );
  }

  @api('()I') getLineNumber(): number {
    return this.line;
  }

  @api('()I') getColumnNumber(): number {
    return this.column;
  }

  @api('()Ljava/lang/Throwable;') getDetail(): Throwable | null {
    return this.detail;
  }
}
