/** An app's classes across its DEX files, and what each reference in its code leads to. */
import { DexFile, type MemberDefinition, type MemberReference } from '@apk/dex/DexFile';
import { Access } from '@vm/classes/access';
import { isPlatformName } from '@vm/classes/platform-packages';

const CONSTRUCTOR = 0x10000;

/** `lastUse` belongs to `Uses`, and starts as 0. */
interface Used {
  lastUse: number;
}

export interface AppField extends Used {
  kind: 'field';
  owner: AppClass;
  index: number;
  isFinal: boolean;
}

export class AppMethod implements Used {
  readonly kind = 'method';
  lastUse = 0;
  readonly role: 'virtual' | 'direct' | 'constructor' | 'initialiser';
  readonly codeOffset: number;
  private readonly index: number;
  private knownSignature: string | null = null;

  /** @param id Its place in `AppCode.methods`. */
  constructor(
    readonly id: number,
    readonly owner: AppClass,
    { index, flags, codeOffset }: MemberDefinition,
  ) {
    this.index = index;
    this.codeOffset = codeOffset;
    if (flags & CONSTRUCTOR) this.role = flags & Access.STATIC ? 'initialiser' : 'constructor';
    else this.role = flags & (Access.STATIC | Access.PRIVATE) ? 'direct' : 'virtual';
  }

  get signature(): string {
    return (this.knownSignature ??= signatureOf(this.owner.file, this.index));
  }
}

/** Most references are to a member's own definition, by index, so names are decoded only on need. */
export class AppClass {
  readonly methods: AppMethod[] = [];
  readonly fields: AppField[] = [];
  private methodsByName?: Map<string, AppMethod>;
  private fieldsByName?: Map<string, AppField>;

  /** @param parents The superclass first. */
  constructor(
    readonly descriptor: string,
    readonly file: CodeFile,
    readonly parents: string[],
  ) {}

  method(signature: string): AppMethod | undefined {
    this.methodsByName ??= new Map(this.methods.map((each) => [each.signature, each]));
    return this.methodsByName.get(signature);
  }

  field(name: string): AppField | undefined {
    const { dex } = this.file;
    this.fieldsByName ??= new Map(this.fields.map((each) => [dex.field(each.index).name, each]));
    return this.fieldsByName.get(name);
  }
}

function signatureOf({ dex }: CodeFile, index: number): string {
  const item = dex.item('method', index);
  item.short();
  const prototype = dex.prototype(item.short());
  return dex.string(item.int()) + prototype;
}

/** A class, or a member of one, that only the platform can have. */
export interface PlatformReference extends Used {
  kind: 'platform';
  /** The classes that may have the member, with slashes: several, if it is named on an app's class. */
  owners: string[];
  member: string | null;
}

export type Referent = AppMethod | AppField | PlatformReference;
export type Target = Referent | null;
export type Table = 'method' | 'field' | 'type';

export interface CodeFile {
  dex: DexFile;
  targets: Record<Table, (Target | undefined)[]>;
}

export class AppCode {
  readonly classes = new Map<string, AppClass>();
  readonly methods: AppMethod[] = [];
  private readonly children = new Map<string, AppClass[]>();
  /** Whether each class that the app does not define is the platform's. */
  private readonly outsiders = new Map<string, boolean>();
  private readonly bases = new Map<string, string[]>();
  private readonly lineages = new Map<string, string[]>();

  constructor(dexFiles: Uint8Array[]) {
    for (const bytes of dexFiles) {
      const dex = new DexFile(bytes);
      const room = (table: Table) => new Array<Target | undefined>(dex.count(table));
      const targets = { method: room('method'), field: room('field'), type: room('type') };
      const file = { dex, targets };
      for (const descriptor of dex.classDescriptors) this.define(file, descriptor);
    }
  }

  /** Null for what is neither the app's nor the platform's, such as an optional library's class. */
  target({ dex, targets }: CodeFile, table: Table, index: number): Target {
    let target = targets[table][index];
    if (target === undefined) {
      target = table === 'type' ? this.findType(dex.type(index)) : this.find(dex[table](index));
      targets[table][index] = target;
    }
    return target;
  }

