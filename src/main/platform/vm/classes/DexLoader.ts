import { DexFile, type ClassDefinition } from '@apk/dex/DexFile';
import { descriptorOfName, nameOfDescriptor, PRIMITIVE_NAMES } from '../descriptors';
import { LinkFailure, linkNow } from '../link/LinkFailure';
import { existsOnDevice } from '../link/lookup';
import { Resolver } from '../link/Resolver';
import { Access } from './access';
import { arrayTypeOf, primitiveType, UndeclaredClass, undeclaredClass } from './builtin-types';
import { DexClass } from './DexClass';
import type { JavaClass } from './JavaClass';
import { isPlatformName } from './platform-packages';
import { findPlatformClass } from './registry';
import { sdkLevel } from './sdk-table';

/** Parsed files, which every process of an app shares. */
const parsed = new WeakMap<Uint8Array, DexFile>();

function parse(bytes: Uint8Array): DexFile {
  const file = parsed.get(bytes) ?? new DexFile(bytes);
  parsed.set(bytes, file);
  return file;
}

/** Whether the device's Android may have a class that the lab does not declare. */
function mayExist(name: string): boolean {
  if (!isPlatformName(name)) return false;
  const since = sdkLevel(name);
  return since === undefined ? !/^javax?\./.test(name) : existsOnDevice({ since });
}

/** For a class that the device lacks, the level that added it to Android. */
export function newerClass(name: string): { name: string; since: number } | undefined {
  const since =
    findPlatformClass(name)?.since ?? (isPlatformName(name) ? sdkLevel(name) : undefined);
  return since === undefined ? undefined : { name, since };
}

/** One process's classes: the platform's first, then its DEX files' in order. */
export class DexLoader {
  /** The generated scripts of its classes. */
  readonly scripts = new Set<number>();
  /** Its `java.lang.ClassLoader`, once it has one. */
  mirror: object | null = null;
  /** The platform's classes that this app does not get, being in a library that it did not ask for. */
  withheld: RegExp | null = null;
  private readonly resolvers: Resolver[];
  private readonly known = new Map<string, JavaClass | LinkFailure>();

  /** @param readResource Reads another file of the same archive, for `getResourceAsStream`. */
  constructor(
    dexFiles: readonly Uint8Array[],
    readonly readResource: (name: string) => Uint8Array | null = () => null,
  ) {
    this.resolvers = dexFiles.map((bytes) => new Resolver(parse(bytes), this));
  }

  /** The descriptors of all the classes that its files define. */
  get classDescriptors(): string[] {
    return this.resolvers.flatMap(({ dex }) => dex.classDescriptors);
  }

  defines(type: JavaClass): boolean {
    return type instanceof DexClass && type.loader === this;
  }

  /**
   * The class of this name, or null if the device has none. It throws for a class that is there but
   * cannot be linked, and for one of Android's that the lab lacks.
   */
  findClass(name: string): JavaClass | null {
    const descriptor = descriptorOfName(name);
    const element = descriptor.replace(/^\[+/, '');
    if (name.includes('/') || !/^(L[^;[]+;|[ZBCSIJFD])$/.test(element)) return null;
    const isAbsent = element.length > 1 && this.find(element) === null;
    if (isAbsent) return null;
    return linkNow(() => {
      const type = this.resolve(descriptor);
      if (type instanceof UndeclaredClass) throw LinkFailure.gap(type.name);
      return type;
    });
  }

  /** Whether a name is in Android's packages, but in neither the SDK nor the lab nor the app. */
  isHidden(name: string): boolean {
    return (
      isPlatformName(name) &&
      this.find(descriptorOfName(name)) instanceof UndeclaredClass &&
      sdkLevel(name) === undefined
    );
  }

  /** The type of a descriptor. It throws a `LinkFailure` where there is none. */
  resolve(descriptor: string): JavaClass {
    if (descriptor[0] === '[') return arrayTypeOf(this.resolve(descriptor.slice(1)));
    if (descriptor.length === 1 && descriptor in PRIMITIVE_NAMES) return primitiveType(descriptor);
    const found = this.find(descriptor);
    if (found instanceof LinkFailure) throw found;
    if (found) return found;
    const lack = newerClass(nameOfDescriptor(descriptor));
    throw LinkFailure.error('NoClassDefFoundError', `Failed resolution of: ${descriptor}`, lack);
  }

  private find(descriptor: string): JavaClass | LinkFailure | null {
    const known = this.known.get(descriptor);
    if (known) return known;
    const name = nameOfDescriptor(descriptor);
    const isWithheld = this.withheld?.test(name);
    const declared = isWithheld ? undefined : findPlatformClass(name);
    let found: JavaClass | LinkFailure | null =
      declared && existsOnDevice(declared) ? declared : null;
    for (const resolver of this.resolvers) {
      const definition = found ? null : resolver.dex.findClass(descriptor);
      if (definition) found = this.define(definition, resolver);
    }
    if (!found && !declared && !isWithheld && mayExist(name)) found = undeclaredClass(name);
    if (found) this.known.set(descriptor, found);
    return found;
  }

  private define(definition: ClassDefinition, resolver: Resolver): JavaClass | LinkFailure {
    const { descriptor, flags } = definition;
    this.known.set(
      descriptor,
      LinkFailure.error('ClassCircularityError', nameOfDescriptor(descriptor)),
    );
    try {
      const superclass =
        flags & Access.INTERFACE
          ? null
          : this.resolve(definition.superclass ?? 'Ljava/lang/Object;');
      if (superclass instanceof UndeclaredClass) return LinkFailure.gap(superclass.name);
      return new DexClass(
        definition,
        resolver,
        superclass,
        definition.interfaces.map((each) => this.resolve(each)),
      );
    } catch (failure) {
      if (failure instanceof LinkFailure) return failure;
      throw failure;
    } finally {
      this.known.delete(descriptor);
    }
  }
}
