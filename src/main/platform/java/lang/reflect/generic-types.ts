/** The generic types. Each equals any other implementation of its interface, as libraries expect. */
import { equals, hashCode, java, JavaObject, stringOf } from '@vm';
import { platformClass } from '@vm/classes/registry';
import type { Class } from '../Class';
import {
  GenericArrayType,
  ParameterizedType,
  TypeVariable,
  WildcardType,
  type GenericDeclaration,
} from './generic-interfaces';
import type { Type } from './interfaces';

const objectClass = (): Class => platformClass('java.lang.Object').mirror as Class;
export const typeName = (type: Type): string => type.getTypeName?.() ?? stringOf(type);

/** A declaration's variables as source has them, such as `<T extends Number>`. */
export function describeVariables(variables: TypeVariable[]): string {
  const described = variables.map((variable) => {
    const bounds = variable
      .getBounds()
      .filter((bound) => bound !== objectClass())
      .map(typeName);
    return bounds.length > 0
      ? `${variable.getName()} extends ${bounds.join(' & ')}`
      : variable.getName();
  });
  return described.length > 0 ? `<${described.join(',')}>` : '';
}

const allEqual = (first: Type[], second: Type[]) =>
  first.length === second.length && first.every((type, index) => equals(type, second[index]));
const hashOfAll = (types: Type[]) =>
  types.reduce<number>((hash, type) => (Math.imul(hash, 31) + hashCode(type)) | 0, 1);

@java('libcore.reflect.ParameterizedTypeImpl', { hidden: true, implements: [ParameterizedType] })
export class Parameterized extends JavaObject implements ParameterizedType {
  constructor(
    private readonly raw: Class,
    private readonly args: Type[],
    private readonly owner: Parameterized | null = null,
  ) {
    super();
  }

  getActualTypeArguments(): Type[] {
    return [...this.args];
  }

  getRawType(): Type {
    return this.raw;
  }

  getOwnerType(): Type | null {
    return this.owner ?? this.raw.getDeclaringClass();
  }

  override equals(other: unknown): boolean {
    return (
      ParameterizedType.is(other) &&
      this.raw === other.getRawType() &&
      equals(this.getOwnerType(), other.getOwnerType()) &&
      allEqual(this.args, other.getActualTypeArguments())
    );
  }

  override hashCode(): number {
    return hashOfAll(this.args) ^ hashCode(this.getOwnerType()) ^ hashCode(this.raw);
  }

  override toString(): string {
    const name = this.owner ? `${this.owner}$${this.raw.getSimpleName()}` : this.raw.getName();
    return this.args.length > 0 ? `${name}<${this.args.map(typeName).join(', ')}>` : name;
  }
}

@java('libcore.reflect.GenericArrayTypeImpl', { hidden: true, implements: [GenericArrayType] })
export class GenericArray extends JavaObject implements GenericArrayType {
  constructor(private readonly component: Type) {
    super();
  }

  getGenericComponentType(): Type {
    return this.component;
  }

  override equals(other: unknown): boolean {
    return GenericArrayType.is(other) && equals(this.component, other.getGenericComponentType());
  }

  override hashCode(): number {
    return hashCode(this.component);
  }

  override toString(): string {
    return `${typeName(this.component)}[]`;
  }
}

@java('libcore.reflect.WildcardTypeImpl', { hidden: true, implements: [WildcardType] })
export class Wildcard extends JavaObject implements WildcardType {
  constructor(
    private readonly upper: Type = objectClass(),
    private readonly lower: Type | null = null,
  ) {
    super();
  }

  getUpperBounds(): Type[] {
    return [this.upper];
  }

  getLowerBounds(): Type[] {
    return this.lower ? [this.lower] : [];
  }

  override equals(other: unknown): boolean {
    return (
      WildcardType.is(other) &&
      allEqual(this.getUpperBounds(), other.getUpperBounds()) &&
      allEqual(this.getLowerBounds(), other.getLowerBounds())
    );
  }

  override hashCode(): number {
    return hashOfAll(this.getLowerBounds()) ^ hashOfAll(this.getUpperBounds());
  }

  override toString(): string {
    if (this.lower) return `? super ${typeName(this.lower)}`;
    return this.upper === objectClass() ? '?' : `? extends ${typeName(this.upper)}`;
  }
}

@java('libcore.reflect.TypeVariableImpl', { hidden: true, implements: [TypeVariable] })
export class Variable extends JavaObject implements TypeVariable {
  /** @param bounds Read late, as they may name the variable itself. */
  constructor(
    private readonly name: string,
    private readonly declaration: GenericDeclaration,
    private readonly bounds: () => Type[],
  ) {
    super();
  }

  getName(): string {
    return this.name;
  }

  getBounds(): Type[] {
    return this.bounds();
  }

  getGenericDeclaration(): GenericDeclaration {
    return this.declaration;
  }

  override equals(other: unknown): boolean {
    return (
      TypeVariable.is(other) &&
      this.name === other.getName() &&
      equals(this.declaration, other.getGenericDeclaration())
    );
  }

  override hashCode(): number {
    return hashCode(this.declaration) ^ hashCode(this.name);
  }

  override toString(): string {
    return this.name;
  }
}
