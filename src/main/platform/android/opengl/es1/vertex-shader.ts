/** ES 1.1's work on a vertex, as GLSL: transforms, lighting, texture coordinates and a point's size. */
import { Slot } from './ClientArrays';
import { ES } from './constants';
import type { Parameters } from './Parameters';
import type { ShaderPlan, Stage } from './ShaderPlan';
import { PALETTE_SIZE } from './Transforms';

/** The inverse of the transpose, by cofactors. */
const FOR_NORMALS = `
mat3 forNormals(mat4 whole) {
  mat3 m = mat3(whole);
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  return cofactors / dot(m[0], cofactors[0]);
}`;

function lightTerm(plan: ShaderPlan, light: Parameters): string {
  const value = (parameter: number) => plan.value(light, parameter);
  const position = value(ES.POSITION);
  const isPlaced = plan.decide(() => light.get(ES.POSITION)[3] !== 0);
  const isSpot = plan.decide(() => light.first(ES.SPOT_CUTOFF) !== 180);
  const reach = isPlaced
    ? `toLight = ${position}.xyz / ${position}.w - eye.xyz / eye.w;
       float span = length(toLight);
       strength /= ${value(ES.CONSTANT_ATTENUATION)} + span * (${value(ES.LINEAR_ATTENUATION)} + span * ${value(ES.QUADRATIC_ATTENUATION)});`
    : '';
  const spot = isSpot
    ? `float aim = dot(-toLight, normalize(${value(ES.SPOT_DIRECTION)}));
       strength *= aim < cos(radians(${value(ES.SPOT_CUTOFF)})) ? 0.0 : pow(max(aim, 1e-6), ${value(ES.SPOT_EXPONENT)});`
    : '';
  return `{
    vec3 toLight = ${position}.xyz;
    float strength = 1.0;
    ${reach}
    toLight = normalize(toLight);
    ${spot}
    float facing = max(dot(normal, toLight), 0.0);
    float glint = pow(max(dot(normal, normalize(toLight + vec3(0, 0, 1))), 1e-6), shininess);
    sum += strength * (ambient * ${value(ES.AMBIENT)} + facing * diffuse * ${value(ES.DIFFUSE)}
      + (facing > 0.0 ? glint : 0.0) * specular * ${value(ES.SPECULAR)});
  }`;
}

function lighting(plan: ShaderPlan): string {
  const { material, general, lights } = plan.state;
  const tracked = (parameter: number) =>
    plan.isOn(ES.COLOR_MATERIAL) ? 'colour' : plan.value(material, parameter);
  const terms = lights
    .filter((_, index) => plan.isOn(ES.LIGHT0 + index))
    .map((light) => lightTerm(plan, light));
  return `
vec4 lit(vec3 normal, vec4 colour) {
  vec4 ambient = ${tracked(ES.AMBIENT)}, diffuse = ${tracked(ES.DIFFUSE)};
  vec4 specular = ${plan.value(material, ES.SPECULAR)};
  float shininess = ${plan.value(material, ES.SHININESS)};
  vec4 sum = ${plan.value(material, ES.EMISSION)} + ambient * ${plan.value(general, ES.LIGHT_MODEL_AMBIENT)};
  ${terms.join('\n')}
  return clamp(vec4(sum.rgb, diffuse.a), 0.0, 1.0);
}`;
}

class VertexWriter {
  readonly inputs: string[] = [];

  constructor(private readonly plan: ShaderPlan) {}

  /** An array's element, or the current value where the array is off. */
  input(slot: number, type: string, parameters: Parameters, current: number): string {
    const { plan } = this;
    return plan.decide(() => plan.state.arrays.has(slot))
      ? this.attribute(slot, type)
      : plan.value(parameters, current);
  }

  attribute(slot: number, type: string): string {
    this.inputs.push(`layout(location = ${slot}) in ${type} a${slot};`);
    return `a${slot}`;
  }

  modelView(): string {
    const { plan } = this;
    const { arrays, transforms } = plan.state;
    if (!plan.isOn(ES.MATRIX_PALETTE_OES))
      return plan.uniform('mat4', () => transforms.modelView.top);
    const palette = plan.uniform('mat4', () => transforms.wholePalette, PALETTE_SIZE);
    const [weights, indices] = [Slot.Weights, Slot.MatrixIndices].map((slot) =>
      this.attribute(slot, 'vec4'),
    );
    const length = plan.decide(() => arrays.sizeOf(Slot.Weights)) || 1;
    return Array.from(
      { length },
      (_, at) => `${weights}[${at}] * ${palette}[int(${indices}[${at}])]`,
    ).join(' + ');
  }

