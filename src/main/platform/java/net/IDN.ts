import { loadLater } from '@apk/load-later';
import { api, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';

const hostUrl = loadLater<typeof import('node:url')>('node:url');
const DOTS = /[.\u3002\uff0e\uff61]/;
const USE_STD3_ASCII_RULES = 2;

@java('java.net.IDN', { since: 9 })
export class IDN extends JavaObject {
  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;I)Ljava/lang/String;')
  static toASCII(name: string, flags = 0): string {
    const labels = name.split(DOTS);
    const encode = (label: string, index: number) => {
      // IDNA 2003, which Java follows, has no sharp s.
      const ascii = /^\p{ASCII}*$/u.test(label)
        ? label
        : hostUrl().domainToASCII(label.replaceAll('\u00df', 'ss'));
      const isRoot = label === '' && (index === labels.length - 1 || name === '.');
      const isStandard = !(flags & USE_STD3_ASCII_RULES) || /^(?!-)[a-z\d-]*(?<!-)$/i.test(ascii);
      checkArgument(
        (isRoot || ascii !== '') && ascii.length < 64 && isStandard,
        `Invalid input to toASCII: ${name}`,
      );
      return ascii;
    };
    return labels.map(encode).join('.');
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;I)Ljava/lang/String;')
  static toUnicode(name: string): string {
    const decode = (label: string) =>
      (/^xn--/i.test(label) && hostUrl().domainToUnicode(label)) || label;
    return name.split(DOTS).map(decode).join('.');
  }
}
