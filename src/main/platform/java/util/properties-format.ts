/** The text form of `Properties`. */
import { IllegalArgumentException } from '@java/lang/exceptions';

const CONTROLS: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const PAIR = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s;

function unescape(text: string): string {
  return text.replace(/\\(u[0-9a-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape === 'u') throw new IllegalArgumentException('Malformed \\uxxxx encoding.');
    return escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (CONTROLS[escape] ?? escape);
  });
}

function continues(line: string): boolean {
  let slashes = 0;
  while (line[line.length - 1 - slashes] === '\\') slashes++;
  return slashes % 2 === 1;
}

export function* parseProperties(text: string): Generator<[string, string]> {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/^[ \t\f]+/, ''));
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index];
    if (/^([#!]|$)/.test(line)) continue;
    while (continues(line)) line = line.slice(0, -1) + (lines[++index] ?? '');
    const [, key, value] = PAIR.exec(line) ?? ['', line, ''];
    yield [unescape(key), unescape(value)];
  }
}

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function escape(text: string, spaces: RegExp, asciiOnly: boolean): string {
  const escaped = text
    .replace(/[\\=:#!]/g, '\\$&')
    .replace(spaces, '\\ ')
    .replace(/[\t\n\r\f]/g, (char) => `\\${'tnrf'['\t\n\r\f'.indexOf(char)]}`);
  return asciiOnly ? escaped.replace(/[^ -~]/g, unicodeEscape) : escaped;
}

export function propertyLine(key: string, value: string, asciiOnly: boolean): string {
  return `${escape(key, / /g, asciiOnly)}=${escape(value, /^ /, asciiOnly)}`;
}

export function commentLines(comment: string): string[] {
  const lines = comment.replace(/[\u0100-\uffff]/g, unicodeEscape).split(/\r\n|\r|\n/);
  return lines.map((line, index) => (index > 0 && /^[#!]/.test(line) ? line : `#${line}`));
}
