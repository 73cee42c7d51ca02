import { ES } from './constants';
import { writeFragmentShader } from './fragment-shader';
import type { Pipeline } from './Pipeline';
import { ShaderPlan, type Decision, type Primitive, type Uniform } from './ShaderPlan';
import { writeVertexShader } from './vertex-shader';

interface Program {
  name: number;
  primitive: Primitive;
  /** What its text depends on. It suits any state that gives the same answers. */
  decisions: Decision[];
  uniforms: (Uniform & { location: number; sent: readonly number[] | null })[];
}

const VECTOR_CALLS = { float: 'uniform1fv', vec3: 'uniform3fv', vec4: 'uniform4fv' } as const;

/** The programs that stand in for the states that a context has drawn in. */
export class ProgramCache {
  /** Where `glDrawTex` draws, in clip coordinates. */
  rectangle = [0, 0, 0, 0];
  depth = [0];
  /** The last used is first. */
  private readonly programs: Program[] = [];

  constructor(private readonly state: Pipeline) {}

  useForRectangle(rectangle: number[], depth: number): void {
    this.rectangle = rectangle;
    if (depth !== this.depth[0]) this.depth = [depth];
    this.use('rectangle');
  }

  use(primitive: Primitive): void {
    const { programs } = this;
    const { gl } = this.state;
    const index = programs.findIndex(
      (each) =>
        each.primitive === primitive && each.decisions.every(({ ask, answer }) => ask() === answer),
    );
    if (index !== 0) {
      programs.unshift(index < 0 ? this.build(primitive) : programs.splice(index, 1)[0]);
      gl.send('useProgram', programs[0].name);
    }
    for (const uniform of programs[0].uniforms) {
      const { type, location } = uniform;
      const values = uniform.read();
      if (values === uniform.sent) continue;
      uniform.sent = values;
      if (type === 'mat4') gl.send('uniformMatrix4fv', location, false, new Float32Array(values));
      else if (type === 'sampler2D' || type === 'samplerCube')
        gl.send('uniform1i', location, values[0]);
      else gl.send(VECTOR_CALLS[type], location, new Float32Array(values));
    }
  }

  private build(primitive: Primitive): Program {
    const { gl } = this.state;
    const plan = new ShaderPlan(this.state, primitive);
    const bodies = [
      [ES.VERTEX_SHADER, writeVertexShader(plan)],
      [ES.FRAGMENT_SHADER, writeFragmentShader(plan)],
    ] as const;
    const name = gl.generate('program');
    for (const [type, body] of bodies) {
      const shader = gl.generate('shader');
      gl.send('createShader', shader, type);
      gl.send('shaderSource', shader, plan.source(body));
      gl.send('compileShader', shader);
      gl.send('attachShader', name, shader);
    }
    gl.send('linkProgram', name);
    const uniforms = plan.uniforms.map((uniform) => ({
      ...uniform,
      location: gl.programs.nameUniform(name, uniform.name),
      sent: null,
    }));
    return { name, primitive, decisions: plan.decisions, uniforms };
  }
}
