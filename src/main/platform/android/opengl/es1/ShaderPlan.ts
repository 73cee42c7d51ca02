import { ES } from './constants';
import type { Parameters } from './Parameters';
import type { Pipeline } from './Pipeline';
import type { Unit } from './Textures';

export type Primitive = 'shapes' | 'points' | 'rectangle';

export interface Decision {
  ask(): unknown;
  answer: unknown;
}

export interface Uniform {
  name: string;
  type: 'float' | 'vec3' | 'vec4' | 'mat4' | 'sampler2D' | 'samplerCube';
  /** For an array. */
  count?: number;
  read(): readonly number[];
}

/** A texture unit that takes part. */
export interface Stage {
  index: number;
  unit: Unit;
  isCube: boolean;
}

const TYPES = ['float', 'float', 'float', 'vec3', 'vec4'] as const;

/** A pair of shaders as they are written. Each look at the state goes through it, and so is noted. */
export class ShaderPlan {
  readonly decisions: Decision[] = [];
  readonly uniforms: Uniform[] = [];
  readonly stages: Stage[];
  readonly isLit: boolean;
  readonly isTwoSided: boolean;
  /** How colours are interpolated, as a qualifier. */
  readonly shading: string;

  constructor(
    readonly state: Pipeline,
    readonly primitive: Primitive,
  ) {
    this.stages = state.textures.units.flatMap((unit, index) => {
      const target = this.decide(() => unit.texture?.target);
      return target ? [{ index, unit, isCube: target === ES.TEXTURE_CUBE_MAP }] : [];
    });
    this.isLit = primitive !== 'rectangle' && this.isOn(ES.LIGHTING);
    this.isTwoSided = this.isLit && this.choice(state.general, ES.LIGHT_MODEL_TWO_SIDE) !== 0;
    this.shading = this.choice(state.general, ES.SHADE_MODEL) === ES.FLAT ? 'flat' : 'smooth';
  }

  decide<Answer>(ask: () => Answer): Answer {
    const answer = ask();
    this.decisions.push({ ask, answer });
    return answer;
  }

  isOn(capability: number, switches = this.state.enabled): boolean {
    return this.decide(() => switches.has(capability));
  }

  choice(parameters: Parameters, parameter: number): number {
    return this.decide(() => parameters.first(parameter));
  }

  /** Gives the name of a uniform that is kept up with `read`. */
  uniform(type: Uniform['type'], read: Uniform['read'], count?: number): string {
    const name = `u${this.uniforms.length}_`;
    this.uniforms.push({ name, type, read, count });
    return name;
  }

  value(parameters: Parameters, parameter: number): string {
    return this.uniform(TYPES[parameters.get(parameter).length], () => parameters.get(parameter));
  }

  source(body: string): string {
    const declarations = this.uniforms
      .filter(({ name }) => body.includes(name))
      .map(({ type, name, count }) => `uniform ${type} ${name}${count ? `[${count}]` : ''};`);
    return ['#version 300 es', 'precision highp float;', ...declarations, body].join('\n');
  }
}
