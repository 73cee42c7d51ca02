import { api, classOf, java, JavaObject, type JavaClass, type JavaMethod } from '@vm';
import { Access } from '@vm/classes/access';
import type { JavaField } from '@vm/classes/members';
import { declarationsOf, fieldsNamed } from '@vm/link/lookup';
import type { Class } from '../Class';
import { IllegalAccessException, NoSuchFieldException, NoSuchMethodException } from '../exceptions';
import { mayAccess } from '../reflect/access';
import type { AccessibleObject } from '../reflect/AccessibleObject';
import type { Constructor } from '../reflect/Constructor';
import type { Field } from '../reflect/Field';
import { pick } from '../reflect/members';
import type { Method } from '../reflect/Method';
import { constructorHandle, fieldHandle, methodHandle, specialHandle } from './direct-handles';
import type { MethodHandle } from './MethodHandle';
import type { MethodType } from './MethodType';

type Member = JavaField | JavaMethod;

const PACKAGE = 8;
export const ALL_MODES = Access.PUBLIC | Access.PRIVATE | Access.PROTECTED | PACKAGE;

const outermost = ({ name }: JavaClass) => name.split('$')[0];

@java('java.lang.invoke.MethodHandles$Lookup', { since: 26, final: true })
export class Lookup extends JavaObject {
  constructor(
    private caller: JavaClass,
    private modes: number,
  ) {
    super();
  }

  /** Private on Android, where libraries reach it by reflection to call a proxy's default methods. */
  @api('<init>(Ljava/lang/Class;)V', { hidden: true })
  @api('<init>(Ljava/lang/Class;I)V', { hidden: true })
  initLookup({ type }: Class, modes = ALL_MODES): this {
    this.caller = type;
    this.modes = modes & ALL_MODES;
    return this;
  }

  @api('()Ljava/lang/Class;') lookupClass(): Class {
    return this.caller.mirror as Class;
  }

  @api('()I') lookupModes(): number {
    return this.modes;
  }

  @api('(Ljava/lang/Class;)Ljava/lang/invoke/MethodHandles$Lookup;') in({ type }: Class): Lookup {
    if (type === this.caller) return this;
    let kept = Access.PUBLIC;
    if (type.packageName === this.caller.packageName) kept |= PACKAGE;
    if (outermost(type) === outermost(this.caller)) kept |= Access.PRIVATE;
    return new Lookup(type, this.modes & kept);
  }

  @api(
    '(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodHandle;',
  )
  findStatic({ type }: Class, name: string, methodType: MethodType): MethodHandle {
    return methodHandle(this.method(type, name, methodType, true));
  }

  @api(
    '(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodHandle;',
  )
  findVirtual({ type }: Class, name: string, methodType: MethodType): MethodHandle {
    return methodHandle(this.method(type, name, methodType, false), type);
  }

  @api(
    '(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/invoke/MethodType;Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;',
  )
  findSpecial({ type }: Class, name: string, methodType: MethodType, caller: Class): MethodHandle {
    return specialHandle(
      this.method(type, name, methodType, false),
      type,
      this.specialCaller(caller),
    );
  }

  @api('(Ljava/lang/Class;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodHandle;')
  findConstructor({ type }: Class, methodType: MethodType): MethodHandle {
    return constructorHandle(this.declaration(type, '<init>', methodType, false), type);
  }

  @api(
    '(Ljava/lang/Object;Ljava/lang/String;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodHandle;',
  )
  bind(receiver: object | string, name: string, methodType: MethodType): MethodHandle {
    const handle = this.findVirtual(classOf(receiver).mirror as Class, name, methodType);
    const bound = handle.bindTo(receiver);
    return handle.isVarargsCollector()
      ? bound.asVarargsCollector(methodType.parameterType(methodType.parameterCount() - 1))
      : bound;
  }

  @api('(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;')
  findGetter(owner: Class, name: string, type: Class): MethodHandle {
    return fieldHandle(this.field(owner, name, type, false), false, owner.type);
  }

  @api('(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;')
  findSetter(owner: Class, name: string, type: Class): MethodHandle {
    return fieldHandle(writable(this.field(owner, name, type, false)), true, owner.type);
  }

