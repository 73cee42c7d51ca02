/** Reads toc.pb, in which bundletool says which of a set's APKs belong on which device. */
import { damaged } from '../ApkError';

export const TOC_FILE = 'toc.pb';
/** The first level that installs an app in parts. */
export const SPLITS_FROM = 21;

/** The APKs for one range of devices. Those of two variants are never mixed. */
export interface Variant {
  minLevel: number;
  /** Empty unless it is a standalone APK for certain screens. */
  densities: number[];
  /** The higher one wins among variants that suit a device equally. */
  number: number;
  files: { path: string; minLevel: number }[];
}

/** The numbers of the fields that are read, by message. */
const Result = { variant: 1, assetModule: 3 };
const VariantField = { targeting: 1, module: 2, number: 3 };
const Targeting = { level: 1, density: 3, sdkRuntime: 6 };
const Module = { metadata: 1, apk: 2 };
const Metadata = { onDemand: 2, assetDelivery: 4, targeting: 5, delivery: 6 };
const ApkField = { path: 2, instant: 5, system: 6, archived: 9 };
const INSTALL_TIME = 1;
const DENSITY_OF_ALIAS = [0, 0, 120, 160, 213, 240, 320, 480, 640];

/** A protocol buffer. A field that is absent reads as empty, or as 0. */
class Message {
  private readonly fields: [number, number | Uint8Array][] = [];

  constructor(bytes: Uint8Array = new Uint8Array()) {
    let offset = 0;
    const take = (length: number) => {
      if (offset + length > bytes.length) throw damaged(TOC_FILE, 'it is cut off');
      return bytes.subarray(offset, (offset += length));
    };
    const varint = () => {
      for (let value = 0, scale = 1; scale < 2 ** 70; scale *= 128) {
        const [byte] = take(1);
        value += (byte & 0x7f) * scale;
        if (byte < 0x80) return value;
      }
      throw damaged(TOC_FILE, 'a number in it has no end');
    };
    while (offset < bytes.length) {
      const key = varint();
      const wireType = key & 7;
      if (wireType === 0) this.fields.push([key >>> 3, varint()]);
      else if (wireType === 2) this.fields.push([key >>> 3, take(varint())]);
      else if (wireType === 1 || wireType === 5) take(wireType === 1 ? 8 : 4);
      else throw damaged(TOC_FILE, 'it is not a protocol buffer');
    }
  }

  has(field: number): boolean {
    return this.fields.some(([number]) => number === field);
  }

  integer(field: number): number {
    const value = this.fields.findLast(([number]) => number === field)?.[1];
    return typeof value === 'number' ? value : 0;
  }

  text(field: number): string {
    return new TextDecoder().decode(this.chunks(field).at(-1));
  }

  one(field: number): Message {
    return new Message(this.chunks(field).at(-1));
  }

  all(field: number): Message[] {
    return this.chunks(field).map((bytes) => new Message(bytes));
  }

  private chunks(field: number): Uint8Array[] {
    return this.fields.flatMap(([number, value]) =>
      number === field && typeof value !== 'number' ? [value] : [],
    );
  }
}

function minLevelOf(targeting: Message): number {
  return targeting.one(Targeting.level).one(1).one(1).integer(1);
}

/** The APKs of a module that comes with the app. One that the app must ask the store for has none. */
function filesOf(module: Message, deliveryField: number): Variant['files'] {
  const metadata = module.one(Module.metadata);
  if (metadata.integer(deliveryField) > INSTALL_TIME || metadata.integer(Metadata.onDemand))
    return [];
  const minLevel = minLevelOf(metadata.one(Metadata.targeting));
  return module
    .all(Module.apk)
    .filter((apk) => ![ApkField.instant, ApkField.system, ApkField.archived].some(apk.has, apk))
    .map((apk) => ({ path: apk.text(ApkField.path), minLevel }));
}

export function readToc(bytes: Uint8Array): Variant[] {
  const result = new Message(bytes);
  const assets = result
    .all(Result.assetModule)
    .flatMap((module) => filesOf(module, Metadata.assetDelivery));
  const variants = result.all(Result.variant).flatMap((variant) => {
    const targeting = variant.one(VariantField.targeting);
    const files = variant
      .all(VariantField.module)
      .flatMap((module) => filesOf(module, Metadata.delivery));
    if (files.length === 0 || targeting.one(Targeting.sdkRuntime).integer(1)) return [];
    const minLevel = minLevelOf(targeting);
    return {
      minLevel,
      densities: targeting
        .one(Targeting.density)
        .all(1)
        .map((density) => density.integer(2) || (DENSITY_OF_ALIAS[density.integer(1)] ?? 0)),
      number: variant.integer(VariantField.number),
      // A standalone APK has the assets inside it.
      files: minLevel >= SPLITS_FROM ? [...files, ...assets] : files,
    };
  });
  if (variants.length === 0) throw damaged(TOC_FILE, 'it lists no APK that a device installs');
  return variants;
}
