import type { AssetManager } from '@android/content/res/AssetManager';
import { hostCrypto } from '@apk/load-later';
import { IOException } from '@java/io/exceptions';
import type { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import type { InputStream } from '@java/io/InputStream';
import { RuntimeException } from '@java/lang/exceptions';
import { faceName, FONT_FAMILIES, type FontFamily } from '@shared/display/fonts';
import { api, asThrowable, field, java, JavaObject } from '@vm';
import { Face, type FaceMetrics, readFaceMetrics } from './engine/Face';
import { backend } from './engine/skia';

/** The metrics of Android's own fonts, which decide the height of every line of text. */
const METRICS: Record<FontFamily, FaceMetrics> = {
  sans: { top: -2163 / 2048, ascent: -1900 / 2048, descent: 500 / 2048, bottom: 555 / 2048 },
  serif: { top: -2146 / 2048, ascent: -2189 / 2048, descent: 600 / 2048, bottom: 512 / 2048 },
  mono: { top: -2163 / 2048, ascent: -1901 / 2048, descent: 483 / 2048, bottom: 555 / 2048 },
};
const NAMED_WEIGHTS: Record<string, number> = { thin: 100, light: 300, medium: 500, black: 900 };
/** Roboto Condensed is not bundled. Roboto, narrowed to its widths, stands in. */
const CONDENSED = 0.88;

const faces = new Map<string, Face>();

function faceNamed(name: string, metrics: FaceMetrics): Face {
  let face = faces.get(name);
  if (!face) faces.set(name, (face = new Face(name, metrics)));
  return face;
}

export interface FontFile {
  face: Face;
  weight: number;
  italic: boolean;
}

/** Null for what is no font. */
export function faceFrom(bytes: Uint8Array | null): Face | null {
  const metrics = bytes && readFaceMetrics(bytes);
  if (!metrics) return null;
  const name = `dreamlab-app-f${hostCrypto().createHash('sha1').update(bytes).digest('hex')}`;
  backend.addFont(name, bytes);
  return faceNamed(name, metrics);
}

interface Family {
  /** A bundled family, or an app's font files. */
  fonts: FontFamily | readonly FontFile[];
  weight: number;
  narrowing: number;
  readonly members: Map<number, Typeface>;
}

const families = new Map<string, Family>();

function familyNamed(name: string): Family {
  let fonts: FontFamily = 'sans';
  if (/^(serif|times.*|palatino|georgia|baskerville|goudy|fantasy)$/.test(name)) fonts = 'serif';
  if (/monospace$|^(monaco|courier.*)$/.test(name)) fonts = 'mono';
  const weight =
    NAMED_WEIGHTS[/^sans-serif.*-(thin|light|medium|black)$/.exec(name)?.[1] ?? ''] ?? 400;
  const narrowing = name.startsWith('sans-serif-condensed') ? CONDENSED : 1;
  const key = [fonts, weight, narrowing].join();
  let family = families.get(key);
  if (!family) families.set(key, (family = { fonts, weight, narrowing, members: new Map() }));
  return family;
}

@java('android.graphics.Typeface')
export class Typeface extends JavaObject {
  static readonly NORMAL = 0;
  static readonly BOLD = 1;
  static readonly ITALIC = 2;
  static readonly BOLD_ITALIC = 3;
  @field('Landroid/graphics/Typeface;') static readonly DEFAULT = Typeface.create(null, 0);
  @field('Landroid/graphics/Typeface;') static readonly DEFAULT_BOLD = Typeface.create(null, 1);
  @field('Landroid/graphics/Typeface;') static readonly SANS_SERIF = Typeface.create(
    'sans-serif',
    0,
  );
  @field('Landroid/graphics/Typeface;') static readonly SERIF = Typeface.create('serif', 0);
  @field('Landroid/graphics/Typeface;') static readonly MONOSPACE = Typeface.create('monospace', 0);

  readonly face: Face;
  /** The face has no bold or italic of its own, so it has to be thickened or slanted. */
  readonly fakesBold: boolean;
  readonly fakesItalic: boolean;

  constructor(
    private readonly family = familyNamed(''),
    private readonly weight = 400,
    private readonly italic = false,
  ) {
    super();
    const { fonts } = family;
    this.fakesBold = this.fakesItalic = false;
    if (typeof fonts !== 'string') {
      const distance = (file: FontFile) =>
        Math.abs(file.weight - weight) + (file.italic === italic ? 0 : 1000);
      const file = fonts.reduce((best, each) => (distance(each) < distance(best) ? each : best));
      this.face = file.face;
      this.fakesBold = weight >= 600 && weight - file.weight >= 200;
      this.fakesItalic = italic && !file.italic;
    } else {
      const nearest = FONT_FAMILIES[fonts].weights.reduce((best, each) =>
        Math.abs(each - weight) < Math.abs(best - weight) ? each : best,
      );
      this.face = faceNamed(faceName(fonts, nearest, italic), METRICS[fonts]);
    }
  }

  get narrowing(): number {
    return this.family.narrowing;
  }

  @api('(Ljava/lang/String;I)Landroid/graphics/Typeface;') static create(
    name: string | null,
    style: number,
  ): Typeface {
    return Typeface.styled(familyNamed(name?.toLowerCase() ?? ''), style);
  }

  @api('create(Landroid/graphics/Typeface;I)Landroid/graphics/Typeface;') static createFromTypeface(
    base: Typeface | null,
    style: number,
  ): Typeface {
    return Typeface.styled((base ?? Typeface.DEFAULT).family, style);
  }

  @api('create(Landroid/graphics/Typeface;IZ)Landroid/graphics/Typeface;', { since: 28 })
  static createWithWeight(base: Typeface | null, weight: number, italic: boolean): Typeface {
    return Typeface.member((base ?? Typeface.DEFAULT).family, weight, italic);
  }

  @api('(I)Landroid/graphics/Typeface;') static defaultFromStyle(style: number): Typeface {
    return Typeface.create(null, style);
  }

  @api('(Landroid/content/res/AssetManager;Ljava/lang/String;)Landroid/graphics/Typeface;')
  static createFromAsset(assets: AssetManager, path: string): Typeface {
    return Typeface.read(() => assets.open(path), path);
  }

  @api('(Ljava/io/File;)Landroid/graphics/Typeface;', { since: 4 })
  @api('(Ljava/lang/String;)Landroid/graphics/Typeface;', { since: 4 })
  static createFromFile(file: File | string): Typeface {
    return Typeface.read(() => new FileInputStream().initFileInputStream(file), file.toString());
  }

  private static read(open: () => InputStream, path: string): Typeface {
    try {
      return Typeface.fromBytes(new Uint8Array(open().readAllBytes()), path);
    } catch (error) {
      if (!(asThrowable(error) instanceof IOException)) throw error;
      return Typeface.fromBytes(null, path);
    }
  }

  static fromBytes(bytes: Uint8Array | null, path: string): Typeface {
    const face = faceFrom(bytes);
    if (!face) throw new RuntimeException(`Font asset not found ${path}`);
    return Typeface.fromFiles([{ face, weight: 400, italic: false }]);
  }

  static fromFiles(fonts: readonly FontFile[], weight = 400, italic = false): Typeface {
    return Typeface.member(
      { fonts, weight: 400, narrowing: 1, members: new Map() },
      weight,
      italic,
    );
  }

  @api('()I') getStyle(): number {
    return (this.isBold() ? 1 : 0) | (this.italic ? 2 : 0);
  }
  @api('()I', { since: 28 }) getWeight(): number {
    return this.weight;
  }
  @api('()Z') isBold(): boolean {
    return this.weight >= 600;
  }
  @api('()Z') isItalic(): boolean {
    return this.italic;
  }

  private static styled(family: Family, style: number): Typeface {
    const valid = style >= 0 && style <= 3 ? style : 0;
    return Typeface.member(family, family.weight + (valid & 1 ? 300 : 0), (valid & 2) !== 0);
  }

  private static member(family: Family, weight: number, italic: boolean): Typeface {
    const key = italic ? -weight : weight;
    let typeface = family.members.get(key);
    if (!typeface) family.members.set(key, (typeface = new Typeface(family, weight, italic)));
    return typeface;
  }

  @api('()Ljava/lang/String;', { since: 34 }) getSystemFontFamilyName(): string | null {
    const { fonts } = this.family;
    return typeof fonts === 'string'
      ? { sans: 'sans-serif', serif: 'serif', mono: 'monospace' }[fonts]
      : null;
  }
}
