import type { Matcher } from '@java/util/regex/Matcher';
import { Pattern } from '@java/util/regex/Pattern';
import { api, field, java, JavaObject } from '@vm';
import { DOMAIN_NAME, EMAIL_ADDRESS, IP_ADDRESS, PHONE, WEB_URL } from './link-patterns';

const compiled = new Map<string, Pattern>();

function patternOf(source: string): Pattern {
  const pattern = compiled.get(source) ?? Pattern.compile(source);
  compiled.set(source, pattern);
  return pattern;
}

/** These match what Android's do, but have no numbered groups. */
@java('android.util.Patterns', { since: 8 })
export class Patterns extends JavaObject {
  @field('Ljava/util/regex/Pattern;') static get WEB_URL(): Pattern {
    return patternOf(WEB_URL);
  }
  @field('Ljava/util/regex/Pattern;') static get DOMAIN_NAME(): Pattern {
    return patternOf(DOMAIN_NAME);
  }
  @field('Ljava/util/regex/Pattern;') static get IP_ADDRESS(): Pattern {
    return patternOf(IP_ADDRESS);
  }
  @field('Ljava/util/regex/Pattern;') static get EMAIL_ADDRESS(): Pattern {
    return patternOf(EMAIL_ADDRESS);
  }
  @field('Ljava/util/regex/Pattern;') static get PHONE(): Pattern {
    return patternOf(PHONE);
  }

  @api('(Ljava/util/regex/Matcher;)Ljava/lang/String;') static digitsAndPlusOnly(
    matcher: Matcher,
  ): string {
    return (matcher.group() ?? '').replace(/[^\d+]/g, '');
  }
}
