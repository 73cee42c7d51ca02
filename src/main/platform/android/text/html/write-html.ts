/** Turns text with spans into HTML. */
import type { CharSequence } from '@java/lang/CharSequence';
import { plainText } from '../characters';
import { isRightToLeft } from '../layout/lines';
import { findSpans } from '../SpannedText';
import {
  BackgroundColorSpan,
  ForegroundColorSpan,
  StrikethroughSpan,
  UnderlineSpan,
} from '../style/appearance-spans';
import { CharacterStyle } from '../style/CharacterStyle';
import {
  BOLD,
  ITALIC,
  RelativeSizeSpan,
  StyleSpan,
  SubscriptSpan,
  SuperscriptSpan,
  TypefaceSpan,
} from '../style/font-spans';
import { ImageSpan } from '../style/ImageSpan';
import { URLSpan } from '../style/URLSpan';

const ENTITIES: Partial<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  ' ': '&nbsp;',
};

export function escapeHtml(text: string): string {
  return text.replace(
    /[<>&]| (?= )|[^ -~]/gu,
    (character) => ENTITIES[character] ?? `&#${character.codePointAt(0)};`,
  );
}

const quoted = (value: string) => `"${escapeHtml(value).replaceAll('"', '&quot;')}"`;
const hex = (color: number) => `#${(color & 0xffffff).toString(16).toUpperCase().padStart(6, '0')}`;

/** The opening tags for a span, without their brackets. */
function tagsFor(span: CharacterStyle): string[] {
  if (span instanceof StyleSpan)
    return [...(span.getStyle() & BOLD ? ['b'] : []), ...(span.getStyle() & ITALIC ? ['i'] : [])];
  if (span instanceof TypefaceSpan) return span.getFamily() === 'monospace' ? ['tt'] : [];
  if (span instanceof SuperscriptSpan) return ['sup'];
  if (span instanceof SubscriptSpan) return ['sub'];
  if (span instanceof UnderlineSpan) return ['u'];
  if (span instanceof URLSpan) return [`a href=${quoted(span.getURL())}`];
  if (span instanceof StrikethroughSpan) return ['span style="text-decoration:line-through;"'];
  if (span instanceof RelativeSizeSpan)
    return [`span style="font-size:${span.getSizeChange().toFixed(2)}em;"`];
  if (span instanceof ForegroundColorSpan)
    return [`span style="color:${hex(span.getForegroundColor())};"`];
  if (span instanceof BackgroundColorSpan)
    return [`span style="background-color:${hex(span.getBackgroundColor())};"`];
  return [];
}

function writeLine(text: CharSequence, characters: string, start: number, end: number): string {
  const styles = findSpans(text, CharacterStyle, start, end);
  const inner = styles
    .flatMap((style) => [style.start, style.end])
    .filter((offset) => offset > start && offset < end);
  const edges = [...new Set([start, ...inner, end])].sort((first, second) => first - second);
  return edges
    .slice(1)
    .map((to, index) => {
      const spans = styles
        .filter((style) => style.start < to && style.end >= to)
        .map(({ span }) => span);
      const image = spans.find((span) => span instanceof ImageSpan);
      const content = image
        ? `<img src=${quoted(image.getSource() ?? '')}>`
        : escapeHtml(characters.slice(edges[index], to));
      return spans
        .flatMap(tagsFor)
        .reduceRight((inside, tag) => `<${tag}>${inside}</${tag.split(' ')[0]}>`, content);
    })
    .join('');
}

/** Lines that follow each other share a paragraph, unless each is to have its own. */
export function writeHtml(text: CharSequence, paragraphPerLine: boolean): string {
  const characters = plainText(text);
  let html = '';
  for (const { 0: paragraph, index: start } of characters.matchAll(
    paragraphPerLine ? /[^\n]+/g : /[^\n]+(?:\n[^\n]+)*/g,
  )) {
    const lines = [...paragraph.matchAll(/[^\n]+/g)].map(({ 0: line, index }) =>
      writeLine(text, characters, start + index, start + index + line.length),
    );
    html += `<p dir="${isRightToLeft(paragraph) ? 'rtl' : 'ltr'}">${lines.join('<br>\n')}</p>\n`;
  }
  return html;
}
