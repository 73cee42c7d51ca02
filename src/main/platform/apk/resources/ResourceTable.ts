import { ByteView } from '../ByteView';
import { childChunks, ChunkType, readChunk, type Chunk } from './chunks';
import { StringPool } from './StringPool';
import { TypeVariant } from './TypeVariant';

export interface ResourceName {
  package: string;
  type: string;
  entry: string;
}

/** All the resources of one type in one package, such as an app's strings. */
export class ResourceType {
  readonly variants: TypeVariant[] = [];
  /** A variant's names are in the table that it came from, which may be a split's. */
  private readonly entryNames: StringPool[] = [];
  private idsByName?: Map<string, number>;

  constructor(
    readonly packageName: string,
    readonly name: string,
    /** The id of the type's first resource. */
    readonly baseId: number,
  ) {}

  add(variant: TypeVariant, entryNames: StringPool): void {
    this.variants.push(variant);
    this.entryNames.push(entryNames);
  }

  entryName(index: number): string | null {
    const place = this.variants.findIndex((candidate) => candidate.has(index));
    return place < 0 ? null : this.entryNames[place].get(this.variants[place].nameIndex(index));
  }

  get ids(): ReadonlyMap<string, number> {
    if (!this.idsByName) {
      const ids = new Map<string, number>();
      const limit = this.variants.reduce((most, { indexLimit }) => Math.max(most, indexLimit), 0);
      for (let index = 0; index < limit; index++) {
        const name = this.entryName(index);
        if (name !== null && !ids.has(name)) ids.set(name, this.baseId | index);
      }
      this.idsByName = ids;
    }
    return this.idsByName;
  }
}

class RenamingPool extends StringPool {
  constructor(
    view: ByteView,
    chunk: Chunk,
    private readonly renamed: ReadonlyMap<string, string>,
  ) {
    super(view, chunk);
  }

  override get(index: number): string {
    const text = super.get(index);
    return this.renamed.get(text) ?? text;
  }
}

/** `resources.arsc`. Opening it reads only the chunks' headers. */
export class ResourceTable {
  /** The pool of every value in the table. */
  readonly strings: StringPool | null = null;
  private readonly typesByPrefix = new Map<number, ResourceType>();
  private readonly typesByName = new Map<string, ResourceType[]>();

  /** An APK need not have a table, and null gives an empty one. */
  constructor(bytes: Uint8Array | null) {
    if (bytes) this.strings = this.add(bytes);
  }

  /**
   * Takes in a table, such as a split's, and gives its pool of values.
   * @param renamed The paths that its files go by, where those are not their own.
   */
  add(bytes: Uint8Array, renamed?: ReadonlyMap<string, string>): StringPool {
    const view = new ByteView(bytes, 'resources.arsc');
    if (view.length < 12 || view.uint16(0) !== ChunkType.table) {
      throw view.damaged('it is not a resource table');
    }
    const chunks = childChunks(view, readChunk(view, 0));
    const pool = chunks.find(({ type }) => type === ChunkType.stringPool);
    if (!pool) throw view.damaged('it has no strings');
    const strings = renamed?.size
      ? new RenamingPool(view, pool, renamed)
      : new StringPool(view, pool);
    for (const chunk of chunks) {
      if (chunk.type === ChunkType.package) this.addPackage(view, chunk, strings);
    }
    return strings;
  }

  get types(): ResourceType[] {
    return [...this.typesByPrefix.values()];
  }

  typeOf(id: number): ResourceType | undefined {
    return this.typesByPrefix.get(id >>> 16);
  }

  nameOf(id: number): ResourceName | null {
    const type = this.typeOf(id);
    const entry = type?.entryName(id & 0xffff);
    return type && entry != null ? { package: type.packageName, type: type.name, entry } : null;
  }

  /** The id of a resource, or 0. With no package named, any in the table will do. */
  idOf(typeName: string, entry: string, packageName?: string): number {
    for (const type of this.typesByName.get(typeName) ?? []) {
      const id = (packageName ?? type.packageName) === type.packageName && type.ids.get(entry);
      if (id) return id;
    }
    return 0;
  }

  private addPackage(view: ByteView, chunk: Chunk, strings: StringPool): void {
    const { start } = chunk;
    const packageId = view.uint8(start + 8);
    const packageName = view.text(start + 12, 256, 'utf16le').replace(/\0.*/s, '');
    const poolAt = (field: number) =>
      new StringPool(view, readChunk(view, start + view.uint32(start + field), chunk.end));
    const typeNames = poolAt(268);
    const entryNames = poolAt(276);
    const typeIdOffset = chunk.body - start >= 288 ? view.uint8(start + 284) : 0;

    for (const child of childChunks(view, chunk)) {
      if (child.type !== ChunkType.type) continue;
      const typeId = view.uint8(child.start + 8);
      const prefix = (packageId << 8) | typeId;
      let type = this.typesByPrefix.get(prefix);
      if (!type) {
        const name = typeNames.get(typeId - 1 - typeIdOffset);
        type = new ResourceType(packageName, name, prefix << 16);
        this.typesByPrefix.set(prefix, type);
        // aapt2 moves the system's private attributes to a type of their own.
        const key = name === '^attr-private' ? 'attr' : name;
        this.typesByName.set(key, [...(this.typesByName.get(key) ?? []), type]);
      }
      type.add(new TypeVariant(view, child, strings), entryNames);
    }
  }
}
