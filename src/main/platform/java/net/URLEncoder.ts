import { api, java, JavaObject } from '@vm';
import { charsetNamed, UTF_8, type Charset } from '@java/nio/charset/Charset';
import { percentEncode } from './percent-coding';

@java('java.net.URLEncoder')
export class URLEncoder extends JavaObject {
  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/nio/charset/Charset;)Ljava/lang/String;', { since: 33 })
  static encode(text: string, encoding: string | Charset = UTF_8): string {
    const charset = charsetNamed(encoding);
    return text.replace(/[^\w.* -]+/g, (run) => percentEncode(run, charset)).replaceAll(' ', '+');
  }
}
