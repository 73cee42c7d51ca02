import { EMAIL_ADDRESS, PHONE, WEB_URL } from '@android/util/link-patterns';
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Matcher } from '@java/util/regex/Matcher';
import type { Pattern } from '@java/util/regex/Pattern';
import { api, field, java, javaInterface, JavaObject } from '@vm';
import { plainText } from '../characters';
import { LinkMovementMethod } from '../method/LinkMovementMethod';
import { Spannable } from '../Spannable';
import { SpannableString } from '../SpannableString';
import { SPAN_EXCLUSIVE_EXCLUSIVE } from '../Spanned';
import { findSpans } from '../SpannedText';
import { URLSpan } from '../style/URLSpan';

export interface MatchFilter {
  acceptMatch(text: CharSequence, start: number, end: number): boolean;
}
export const MatchFilter = javaInterface<MatchFilter>('android.text.util.Linkify$MatchFilter', {
  methods: { acceptMatch: '(Ljava/lang/CharSequence;II)Z' },
});

export interface TransformFilter {
  transformUrl(match: Matcher, url: string): string;
}
export const TransformFilter = javaInterface<TransformFilter>(
  'android.text.util.Linkify$TransformFilter',
  { methods: { transformUrl: '(Ljava/util/regex/Matcher;Ljava/lang/String;)Ljava/lang/String;' } },
);

