import { gap } from '@vm';
import { currentGl, type GlContext } from '../engine/GlContext';
import { sourceOf, type Data } from '../engine/memory';
import { inverted, times, transposed } from '../matrices';
import { ClientArrays, Slot } from './ClientArrays';
import { ES } from './constants';
import { generalParameters, lightParameters, materialParameters, Parameters } from './Parameters';
import { ProgramCache } from './ProgramCache';
import { Textures } from './Textures';
import { Transforms } from './Transforms';
import { clamped, one, type Given, type Wanted } from './values';

export const LIGHT_COUNT = 8;
export const PLANE_COUNT = 6;

const series = (first: number, length: number) =>
  Array.from({ length }, (_, index) => first + index);

/** The switches that ES 2 lacks. */
const CAPABILITIES = new Set<number>([
  ES.ALPHA_TEST,
  ES.COLOR_LOGIC_OP,
  ES.COLOR_MATERIAL,
  ES.FOG,
  ES.LIGHTING,
  ES.LINE_SMOOTH,
  ES.MATRIX_PALETTE_OES,
  ES.MULTISAMPLE,
  ES.NORMALIZE,
  ES.POINT_SMOOTH,
  ES.POINT_SPRITE_OES,
  ES.RESCALE_NORMAL,
  ES.SAMPLE_ALPHA_TO_ONE,
  ...series(ES.LIGHT0, LIGHT_COUNT),
  ...series(ES.CLIP_PLANE0, PLANE_COUNT),
]);
const UNIT_CAPABILITIES = new Set<number>([ES.TEXTURE_2D, ES.TEXTURE_CUBE_MAP, ES.TEXTURE_GEN_STR]);

/** The fixed pipeline of one ES 1 context. At each draw, its state picks a program of the host's. */
export class Pipeline {
  readonly enabled = new Set<number>([ES.MULTISAMPLE]);
  readonly general = generalParameters();
  readonly material = materialParameters();
  readonly lights = Array.from({ length: LIGHT_COUNT }, (_, index) => lightParameters(index));
  /** In eye coordinates. */
  readonly planes = new Parameters(
    Object.fromEntries(series(ES.CLIP_PLANE0, PLANE_COUNT).map((name) => [name, [0, 0, 0, 0]])),
  );
  readonly textures: Textures;
  readonly transforms: Transforms;
  readonly arrays: ClientArrays;
  readonly programs = new ProgramCache(this);

  constructor(readonly gl: GlContext) {
    this.textures = new Textures(gl);
    this.transforms = new Transforms(gl, this.textures);
    this.arrays = new ClientArrays(gl);
  }

  /** The set that holds a switch. Null for one that ES 2 has too, or that there is not. */
  switchesOf(capability: number): Set<number> | null {
    if (UNIT_CAPABILITIES.has(capability)) return this.textures.unit.enabled;
    return CAPABILITIES.has(capability) ? this.enabled : null;
  }

  enable(capability: number, isEnabled: boolean): void {
    const switches = this.switchesOf(capability);
    if (!switches) return this.gl.send(isEnabled ? 'enable' : 'disable', capability);
    switches[isEnabled ? 'add' : 'delete'](capability);
    if (capability === ES.COLOR_MATERIAL) this.trackColour();
  }

  /** `parameters` is undefined where the call named no such thing. Gives whether it was set. */
  set(parameters: Parameters | undefined, parameter: number, given: Given): boolean {
    const error = parameters?.set(parameter, given) ?? ES.INVALID_ENUM;
    if (error) this.gl.fail(error);
    return !error;
  }

  read(parameters: Parameters | undefined, parameter: number, wanted: Wanted): void {
    if (parameters?.has(parameter)) wanted(parameters.get(parameter), parameter);
    else this.gl.fail(ES.INVALID_ENUM);
  }

  setGeneral(parameter: number, given: Given): void {
    this.set(this.general, parameter, given);
  }

  setAlphaTest(test: number, reference: number): void {
    if (this.set(this.general, ES.ALPHA_TEST_FUNC, one(test)))
      this.general.put(ES.ALPHA_TEST_REF, [clamped(reference)]);
  }

  hint(target: number, mode: number): void {
    if (this.general.has(target)) this.setGeneral(target, one(mode));
    else this.gl.send('hint', target, mode);
  }

  setColour(...colour: number[]): void {
    this.general.put(ES.CURRENT_COLOR, colour);
    this.trackColour();
  }

  setCoordinates(unit: number, ...coordinates: number[]): void {
    const index = this.textures.indexOf(unit);
    if (index >= 0)
      this.textures.units[index].environment.put(ES.CURRENT_TEXTURE_COORDS, coordinates);
  }