  coordinates({ index, unit }: Stage): string {
    const { plan } = this;
    let given = this.input(
      Slot.Coordinates + index,
      'vec4',
      unit.environment,
      ES.CURRENT_TEXTURE_COORDS,
    );
    if (plan.isOn(ES.TEXTURE_GEN_STR, unit.enabled)) {
      const reflects = plan.choice(unit.environment, ES.TEXTURE_GEN_MODE) === ES.REFLECTION_MAP;
      given = reflects ? 'vec4(reflect(normalize(eye.xyz), normal), 1)' : 'vec4(normal, 1)';
    }
    return `coordinates${index} = ${plan.uniform('mat4', () => plan.state.transforms.texture[index].top)} * ${given};`;
  }

  pointSize(): string {
    const { plan } = this;
    const { general } = plan.state;
    const size = this.input(Slot.PointSize, 'float', general, ES.POINT_SIZE);
    const [falling, least, most] = [
      ES.POINT_DISTANCE_ATTENUATION,
      ES.POINT_SIZE_MIN,
      ES.POINT_SIZE_MAX,
    ].map((parameter) => plan.value(general, parameter));
    return `float away = length(eye.xyz);
      gl_PointSize = clamp(${size} * inversesqrt(dot(${falling}, vec3(1, away, away * away))), ${least}, ${most});`;
  }

  geometry(): string {
    const { plan } = this;
    const { general, transforms } = plan.state;
    const colour = this.input(Slot.Colour, 'vec4', general, ES.CURRENT_COLOR);
    const needsNormal =
      plan.isLit || plan.stages.some(({ unit }) => plan.isOn(ES.TEXTURE_GEN_STR, unit.enabled));
    const normal = () => {
      const turned = `forNormals(modelView) * ${this.input(Slot.Normal, 'vec3', general, ES.CURRENT_NORMAL)}`;
      if (plan.isOn(ES.NORMALIZE)) return `normalize(${turned})`;
      return plan.isOn(ES.RESCALE_NORMAL) ? `${turned} / length(forNormals(modelView)[2])` : turned;
    };
    return `
      mat4 modelView = ${this.modelView()};
      eye = modelView * ${this.attribute(Slot.Position, 'vec4')};
      gl_Position = ${plan.uniform('mat4', () => transforms.projection.top)} * eye;
      ${needsNormal ? `vec3 normal = ${normal()};` : ''}
      front = ${plan.isLit ? `lit(normal, ${colour})` : `clamp(${colour}, 0.0, 1.0)`};
      ${plan.isTwoSided ? `back = lit(-normal, ${colour});` : ''}
      ${plan.stages.map((stage) => this.coordinates(stage)).join('\n')}
      ${plan.primitive === 'points' ? this.pointSize() : ''}`;
  }

  rectangle(): string {
    const { plan } = this;
    const { general, programs } = plan.state;
    const place = plan.uniform('vec4', () => programs.rectangle);
    const cropped = plan.stages.map(({ index, unit }) => {
      const crop = plan.uniform('vec4', () => {
        const { width = 1, height = 1, parameters } = unit.texture ?? {};
        return (
          parameters
            ?.get(ES.TEXTURE_CROP_RECT_OES)
            .map((texels, at) => texels / (at % 2 ? height : width)) ?? []
        );
      });
      return `coordinates${index} = vec4(${crop}.xy + corner * ${crop}.zw, 0, 1);`;
    });
    return `
      vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
      gl_Position = vec4(${place}.xy + corner * ${place}.zw, ${plan.uniform('float', () => programs.depth)}, 1);
      eye = vec4(0, 0, 0, 1);
      front = clamp(${plan.value(general, ES.CURRENT_COLOR)}, 0.0, 1.0);
      ${cropped.join('\n')}`;
  }
}

/** What passes from one shader to the other. */
export function varyings(plan: ShaderPlan, direction: 'in' | 'out'): string {
  const colours = plan.isTwoSided ? 'front, back' : 'front';
  const others = ['eye', ...plan.stages.map(({ index }) => `coordinates${index}`)];
  return `${plan.shading} ${direction} vec4 ${colours};\n${direction} vec4 ${others.join()};`;
}

export function writeVertexShader(plan: ShaderPlan): string {
  const writer = new VertexWriter(plan);
  const main = plan.primitive === 'rectangle' ? writer.rectangle() : writer.geometry();
  const functions = FOR_NORMALS + (plan.isLit ? lighting(plan) : '');
  return [...writer.inputs, varyings(plan, 'out'), functions, `void main() {${main}\n}`].join('\n');
}
