import {
  api,
  blocking,
  classOf,
  java,
  JavaObject,
  loadClass,
  type JavaClass,
  type JavaMethod,
  type Steps,
} from '@vm';
import { Access } from '@vm/classes/access';
import { AppClass } from '@vm/classes/AppClass';
import { arrayTypeOf, UndeclaredClass } from '@vm/classes/builtin-types';
import { DexClass } from '@vm/classes/DexClass';
import { isInstance, withArrayType } from '@vm/classes/values';
import { sourceName } from '@vm/descriptors';
import { gap } from '@vm/faults';
import { existsOnDevice } from '@vm/link/lookup';
import { initializing } from '@vm/reflection';
import type { InputStream } from '@java/io/InputStream';
import { Serializable } from '@java/io/Serializable';
import type { Annotation } from './annotation/Annotation';
import { annotationsWithInherited, declaredAnnotations } from './annotation/instances';
import { bootClassLoader, ClassLoader } from './ClassLoader';
import { enumConstants } from './Enum';
import {
  ClassCastException,
  InstantiationException,
  NoSuchFieldException,
  NoSuchMethodException,
} from './exceptions';
import { JavaPackage } from './Package';
import { Constructor } from './reflect/Constructor';
import { Field } from './reflect/Field';
import { GenericDeclaration, type TypeVariable } from './reflect/generic-interfaces';
import { genericTypes, typeParameters } from './reflect/generics';
import { AnnotatedElement, Type } from './reflect/interfaces';
import * as members from './reflect/members';
import {
  enclosingClass,
  enclosingMethod,
  innerName,
  systemTypes,
  systemValue,
} from './reflect/metadata';
import { Method } from './reflect/Method';
import type { JavaURL } from '@java/net/URL';

const VISIBILITY = Access.PUBLIC | Access.PROTECTED | Access.PRIVATE;

const mirrorOf = (type: JavaClass | null) => (type?.mirror ?? null) as Class | null;
const mirrorsOf = (types: readonly JavaClass[]) => types.map((type) => type.mirror as Class);
const parameterList = (types: Class[] | null) =>
  `(${(types ?? []).map((each) => each?.type.descriptor).join('')})`;

function* initialized(found: Class): Steps<Class> {
  yield* initializing(found.type);
  return found;
}

@java('java.lang.Class', {
  final: true,
  implements: [Serializable, GenericDeclaration, Type, AnnotatedElement],
})
export class Class extends JavaObject implements AnnotatedElement, Type {
  constructor(readonly type: JavaClass) {
    super();
  }

  @api('(Ljava/lang/String;)Ljava/lang/Class;', { blocks: true })
  @api('(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;', { blocks: true })
  static forName(name: string, initialize = true, loader?: ClassLoader | null): Class {
    const found =
      loader === undefined
        ? (loadClass(name).mirror as Class)
        : (loader ?? bootClassLoader()).loadClass(name);
    return initialize && !found.type.ready ? blocking(initialized(found)) : found;
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.type.name;
  }

  @api('()Ljava/lang/String;', { since: 26 }) getTypeName(): string {
    return sourceName(this.type.descriptor);
  }

  @api('()Ljava/lang/String;') getSimpleName(): string {
    const component = this.getComponentType();
    if (component) return `${component.getSimpleName()}[]`;
    return innerName(this.type) ?? this.type.name.slice(this.type.name.lastIndexOf('.') + 1);
  }

  @api('()Ljava/lang/String;') getCanonicalName(): string | null {
    if (this.isAnonymousClass() || this.isLocalClass()) return null;
    const outer = this.getComponentType() ?? this.getEnclosingClass();
    if (!outer) return this.type.name;
    const prefix = outer.getCanonicalName();
    return prefix && (this.isArray() ? `${prefix}[]` : `${prefix}.${this.getSimpleName()}`);
  }

  @api('()Ljava/lang/Package;') getPackage(): JavaPackage | null {
    return this.isArray() || this.isPrimitive() ? null : JavaPackage.named(this.type.packageName);
  }

  @api('()Ljava/lang/ClassLoader;') getClassLoader(): ClassLoader | null {
    const { type } = this;
    if (type.componentType) return (type.componentType.mirror as Class).getClassLoader();
    if (type instanceof DexClass) return ClassLoader.of(type.loader);
    if (type instanceof AppClass) return ClassLoader.getSystemClassLoader();
    return type.isPrimitive ? null : bootClassLoader();
  }

  @api('(Ljava/lang/String;)Ljava/io/InputStream;') getResourceAsStream(
    name: string,
  ): InputStream | null {
    return this.getClassLoader()?.getResourceAsStream(resourcePath(this.type, name)) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/net/URL;') getResource(name: string): JavaURL | null {
    return this.getClassLoader()?.getResource(resourcePath(this.type, name)) ?? null;
  }

  @api('()I') getModifiers(): number {
    const element = this.getComponentType();
    if (element) return (element.getModifiers() & VISIBILITY) | Access.FINAL | Access.ABSTRACT;
    const inner = systemValue(this.known, 'InnerClass', 'accessFlags');
    if (inner?.kind === 'primitive') return Number(inner.value) & 0xffff;
    const isNestedInterface = this.type.isInterface && innerName(this.type) !== null;
    return (this.type.flags & 0xffff) | (isNestedInterface ? Access.STATIC : 0);
  }

