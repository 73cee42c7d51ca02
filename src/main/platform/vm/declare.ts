/** The marks that make a TypeScript class a Java class. Marking only records; linking is lazy. */
import type {
  ClassOptions,
  FieldOptions,
  Mark,
  MemberOptions,
  MethodTable,
} from './classes/declarations';
import type { Value } from './classes/members';
import { PlatformClass } from './classes/PlatformClass';
import { register } from './classes/registry';
import { isInstance } from './classes/values';
import { loadDepth, provides } from './modules';
import { pinnedEntry } from './threads/blocking';

/** Members are marked before their class is, and its options may load other modules meanwhile. */
const waiting: Mark[][] = [];
const pending = (): Mark[] => (waiting[loadDepth()] ??= []);
const takePending = (): Mark[] => pending().splice(0);

const parts = new Map<string, Mark[]>();

/**
 * Marks one layer of a class that is too big for one file, or a layer that several classes share.
 * The layers extend each other, and the class marked `@java(name)` extends the last.
 */
export function javaPart(...names: string[]) {
  return (_target: object): void => {
    const marks = takePending();
    for (const name of names) parts.set(name, [...(parts.get(name) ?? []), ...marks]);
  };
}

/** The parent that a mixin is given. TypeScript insists on these parameters. */
export type Extendable<Instance> = abstract new (...args: Value[]) => Instance;

/** A mixin makes its layer anew for each class, so a class takes only the copy that it extends. */
function inheritedMarks(name: string, target: { prototype: object }): Mark[] | undefined {
  const { isPrototypeOf } = Object.prototype;
  return parts
    .get(name)
    ?.filter(({ holder }) =>
      isPrototypeOf.call(holder, typeof holder === 'function' ? target : target.prototype),
    );
}

/** Marks a class that extends `JavaObject`. `name` is what `Class.getName` gives. */
export function java(name: string, options: ClassOptions = {}) {
  return (target: { prototype: object }): void => {
    const marks = inheritedMarks(name, target)?.concat(takePending()) ?? takePending();
    const declared = new PlatformClass(name, options, target, marks);
    Object.defineProperty(target.prototype, '$class', { value: declared, writable: true });
    register(declared);
  };
}

/**
 * Marks a method. `signature` is a descriptor, `(Z)V`, with the Java name before it where that
 * differs from the method's own: `setText(I)V`, `<init>(II)V`. `npm run declare` fills it in.
 */
export function api(signature = '', options?: MemberOptions) {
  return (holder: object, property: string, descriptor: PropertyDescriptor): void => {
    if (options?.blocks) descriptor.value = pinnedEntry(descriptor.value);
    pending().push({ kind: 'method', holder, property, signature, options });
  };
}

/** Marks a field or accessor that apps read or write. Constants need no mark: javac inlines them. */
export function field(type = '', options?: FieldOptions) {
  return (holder: object, property: string): void => {
    pending().push({ kind: 'field', holder, property, signature: type, options });
  };
}

export interface JavaInterface<T> {
  readonly javaClass: PlatformClass;
  /** Java's `instanceof`. */
  is(value: unknown): value is T;
}

export interface InterfaceOptions<T> extends Pick<ClassOptions, 'since' | 'hidden'> {
  extends?: ClassOptions['implements'];
  /** The abstract methods, by their TypeScript names. */
  methods?: Partial<Record<keyof T, MethodTable[string]>>;
}

/** Declares a Java interface, beside the TypeScript interface of the same name. */
export function javaInterface<T>(
  name: string,
  options: InterfaceOptions<T> = {},
): JavaInterface<T> {
  const { since, hidden, methods } = options;
  const classOptions = {
    since,
    hidden,
    implements: options.extends,
    abstract: methods as MethodTable,
  };
  const javaClass = new PlatformClass(name, classOptions, null, []);
  register(javaClass);
  return { javaClass, is: (value): value is T => isInstance(value, javaClass) };
}

/** Marks a class that holds an interface's default methods, static methods and fields. */
export function javaDefaults({ javaClass }: { javaClass: PlatformClass }) {
  return (_target: object): void => {
    javaClass.marks.push(...takePending());
    provides(javaClass.name);
  };
}
