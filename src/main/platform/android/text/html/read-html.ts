/** Turns HTML into text with spans. */
import { ColorDrawable } from '@android/graphics/drawable/ColorDrawable';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { JavaObject } from '@vm';
import type * as HtmlParser from 'htmlparser2';
import { Alignment } from '../Alignment';
import type { ImageGetter, TagHandler } from '../Html';
import { loadLater } from '@apk/load-later';
import { SpannableStringBuilder } from '../SpannableStringBuilder';
import { SPAN_EXCLUSIVE_EXCLUSIVE } from '../Spanned';
import { BackgroundColorSpan, ForegroundColorSpan } from '../style/appearance-spans';
import { RelativeSizeSpan, TypefaceSpan } from '../style/font-spans';
import { ImageSpan } from '../style/ImageSpan';
import { BulletSpan, QuoteSpan, StandardAlignmentSpan } from '../style/paragraph-spans';
import { URLSpan } from '../style/URLSpan';
import { markupColor, spanForTag } from '../tag-spans';

type Attributes = Partial<Record<string, string>>;

const htmlParser = loadLater<typeof HtmlParser>('htmlparser2');

const SYNONYMS = new Map(
  Object.entries({ strong: 'b', em: 'i', cite: 'i', dfn: 'i', s: 'strike', del: 'strike' }),
);
const HEADING = /^h[1-6]$/;
/** For each block, the `Html.FROM_HTML_SEPARATOR_*` flag that sets it off by one newline, not two. */
const COMPACT_FLAGS = new Map(
  Object.entries({
    p: 1,
    h1: 2,
    h2: 2,
    h3: 2,
    h4: 2,
    h5: 2,
    h6: 2,
    li: 4,
    ul: 8,
    div: 16,
    blockquote: 32,
  }),
);
const ALIGNMENTS = new Map(
  Object.entries({
    start: Alignment.ALIGN_NORMAL,
    center: Alignment.ALIGN_CENTER,
    end: Alignment.ALIGN_OPPOSITE,
  }),
);

function colorSpan(value: string | undefined, layer: 'text' | 'background'): JavaObject | null {
  const color = value ? markupColor(value) : null;
  if (color === null) return null;
  return layer === 'text'
    ? new ForegroundColorSpan().initForegroundColorSpan(color)
    : new BackgroundColorSpan().initBackgroundColorSpan(color);
}

function styleSpans(style: string): (JavaObject | null)[] {
  return style.split(';').map((declaration) => {
    const [property, value = ''] = declaration.split(':').map((part) => part.trim());
    if (property === 'color') return colorSpan(value, 'text');
    if (property === 'background' || property === 'background-color')
      return colorSpan(value, 'background');
    if (property === 'text-decoration' && value === 'line-through') return spanForTag('strike');
    const alignment = property === 'text-align' && ALIGNMENTS.get(value);
    return alignment ? new StandardAlignmentSpan().initStandard(alignment) : null;
  });
}

/** The spans over an element's content, or null for an element that only an app's handler knows. */
function spansFor(name: string, { color, face, href }: Attributes): (JavaObject | null)[] | null {
  if (HEADING.test(name))
    return [
      new RelativeSizeSpan().initRelativeSizeSpan(1.6 - Number(name[1]) / 10),
      spanForTag('b'),
    ];
  switch (name) {
    case 'font':
      return [colorSpan(color, 'text'), face ? new TypefaceSpan().initTypefaceSpan(face) : null];
    case 'a':
      return href === undefined ? [] : [new URLSpan().initURLSpan(href)];
    case 'blockquote':
      return [new QuoteSpan().initQuoteSpan()];
    case 'li':
      return [new BulletSpan().initBulletSpan()];
    case 'p':
    case 'div':
    case 'ul':
    case 'span':
    case 'br':
    case 'img':
      return [];
  }
  const span = spanForTag(SYNONYMS.get(name) ?? name);
  return span && [span];
}

function placeholderImage(): Drawable {
  const placeholder = new ColorDrawable().initColorDrawable(0xff80cbc4 | 0);
  placeholder.setBounds(0, 0, 24, 24);
  return placeholder;
}

export function readHtml(
  html: string,
  flags: number,
  images: ImageGetter | null,
  tags: TagHandler | null,
): SpannableStringBuilder {
  const output = new SpannableStringBuilder();
  const open: { start: number; spans: (JavaObject | null)[] | null }[] = [];

  const setOffBlock = (name: string) => {
    const flag = COMPACT_FLAGS.get(name);
    if (flag === undefined || output.length() === 0) return;
    const gap = flags & flag ? '\n' : '\n\n';
    while (!output.characters.endsWith(gap)) output.append('\n');
  };

  const parser = new (htmlParser().Parser)({
    onopentag(name, attributes: Attributes) {
      setOffBlock(name);
      const spans = spansFor(name, attributes);
      open.push({
        start: output.length(),
        spans: spans && [...spans, ...styleSpans(attributes.style ?? '')],
      });
      if (name === 'br') output.append('\n');
      else if (name === 'img') {
        const source = attributes.src ?? null;
        const image = new ImageSpan().initWithSource(
          images?.getDrawable(source) ?? placeholderImage(),
          source,
        );
        output.appendSpanned('\ufffc', image, SPAN_EXCLUSIVE_EXCLUSIVE);
      } else if (!spans) tags?.handleTag(true, name, output, null);
    },
    onclosetag(name) {
      const { start, spans } = open.pop() ?? { start: 0, spans: [] };
      if (!spans) return tags?.handleTag(false, name, output, null);
      for (const span of spans)
        if (span)
          output.setSpan(
            span,
            Math.min(start, output.length()),
            output.length(),
            SPAN_EXCLUSIVE_EXCLUSIVE,
          );
      setOffBlock(name);
    },
    ontext(text) {
      const collapsed = text.replace(/[ \n\r\t]+/g, ' ');
      const followsSpace = ' \n'.includes(output.characters.at(-1) ?? ' ');
      output.append(followsSpace ? collapsed.replace(/^ /, '') : collapsed);
    },
  });
  parser.end(html);
  return output;
}
