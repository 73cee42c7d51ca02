/**
 * What a view drew. It is plain, immutable data, so it survives a structured clone and MessagePack.
 * There is no save or restore: `transform` and `clip` each replace the one before them in a list.
 */
import type { Affine, Box, Projection } from './geometry';

export enum Verb {
  Move,
  Line,
  Quad,
  Cubic,
  Close,
}

/** How many coordinates follow each verb. */
export const VERB_SIZES: readonly number[] = [2, 2, 4, 6, 0];

export interface PathData {
  /** Each verb, followed by its coordinates. */
  commands: readonly number[];
  evenOdd: boolean;
  /** What lies outside the outline is the shape. */
  inverse: boolean;
}

/** The names of `PorterDuff.Mode`. */
export type Blend =
  | 'CLEAR'
  | 'SRC'
  | 'DST'
  | 'SRC_OVER'
  | 'DST_OVER'
  | 'SRC_IN'
  | 'DST_IN'
  | 'SRC_OUT'
  | 'DST_OUT'
  | 'SRC_ATOP'
  | 'DST_ATOP'
  | 'XOR'
  | 'DARKEN'
  | 'LIGHTEN'
  | 'MULTIPLY'
  | 'SCREEN'
  | 'ADD'
  | 'OVERLAY';

export type Tiling = 'CLAMP' | 'REPEAT' | 'MIRROR';

export type FilterData =
  { type: 'blend'; color: number; blend: Blend } | { type: 'matrix'; values: readonly number[] };

export type GradientShape =
  | { type: 'linear'; x0: number; y0: number; x1: number; y1: number }
  | { type: 'radial'; x: number; y: number; radius: number }
  | { type: 'sweep'; x: number; y: number };

export type GradientData = GradientShape & {
  colors: readonly number[];
  offsets: readonly number[];
  tiling: Tiling;
};

export type ShaderSource =
  | GradientData
  | { type: 'image'; image: number; tilingX: Tiling; tilingY: Tiling }
  | { type: 'compose'; under: ShaderData; over: ShaderData; blend: Blend };

export type ShaderData = ShaderSource & { matrix?: Affine };

export interface StrokeData {
  /** Zero is one pixel at any scale. */
  width: number;
  cap: 'butt' | 'round' | 'square';
  join: 'miter' | 'round' | 'bevel';
  miter: number;
}

export interface PaintData {
  /** ARGB. Only its alpha counts for an image or a shader. */
  color: number;
  fill: boolean;
  antiAlias: boolean;
  /** Scaled images are interpolated. */
  smooth: boolean;
  stroke?: StrokeData;
  blend?: Blend;
  shader?: ShaderData;
  /** For images, shaders and layers: `color` has been through it already. */
  filter?: FilterData;
  shadow?: { sigma: number; x: number; y: number; color: number };
  blur?: { sigma: number; style: 'NORMAL' | 'SOLID' | 'OUTER' | 'INNER' };
}

export interface FontData {
  /** A key of `FONT_FILES`, or the name of an app's own font. */
  face: string;
  size: number;
  scaleX: number;
  skewX: number;
  /** Pixels added to each character, before `scaleX`. */
  spacing: number;
  fakeBold: boolean;
}

export interface ClipStep {
  matrix: Affine;
  shape: Box | PathData;
}

export interface PatchOp {
  type: 'patch';
  image: number;
  /** Where stretching starts and stops, in turn, along each axis of the image. */
  xDivisions: readonly number[];
  yDivisions: readonly number[];
  /** The size at which the fixed parts are drawn. */
  scale: number;
  box: Box;
  paint: PaintData;
}

export type ShapeOp =
  | { type: 'cover'; paint: PaintData }
  | { type: 'rect'; box: Box; paint: PaintData }
  | { type: 'path'; path: PathData; paint: PaintData }
  | { type: 'text'; text: string; x: number; y: number; font: FontData; paint: PaintData };

export type ImageOp =
  /** With `stream`, a digest of the GL calls that drew it, the whole image is drawn, whatever its size. */
  | {
      type: 'image';
      image: number;
      source: Box;
      box: Box;
      paint: PaintData;
      stream?: number;
      mipMap?: boolean;
    }
  | PatchOp
  /** Each triangle is three corners, and each corner is x and y in the image, then on the canvas. */
  | { type: 'mesh'; image: number; triangles: readonly number[]; paint: PaintData };

export type Op =
  | ShapeOp
  | ImageOp
  | { type: 'transform'; matrix: Affine }
  | { type: 'clip'; steps: readonly ClipStep[] }
  | { type: 'node'; id: number }
  /** `ops` are drawn apart, then blended as one with `paint`, where there is one. */
  | { type: 'group'; ops: readonly Op[]; paint: PaintData | null }
  /** The part of `ops` within `box`, seen in perspective. */
  | { type: 'projected'; ops: readonly Op[]; box: Box; projection: Projection };

export interface OutlineData {
  box: Box;
  radius: number;
  /** The outline, where it is no rounded rectangle. */
  path: PathData | null;
  alpha: number;
}

/** Where a node's list is drawn, and how. These change without the list being sent again. */
export interface NodeProperties {
  width: number;
  height: number;
  /** Into the parent's coordinates. */
  matrix: Affine;
  /** Applied before `matrix`, for a node that is seen in perspective. */
  projection?: Projection;
  alpha: number;
  /** Its drawing overlaps itself, so fading it takes a layer. */
  overlaps: boolean;
  clipToBounds: boolean;
  clips?: readonly (Box | PathData)[];
  shadow?: { outline: OutlineData; elevation: number };
  /** The node is always drawn apart, then blended with this paint. */
  layer?: PaintData;
}
