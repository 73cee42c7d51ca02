import type { Context } from '@shared/display/backend';
import { facesFor } from '@shared/display/fonts';
import { backend } from './skia';

/** Parts of the text size. What is above the baseline is negative. */
export interface FaceMetrics {
  top: number;
  ascent: number;
  descent: number;
  bottom: number;
}

export interface InkBounds {
  width: number;
  actualBoundingBoxLeft: number;
  actualBoundingBoxRight: number;
  actualBoundingBoxAscent: number;
  actualBoundingBoxDescent: number;
}

/** Outlines are not hinted, so one size gives the measures of all. */
const UNIT = 2048;
const MOST_WORDS = 4000;
const CODE_POINTS = 0x110000;

type Ruler = Context & { measureText(text: string): InkBounds };
let ruler: Ruler | undefined;
let rulerFaces = '';

/** One font file, and what is known of its measures. Skia is asked once for each pair of characters. */
export class Face {
  private readonly advances = new Map<number, number>();
  private readonly words = new Map<string, number>();
  private readonly pairs = new Map<number, number>();

  constructor(
    readonly name: string,
    readonly metrics: FaceMetrics,
  ) {}

  /** How far `codePoint` moves the pen after `previous`, kerning included. Give 0 for no character. */
  advance(previous: number, codePoint: number): number {
    if (previous === 0) return this.advanceAlone(codePoint);
    const key =
      previous < 0x400 && codePoint < 0x400
        ? -(previous << 10) - codePoint
        : previous * CODE_POINTS + codePoint;
    let advance = this.pairs.get(key);
    if (advance === undefined) {
      advance =
        this.widthOf(String.fromCodePoint(previous, codePoint)) - this.advanceAlone(previous);
      this.pairs.set(key, advance);
    }
    return advance;
  }

  /** The width of a word whose letters change their shapes with their neighbours. */
  shapedWidth(word: string): number {
    if (this.words.size > MOST_WORDS) this.words.clear();
    const width = this.words.get(word) ?? this.widthOf(word);
    this.words.set(word, width);
    return width;
  }

  /** The box round the ink of `text`, as parts of the text size. */
  inkBox(text: string): [number, number, number, number] {
    const ink = this.measure(text);
    return [
      -ink.actualBoundingBoxLeft / UNIT,
      -ink.actualBoundingBoxAscent / UNIT,
      ink.actualBoundingBoxRight / UNIT,
      ink.actualBoundingBoxDescent / UNIT,
    ];
  }

  private advanceAlone(codePoint: number): number {
    let advance = this.advances.get(codePoint);
    if (advance === undefined) {
      this.advances.set(codePoint, (advance = this.widthOf(String.fromCodePoint(codePoint))));
    }
    return advance;
  }

  private widthOf(text: string): number {
    return this.measure(text).width / UNIT;
  }

  private measure(text: string): InkBounds {
    return rulerFor(facesFor(this.name, text)).measureText(drawableText(text));
  }
}

function rulerFor(faces: string[]): Ruler {
  ruler ??= backend.createSurface(1, 1).context as Ruler;
  const families = faces.map((face) => backend.fontFamily(face)).join(', ');
  if (rulerFaces !== families) ruler.font = `${UNIT}px ${families}`;
  rulerFaces = families;
  return ruler;
}

/** Skia would break lines and end strings at control characters. Android draws none of them. */
export function drawableText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (control) =>
    '\t\n\r'.includes(control) ? ' ' : '',
  );
}

/** The metrics in a TrueType or OpenType file, or null where it is none. */
export function readFaceMetrics(bytes: Uint8Array): FaceMetrics | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes.length < 12) return null;
  const tables = new Map<string, number>();
  const end = Math.min(12 + view.getUint16(4) * 16, bytes.length - 15);
  for (let at = 12; at < end; at += 16) {
    tables.set(String.fromCharCode(...bytes.subarray(at, at + 4)), view.getUint32(at + 8));
  }
  const head = tables.get('head') ?? Infinity;
  const horizontal = tables.get('hhea') ?? Infinity;
  if (head + 44 > bytes.length || horizontal + 8 > bytes.length) return null;
  const measure = (at: number) => -view.getInt16(at) / view.getUint16(head + 18);
  return {
    top: measure(head + 42),
    ascent: measure(horizontal + 4),
    descent: measure(horizontal + 6),
    bottom: measure(head + 38),
  };
}
