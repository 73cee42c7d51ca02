import { api, blocking, java, type Steps } from '@vm';
import { allocate, initializing } from '@vm/reflection';
import { callCode } from '@vm/threads/blocking';
import { Executable } from './Executable';

@java('java.lang.reflect.Constructor', { final: true })
export class Constructor extends Executable {
  /** The class that it makes. An exception of the platform inherits its constructors. */
  made = this.member.owner;

  @api('([Ljava/lang/Object;)Ljava/lang/Object;', { blocks: true }) newInstance(
    args: unknown[] | null,
  ): unknown {
    const values = this.unboxArguments(args);
    return blocking(
      this.constructing((instance) => this.calling(this.member.code, instance, values)),
    );
  }

  /** For `Class.newInstance`, which lets what the constructor throws pass as it is. */
  newInstanceUnwrapped(): Steps<unknown> {
    return this.constructing((instance) => callCode(this.member.code, instance, []));
  }

  @api('()Ljava/lang/String;') toGenericString(): string {
    return this.describeGeneric(this.getName());
  }

  override getName(): string {
    return this.made.name;
  }

  override toString(): string {
    return this.describe(this.getName());
  }

  private *constructing(run: (instance: unknown) => Steps<unknown>): Steps<unknown> {
    this.checkAccess();
    yield* initializing(this.made);
    const instance = allocate(this.made);
    const result = yield* run(instance);
    return this.made.name === 'java.lang.String' ? result : instance;
  }
}
