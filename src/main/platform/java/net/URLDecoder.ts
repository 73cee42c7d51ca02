import { api, java, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { charsetNamed, UTF_8, type Charset } from '@java/nio/charset/Charset';
import { percentDecode } from './percent-coding';

@java('java.net.URLDecoder')
export class URLDecoder extends JavaObject {
  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/nio/charset/Charset;)Ljava/lang/String;', { since: 33 })
  static decode(text: string, encoding: string | Charset = UTF_8): string {
    const charset = charsetNamed(encoding);
    const bad = /%(?![\da-f]{2})[^]{0,2}/i.exec(text)?.[0];
    if (bad === undefined) return percentDecode(text.replaceAll('+', ' '), charset);
    const problem =
      bad.length < 3
        ? 'Incomplete trailing escape (%) pattern'
        : `Illegal hex characters in escape (%) pattern : ${bad}`;
    throw new IllegalArgumentException(`URLDecoder: ${problem}`);
  }
}
