/** The array elements and fields that atomics work on. */
import type { JavaClass } from '@vm';
import type { JavaField } from '@vm/classes/members';
import { isInstance } from '@vm/classes/values';
import {
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  IllegalArgumentException,
  NoSuchFieldException,
  RuntimeException,
} from '@java/lang/exceptions';
import { checkArgument } from '../../checks';

const VOLATILE = 0x40;

export function checkedIndex({ length }: ArrayLike<unknown>, index: number): number {
  if (index >= 0 && index < length) return index;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export class FieldSlot<T> {
  private readonly field: JavaField;

  constructor(
    private readonly owner: JavaClass,
    name: string,
    descriptor: string,
  ) {
    const field = owner.fields.find((each) => each.name === name);
    if (!field) throw new RuntimeException().initWithCause(new NoSuchFieldException(name));
    if (field.descriptor !== descriptor) {
      throw descriptor.length > 1
        ? new ClassCastException()
        : new IllegalArgumentException(`Must be ${descriptor === 'I' ? 'integer' : 'long'} type`);
    }
    checkArgument((field.flags & VOLATILE) !== 0, 'Must be volatile type');
    this.field = field;
  }

  get(target: object): T {
    return this.field.get(this.checked(target));
  }
  set(target: object, value: T): void {
    this.field.set(this.checked(target), value);
  }

  private checked(target: object): object {
    if (!isInstance(target, this.owner)) throw new ClassCastException();
    return target;
  }
}
