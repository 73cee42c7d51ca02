/** The painter's backend on a device. Skia and each font are loaded when they are first needed. */
import type { Backend, Context, Surface } from '@shared/display/backend';
import { FONT_FILES } from '@shared/display/fonts';
import type { FontUpdate } from '@shared/display/frame';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Skia from '@napi-rs/canvas';

const load = createRequire(__filename);
let library: typeof Skia | undefined;

export function skia(): typeof Skia {
  if (!library) {
    // The host's fonts are slow to list, and would make screenshots differ between machines.
    process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
    library = load('@napi-rs/canvas') as typeof Skia;
  }
  return library;
}

const registeredFaces = new Set<string>();

/** The fonts that apps have brought, oldest first. */
export const appFonts: FontUpdate[] = [];

export function bundledFontFile(face: string): Uint8Array {
  return readFileSync(load.resolve(FONT_FILES.get(face) as string));
}

export const backend: Backend = {
  createSurface(width, height) {
    const source = skia().createCanvas(width, height);
    return { width, height, source, context: source.getContext('2d') as unknown as Context };
  },

  addFont(face, bytes) {
    if (registeredFaces.has(face)) return;
    registeredFaces.add(face);
    appFonts.push({ face, bytes });
    const { GlobalFonts } = skia();
    if (!GlobalFonts.has(face)) GlobalFonts.register(Buffer.from(bytes), face);
  },

  fontFamily(face) {
    if (!registeredFaces.has(face)) {
      registeredFaces.add(face);
      // Every device of a lab shares Skia's fonts.
      const { GlobalFonts } = skia();
      const file = FONT_FILES.get(face);
      if (file && !GlobalFonts.has(face)) GlobalFonts.registerFromPath(load.resolve(file), face);
    }
    return face;
  },
};

/** For bitmaps, where an app can read the pixels back and expects hard edges if it asked for them. */
export const exactBackend: Backend = {
  ...backend,
  setAntiAlias(context, on) {
    (context as unknown as Skia.SKRSContext2D).antialias = on ? 'default' : 'none';
  },
};

export type ImageFormat = 'png' | 'jpeg' | 'webp';

export function encodeSurface(surface: Surface, format: ImageFormat, quality = 100): Uint8Array {
  const canvas = surface.source as Skia.Canvas;
  return format === 'png' ? canvas.encodeSync('png') : canvas.encodeSync(format, quality);
}