/** Without a scheme, only an ending that looks like a real top-level domain makes a link. */
const KNOWN_HOST =
  /^(?:www\.|[^/:?#]*\.(?:[a-z]{2}|com|org|net|edu|gov|mil|int|info|biz|name|app|dev|\d+)(?:[/:?#]|$))/i;

interface LinkKind {
  mask: number;
  source: string;
  /** The address that a match leads to, or null where it is no link after all. */
  url(match: string): string | null;
}

/** Earlier kinds win where matches overlap. Street addresses are not found, as from Android 9. */
const KINDS: LinkKind[] = [
  { mask: 2, source: EMAIL_ADDRESS, url: (match) => `mailto:${match}` },
  {
    mask: 1,
    source: `(?<![\\w@])${WEB_URL}(?<![.,;:!?')])`,
    url: (match) =>
      /^\w+:\/\//.test(match)
        ? match.replace(/^\w+/, (scheme) => scheme.toLowerCase())
        : KNOWN_HOST.test(match)
          ? `http://${match}`
          : null,
  },
  {
    mask: 4,
    source: PHONE,
    url: (match) =>
      match.replace(/\D/g, '').length >= 5 ? `tel:${match.replace(/[^\d+]/g, '')}` : null,
  },
];

function link(text: Spannable, url: string, start: number, end: number): void {
  text.setSpan(new URLSpan().initURLSpan(url), start, end, SPAN_EXCLUSIVE_EXCLUSIVE);
}

function linkInView(view: TextView, addLinks: (text: Spannable) => boolean): boolean {
  const text = view.getText();
  const spannable = Spannable.is(text) ? text : SpannableString.valueOf(text);
  if (!addLinks(spannable)) return false;
  if (spannable !== text) view.setText(spannable);
  if (view.getLinksClickable() && !(view.getMovementMethod() instanceof LinkMovementMethod))
    view.setMovementMethod(LinkMovementMethod.getInstance());
  return true;
}

@java('dreamlab.LinkFilter', { hidden: true, implements: [MatchFilter] })
class LinkFilter extends JavaObject implements MatchFilter {
  constructor(private readonly accepts: (text: string, start: number, end: number) => boolean) {
    super();
  }

  acceptMatch(text: CharSequence, start: number, end: number): boolean {
    return this.accepts(plainText(text), start, end);
  }
}

@java('dreamlab.PhoneNumberTransform', { hidden: true, implements: [TransformFilter] })
class PhoneNumberTransform extends JavaObject implements TransformFilter {
  transformUrl(_match: Matcher, url: string): string {
    return url.replace(/[^\d+]/g, '');
  }
}

@java('android.text.util.Linkify', { newable: true })
export class Linkify extends JavaObject {
  @field('Landroid/text/util/Linkify$MatchFilter;') static readonly sUrlMatchFilter =
    new LinkFilter((text, start) => text[start - 1] !== '@');
  @field('Landroid/text/util/Linkify$MatchFilter;') static readonly sPhoneNumberMatchFilter =
    new LinkFilter((text, start, end) => text.slice(start, end).replace(/\D/g, '').length >= 5);
  @field('Landroid/text/util/Linkify$TransformFilter;')
  static readonly sPhoneNumberTransformFilter = new PhoneNumberTransform();

  @api('(Landroid/text/Spannable;I)Z') static addLinks(text: Spannable, mask: number): boolean {
    if (mask === 0) return false;
    for (const { span } of findSpans(text, URLSpan)) text.removeSpan(span);
    const links: { url: string; start: number; end: number }[] = [];
    for (const kind of KINDS.filter((each) => each.mask & mask)) {
      for (const { 0: match, index: start } of plainText(text).matchAll(
        new RegExp(kind.source, 'g'),
      )) {
        const [url, end] = [kind.url(match), start + match.length];
        if (url !== null && !links.some((other) => other.start < end && other.end > start))
          links.push({ url, start, end });
      }
    }
    for (const { url, start, end } of links.sort((first, second) => first.start - second.start))
      link(text, url, start, end);
    return links.length > 0;
  }

  @api('addLinks(Landroid/widget/TextView;I)Z') static addLinksToView(
    view: TextView,
    mask: number,
  ): boolean {
    return linkInView(view, (text) => Linkify.addLinks(text, mask));
  }

  @api('addLinks(Landroid/text/Spannable;Ljava/util/regex/Pattern;Ljava/lang/String;)Z')
  @api(
    'addLinks(Landroid/text/Spannable;Ljava/util/regex/Pattern;Ljava/lang/String;Landroid/text/util/Linkify$MatchFilter;Landroid/text/util/Linkify$TransformFilter;)Z',
  )
  static addPatternLinks(
    text: Spannable,
    pattern: Pattern,
    scheme: string | null,
    filter: MatchFilter | null = null,
    transform: TransformFilter | null = null,
  ): boolean {
    return Linkify.addSchemeLinks(text, pattern, scheme, null, filter, transform);
  }

  @api(
    'addLinks(Landroid/widget/TextView;Ljava/util/regex/Pattern;Ljava/lang/String;[Ljava/lang/String;Landroid/text/util/Linkify$MatchFilter;Landroid/text/util/Linkify$TransformFilter;)V',
    { since: 24 },
  )
  static addSchemeLinksToView(
    view: TextView,
    pattern: Pattern,
    usual: string | null,
    schemes: string[] | null,
    filter: MatchFilter | null,
    transform: TransformFilter | null,
  ): void {
    linkInView(view, (text) =>
      Linkify.addSchemeLinks(text, pattern, usual, schemes, filter, transform),
    );
  }

  @api(
    'addLinks(Landroid/text/Spannable;Ljava/util/regex/Pattern;Ljava/lang/String;[Ljava/lang/String;Landroid/text/util/Linkify$MatchFilter;Landroid/text/util/Linkify$TransformFilter;)Z',
    { since: 24 },
  )
  static addSchemeLinks(
    text: Spannable,
    pattern: Pattern,
    usual: string | null,
    schemes: string[] | null,
    filter: MatchFilter | null,
    transform: TransformFilter | null,
  ): boolean {
    const prefixes = [usual, ...(schemes ?? [])].map((scheme) => scheme?.toLowerCase() ?? '');
    const matcher = pattern.matcher(text);
    let found = false;
    while (matcher.find()) {
      const [start, end] = [matcher.start(), matcher.end()];
      if (filter && !filter.acceptMatch(text, start, end)) continue;
      const match = plainText(text).slice(start, end);
      const url = transform ? transform.transformUrl(matcher, match) : match;
      const own = prefixes.find((prefix) => url.toLowerCase().startsWith(prefix));
      link(text, (own ?? prefixes[0]) + url.slice(own?.length), start, end);
      found = true;
    }
    return found;
  }

  @api('addLinks(Landroid/widget/TextView;Ljava/util/regex/Pattern;Ljava/lang/String;)V')
  @api(
    'addLinks(Landroid/widget/TextView;Ljava/util/regex/Pattern;Ljava/lang/String;Landroid/text/util/Linkify$MatchFilter;Landroid/text/util/Linkify$TransformFilter;)V',
  )
  static addPatternLinksToView(
    view: TextView,
    pattern: Pattern,
    scheme: string | null,
    filter: MatchFilter | null = null,
    transform: TransformFilter | null = null,
  ): void {
    linkInView(view, (text) => Linkify.addPatternLinks(text, pattern, scheme, filter, transform));
  }
}
