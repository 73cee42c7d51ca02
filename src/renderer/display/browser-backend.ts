/** The painter's backend in a browser. */
import type { Backend, Context, Surface } from '@shared/display/backend';
import { FONT_FILES } from '@shared/display/fonts';

const fontUrls = import.meta.glob<string>(
  [
    '../../../node_modules/@expo-google-fonts/roboto/{100,300,400,500,700,900}*/*.ttf',
    '../../../node_modules/@expo-google-fonts/{noto-serif,roboto-mono}/{400,700}*/*.ttf',
    '../../../node_modules/@expo-google-fonts/noto-{emoji,sans-*}/{400,700}*/*.ttf',
    '../../../node_modules/@fontsource-variable/noto-sans-{sc,kr}/files/*[0-9]-wght-normal.woff2',
  ],
  { eager: true, query: '?url&no-inline', import: 'default', exhaustive: true },
);

const requested = new Set<string>();
const listeners = new Set<() => void>();

function loadFont(face: string, source: string | ArrayBuffer): void {
  requested.add(face);
  const font = new FontFace(face, source);
  document.fonts.add(font);
  font.load().then(
    () => listeners.forEach((listener) => listener()),
    (error: unknown) => console.warn(`The font ${face} did not load`, error),
  );
}

/** Fonts load on first use, so a screen must be painted again when one arrives. Gives a way to stop. */
export function onFontLoaded(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A surface keeps its size, so take a new one after resizing the canvas. */
export function surfaceOf(
  canvas: HTMLCanvasElement,
  options?: CanvasRenderingContext2DSettings,
): Surface {
  const context = canvas.getContext('2d', options);
  if (!context) throw new Error('The browser gave no 2D canvas');
  // Hinted text would not have the widths that the device laid it out with.
  context.textRendering = 'geometricPrecision';
  return {
    width: canvas.width,
    height: canvas.height,
    source: canvas,
    context: context as unknown as Context,
  };
}

export const browserBackend: Backend = {
  createSurface(width, height) {
    return surfaceOf(Object.assign(document.createElement('canvas'), { width, height }));
  },

  addFont(face, bytes) {
    if (!requested.has(face)) loadFont(face, new Uint8Array(bytes).buffer);
  },

  fontFamily(face) {
    const file = requested.has(face) ? undefined : FONT_FILES.get(face);
    if (file) loadFont(face, `url("${fontUrls[`../../../node_modules/${file}`]}")`);
    return face;
  },

  lastResort: 'sans-serif',
};
