import { api, gap, instantiate, java, loadClass, runPinned, type JavaClass } from '@vm';
import { newArray } from '@vm/classes/values';
import { enumConstants } from '@java/lang/Enum';
import { withDataInput, type ByteSource } from './DataInput';
import { DataInputStream } from './DataInputStream';
import {
  EOFException,
  InvalidClassException,
  InvalidObjectException,
  NotActiveException,
  OptionalDataException,
  StreamCorruptedException,
} from './exceptions';
import { InputStream, readingAll } from './InputStream';
import { decodeModifiedUtf8 } from './modified-utf8';
import { ObjectInput, type Externalizable } from './object-interfaces';
import {
  declaredVersion,
  formOf,
  isSerializable,
  serializableParent,
  substitute,
} from './serialization/forms';
import type { FieldValues } from './serialization/platform-forms';
import {
  FIRST_HANDLE,
  Flag,
  PRIMITIVES,
  STREAM_HEADER,
  Tag,
  type ClassDescription,
} from './serialization/protocol';

/** A class as the stream describes it. */
class StreamClass implements ClassDescription {
  version = 0n;
  flags = 0;
  fields: ClassDescription['fields'] = [];
  parent: StreamClass | null = null;

  constructor(readonly name: string) {}

  resolve(): JavaClass {
    const type = loadClass(this.name);
    const local = this.flags & Flag.ENUM ? null : declaredVersion(type);
    if (local === null || local === this.version) return type;
    throw new InvalidClassException().initForClass(
      this.name,
      `local class incompatible: stream classdesc serialVersionUID = ${this.version}, local class serialVersionUID = ${local}`,
    );
  }
}

function hex(value: number, digits: number): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(digits, '0');
}

/** Runs only the constructor of the nearest class that is not serializable. */
function allocate(type: JavaClass): object {
  if (!isSerializable(type) || !type.instanceConstructor)
    throw new InvalidClassException().initForClass(type.name, 'class invalid for deserialization');
  let base = type;
  for (let parent; (parent = serializableParent(base));) base = parent;
  const constructor = base.superclass?.methods.get('<init>()V');
  if (!constructor)
    throw new InvalidClassException().initForClass(type.name, 'no valid constructor');
  type.initialize();
  const target = new type.instanceConstructor();
  constructor.invoke(target, []);
  return target;
}

@java('java.io.ObjectInputStream', { implements: [ObjectInput] })
export class ObjectInputStream extends withDataInput(InputStream) implements ObjectInput {
  private readonly raw = new DataInputStream();
  private handles: unknown[] = [];
  private blockLeft = 0;
  /** A tag that has been read and not yet acted on. */
  private peeked: number | null = null;
  private active: { target: object; type: JavaClass; description: StreamClass } | null = null;

  @api('<init>(Ljava/io/InputStream;)V') initObjectInputStream(source: InputStream): this {
    this.raw.initDataInputStream(source);
    this.readStreamHeader();
    return this;
  }

  @api('()V') readStreamHeader(): void {
    const header = this.raw.readInt();
    if (header !== STREAM_HEADER)
      throw new StreamCorruptedException(`invalid stream header: ${hex(header, 8)}`);
  }

  get byteSource(): ByteSource {
    return this;
  }

  read(): number {
    if (!this.enterBlock()) return -1;
    this.blockLeft--;
    return this.raw.readUnsignedByte();
  }

  override readRange(buffer: Int8Array, offset: number, count: number): number {
    if (count === 0) return 0;
    if (!this.enterBlock()) return -1;
    const taken = Math.min(count, this.blockLeft);
    this.raw.readFullyInto(buffer, offset, taken);
    this.blockLeft -= taken;
    return taken;
  }

  override available(): number {
    return this.raw.available() > 0 && this.enterBlock() ? this.blockLeft : 0;
  }
  override close(): void {
    this.raw.close();
  }

  @api('readUnshared()Ljava/lang/Object;') @api('()Ljava/lang/Object;') readObject(): unknown {
    if (this.enterBlock() || this.peeked === Tag.END_BLOCK)
      throw Object.assign(new OptionalDataException(), {
        length: this.blockLeft,
        eof: this.blockLeft === 0,
      });
    const value = this.readItem();
    if (value instanceof StreamClass) gap('Reading an ObjectStreamClass');
    return value;
  }

  @api('()V') defaultReadObject(): void {
    if (!this.active) throw new NotActiveException('not in call to readObject');
    const { target, type, description } = this.active;
    const form = formOf(type);
    const values: FieldValues = Object.create(null);
    for (const { name, descriptor } of description.fields) {
      const local = form.fields?.[name];
      if (local && local !== descriptor && (PRIMITIVES[local] || PRIMITIVES[descriptor]))
        throw new InvalidClassException().initForClass(
          type.name,
          `incompatible types for field ${name}`,
        );
      values[name] = this.readValue(descriptor);
    }
    form.set?.(target, values);
  }