  @api('()Ljava/lang/Class;') getSuperclass(): Class | null {
    return mirrorOf(this.known.superclass);
  }

  @api('()[Ljava/lang/Class;') getInterfaces(): Class[] {
    return mirrorsOf(this.known.interfaces);
  }

  @api('()Ljava/lang/reflect/Type;') getGenericSuperclass(): Type | null {
    const erased = this.getSuperclass();
    return erased && (genericTypes(this.type, 'types', 0, 1)?.[0] ?? erased);
  }

  @api('()[Ljava/lang/reflect/Type;') getGenericInterfaces(): Type[] {
    return genericTypes(this.known, 'types', 1) ?? this.getInterfaces();
  }

  getTypeParameters(): TypeVariable[] {
    return typeParameters(this.known);
  }

  @api('()Ljava/lang/Class;') getComponentType(): Class | null {
    return mirrorOf(this.type.componentType);
  }

  @api('()Z') isArray(): boolean {
    return this.type.componentType !== null;
  }

  @api('()Z') isPrimitive(): boolean {
    return this.type.isPrimitive;
  }

  @api('()Z') isInterface(): boolean {
    return this.known.isInterface;
  }

  @api('()Z') isAnnotation(): boolean {
    return (this.known.flags & Access.ANNOTATION) !== 0;
  }

  @api('()Z') isSynthetic(): boolean {
    return (this.type.flags & Access.SYNTHETIC) !== 0;
  }

  @api('()Z') isEnum(): boolean {
    return this.known.superclass?.name === 'java.lang.Enum';
  }

  @api('()Z', { since: 34 }) isRecord(): boolean {
    return this.known.superclass?.name === 'java.lang.Record';
  }

  @api('()[Ljava/lang/reflect/RecordComponent;', { since: 34 }) getRecordComponents(): null {
    return this.isRecord() ? gap('java.lang.Class.getRecordComponents') : null;
  }

  @api('()[Ljava/lang/Object;') getEnumConstants(): unknown[] | null {
    const constants = enumConstants(this.known);
    return constants && withArrayType([...constants], arrayTypeOf(this.type));
  }

  @api('()Z') isAnonymousClass(): boolean {
    return innerName(this.type) === '';
  }

  @api('()Z') isLocalClass(): boolean {
    return !this.isAnonymousClass() && enclosingMethod(this.type) !== null;
  }

  @api('()Z') isMemberClass(): boolean {
    return this.getDeclaringClass() !== null;
  }

  @api('()Ljava/lang/Class;') getDeclaringClass(): Class | null {
    return this.isAnonymousClass() || this.isLocalClass() ? null : this.getEnclosingClass();
  }

  @api('()Ljava/lang/Class;') getEnclosingClass(): Class | null {
    return mirrorOf(enclosingClass(this.type));
  }

  @api('()Ljava/lang/reflect/Method;') getEnclosingMethod(): Method | null {
    const method = enclosingMethod(this.type);
    return method && method.name[0] !== '<' ? new Method(method) : null;
  }

  @api('()Ljava/lang/reflect/Constructor;') getEnclosingConstructor(): Constructor | null {
    const method = enclosingMethod(this.type);
    return method?.name === '<init>' ? new Constructor(method) : null;
  }

  @api('()[Ljava/lang/Class;') getDeclaredClasses(): Class[] {
    return mirrorsOf(systemTypes(this.known, 'MemberClasses'));
  }

  @api('()[Ljava/lang/Class;') getClasses(): Class[] {
    const own = this.getDeclaredClasses().filter((each) => each.getModifiers() & Access.PUBLIC);
    return [...own, ...(this.getSuperclass()?.getClasses() ?? [])];
  }

  @api('(Ljava/lang/Object;)Z') isInstance(value: unknown): boolean {
    return isInstance(value, this.type);
  }

  @api('(Ljava/lang/Class;)Z') isAssignableFrom(other: Class): boolean {
    return other.known.isSubtypeOf(this.type);
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') cast(value: unknown): unknown {
    if (value === null || this.isInstance(value)) return value;
    throw new ClassCastException(
      `Cannot cast ${classOf(value as object).name} to ${this.type.name}`,
    );
  }

  @api('(Ljava/lang/Class;)Ljava/lang/Class;') asSubclass(other: Class): this {
    if (other.isAssignableFrom(this)) return this;
    throw new ClassCastException(`${this.toString()} cannot be cast to ${other.getName()}`);
  }

  /** Android runs with assertions off. */
  @api('()Z') desiredAssertionStatus(): boolean {
    return false;
  }

  @api('()Ljava/lang/Object;', { blocks: true }) newInstance(): unknown {
    const matches = members
      .declaredConstructors(this.type)
      .filter(({ descriptor }) => descriptor === '()V');
    const missing = () =>
      new InstantiationException(`${this.type.name} has no zero argument constructor`);
    return blocking(
      this.constructorFor(
        members.pick(matches, this.type, false, '<init>()V', missing),
      ).newInstanceUnwrapped(),
    );
  }

