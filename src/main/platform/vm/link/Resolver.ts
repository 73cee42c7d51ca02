import type { DexFile, MemberReference } from '@apk/dex/DexFile';
import type { DexLoader } from '../classes/DexLoader';
import type { JavaClass } from '../classes/JavaClass';
import type { JavaField, JavaMethod } from '../classes/members';
import { listedMember } from '../classes/sdk-table';
import { LinkFailure } from './LinkFailure';
import { declarationsOf, existsOnDevice, fieldsNamed, incompleteAncestor } from './lookup';

/** Resolves one DEX file's references, in one process. What fails throws a `LinkFailure`. */
export class Resolver {
  /** By index. Code names the same few again and again. */
  private readonly fields = new Map<number, JavaField>();

  constructor(
    readonly dex: DexFile,
    readonly loader: DexLoader,
  ) {}

  type(descriptor: string): JavaClass {
    return this.loader.resolve(descriptor);
  }

  findType(descriptor: string): JavaClass | null {
    try {
      return this.type(descriptor);
    } catch (failure) {
      if (failure instanceof LinkFailure) return null;
      throw failure;
    }
  }

  method({ owner, name, descriptor }: MemberReference, isStatic: boolean): JavaMethod {
    const type = this.type(owner);
    const candidates = declarationsOf(type, name + descriptor);
    const kind = isStatic
      ? 'static'
      : name === '<init>'
        ? 'direct'
        : type.isInterface
          ? 'interface'
          : 'virtual';
    const message = () =>
      `No ${kind} method ${name}${descriptor} in class ${owner} or its super classes`;
    const ancestor = () =>
      name[0] === '<' && this.loader.defines(type) ? undefined : incompleteAncestor(type);
    return choose(
      type,
      candidates,
      isStatic,
      name + descriptor,
      ancestor,
      'NoSuchMethodError',
      message,
    );
  }

  field(index: number, isStatic: boolean): JavaField {
    let field = this.fields.get(index);
    if (field?.isStatic !== isStatic)
      this.fields.set(index, (field = this.findField(index, isStatic)));
    return field;
  }

  private findField(index: number, isStatic: boolean): JavaField {
    const { owner, name, descriptor } = this.dex.field(index);
    const type = this.type(owner);
    const candidates = fieldsNamed(type, name).filter((field) => field.descriptor === descriptor);
    const kind = isStatic ? 'static' : 'instance';
    const message = () =>
      `No ${kind} field ${name} of type ${descriptor} in class ${owner} or its superclasses`;
    return choose(
      type,
      candidates,
      isStatic,
      name,
      () => incompleteAncestor(type),
      'NoSuchFieldError',
      message,
    );
  }
}

function choose<Member extends JavaField | JavaMethod>(
  type: JavaClass,
  candidates: Member[],
  isStatic: boolean,
  label: string,
  ancestor: () => JavaClass | undefined,
  error: string,
  message: () => string,
): Member {
  const member = candidates.find(existsOnDevice);
  if (member?.isStatic === isStatic) return member;
  if (member) {
    const expected = `Expected ${member.owner.name}.${label} to be ${isStatic ? '' : 'non-'}static`;
    throw LinkFailure.error('IncompatibleClassChangeError', expected);
  }
  if (candidates.length > 0) {
    const [oldest] = candidates.sort((first, second) => first.since - second.since);
    throw LinkFailure.error(error, message(), {
      name: `${oldest.owner.name}.${oldest.name}`,
      since: oldest.since,
    });
  }
  const lacking = ancestor();
  const listed = lacking && listedMember(type, label);
  if (listed && !existsOnDevice(listed)) throw LinkFailure.error(error, message(), listed);
  throw lacking ? LinkFailure.gap(`${lacking.name}.${label}`) : LinkFailure.error(error, message());
}
