/** HTML in which whatever is put into a template stays text, unless it is itself a template. */

/** An app's text must not steer the terminal, and XML cannot hold these at all. */
export const printable = (text: string) =>
  text.replace(/[^\P{Cc}\t\n]|\p{Cs}|[\ufffe\uffff]/gu, '\ufffd');

export const escape = (text: string) =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export interface Markup {
  readonly source: string;
}

type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content === null || content === undefined || content === false) return '';
  if (typeof content !== 'object') return escape(String(content));
  return 'source' in content ? content.source : content.map(sourceOf).join('');
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return { source: parts.reduce((all, part, at) => all + sourceOf(contents[at - 1]) + part) };
}