  @api('()[Ljava/lang/reflect/Constructor;') getDeclaredConstructors(): Constructor[] {
    return members
      .declaredConstructors(this.known)
      .filter(existsOnDevice)
      .map((each) => this.constructorFor(each));
  }

  @api('()[Ljava/lang/reflect/Constructor;') getConstructors(): Constructor[] {
    return this.getDeclaredConstructors().filter(({ member }) => members.isPublic(member));
  }

  @api('([Ljava/lang/Class;)Ljava/lang/reflect/Constructor;') getDeclaredConstructor(
    parameters: Class[] | null,
  ): Constructor {
    return this.constructorFor(
      this.pickMethod(members.declaredConstructors(this.type), false, '<init>', parameters),
    );
  }

  @api('([Ljava/lang/Class;)Ljava/lang/reflect/Constructor;') getConstructor(
    parameters: Class[] | null,
  ): Constructor {
    const candidates = members.declaredConstructors(this.type).filter(members.isPublic);
    return this.constructorFor(this.pickMethod(candidates, false, '<init>', parameters));
  }

  @api('()[Ljava/lang/reflect/Method;') getDeclaredMethods(): Method[] {
    return members
      .declaredMethods(this.known)
      .filter(existsOnDevice)
      .map((each) => new Method(each));
  }

  @api('()[Ljava/lang/reflect/Method;') getMethods(): Method[] {
    return members
      .publicMethods(this.known)
      .filter(existsOnDevice)
      .map((each) => new Method(each));
  }

  @api('(Ljava/lang/String;[Ljava/lang/Class;)Ljava/lang/reflect/Method;') getDeclaredMethod(
    name: string,
    parameters: Class[] | null,
  ): Method {
    return new Method(this.pickMethod(members.declaredMethods(this.type), false, name, parameters));
  }

  @api('(Ljava/lang/String;[Ljava/lang/Class;)Ljava/lang/reflect/Method;') getMethod(
    name: string,
    parameters: Class[] | null,
  ): Method {
    return new Method(this.pickMethod(members.publicMethods(this.type), true, name, parameters));
  }

  @api('()[Ljava/lang/reflect/Field;') getDeclaredFields(): Field[] {
    return this.known.fields.filter(existsOnDevice).map((each) => new Field(each));
  }

  @api('()[Ljava/lang/reflect/Field;') getFields(): Field[] {
    return members
      .publicFields(this.known)
      .filter(existsOnDevice)
      .map((each) => new Field(each));
  }

  @api('(Ljava/lang/String;)Ljava/lang/reflect/Field;') getDeclaredField(name: string): Field {
    const matches = this.type.fields.filter((each) => each.name === name);
    return new Field(
      members.pick(matches, this.type, false, name, () => new NoSuchFieldException(name)),
    );
  }

  @api('(Ljava/lang/String;)Ljava/lang/reflect/Field;') getField(name: string): Field {
    const matches = members.publicFields(this.type).filter((each) => each.name === name);
    return new Field(
      members.pick(matches, this.type, true, name, () => new NoSuchFieldException(name)),
    );
  }

  getDeclaredAnnotations(): Annotation[] {
    return declaredAnnotations(this.type);
  }

  getAnnotations(): Annotation[] {
    return annotationsWithInherited(this.type);
  }

  getAnnotation({ known }: Class): Annotation | null {
    return this.getAnnotations().find((each) => isInstance(each, known)) ?? null;
  }

  isAnnotationPresent(type: Class): boolean {
    return this.getAnnotation(type) !== null;
  }

  override toString(): string {
    return this.isPrimitive()
      ? this.type.name
      : `${this.type.isInterface ? 'interface' : 'class'} ${this.type.name}`;
  }

  /** Its type, for a question that needs more than the name. */
  private get known(): JavaClass {
    return this.type instanceof UndeclaredClass ? gap(this.type.name) : this.type;
  }

  private constructorFor(method: JavaMethod): Constructor {
    return Object.assign(new Constructor(method), { made: this.type });
  }

  private pickMethod(
    candidates: JavaMethod[],
    inherited: boolean,
    name: string,
    parameters: Class[] | null,
  ): JavaMethod {
    const wanted = name + parameterList(parameters);
    const matches = candidates.filter(({ signature }) => signature.startsWith(wanted));
    // A bridge that javac made has the same parameters as the method that was written.
    matches.sort(
      (first, second) => (first.flags & Access.SYNTHETIC) - (second.flags & Access.SYNTHETIC),
    );
    const missing = () =>
      new NoSuchMethodException(`${this.type.name}.${name} [${(parameters ?? []).join(', ')}]`);
    return members.pick(matches, this.type, inherited, wanted, missing);
  }
}

function resourcePath(type: JavaClass, name: string): string {
  const folder = type.packageName.replaceAll('.', '/');
  return name.startsWith('/') ? name.slice(1) : folder ? `${folder}/${name}` : name;
}
