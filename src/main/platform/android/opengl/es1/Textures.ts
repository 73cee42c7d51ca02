import type { GlContext } from '../engine/GlContext';
import { ES } from './constants';
import { environmentParameters, textureParameters, type Parameters } from './Parameters';
import type { Given } from './values';

export const UNIT_COUNT = 2;
const CUBE_FACES = 6;
/** Texture 0 is a real one in ES 1, and none in WebGL. These names stand in for it. */
const STAND_INS: Record<number, number | undefined> = {
  [ES.TEXTURE_2D]: 0x7fff0000,
  [ES.TEXTURE_CUBE_MAP]: 0x7fff0001,
};

export class Texture {
  readonly parameters = textureParameters();
  format: number = ES.RGBA;
  width = 0;
  height = 0;
  /** A bit for each level that has an image, for each face. */
  readonly levels: number[];

  constructor(
    readonly name: number,
    readonly target: number,
  ) {
    this.levels = new Array<number>(target === ES.TEXTURE_2D ? 1 : CUBE_FACES).fill(0);
  }

  /** An incomplete texture turns its unit off, where ES 2 would sample black. */
  get isComplete(): boolean {
    const filter = this.parameters.first(ES.TEXTURE_MIN_FILTER);
    const isMipmapped = filter !== ES.LINEAR && filter !== ES.NEAREST;
    const needed = isMipmapped ? -1 >>> Math.clz32(Math.max(this.width, this.height)) : 1;
    return this.width > 0 && this.levels.every((defined) => (defined & needed) === needed);
  }
}

export class Unit {
  readonly environment = environmentParameters();
  readonly enabled = new Set<number>();
  readonly bound = new Map<number, Texture>();

  /** What it applies to a fragment, if anything. */
  get texture(): Texture | null {
    const target = this.enabled.has(ES.TEXTURE_CUBE_MAP) ? ES.TEXTURE_CUBE_MAP : ES.TEXTURE_2D;
    const texture = this.enabled.has(target) ? this.bound.get(target) : null;
    return texture?.isComplete ? texture : null;
  }
}

/** By the group of contexts that share them. */
const groups = new Map<number, Map<number, Texture>>();

/** What the fixed pipeline must know of textures, beside the images that the host holds. */
export class Textures {
  readonly units = Array.from({ length: UNIT_COUNT }, () => new Unit());
  active = 0;
  private readonly named: Map<number, Texture>;

  constructor(private readonly gl: GlContext) {
    groups.set(gl.group, (this.named = groups.get(gl.group) ?? new Map()));
    this.fillBindings();
  }

  get unit(): Unit {
    return this.units[this.active];
  }

  /** Gives -1, and sets the error, for a name that is no unit's. */
  indexOf(unit: number): number {
    if (unit >= ES.TEXTURE0 && unit < ES.TEXTURE0 + UNIT_COUNT) return unit - ES.TEXTURE0;
    this.gl.fail(ES.INVALID_ENUM);
    return -1;
  }

  activate(unit: number): void {
    if (this.indexOf(unit) < 0) return;
    this.active = unit - ES.TEXTURE0;
    this.gl.send('activeTexture', unit);
  }

  bind(target: number, name: number): void {
    const standIn = STAND_INS[target];
    if (!standIn) return this.gl.fail(ES.INVALID_ENUM);
    const texture = this.named.get(name || standIn) ?? new Texture(name, target);
    if (texture.target !== target) return this.gl.fail(ES.INVALID_OPERATION);
    this.named.set(name || standIn, texture);
    this.unit.bound.set(target, texture);
    this.gl.send('bindTexture', target, name || standIn);
  }

  forget(names: Int32Array): void {
    for (const name of names) {
      const texture = this.named.get(name);
      if (!texture) continue;
      this.named.delete(name);
      for (const { bound } of this.units)
        if (bound.get(texture.target) === texture) bound.delete(texture.target);
    }
    this.fillBindings();
  }

  parametersOf(target: number): Parameters | undefined {
    return this.unit.bound.get(target)?.parameters;
  }

  setParameter(target: number, parameter: number, given: Given): void {
    const parameters = this.parametersOf(target);
    const error = parameters?.set(parameter, given) ?? ES.INVALID_ENUM;
    if (!parameters || error) return this.gl.fail(error);
    if (parameter === ES.GENERATE_MIPMAP || parameter === ES.TEXTURE_CROP_RECT_OES) return;
    const call = parameter === ES.TEXTURE_MAX_ANISOTROPY_EXT ? 'texParameterf' : 'texParameteri';
    this.gl.send(call, target, parameter, parameters.first(parameter));
  }

  /** Follows a call that gave a level its image. `target` may be a cube's face. */
  defined(target: number, level: number, format: number, width: number, height: number): void {
    const texture = this.holding(target);
    if (!texture) return;
    if (level === 0) Object.assign(texture, { format, width, height });
    texture.levels[target === ES.TEXTURE_2D ? 0 : target - ES.TEXTURE_CUBE_MAP_POSITIVE_X] |=
      1 << level;
    this.changed(target, level);
  }

  changed(target: number, level: number): void {
    const texture = this.holding(target);
    if (level !== 0 || !texture?.parameters.first(ES.GENERATE_MIPMAP)) return;
    if (!texture.levels.every((defined) => defined & 1)) return;
    this.gl.send('generateMipmap', texture.target);
    this.mipmapped(texture.target);
  }

  mipmapped(target: number): void {
    this.unit.bound.get(target)?.levels.fill(-1);
  }

  private holding(target: number): Texture | undefined {
    const face = target - ES.TEXTURE_CUBE_MAP_POSITIVE_X;
    return this.unit.bound.get(face >= 0 && face < CUBE_FACES ? ES.TEXTURE_CUBE_MAP : target);
  }

  private fillBindings(): void {
    const { active } = this;
    for (const [index, { bound }] of this.units.entries())
      for (const target of [ES.TEXTURE_2D, ES.TEXTURE_CUBE_MAP]) {
        if (bound.has(target)) continue;
        this.activate(ES.TEXTURE0 + index);
        this.bind(target, 0);
      }
    if (active !== this.active) this.activate(ES.TEXTURE0 + active);
  }
}