  @api('(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;')
  findStaticGetter(owner: Class, name: string, type: Class): MethodHandle {
    return fieldHandle(this.field(owner, name, type, true), false);
  }

  @api('(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;')
  findStaticSetter(owner: Class, name: string, type: Class): MethodHandle {
    return fieldHandle(writable(this.field(owner, name, type, true)), true);
  }

  @api('(Ljava/lang/reflect/Method;)Ljava/lang/invoke/MethodHandle;') unreflect(
    method: Method,
  ): MethodHandle {
    return methodHandle(this.reflected(method));
  }

  @api('(Ljava/lang/reflect/Method;Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;')
  unreflectSpecial(method: Method, caller: Class): MethodHandle {
    return specialHandle(this.reflected(method), method.member.owner, this.specialCaller(caller));
  }

  @api('(Ljava/lang/reflect/Constructor;)Ljava/lang/invoke/MethodHandle;') unreflectConstructor(
    constructor: Constructor,
  ): MethodHandle {
    return constructorHandle(this.reflected(constructor), constructor.made);
  }

  @api('(Ljava/lang/reflect/Field;)Ljava/lang/invoke/MethodHandle;') unreflectGetter(
    field: Field,
  ): MethodHandle {
    return fieldHandle(this.reflected(field), false);
  }

  @api('(Ljava/lang/reflect/Field;)Ljava/lang/invoke/MethodHandle;') unreflectSetter(
    field: Field,
  ): MethodHandle {
    const member = this.reflected(field);
    return fieldHandle(field.isAccessible() && !member.isStatic ? member : writable(member), true);
  }

  override toString(): string {
    if (this.modes === ALL_MODES) return this.caller.name;
    const reach =
      this.modes & Access.PRIVATE ? 'private' : this.modes & PACKAGE ? 'package' : 'public';
    return `${this.caller.name}/${reach}`;
  }

  private method(owner: JavaClass, name: string, type: MethodType, isStatic: boolean): JavaMethod {
    if (name.startsWith('<')) throw new NoSuchMethodException(`illegal method name: ${name}`);
    return this.declaration(owner, name, type, isStatic);
  }

  private declaration(
    owner: JavaClass,
    name: string,
    type: MethodType,
    isStatic: boolean,
  ): JavaMethod {
    const signature = name + type.toMethodDescriptorString();
    const missing = () => new NoSuchMethodException(`${owner.name}.${name}${type}`);
    return this.checked(
      pick(declarationsOf(owner, signature), owner, name !== '<init>', signature, missing),
      isStatic,
    );
  }

  private field(
    { type: owner }: Class,
    name: string,
    { type }: Class,
    isStatic: boolean,
  ): JavaField {
    const matches = fieldsNamed(owner, name).filter(
      ({ descriptor }) => descriptor === type.descriptor,
    );
    return this.checked(
      pick(matches, owner, true, name, () => new NoSuchFieldException(name)),
      isStatic,
    );
  }

  private reflected<Reflected extends Member>(object: AccessibleObject<Reflected>): Reflected {
    return object.isAccessible()
      ? object.member
      : this.checked(object.member, object.member.isStatic);
  }

  private checked<Found extends Member>(member: Found, isStatic: boolean): Found {
    const label = `${member.owner.name}.${member.name}`;
    if (member.isStatic !== isStatic)
      throw new IllegalAccessException(`${label} is ${isStatic ? 'not ' : ''}static`);
    if (member.flags & Access.PUBLIC) return member;
    const allowed =
      member.flags & Access.PRIVATE
        ? this.modes & Access.PRIVATE && outermost(member.owner) === outermost(this.caller)
        : this.modes & PACKAGE && mayAccess(this.caller, member);
    if (!allowed) throw new IllegalAccessException(`${label} is not accessible from ${this}`);
    return member;
  }

  private specialCaller({ type }: Class): JavaClass {
    if (
      this.modes & Access.PRIVATE &&
      (type === this.caller || (type.isInterface && this.caller.isSubtypeOf(type)))
    )
      return type;
    throw new IllegalAccessException(
      `no private access for invokespecial: ${type.name}, from ${this}`,
    );
  }
}

function writable(field: JavaField): JavaField {
  if (field.flags & Access.FINAL)
    throw new IllegalAccessException(`${field.owner.name}.${field.name} is final`);
  return field;
}
