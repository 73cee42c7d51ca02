/** EGL's frame buffer configurations, and how one is chosen. */
import { glEsVersion } from '@rules/features';
import { EGL } from '@shared/gl/constants';
import { apiLevel } from '@vm';

export type Config = ReadonlyMap<number, number>;
export type Attributes = Map<number, number>;

export const ES3_BIT = 0x40;
export const LARGEST_SURFACE = 4096;
const RECORDABLE_ANDROID = 0x3142;

const COLORS = [
  [8, 8, 8, 8],
  [8, 8, 8, 0],
  [5, 6, 5, 0],
];
const DEPTHS_AND_STENCILS = [
  [0, 0],
  [16, 0],
  [24, 0],
  [24, 8],
];
const COLOR_SIZES = [EGL.RED_SIZE, EGL.GREEN_SIZE, EGL.BLUE_SIZE, EGL.ALPHA_SIZE];
const SIZES = [EGL.BUFFER_SIZE, EGL.SAMPLE_BUFFERS, EGL.SAMPLES, EGL.DEPTH_SIZE, EGL.STENCIL_SIZE];
const AT_LEAST = new Set<number>([
  ...COLOR_SIZES,
  ...SIZES,
  EGL.LUMINANCE_SIZE,
  EGL.ALPHA_MASK_SIZE,
]);
const MASKS = new Set<number>([EGL.SURFACE_TYPE, EGL.RENDERABLE_TYPE, EGL.CONFORMANT]);
const IGNORED = new Set<number>([
  EGL.MAX_PBUFFER_WIDTH,
  EGL.MAX_PBUFFER_HEIGHT,
  EGL.MAX_PBUFFER_PIXELS,
  EGL.NATIVE_VISUAL_ID,
]);

/** The highest major version of OpenGL ES on this device. */
export const highestVersion = (): number => Math.min(3, glEsVersion(apiLevel()) >> 16);

let all: Config[] | undefined;

export function allConfigs(): Config[] {
  const versions = [EGL.OPENGL_ES_BIT, EGL.OPENGL_ES2_BIT, ES3_BIT]
    .slice(0, highestVersion())
    .reduce((bits, bit) => bits | bit, 0);
  let lastId = 0;
  return (all ??= [0, 4].flatMap((samples) =>
    COLORS.flatMap((color) =>
      DEPTHS_AND_STENCILS.map(
        ([depth, stencil]) =>
          new Map<number, number>([
            ...COLOR_SIZES.map((key, index) => [key, color[index]] as const),
            [EGL.CONFIG_ID, ++lastId],
            [EGL.BUFFER_SIZE, color.reduce((sum, bits) => sum + bits)],
            [EGL.DEPTH_SIZE, depth],
            [EGL.STENCIL_SIZE, stencil],
            [EGL.SAMPLES, samples],
            [EGL.SAMPLE_BUFFERS, Number(samples > 0)],
            [EGL.SURFACE_TYPE, EGL.WINDOW_BIT | EGL.PBUFFER_BIT],
            [EGL.RENDERABLE_TYPE, versions],
            [EGL.CONFORMANT, versions],
            [EGL.COLOR_BUFFER_TYPE, EGL.RGB_BUFFER],
            [EGL.CONFIG_CAVEAT, EGL.NONE],
            [EGL.TRANSPARENT_TYPE, EGL.NONE],
            [EGL.NATIVE_VISUAL_TYPE, EGL.NONE],
            // A `PixelFormat`.
            [EGL.NATIVE_VISUAL_ID, color[3] ? 1 : color[0] === 8 ? 2 : 4],
            [EGL.NATIVE_RENDERABLE, 1],
            [EGL.MAX_PBUFFER_WIDTH, LARGEST_SURFACE],
            [EGL.MAX_PBUFFER_HEIGHT, LARGEST_SURFACE],
            [EGL.MAX_PBUFFER_PIXELS, LARGEST_SURFACE ** 2],
            [EGL.MIN_SWAP_INTERVAL, 1],
            [EGL.MAX_SWAP_INTERVAL, 1],
            [RECORDABLE_ANDROID, 1],
            ...[
              EGL.ALPHA_MASK_SIZE,
              EGL.BIND_TO_TEXTURE_RGB,
              EGL.BIND_TO_TEXTURE_RGBA,
              EGL.LEVEL,
              EGL.LUMINANCE_SIZE,
              EGL.TRANSPARENT_BLUE_VALUE,
              EGL.TRANSPARENT_GREEN_VALUE,
              EGL.TRANSPARENT_RED_VALUE,
            ].map((key) => [key, 0] as const),
          ]),
      ),
    ),
  ));
}

export const valueOf = (config: Config, key: number): number => config.get(key) ?? 0;

/** Best first, in EGL's order. Null where an attribute is unknown. */
export function chooseConfigs(given: Attributes): Config[] | null {
  const configs = allConfigs();
  if ([...given.keys()].some((key) => !configs[0].has(key))) return null;
  const wanted = [...given].filter(([key, value]) => value !== EGL.DONT_CARE && !IGNORED.has(key));
  const id = wanted.find(([key]) => key === EGL.CONFIG_ID);
  const fits = (config: Config) =>
    (id ? [id] : wanted).every(([key, value]) => {
      const own = valueOf(config, key);
      return AT_LEAST.has(key)
        ? own >= value
        : MASKS.has(key)
          ? (own & value) === value
          : own === value;
    });
  const askedColors = COLOR_SIZES.filter((key) => valueOf(given, key) > 0);
  const rank = (config: Config) => [
    -askedColors.reduce((sum, key) => sum + valueOf(config, key), 0),
    ...SIZES.map((key) => valueOf(config, key)),
  ];
  return configs.filter(fits).sort((one, other) => {
    const theirs = rank(other);
    return (
      rank(one)
        .map((value, index) => value - theirs[index])
        .find(Boolean) ?? 0
    );
  });
}
