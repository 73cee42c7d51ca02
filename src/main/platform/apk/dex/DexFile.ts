import { ApkError } from '../ApkError';
import { damagedDex, DexCursor } from './DexCursor';

const OLDEST_VERSION = 35;
const NEWEST_VERSION = 39;
const HEADER_SIZE = 0x70;
const NO_INDEX = 0xffffffff;

/** Where each table's size and offset stand in the header, and the size of its items. */
const HEADER_TABLES = {
  string: [0x38, 4],
  type: [0x40, 4],
  prototype: [0x48, 12],
  field: [0x50, 8],
  method: [0x58, 8],
  class: [0x60, 32],
} as const;

/** The tables that only the map lists, by their type code there. */
const MAPPED_TABLES: Record<number, readonly ['callSite' | 'methodHandle', number]> = {
  7: ['callSite', 4],
  8: ['methodHandle', 8],
};

type TableName = keyof typeof HEADER_TABLES | 'callSite' | 'methodHandle';

/** A field or method as code names it. `owner` is a type descriptor. */
export interface MemberReference {
  owner: string;
  name: string;
  descriptor: string;
}

export interface MemberDefinition {
  /** Its place in the field or method table. */
  index: number;
  flags: number;
  /** 0 for a field, and for a method without code. */
  codeOffset: number;
}

export interface ClassDefinition {
  descriptor: string;
  flags: number;
  superclass: string | null;
  interfaces: string[];
  sourceFile: string | null;
  annotationsOffset: number;
  membersOffset: number;
  staticValuesOffset: number;
}

export function isDexFile(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'dex\n';
}

/** A DEX file, of which only what is asked for is decoded. */
export class DexFile {
  readonly version: number;
  private readonly tables = new Map<
    TableName,
    { count: number; offset: number; itemSize: number }
  >();
  private readonly strings = new Map<number, string>();
  private readonly prototypes = new Map<number, string>();
  private classIndex: Map<string, number> | null = null;

  constructor(readonly bytes: Uint8Array) {
    if (!isDexFile(bytes)) throw new ApkError('damaged', 'This is not a DEX file');
    if (bytes.length < HEADER_SIZE || this.at(0x20).int() > bytes.length) {
      throw new ApkError('cut-off', 'The DEX file is cut off');
    }
    const version = String.fromCharCode(...bytes.subarray(4, 7));
    this.version = Number(version);
    if (!(this.version >= OLDEST_VERSION && this.version <= NEWEST_VERSION)) {
      throw new ApkError(
        'unsupported',
        `The DEX file has version ${version}, and Dreamlab reads 035 to 039`,
      );
    }
    for (const [name, [position, itemSize]] of Object.entries(HEADER_TABLES)) {
      this.addTable(name as TableName, this.at(position), itemSize);
    }
    const map = this.at(this.at(0x34).int());
    map.list(map.int(), () => {
      const table = MAPPED_TABLES[map.int() & 0xffff];
      if (table) this.addTable(table[0], map, table[1]);
      else map.offset += 8;
    });
  }

  at(offset: number): DexCursor {
    return new DexCursor(this.bytes, offset);
  }

  count(name: TableName): number {
    return this.tables.get(name)?.count ?? 0;
  }

  item(name: TableName, index: number): DexCursor {
    const table = this.tables.get(name);
    if (!table || !(index >= 0 && index < table.count))
      throw damagedDex(`there is no ${name} ${index}`);
    return this.at(table.offset + index * table.itemSize);
  }

  string(index: number): string {
    let text = this.strings.get(index);
    if (text === undefined)
      this.strings.set(index, (text = this.at(this.item('string', index).int()).string()));
    return text;
  }

  type(index: number): string {
    return this.string(this.item('type', index).int());
  }

  /** A method descriptor, such as `(I)V`. */
  prototype(index: number): string {
    let descriptor = this.prototypes.get(index);
    if (descriptor === undefined) {
      const item = this.item('prototype', index);
      item.int();
      const returns = this.type(item.int());
      this.prototypes.set(
        index,
        (descriptor = `(${this.typeList(item.int()).join('')})${returns}`),
      );
    }
    return descriptor;
  }

  field(index: number): MemberReference {
    const item = this.item('field', index);
    return {
      owner: this.type(item.short()),
      descriptor: this.type(item.short()),
      name: this.string(item.int()),
    };
  }

  method(index: number): MemberReference {
    const item = this.item('method', index);
    return {
      owner: this.type(item.short()),
      descriptor: this.prototype(item.short()),
      name: this.string(item.int()),
    };
  }

  /** `kind` is DEX's method handle type: 0 to 3 reach a field, and 4 to 8 a method. */
  methodHandle(index: number): { kind: number; memberIndex: number } {
    const item = this.item('methodHandle', index);
    return { kind: item.int() & 0xffff, memberIndex: item.short() };
  }

  get classDescriptors(): string[] {
    return [...this.classes.keys()];
  }

  findClass(descriptor: string): ClassDefinition | null {
    const index = this.classes.get(descriptor);
    if (index === undefined) return null;
    const item = this.item('class', index);
    const optional = <T>(value: number, read: (index: number) => T) =>
      value === NO_INDEX ? null : read(value);
    return {
      descriptor: this.type(item.int()),
      flags: item.int(),
      superclass: optional(item.int(), (type) => this.type(type)),
      interfaces: this.typeList(item.int()),
      sourceFile: optional(item.int(), (name) => this.string(name)),
      annotationsOffset: item.int(),
      membersOffset: item.int(),
      staticValuesOffset: item.int(),
    };
  }

  /** Static fields come first, and direct methods before virtual ones. */
  members({ membersOffset }: ClassDefinition): {
    fields: MemberDefinition[];
    methods: MemberDefinition[];
  } {
    if (membersOffset === 0) return { fields: [], methods: [] };
    const cursor = this.at(membersOffset);
    const [statics, instance, direct, virtual] = cursor.list(4, () => cursor.unsigned());
    const read = (count: number, hasCode: boolean) => {
      let index = 0;
      return cursor.list(count, () => ({
        index: (index += cursor.unsigned()),
        flags: cursor.unsigned(),
        codeOffset: hasCode ? cursor.unsigned() : 0,
      }));
    };
    return {
      fields: [...read(statics, false), ...read(instance, false)],
      methods: [...read(direct, true), ...read(virtual, true)],
    };
  }

  private get classes(): Map<string, number> {
    if (this.classIndex) return this.classIndex;
    const classes = new Map<string, number>();
    for (let index = this.count('class') - 1; index >= 0; index--) {
      classes.set(this.type(this.item('class', index).int()), index);
    }
    return (this.classIndex = classes);
  }

  private typeList(offset: number): string[] {
    if (offset === 0) return [];
    const cursor = this.at(offset);
    return cursor.list(cursor.int(), () => this.type(cursor.short()));
  }

  private addTable(name: TableName, cursor: DexCursor, itemSize: number): void {
    const table = { count: cursor.int(), offset: cursor.int(), itemSize };
    if (table.offset + table.count * itemSize > this.bytes.length) {
      throw damagedDex(`its ${name} table runs past the end`);
    }
    this.tables.set(name, table);
  }
}
