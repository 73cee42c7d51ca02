import type { ClassDefinition } from '@apk/dex/DexFile';
import {
  readAnnotations,
  readArray,
  type ClassAnnotations,
  type EncodedValue,
} from '@apk/dex/encoded-values';
import { nameOfDescriptor } from '../descriptors';
import { linkNow } from '../link/LinkFailure';
import type { Resolver } from '../link/Resolver';
import { state } from '../state';
import { callCode, runPinned, type Steps } from '../threads/blocking';
import { NativeFrame } from '../threads/frames';
import type { VmThread } from '../threads/VmThread';
import { WaitQueue } from '../threads/WaitQueue';
import { asThrowable, newThrowable, type VmThrowable } from '../throwing';
import { AppClass, classWithFields } from './AppClass';
import { DexField, DexMethod } from './dex-members';
import type { DexLoader } from './DexLoader';
import type { JavaClass } from './JavaClass';
import type { Value } from './members';
import { platformClass } from './registry';

/** A class that an app's DEX file defines, in one process. */
export class DexClass extends AppClass {
  override ready = false;
  private members: { methods: Map<string, DexMethod>; fields: DexField[] } | null = null;
  private cachedAnnotations: ClassAnnotations | null = null;
  private initializer: { thread: VmThread | null; waiters: WaitQueue } | null = null;
  private failure: VmThrowable | null = null;

  constructor(
    readonly definition: ClassDefinition,
    readonly resolver: Resolver,
    readonly superclass: JavaClass | null,
    private readonly implemented: JavaClass[],
  ) {
    super(nameOfDescriptor(definition.descriptor));
  }

  get loader(): DexLoader {
    return this.resolver.loader;
  }

  get flags(): number {
    return this.definition.flags;
  }

  override get interfaces(): readonly JavaClass[] {
    return this.implemented;
  }

  override get methods(): ReadonlyMap<string, DexMethod> {
    return (this.members ?? this.readMembers()).methods;
  }

  override get fields(): readonly DexField[] {
    return (this.members ?? this.readMembers()).fields;
  }

  get annotations(): ClassAnnotations {
    return (this.cachedAnnotations ??= readAnnotations(this.resolver.dex, this.definition));
  }

  override initialize(): void {
    if (this.needsInitializing) runPinned(this.initializing());
  }

  /** As `initialize`, for compiled code. True means that the thread is unwinding. */
  initializeOrUnwind(): boolean {
    if (this.needsInitializing) new NativeFrame(this.initializing()).resume(undefined, false);
    return state.unwinding;
  }

  private get needsInitializing(): boolean {
    return !this.ready && this.initializer?.thread !== state.thread;
  }

  *initializing(): Steps<void> {
    if (!this.needsInitializing) return;
    if (this.initializer)
      yield* this.initializer.waiters.wait(() => this.initializer === null, false);
    if (this.failure) throw newThrowable('java.lang.NoClassDefFoundError', this.name, this.failure);
    if (this.ready) return;
    const waiters = new WaitQueue();
    this.initializer = { thread: state.thread, waiters };
    try {
      yield* this.runInitializers();
      this.ready = true;
    } catch (error) {
      const thrown = asThrowable(error);
      const isError = thrown.$class.isSubtypeOf(platformClass('java.lang.Error'));
      this.failure = isError
        ? thrown
        : newThrowable('java.lang.ExceptionInInitializerError', null, thrown);
      throw this.failure;
    } finally {
      this.initializer = null;
      waiters.wakeAll();
    }
  }

  private *runInitializers(): Steps<void> {
    const { dex } = this.resolver;
    const { staticValuesOffset } = this.definition;
    const values = staticValuesOffset === 0 ? [] : readArray(dex, dex.at(staticValuesOffset));
    values.forEach((value, index) => this.fields[index]?.set(null, this.staticValue(value)));
    if (!this.isInterface) {
      if (this.superclass instanceof DexClass) yield* this.superclass.initializing();
      for (const type of this.supertypes) {
        const hasDefaults = () =>
          [...type.methods.values()].some((method) => method.isVirtual && !method.isAbstract);
        if (type instanceof DexClass && !type.ready && type.isInterface && hasDefaults())
          yield* type.initializing();
      }
    }
    const initializer = this.methods.get('<clinit>()V');
    if (initializer) yield* callCode(initializer.code, null, []);
  }

  private staticValue(value: EncodedValue): Value {
    const { dex } = this.resolver;
    if (value.kind === 'primitive') return value.value;
    if (value.kind === 'string') return dex.string(value.index);
    return value.kind === 'type'
      ? linkNow(() => this.resolver.type(dex.type(value.index))).mirror
      : null;
  }

  private readMembers() {
    const definitions = this.resolver.dex.members(this.definition);
    let slot = 0;
    for (let type = this.superclass; type instanceof DexClass; type = type.superclass)
      slot += type.fields.length;
    const fields = definitions.fields.map((field) => new DexField(this, field, slot++));
    const statics = fields.filter((field) => field.isStatic);
    const holder = statics.length > 0 ? new (classWithFields(statics, null))() : null;
    for (const field of statics) field.holder = holder;
    const methods = definitions.methods.map((method) => new DexMethod(this, method));
    return (this.members = {
      fields,
      methods: new Map(methods.map((method) => [method.signature, method])),
    });
  }
}
