import type { ObjectKind } from '@shared/gl/calls';
import type { ProgramDescription, Variable } from '@shared/gl/protocol';
import type { Methods } from './saved-state';

type Locations = Map<number, WebGLUniformLocation | null>;

const capitalised = (kind: string) => kind[0].toUpperCase() + kind.slice(1);

/** The WebGL objects and uniform locations that a device's numbers stand for. */
export class Objects {
  private readonly byName = new Map<ObjectKind, Map<number, object>>();
  private readonly names = new WeakMap<object, number>();
  private readonly deleted = new WeakSet<object>();
  private readonly locations = new WeakMap<WebGLProgram, Locations>();

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** An object is made when its name is first used, but for a shader, which needs a type. */
  get(kind: ObjectKind, name: number, ...creation: number[]): object | null {
    const known = this.ofKind(kind).get(name);
    if (known || name === 0 || (kind === 'shader' && creation.length === 0)) return known ?? null;
    const made = (this.gl as unknown as Methods)[`create${capitalised(kind)}`](...creation) as
      object | null;
    if (!made) return null;
    this.ofKind(kind).set(name, made);
    this.names.set(made, name);
    return made;
  }

  nameOf(object: object): number {
    return this.names.get(object) ?? 0;
  }

  isDeleted(object: object): boolean {
    return this.deleted.has(object);
  }

  /** Gives what was deleted. A shader or program lives on while it is in use, and so keeps its name. */
  remove(kind: ObjectKind, name: number): object | undefined {
    const object = this.ofKind(kind).get(name);
    if (!object) return undefined;
    (this.gl as unknown as Methods)[`delete${capitalised(kind)}`](object);
    this.deleted.add(object);
    if (kind !== 'shader' && kind !== 'program') this.ofKind(kind).delete(name);
    return object;
  }

  locationsOf(program: WebGLProgram): Locations {
    const locations: Locations = this.locations.get(program) ?? new Map();
    this.locations.set(program, locations);
    return locations;
  }

  /** Numbers a program's uniforms, with an array's elements in a row. */
  describe(program: WebGLProgram): ProgramDescription {
    const { gl } = this;
    const isLinked = Boolean(gl.getProgramParameter(program, gl.LINK_STATUS));
    const list = (
      count: number,
      read: (index: number) => WebGLActiveInfo | null,
      locate: (info: WebGLActiveInfo) => number,
    ): Variable[] =>
      Array.from(
        { length: isLinked ? Number(gl.getProgramParameter(program, count)) : 0 },
        (_, index) => read(index),
      ).flatMap((info) =>
        info ? [{ name: info.name, size: info.size, type: info.type, location: locate(info) }] : [],
      );
    const locations = this.locationsOf(program);
    let next = 0;
    const locateUniform = ({ name, size }: WebGLActiveInfo) => {
      if (!gl.getUniformLocation(program, name)) return -1;
      for (let index = 0; index < size; index++)
        locations.set(next++, gl.getUniformLocation(program, name.replace(/\[0\]$/, `[${index}]`)));
      return next - size;
    };
    return {
      isLinked,
      attributes: list(
        gl.ACTIVE_ATTRIBUTES,
        (index) => gl.getActiveAttrib(program, index),
        ({ name }) => gl.getAttribLocation(program, name),
      ),
      uniforms: list(
        gl.ACTIVE_UNIFORMS,
        (index) => gl.getActiveUniform(program, index),
        locateUniform,
      ),
      varyings: list(
        gl.TRANSFORM_FEEDBACK_VARYINGS,
        (index) => gl.getTransformFeedbackVarying(program, index),
        () => -1,
      ),
    };
  }

  private ofKind(kind: ObjectKind): Map<number, object> {
    let objects = this.byName.get(kind);
    if (!objects) this.byName.set(kind, (objects = new Map()));
    return objects;
  }
}