  /** A class and all above it, as far as the first classes that are not the app's. */
  lineage(descriptor: string): string[] {
    let found = this.lineages.get(descriptor);
    if (!found) {
      // Damaged code may have a class above itself.
      this.lineages.set(descriptor, [descriptor]);
      const parents = this.classes.get(descriptor)?.parents ?? [];
      found = [...new Set([descriptor, ...parents.flatMap((parent) => this.lineage(parent))])];
      this.lineages.set(descriptor, found);
    }
    return found;
  }

  /** The platform's classes that a class directly stands on, with slashes. */
  platformParents(descriptor: string): string[] {
    let found = this.bases.get(descriptor);
    if (!found) {
      const parents = this.lineage(descriptor).filter((each) => this.isPlatform(each));
      this.bases.set(descriptor, (found = parents.map((each) => each.slice(1, -1))));
    }
    return found;
  }

  /** The platform's classes that the app extends or implements, with slashes. */
  get extended(): string[] {
    return [...this.children.keys()]
      .filter((each) => this.isPlatform(each))
      .map((each) => each.slice(1, -1));
  }

  /** The app's methods that this one overrides or implements. */
  overriddenBy({ owner, signature }: AppMethod): AppMethod[] {
    return this.lineage(owner.descriptor)
      .slice(1)
      .flatMap((each) => this.classes.get(each)?.method(signature) ?? []);
  }

  hasOverride({ owner, role, signature }: AppMethod): boolean {
    if (role !== 'virtual') return false;
    const below = new Set(this.children.get(owner.descriptor));
    for (const type of below) {
      if (type.method(signature)) return true;
      for (const child of this.children.get(type.descriptor) ?? []) below.add(child);
    }
    return false;
  }

  private isPlatform(descriptor: string): boolean {
    if (this.classes.has(descriptor) || descriptor[0] !== 'L') return false;
    let known = this.outsiders.get(descriptor);
    if (known === undefined)
      this.outsiders.set(
        descriptor,
        (known = isPlatformName(descriptor.slice(1).replaceAll('/', '.'))),
      );
    return known;
  }

  private findType(descriptor: string): Target {
    const element = descriptor.replace(/^\[+/, '');
    return this.isPlatform(element)
      ? { kind: 'platform', lastUse: 0, owners: [element.slice(1, -1)], member: null }
      : null;
  }

  private find({ owner, name, descriptor }: MemberReference): Target {
    const member = descriptor[0] === '(' ? name + descriptor : name;
    const lineage = this.lineage(owner);
    for (const each of lineage) {
      const type = this.classes.get(each);
      const own = descriptor[0] === '(' ? type?.method(member) : type?.field(member);
      if (own) return own;
    }
    const owners = this.platformParents(owner);
    const outside = lineage.filter((each) => !this.classes.has(each));
    return owners.length > 0 && owners.length === outside.length
      ? { kind: 'platform', lastUse: 0, owners, member }
      : null;
  }

  private define(file: CodeFile, descriptor: string): void {
    const { dex, targets } = file;
    const definition = this.classes.has(descriptor) ? null : dex.findClass(descriptor);
    if (!definition) return;
    const { superclass, interfaces } = definition;
    const parents = superclass ? [superclass, ...interfaces] : interfaces;
    const owner = new AppClass(descriptor, file, parents);
    this.classes.set(descriptor, owner);
    for (const parent of parents)
      if (!this.children.get(parent)?.push(owner)) this.children.set(parent, [owner]);
    const { fields, methods } = dex.members(definition);
    for (const { index, flags } of fields) {
      const field: AppField = {
        kind: 'field',
        lastUse: 0,
        owner,
        index,
        isFinal: (flags & Access.FINAL) !== 0,
      };
      owner.fields.push((targets.field[index] = field));
    }
    for (const member of methods) {
      const method = new AppMethod(this.methods.length, owner, member);
      this.methods.push(method);
      owner.methods.push((targets.method[member.index] = method));
    }
  }
}
