import { api, classOf, java, type JavaClass } from '@vm';
import { PlatformClass } from '@vm/classes/PlatformClass';
import { Class } from '@java/lang/Class';
import { Enum } from '@java/lang/Enum';
import { listOf } from '@java/util/ArrayList';
import { isArray, type AnyArray } from '@java/util/array-values';
import { iterate } from '@java/util/Iterator';
import { LinkedHashMap } from '@java/util/LinkedHashMap';
import { LinkedHashSet } from '@java/util/LinkedHashSet';
import { List } from '@java/util/List';
import { JavaMap } from '@java/util/Map';
import { JavaSet } from '@java/util/Set';
import { ByteArrayOutputStream } from './ByteArrayOutputStream';
import { withDataOutput } from './DataOutput';
import { DataOutputStream } from './DataOutputStream';
import { NotActiveException, NotSerializableException } from './exceptions';
import { encodeModifiedUtf8 } from './modified-utf8';
import { Externalizable, ObjectOutput } from './object-interfaces';
import { OutputStream } from './OutputStream';
import {
  describe,
  formOf,
  isSerializable,
  serializableParent,
  substitute,
} from './serialization/forms';
import { FIRST_HANDLE, PRIMITIVES, STREAM_HEADER, Tag } from './serialization/protocol';

const BLOCK_SIZE = 1024;

/** The lab's own views, such as an unmodifiable list, travel as plain collections. */
function plainCopy(value: unknown): unknown {
  const type = classOf(value as object);
  if (!(type instanceof PlatformClass && type.options.hidden && isSerializable(type))) return value;
  if (List.is(value)) return listOf(iterate(value));
  if (JavaSet.is(value)) return new LinkedHashSet().initWithElements(value);
  return JavaMap.is(value) ? new LinkedHashMap().initWithMap(value) : value;
}

@java('java.io.ObjectOutputStream', { implements: [ObjectOutput] })
export class ObjectOutputStream extends withDataOutput(OutputStream) implements ObjectOutput {
  private readonly raw = new DataOutputStream();
  /** Primitive data, which goes out in blocks between the objects. */
  private readonly block = new ByteArrayOutputStream();
  private readonly handles = new Map<unknown, number>();
  private handleCount = 0;
  private active: { target: object; type: JavaClass } | null = null;

  @api('<init>(Ljava/io/OutputStream;)V') initObjectOutputStream(target: OutputStream): this {
    this.raw.initDataOutputStream(target);
    this.writeStreamHeader();
    return this;
  }

  @api('()V') writeStreamHeader(): void {
    this.raw.writeInt(STREAM_HEADER);
  }
  write(byte: number): void {
    this.emit(Int8Array.of(byte));
  }
  override writeRange(bytes: Int8Array, offset: number, count: number): void {
    this.block.writeRange(bytes, offset, count);
  }
  emit(bytes: Int8Array): void {
    this.block.writeBytes(bytes);
  }

  writeObject(value: unknown): void {
    this.endBlock();
    if (this.writeKnown(value)) return;
    const replaced = substitute(value, 'writeReplace');
    const written = replaced === null ? null : plainCopy(replaced);
    if (written === value || !this.writeKnown(written)) this.writeNew(written as object | string);
    const handle = this.handles.get(written);
    if (handle !== undefined) this.handles.set(value, handle);
  }

  @api('(Ljava/lang/Object;)V') writeUnshared(value: unknown): void {
    this.handles.delete(value);
    this.writeObject(value);
    this.handles.delete(value);
  }

  @api('()V') defaultWriteObject(): void {
    if (!this.active) throw new NotActiveException('not in call to writeObject');
    const { target, type } = this.active;
    const values = formOf(type).get?.(target) ?? {};
    this.endBlock();
    for (const { name, descriptor } of describe(type).fields)
      this.writeValue(descriptor, values[name]);
  }

  @api('()V') reset(): void {
    this.endBlock();
    this.raw.writeByte(Tag.RESET);
    this.handles.clear();
    this.handleCount = 0;
  }

  override flush(): void {
    this.endBlock();
    this.raw.flush();
  }

