import type { GlContext } from '../engine/GlContext';
import { frustum, orthographic, rotation, scaling, times, type Volume } from '../matrices';
import { ES } from './constants';
import type { Textures } from './Textures';

export const STACK_DEPTH = 32;
export const PALETTE_SIZE = 32;

const IDENTITY = scaling(1, 1, 1);

class Stack {
  top = IDENTITY;
  readonly saved: number[][] = [];
}

/** The matrix stacks and the palette. A matrix is replaced and never changed. */
export class Transforms {
  mode: number = ES.MODELVIEW;
  paletteIndex = 0;
  readonly modelView = new Stack();
  readonly projection = new Stack();
  readonly texture: Stack[];
  private readonly palette = Array.from({ length: PALETTE_SIZE }, () => new Stack());
  private joinedPalette: number[] | null = null;

  constructor(
    private readonly gl: GlContext,
    private readonly textures: Textures,
  ) {
    this.texture = textures.units.map(() => new Stack());
  }

  get current(): Stack {
    if (this.mode === ES.MODELVIEW) return this.modelView;
    if (this.mode === ES.PROJECTION) return this.projection;
    return this.mode === ES.TEXTURE
      ? this.texture[this.textures.active]
      : this.palette[this.paletteIndex];
  }

  get wholePalette(): number[] {
    return (this.joinedPalette ??= this.palette.flatMap(({ top }) => top));
  }

  setMode(mode: number): void {
    const modes: number[] = [ES.MODELVIEW, ES.PROJECTION, ES.TEXTURE, ES.MATRIX_PALETTE_OES];
    if (modes.includes(mode)) this.mode = mode;
    else this.gl.fail(ES.INVALID_ENUM);
  }

  choosePalette(index: number): void {
    if (index >= 0 && index < PALETTE_SIZE) this.paletteIndex = index;
    else this.gl.fail(ES.INVALID_VALUE);
  }

  loadPalette(): void {
    this.palette[this.paletteIndex].top = this.modelView.top;
    this.joinedPalette = null;
  }

  load(matrix = IDENTITY): void {
    this.current.top = matrix;
    if (this.mode === ES.MATRIX_PALETTE_OES) this.joinedPalette = null;
  }

  multiply(matrix: number[]): void {
    this.load(times(this.current.top, matrix));
  }

  rotate(degrees: number, x: number, y: number, z: number): void {
    if (x || y || z) this.multiply(rotation(degrees, x, y, z));
  }

  project(inPerspective: boolean, ...volume: Volume): void {
    const [left, right, bottom, top, near, far] = volume;
    const isFlat = left === right || bottom === top || near === far;
    if (isFlat || (inPerspective && (near <= 0 || far <= 0))) return this.gl.fail(ES.INVALID_VALUE);
    this.multiply((inPerspective ? frustum : orthographic)(...volume));
  }

  push(): void {
    const { saved, top } = this.current;
    if (saved.length + 1 < STACK_DEPTH && this.mode !== ES.MATRIX_PALETTE_OES) saved.push(top);
    else this.gl.fail(ES.STACK_OVERFLOW);
  }

  pop(): void {
    const saved = this.current.saved.pop();
    if (saved) this.load(saved);
    else this.gl.fail(ES.STACK_UNDERFLOW);
  }
}