  /** Gives whether primitive data comes next. */
  private enterBlock(): boolean {
    while (this.blockLeft <= 0) {
      const tag = (this.peeked ??= this.raw.read());
      if (tag === Tag.RESET) this.handles = [];
      else if (tag === Tag.BLOCK) this.blockLeft = this.raw.readUnsignedByte();
      else if (tag === Tag.LONG_BLOCK) this.blockLeft = this.raw.readInt();
      else return false;
      this.peeked = null;
    }
    return true;
  }

  private skipCustomData(): void {
    for (;;) {
      while (this.read() >= 0);
      if (this.peeked === Tag.END_BLOCK) break;
      this.readItem();
    }
    this.peeked = null;
  }

  private remember<T>(value: T): T {
    this.handles.push(value);
    return value;
  }

  private readValue(descriptor: string): unknown {
    return PRIMITIVES[descriptor]?.read(this.raw) ?? this.readObject();
  }

  private readItem(): unknown {
    const { raw } = this;
    const tag = this.peeked ?? raw.read();
    this.peeked = null;
    switch (tag) {
      case -1:
        throw new EOFException();
      case Tag.NULL:
        return null;
      case Tag.REFERENCE:
        return this.referredTo(raw.readInt());
      case Tag.STRING:
        return this.remember(raw.readUTF());
      case Tag.LONG_STRING:
        return this.remember(
          decodeModifiedUtf8(runPinned(readingAll(raw, Number(raw.readLong())))),
        );
      case Tag.CLASS_DESCRIPTION:
        return this.readDescription();
      case Tag.PROXY_DESCRIPTION:
        return gap('Deserializing a proxy');
      case Tag.CLASS:
        return this.remember(this.readClass().resolve().mirror);
      case Tag.ARRAY:
        return this.readElements(this.readClass().resolve());
      case Tag.ENUM:
        return this.readConstant(this.readClass().resolve());
      case Tag.OBJECT:
        return this.readInstance(this.readClass());
      default:
        throw new StreamCorruptedException(`invalid type code: ${hex(tag, 2)}`);
    }
  }

  private referredTo(handle: number): unknown {
    const value = this.handles[handle - FIRST_HANDLE];
    if (value === undefined)
      throw new StreamCorruptedException(`invalid handle value: ${hex(handle, 8)}`);
    return value;
  }

  private readClass(): StreamClass {
    const description = this.readItem();
    if (description instanceof StreamClass) return description;
    throw new StreamCorruptedException('expected a class descriptor');
  }

  private readDescription(): StreamClass {
    const { raw } = this;
    const description = this.remember(new StreamClass(raw.readUTF()));
    description.version = raw.readLong();
    description.flags = raw.readByte();
    for (let left = raw.readShort(); left > 0; left--) {
      const letter = String.fromCharCode(raw.readByte());
      description.fields.push({
        name: raw.readUTF(),
        descriptor: PRIMITIVES[letter] ? letter : String(this.readItem()),
      });
    }
    this.skipCustomData();
    const parent = this.readItem();
    if (parent instanceof StreamClass && parent !== description) description.parent = parent;
    return description;
  }

  private readElements({ componentType }: JavaClass): unknown {
    const length = this.raw.readInt();
    if (!componentType || length < 0) throw new StreamCorruptedException('invalid array');
    const array = this.remember(newArray(componentType, length));
    if (array instanceof Int8Array) this.raw.readFully(array);
    else
      for (let index = 0; index < length; index++)
        array[index] = this.readValue(componentType.descriptor);
    return array;
  }

  private readConstant(type: JavaClass): unknown {
    const handle = this.handles.push(null) - 1;
    const name = this.readItem();
    const constant = enumConstants(type)?.find((each) => each.name() === name);
    if (!constant)
      throw new InvalidObjectException(
        `enum constant ${String(name)} does not exist in class ${type.name}`,
      );
    return (this.handles[handle] = constant);
  }

  private readInstance(description: StreamClass): unknown {
    const type = description.resolve();
    const external = (description.flags & Flag.EXTERNALIZABLE) !== 0;
    const handle = this.handles.length;
    const target = this.remember(external ? (instantiate(type, '()V') as object) : allocate(type));
    if (external) {
      (target as Externalizable).readExternal(this);
      this.skipCustomData();
    } else this.readParts(target, type, description);
    return (this.handles[handle] = substitute(target, 'readResolve'));
  }

  private readParts(target: object, actual: JavaClass, description: StreamClass): void {
    if (description.parent) this.readParts(target, actual, description.parent);
    const type = description.resolve();
    if (!actual.isSubtypeOf(type)) gap('Deserializing a class that has lost a superclass');
    const form = formOf(type);
    const outer = this.active;
    this.active = { target, type, description };
    try {
      if (form.read) form.read(target, this);
      else this.defaultReadObject();
    } finally {
      this.active = outer;
    }
    if (description.flags & Flag.WRITE_METHOD) this.skipCustomData();
  }
}
