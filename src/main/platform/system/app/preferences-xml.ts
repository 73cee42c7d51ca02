/** The file format of shared preferences, which is Android's. */
import { itemsOf, setOf } from '@android/os/java-values';
import { JavaBoolean } from '@java/lang/Boolean';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { JavaSet } from '@java/util/Set';
import { classOf, stringOf } from '@vm';

export type Preferences = Map<string | null, unknown>;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const BOXES: Record<string, { className: string; parse(text: string): unknown }> = {
  int: { className: 'java.lang.Integer', parse: (text) => Integer.valueOf(Number(text)) },
  long: { className: 'java.lang.Long', parse: (text) => Long.valueOf(BigInt(text)) },
  float: {
    className: 'java.lang.Float',
    parse: (text) => Float.valueOf(Math.fround(Number(text))),
  },
  boolean: {
    className: 'java.lang.Boolean',
    parse: (text) => JavaBoolean.valueOf(text === 'true'),
  },
};

/** Control characters and lone surrogates are escaped too, so that any string survives. */
function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}]/gu, (character) => {
    const name = Object.keys(ENTITIES).find((each) => ENTITIES[each] === character);
    return `&${name ?? `#${character.charCodeAt(0)}`};`;
  });
}

function unescape(text: string): string {
  return text.replace(/&(?:#(\d{1,5})|(amp|lt|gt|quot|apos));/g, (_, code?: string, name = '') =>
    code ? String.fromCharCode(Number(code)) : ENTITIES[name],
  );
}

function element(key: string | null, value: unknown): string {
  const name = key === null ? '' : ` name="${escape(key)}"`;
  if (typeof value === 'string') return `<string${name}>${escape(value)}</string>`;
  if (JavaSet.is(value)) {
    return `<set${name}>${itemsOf(value)
      .map((each) => element(null, stringOf(each)))
      .join('')}</set>`;
  }
  const tag = Object.keys(BOXES).find(
    (each) => BOXES[each].className === classOf(value as object).name,
  );
  return `<${tag}${name} value="${stringOf(value)}" />`;
}

export function writePreferences(values: Preferences): string {
  const lines = [...values].map(([key, value]) => `    ${element(key, value)}\n`);
  return `<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n<map>\n${lines.join('')}</map>\n`;
}

function* entries(xml: string): Generator<[string | null, unknown]> {
  const pattern =
    /<(string|set|int|long|float|boolean)(?: name="([^"]*)")?(?: value="([^"]*)")?\s*(?:\/>|>(.*?)<\/\1>)/gs;
  for (const [, tag, name, value, body = ''] of xml.matchAll(pattern)) {
    const key = name === undefined ? null : unescape(name);
    if (tag === 'string') yield [key, unescape(body)];
    else if (tag === 'set') yield [key, setOf([...entries(body)].map(([, each]) => each))];
    else if (tag !== 'long' || /^-?\d+$/.test(value)) yield [key, BOXES[tag].parse(value)];
  }
}

export function readPreferences(xml: string): Preferences {
  return new Map(entries(xml));
}
