import { api, java, type JavaClass } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { Class } from '@java/lang/Class';
import { Cloneable } from '@java/lang/Cloneable';
import { enumConstants, type Enum } from '@java/lang/Enum';
import { ClassCastException } from '@java/lang/exceptions';
import { AbstractSet } from './AbstractSet';
import { checkArgument } from './checks';
import type { Collection } from './Collection';
import { EnumMap } from './EnumMap';
import { elementsOf, type JavaIterator } from './Iterator';

function constantsOf(type: JavaClass): readonly Enum[] {
  const constants = enumConstants(type);
  if (!constants) throw new ClassCastException(`class ${type.name} not an enum`);
  return constants;
}

@java('java.util.EnumSet', { implements: [Cloneable, Serializable] })
export class EnumSet extends AbstractSet<Enum> {
  private readonly members: EnumMap<Enum, string>;

  constructor(
    readonly elementType: JavaClass,
    elements: readonly Enum[] = [],
  ) {
    super();
    this.members = new EnumMap(elementType);
    for (const element of elements) this.add(element);
  }

  @api('(Ljava/lang/Class;)Ljava/util/EnumSet;') static noneOf({ type }: Class): EnumSet {
    return new EnumSet(type, constantsOf(type).slice(0, 0));
  }
  @api('(Ljava/lang/Class;)Ljava/util/EnumSet;') static allOf({ type }: Class): EnumSet {
    return new EnumSet(type, constantsOf(type));
  }

  @api('(Ljava/lang/Enum;)Ljava/util/EnumSet;')
  @api('(Ljava/lang/Enum;Ljava/lang/Enum;)Ljava/util/EnumSet;')
  @api('(Ljava/lang/Enum;Ljava/lang/Enum;Ljava/lang/Enum;)Ljava/util/EnumSet;')
  @api('(Ljava/lang/Enum;Ljava/lang/Enum;Ljava/lang/Enum;Ljava/lang/Enum;)Ljava/util/EnumSet;')
  @api(
    '(Ljava/lang/Enum;Ljava/lang/Enum;Ljava/lang/Enum;Ljava/lang/Enum;Ljava/lang/Enum;)Ljava/util/EnumSet;',
  )
  @api('(Ljava/lang/Enum;[Ljava/lang/Enum;)Ljava/util/EnumSet;')
  static of(...given: (Enum | Enum[])[]): EnumSet {
    const elements = given.flat();
    return new EnumSet(elements[0].getDeclaringClass().type, elements);
  }

  @api('(Ljava/lang/Enum;Ljava/lang/Enum;)Ljava/util/EnumSet;') static range(
    from: Enum,
    to: Enum,
  ): EnumSet {
    checkArgument(from.compareTo(to) <= 0, `${from.toString()} > ${to.toString()}`);
    const { type } = from.getDeclaringClass();
    return new EnumSet(type, constantsOf(type).slice(from.ordinal(), to.ordinal() + 1));
  }

  @api('(Ljava/util/EnumSet;)Ljava/util/EnumSet;')
  @api('(Ljava/util/Collection;)Ljava/util/EnumSet;')
  static copyOf(source: Collection<Enum>): EnumSet {
    if (source instanceof EnumSet) return source.clone();
    checkArgument(!source.isEmpty(), 'Collection is empty');
    const elements = elementsOf(source);
    return EnumSet.of(elements[0], elements);
  }

  @api('(Ljava/util/EnumSet;)Ljava/util/EnumSet;') static complementOf(other: EnumSet): EnumSet {
    return new EnumSet(
      other.elementType,
      constantsOf(other.elementType).filter((constant) => !other.contains(constant)),
    );
  }

  size(): number {
    return this.members.count;
  }
  iterator(): JavaIterator<Enum> {
    return this.members.walk('key');
  }
  override contains(element: unknown): boolean {
    return this.members.containsKey(element);
  }
  override add(element: Enum): boolean {
    return this.members.put(element, '') === null;
  }
  override remove(element: unknown): boolean {
    return this.members.removeKey(element);
  }
  @api('()Ljava/util/EnumSet;') override clone(): EnumSet {
    return new EnumSet(this.elementType, elementsOf(this));
  }
}
