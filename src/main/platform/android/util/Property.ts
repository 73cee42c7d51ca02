import { api, findMethod, gap, java, JavaObject, type JavaClass } from '@vm';
import { fieldsNamed } from '@vm/link/lookup';
import type { Class } from '@java/lang/Class';
import { RuntimeException, UnsupportedOperationException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import type { JavaNumber } from '@java/lang/Number';

@java('android.util.NoSuchPropertyException', { since: 14 })
export class NoSuchPropertyException extends RuntimeException {}

@java('android.util.Property', {
  since: 14,
  abstract: { get: '(Ljava/lang/Object;)Ljava/lang/Object;' },
})
export abstract class Property<Target = object, Value = unknown> extends JavaObject {
  private name = '';
  private type: object | null = null;

  @api('<init>(Ljava/lang/Class;Ljava/lang/String;)V') initProperty(
    type: object | null,
    name: string,
  ): this {
    this.type = type;
    this.name = name;
    return this;
  }

  @api('(Ljava/lang/Class;Ljava/lang/Class;Ljava/lang/String;)Landroid/util/Property;') static of(
    host: Class,
    type: Class,
    name: string,
  ): Property {
    return new NamedProperty(accessorsOf(host.type, type.type, name)).initProperty(type, name);
  }

  abstract get(target: Target): Value;
  @api('(Ljava/lang/Object;Ljava/lang/Object;)V') set(_target: Target, _value: Value): void {
    throw new UnsupportedOperationException(`Property ${this.getName()} is read-only`);
  }
  @api('()Z') isReadOnly(): boolean {
    return false;
  }
  @api('()Ljava/lang/String;') getName(): string {
    return this.name;
  }
  @api('()Ljava/lang/Class;') getType(): object | null {
    return this.type;
  }
}

interface Accessors {
  get(target: object): unknown;
  set: ((target: object, value: unknown) => void) | null;
}

const PRIMITIVES: Record<string, string> = { 'Ljava/lang/Float;': 'F', 'Ljava/lang/Integer;': 'I' };

function accessorsOf(host: JavaClass, type: JavaClass, name: string): Accessors {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  for (const descriptor of [PRIMITIVES[type.descriptor] ?? type.descriptor, type.descriptor]) {
    const box = (value: unknown) =>
      typeof value !== 'number'
        ? value
        : descriptor === 'I'
          ? Integer.valueOf(value)
          : Float.valueOf(value);
    const unbox = (value: unknown) =>
      descriptor.length === 1 ? (value as JavaNumber).doubleValue() : value;
    if (descriptor.length === 1 && !'FI'.includes(descriptor)) break;
    const getter = findMethod(host, `get${suffix}()${descriptor}`);
    const setter = findMethod(host, `set${suffix}(${descriptor})V`);
    if (getter)
      return {
        get: (target) => box(getter.invokeVirtual(target, [])),
        set: setter && ((target, value) => setter.invokeVirtual(target, [unbox(value)])),
      };
    const field = fieldsNamed(host, name).find((each) => each.descriptor === descriptor);
    if (field)
      return {
        get: (target) => box(field.get(target)),
        set: (target, value) => field.set(target, unbox(value)),
      };
  }
  if (
    /^([^[L]|Ljava\/lang\/(Boolean|Byte|Character|Short|Long|Double);)$/.test(type.descriptor) &&
    !'FI'.includes(type.descriptor)
  ) {
    gap(`android.util.Property.of for the type ${type.name}`);
  }
  throw new NoSuchPropertyException(
    `No accessor method or field found for property with name ${name}`,
  );
}

@java('android.util.ReflectiveProperty', { hidden: true })
class NamedProperty extends Property {
  constructor(private readonly accessors: Accessors) {
    super();
  }
  get(target: object): unknown {
    return this.accessors.get(target);
  }
  override isReadOnly(): boolean {
    return this.accessors.set === null;
  }
  override set(target: object, value: unknown): void {
    if (this.accessors.set) this.accessors.set(target, value);
    else super.set(target, value);
  }
}