  setClientUnit(unit: number): void {
    if (this.textures.indexOf(unit) >= 0) this.arrays.unit = unit - ES.TEXTURE0;
  }

  lightNamed(name: number): Parameters | undefined {
    return this.lights[name - ES.LIGHT0];
  }

  setLight(name: number, parameter: number, given: Given): void {
    const light = this.lightNamed(name);
    if (!this.set(light, parameter, given) || !light) return;
    if (parameter !== ES.POSITION && parameter !== ES.SPOT_DIRECTION) return;
    const values = light.get(parameter);
    const inEyeSpace = times(this.transforms.modelView.top, [...values, 0].slice(0, 4));
    light.put(parameter, inEyeSpace.slice(0, values.length));
  }

  setMaterial(face: number, parameter: number, given: Given): void {
    // The two sides share one material.
    if (face !== ES.FRONT_AND_BACK) return this.gl.fail(ES.INVALID_ENUM);
    for (const each of parameter === ES.AMBIENT_AND_DIFFUSE
      ? [ES.AMBIENT, ES.DIFFUSE]
      : [parameter])
      this.set(this.material, each, given);
    this.trackColour();
  }

  setPlane(name: number, given: Given): void {
    const inverse = inverted(this.transforms.modelView.top);
    if (this.set(this.planes, name, given) && inverse)
      this.planes.put(name, times(transposed(inverse), this.planes.get(name)));
  }

  /** For `glTexEnv` and `glTexGen`. */
  environmentOf(target: number): Parameters | undefined {
    const isKnown =
      target === ES.TEXTURE_ENV || target === ES.POINT_SPRITE_OES || target === ES.TEXTURE_GEN_STR;
    return isKnown ? this.textures.unit.environment : undefined;
  }

  setEnvironment(target: number, parameter: number, given: Given): void {
    this.set(this.environmentOf(target), parameter, given);
  }

  drawArrays(mode: number, first: number, count: number): void {
    if (this.prepare(mode)) this.gl.arrays.drawArrays(mode, first, count);
  }

  drawElements(mode: number, count: number, type: number, indices: Data | number): void {
    if (this.prepare(mode)) this.gl.arrays.drawElements(mode, count, type, sourceOf(indices));
  }

  /** `OES_draw_texture`: a rectangle in window coordinates, with each texture's cropped part. */
  drawTexture([x, y, depth, width, height]: readonly number[]): void {
    const { gl } = this;
    if (width <= 0 || height <= 0) return gl.fail(ES.INVALID_VALUE);
    const [left, bottom, across, up] = gl.state.get(ES.VIEWPORT) ?? [0, 0, 1, 1];
    this.checkLogic();
    this.programs.useForRectangle(
      [
        ((x - left) / across) * 2 - 1,
        ((y - bottom) / up) * 2 - 1,
        (width / across) * 2,
        (height / up) * 2,
      ],
      clamped(depth) * 2 - 1,
    );
    const culls = gl.state.number(ES.CULL_FACE);
    if (culls) gl.send('disable', ES.CULL_FACE);
    gl.send('drawArraysInstanced', ES.TRIANGLE_STRIP, 0, 4, 1);
    if (culls) gl.send('enable', ES.CULL_FACE);
  }

  private prepare(mode: number): boolean {
    if (!this.arrays.has(Slot.Position)) return false;
    this.checkLogic();
    this.programs.use(mode === ES.POINTS ? 'points' : 'shapes');
    return true;
  }

  private checkLogic(): void {
    if (this.enabled.has(ES.COLOR_LOGIC_OP) && this.general.first(ES.LOGIC_OP_MODE) !== ES.COPY)
      gap('Drawing with glLogicOp, which WebGL lacks');
  }

  private trackColour(): void {
    if (!this.enabled.has(ES.COLOR_MATERIAL)) return;
    for (const each of [ES.AMBIENT, ES.DIFFUSE])
      this.material.put(each, this.general.get(ES.CURRENT_COLOR));
  }
}

const pipelines = new WeakMap<GlContext, Pipeline>();

/** Of the calling thread's context. Null unless that is an ES 1 context. */
export function pipeline(): Pipeline | null {
  const gl = currentGl();
  if (gl?.version !== 1) return null;
  let found = pipelines.get(gl);
  if (!found) pipelines.set(gl, (found = new Pipeline(gl)));
  return found;
}

/** Apps also set these through `GL10` in a context of ES 2. */
export function setTextureParameter(target: number, parameter: number, given: Given): void {
  const state = pipeline();
  if (state) state.textures.setParameter(target, parameter, given);
  else currentGl()?.send('texParameterf', target, parameter, given(1, parameter)[0]);
}
