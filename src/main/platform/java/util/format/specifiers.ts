/** Parsing and checking format strings. */
import * as errors from './exceptions';

export interface Specifier {
  /** As written, for messages. */
  source: string;
  /** From 1, or 0 for the next argument. */
  index: number;
  flags: string;
  /** -1 where absent, as is the precision. */
  width: number;
  precision: number;
  /** In lower case; `t` for all dates and times. */
  conversion: string;
  upperCase: boolean;
  /** The letter after `t`. */
  timeField: string;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT])?([a-zA-Z%])|%([^]?)/g;
const FLAG_ORDER = '-#+ 0,(<';
const TIME_FIELDS = 'HIklMNLQpsSTzZaAbBCdehjmrRyYcDF';

/** The flags that each conversion refuses, whatever its argument. */
const REFUSED_FLAGS: Record<string, string> = {
  b: '#+ 0,(',
  h: '#+ 0,(',
  s: '+ 0,(',
  c: '#+ 0,(',
  t: '#+ 0,(',
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  f: '',
  g: '#',
  a: '(,',
  '%': '',
  n: '',
};

function ordered(flags: string): string {
  return [...FLAG_ORDER].filter((flag) => flags.includes(flag)).join('');
}

export function refuseFlags({ flags, conversion }: Specifier, refused: string): void {
  const flag = [...refused].find((each) => flags.includes(each));
  if (flag)
    throw new errors.FormatFlagsConversionMismatchException(
      `Conversion = ${conversion}, Flags = ${flag}`,
    );
}

function check(specifier: Specifier): void {
  const { source, flags, width, precision, conversion } = specifier;
  const repeated = /(.).*\1/.exec(flags);
  if (repeated) throw new errors.DuplicateFormatFlagsException(`Flags = '${repeated[1]}'`);
  if (precision >= 0 && 'cdoxt%n'.includes(conversion))
    throw new errors.IllegalFormatPrecisionException(String(precision));
  if (conversion === 'n' && width >= 0) throw new errors.IllegalFormatWidthException(String(width));
  const numeric = 'doxefga'.includes(conversion);
  if (width < 0 && conversion !== 'n' && (numeric ? /[-0]/ : /-/).test(flags))
    throw new errors.MissingFormatWidthException(source);
  const illegal = numeric
    ? /\+ |-.*0/
    : conversion === '%'
      ? /[^-]/
      : conversion === 'n'
        ? /./
        : null;
  if (illegal?.test(ordered(flags)))
    throw new errors.IllegalFormatFlagsException(`Flags = '${ordered(flags)}'`);
  refuseFlags(specifier, REFUSED_FLAGS[conversion]);
}

function specifierOf(match: RegExpExecArray): Specifier {
  const [source, index, flags, width, precision, time, letter, stray] = match;
  let unknown = stray === '' ? '%' : stray;
  if (time && !TIME_FIELDS.includes(letter)) unknown = `t${letter}`;
  if (!time && letter && !/[bhscxega]/i.test(letter) && !'dof%n'.includes(letter)) unknown = letter;
  if (unknown) throw new errors.UnknownFormatConversionException(`Conversion = '${unknown}'`);
  const conversion = (time ?? letter).toLowerCase();
  const specifier = {
    source,
    index: Number(index ?? 0),
    flags,
    width: Number(width ?? -1),
    precision: Number(precision ?? -1),
    conversion,
    upperCase: conversion !== (time ?? letter),
    timeField: time ? letter : '',
  };
  check(specifier);
  return specifier;
}

const MOST_CACHED = 512;
const parsed = new Map<string, (string | Specifier)[]>();

export function parseFormat(format: string): (string | Specifier)[] {
  let parts = parsed.get(format);
  if (parts) return parts;
  parts = [];
  let end = 0;
  for (const match of format.matchAll(SPECIFIER)) {
    parts.push(format.slice(end, match.index), specifierOf(match));
    end = match.index + match[0].length;
  }
  parts.push(format.slice(end));
  if (parsed.size >= MOST_CACHED) parsed.clear();
  parsed.set(format, parts);
  return parts;
}
