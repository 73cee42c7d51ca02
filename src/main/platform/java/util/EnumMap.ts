import { api, classOf, java, type JavaClass } from '@vm';
import { isInstance } from '@vm/classes/values';
import { Serializable } from '@java/io/Serializable';
import type { Class } from '@java/lang/Class';
import { Cloneable } from '@java/lang/Cloneable';
import type { Enum } from '@java/lang/Enum';
import { ClassCastException } from '@java/lang/exceptions';
import { SimpleEntry } from './AbstractMap';
import { checkArgument, nonNull } from './checks';
import type { JavaMap } from './Map';
import { NodeMap } from './NodeMap';

@java('java.util.EnumMap', { implements: [Cloneable, Serializable] })
export class EnumMap<K extends Enum = Enum, V = unknown> extends NodeMap<K, V> {
  /** Its iterators are weakly consistent. */
  readonly changes = 0;
  count = 0;
  private slots: (SimpleEntry<K, V> | undefined)[] = [];

  constructor(public keyType: JavaClass | null = null) {
    super();
  }

  @api('<init>(Ljava/lang/Class;)V') initEnumMap(type: Class): this {
    this.keyType = type.type;
    return this;
  }

  @api('<init>(Ljava/util/EnumMap;)V') @api('<init>(Ljava/util/Map;)V') initWithMap(
    source: JavaMap<K, V>,
  ): this {
    if (source instanceof EnumMap) this.keyType = source.keyType;
    else {
      checkArgument(!source.isEmpty(), 'Specified map is empty');
      this.initEnumMap(source.keySet().iterator().next().getDeclaringClass());
    }
    this.putAll(source);
    return this;
  }

  @api('(Ljava/lang/Enum;Ljava/lang/Object;)Ljava/lang/Object;') override put(
    key: K,
    value: V,
  ): V | null {
    if (!this.accepts(nonNull(key)))
      throw new ClassCastException(`class ${classOf(key).name} != class ${this.keyType?.name}`);
    const entry = this.slots[key.ordinal()];
    if (entry) return entry.setValue(value);
    this.slots[key.ordinal()] = new SimpleEntry(key, value);
    this.count++;
    return null;
  }

  findNode(key: unknown): SimpleEntry<K, V> | null {
    return (this.accepts(key) && this.slots[(key as K).ordinal()]) || null;
  }
  firstNode(): SimpleEntry<K, V> | null {
    return this.firstFrom(0);
  }
  nodeAfter(node: SimpleEntry<K, V>): SimpleEntry<K, V> | null {
    return this.firstFrom(node.key.ordinal() + 1);
  }

  removeNode(node: SimpleEntry<K, V>): void {
    if (this.slots[node.key.ordinal()]) this.count--;
    this.slots[node.key.ordinal()] = undefined;
  }

  override clear(): void {
    this.slots = [];
    this.count = 0;
  }

  @api('()Ljava/util/EnumMap;') override clone(): this {
    const copy = super.clone() as this;
    copy.slots = this.slots.map((entry) => entry && new SimpleEntry(entry.key, entry.value));
    return copy;
  }

  private accepts(key: unknown): boolean {
    return isInstance(key, nonNull(this.keyType));
  }

  private firstFrom(start: number): SimpleEntry<K, V> | null {
    for (let index = start; index < this.slots.length; index++) {
      const entry = this.slots[index];
      if (entry) return entry;
    }
    return null;
  }
}
