import { api, field, java, JavaObject } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { Serializable } from '@java/io/Serializable';
import { castFailure, Comparable } from './Comparable';
import { equalsIgnoringCase } from './strings';
import { decodedProperty } from './property-values';

@java('java.lang.Boolean', { final: true, implements: [Serializable, Comparable] })
export class JavaBoolean extends JavaObject implements Comparable {
  @field('Ljava/lang/Boolean;') static readonly TRUE = new JavaBoolean(true);
  @field('Ljava/lang/Boolean;') static readonly FALSE = new JavaBoolean(false);

  constructor(public value = false) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('Z').mirror;
  }

  @api('<init>(Z)V')
  @api('<init>(Ljava/lang/String;)V')
  initBoolean(value: boolean | string | null): this {
    this.value = typeof value === 'boolean' ? value : JavaBoolean.parseBoolean(value);
    return this;
  }

  @api('(Z)Ljava/lang/Boolean;') static override valueOf(value: boolean): JavaBoolean {
    return value ? JavaBoolean.TRUE : JavaBoolean.FALSE;
  }

  @api('valueOf(Ljava/lang/String;)Ljava/lang/Boolean;') static valueOfString(
    text: string | null,
  ): JavaBoolean {
    return JavaBoolean.valueOf(JavaBoolean.parseBoolean(text));
  }

  @api('(Ljava/lang/String;)Z') static getBoolean(key: string | null): boolean {
    return decodedProperty(key, JavaBoolean.parseBoolean) ?? false;
  }

  @api('(Ljava/lang/String;)Z') static parseBoolean(text: string | null): boolean {
    return equalsIgnoringCase('true', text);
  }

  @api('toString(Z)Ljava/lang/String;') static toText(value: boolean): string {
    return String(value);
  }

  @api('hashCode(Z)I', { since: 24 }) static hashOf(value: boolean): number {
    return value ? 1231 : 1237;
  }

  @api('(ZZ)I', { since: 19 }) static compare(first: boolean, second: boolean): number {
    return Number(first) - Number(second);
  }

  @api('(ZZ)Z', { since: 24 }) static logicalAnd(first: boolean, second: boolean): boolean {
    return first && second;
  }

  @api('(ZZ)Z', { since: 24 }) static logicalOr(first: boolean, second: boolean): boolean {
    return first || second;
  }

  @api('(ZZ)Z', { since: 24 }) static logicalXor(first: boolean, second: boolean): boolean {
    return first !== second;
  }

  @api('()Z') booleanValue(): boolean {
    return this.value;
  }

  @api('(Ljava/lang/Boolean;)I') compareTo(other: unknown): number {
    if (!(other instanceof JavaBoolean)) throw castFailure(other, 'java.lang.Boolean');
    return JavaBoolean.compare(this.value, other.value);
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaBoolean && other.value === this.value;
  }

  override hashCode(): number {
    return JavaBoolean.hashOf(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}