  override close(): void {
    this.endBlock();
    this.raw.close();
  }

  private endBlock(): void {
    const { raw, block } = this;
    for (let start = 0; start < block.count; start += BLOCK_SIZE) {
      const size = Math.min(BLOCK_SIZE, block.count - start);
      raw.writeByte(size > 0xff ? Tag.LONG_BLOCK : Tag.BLOCK);
      if (size > 0xff) raw.writeInt(size);
      else raw.writeByte(size);
      raw.writeRange(block.buf, start, size);
    }
    block.reset();
  }

  private writeKnown(value: unknown): boolean {
    const handle = this.handles.get(value);
    if (value === null) this.raw.writeByte(Tag.NULL);
    else if (handle !== undefined) {
      this.raw.writeByte(Tag.REFERENCE);
      this.raw.writeInt(FIRST_HANDLE + handle);
    }
    return value === null || handle !== undefined;
  }

  private begin(tag: number, type: JavaClass, value: unknown): void {
    this.raw.writeByte(tag);
    this.writeDescription(type);
    this.handles.set(value, this.handleCount++);
  }

  private writeNew(value: object | string): void {
    if (typeof value === 'string') return this.writeString(value);
    if (value instanceof Class) return this.begin(Tag.CLASS, value.type, value);
    if (isArray(value)) return this.writeElements(value);
    if (value instanceof Enum) {
      this.begin(Tag.ENUM, value.getDeclaringClass().type, value);
      return this.writeString(value.name());
    }
    const type = classOf(value);
    if (!isSerializable(type)) throw new NotSerializableException(classOf(value).name);
    this.begin(Tag.OBJECT, type, value);
    if (Externalizable.is(value)) {
      value.writeExternal(this);
      this.endCustomData();
    } else this.writeParts(value, type);
  }

  private writeString(text: string): void {
    const bytes = encodeModifiedUtf8(text);
    this.handles.set(text, this.handleCount++);
    this.raw.writeByte(bytes.length > 0xffff ? Tag.LONG_STRING : Tag.STRING);
    if (bytes.length > 0xffff) this.raw.writeLong(BigInt(bytes.length));
    else this.raw.writeShort(bytes.length);
    this.raw.writeArray(bytes);
  }

  private writeElements(array: AnyArray): void {
    const type = classOf(array);
    this.begin(Tag.ARRAY, type, array);
    this.raw.writeInt(array.length);
    if (array instanceof Int8Array) return this.raw.writeArray(array);
    for (const element of array) this.writeValue(type.descriptor.slice(1), element);
  }

  private writeValue(descriptor: string, value: unknown): void {
    const primitive = PRIMITIVES[descriptor];
    if (primitive) primitive.write(this.raw, value as never);
    else this.writeObject(value);
  }

  private writeParts(target: object, type: JavaClass): void {
    const parent = serializableParent(type);
    if (parent) this.writeParts(target, parent);
    const form = formOf(type);
    const outer = this.active;
    this.active = { target, type };
    try {
      if (!form.write) return this.defaultWriteObject();
      form.write(target, this);
      this.endCustomData();
    } finally {
      this.active = outer;
    }
  }

  private endCustomData(): void {
    this.endBlock();
    this.raw.writeByte(Tag.END_BLOCK);
  }

  private writeDescription(type: JavaClass): void {
    if (this.writeKnown(type)) return;
    const { raw } = this;
    const { name, version, flags, fields } = describe(type);
    raw.writeByte(Tag.CLASS_DESCRIPTION);
    this.handles.set(type, this.handleCount++);
    raw.writeUTF(name);
    raw.writeLong(version);
    raw.writeByte(flags);
    raw.writeShort(fields.length);
    for (const field of fields) {
      raw.writeBytes(field.descriptor[0]);
      raw.writeUTF(field.name);
      if (!PRIMITIVES[field.descriptor]) this.writeObject(field.descriptor);
    }
    raw.writeByte(Tag.END_BLOCK);
    const parent = serializableParent(type);
    if (parent) this.writeDescription(parent);
    else raw.writeByte(Tag.NULL);
  }
}
