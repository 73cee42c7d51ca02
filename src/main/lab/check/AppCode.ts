/** An app's classes across its DEX files, and what each reference in its code leads to. */
import { DexFile, type MemberReference } from '@apk/dex/DexFile';

const STATIC = 0x8;
const PRIVATE = 0x2;
const FINAL = 0x10;
const PLATFORM_PACKAGES =
  /^L(android\/(?!support\/|arch\/|databinding\/)|java\/|javax\/|dalvik\/|junit\/(framework|runner)\/|org\/(apache\/http|json|w3c\/dom|xml\/sax|xmlpull)\/)/;

export interface AppField {
  kind: 'field';
  owner: AppClass;
  isFinal: boolean;
}

export interface AppMethod {
  kind: 'method';
  /** Its place in `AppCode.methods`. */
  id: number;
  owner: AppClass;
  signature: string;
  isVirtual: boolean;
  codeOffset: number;
}

export interface AppClass {
  descriptor: string;
  file: CodeFile;
  /** The superclass first. */
  parents: string[];
  members: Map<string, AppMethod | AppField>;
}

/** A class, or a member of one, that only the platform can have. */
export interface PlatformReference {
  kind: 'platform';
  /** The classes that may have the member, with slashes: several, if it is named on an app's class. */
  owners: string[];
  member: string | null;
}

export type Target = AppMethod | AppField | PlatformReference | null;
export type Table = 'method' | 'field' | 'type';

export interface CodeFile {
  dex: DexFile;
  targets: Record<Table, (Target | undefined)[]>;
}

export class AppCode {
  readonly classes = new Map<string, AppClass>();
  readonly methods: AppMethod[] = [];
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
    return this.lineage(descriptor)
      .filter((each) => this.isPlatform(each))
      .map((each) => each.slice(1, -1));
  }

  private isPlatform(descriptor: string): boolean {
    return !this.classes.has(descriptor) && PLATFORM_PACKAGES.test(descriptor);
  }

  private findType(descriptor: string): Target {
    const element = descriptor.replace(/^\[+/, '');
    return this.isPlatform(element)
      ? { kind: 'platform', owners: [element.slice(1, -1)], member: null }
      : null;
  }

  private find({ owner, name, descriptor }: MemberReference): Target {
    const member = descriptor[0] === '(' ? name + descriptor : name;
    const lineage = this.lineage(owner);
    for (const each of lineage) {
      const own = this.classes.get(each)?.members.get(member);
      if (own) return own;
    }
    if (lineage.some((each) => !this.classes.has(each) && !this.isPlatform(each))) return null;
    const owners = this.platformParents(owner);
    return owners.length > 0 ? { kind: 'platform', owners, member } : null;
  }

  private define(file: CodeFile, descriptor: string): void {
    const { dex, targets } = file;
    const definition = this.classes.has(descriptor) ? null : dex.findClass(descriptor);
    if (!definition) return;
    const { superclass, interfaces } = definition;
    const parents = superclass ? [superclass, ...interfaces] : interfaces;
    const owner: AppClass = { descriptor, file, parents, members: new Map() };
    this.classes.set(descriptor, owner);
    const { fields, methods } = dex.members(definition);
    for (const { index, flags } of fields) {
      const field: AppField = { kind: 'field', owner, isFinal: (flags & FINAL) !== 0 };
      owner.members.set(dex.field(index).name, (targets.field[index] = field));
    }
    for (const { index, flags, codeOffset } of methods) {
      const { name, descriptor: type } = dex.method(index);
      const isVirtual = (flags & (STATIC | PRIVATE)) === 0 && name[0] !== '<';
      const signature = name + type;
      const id = this.methods.length;
      const method: AppMethod = { kind: 'method', id, owner, signature, isVirtual, codeOffset };
      this.methods.push(method);
      owner.members.set(signature, (targets.method[index] = method));
    }
  }
}
