/** The serialized forms of platform classes, with the fields and data that Java documents for them. */
import { typedArray } from '@vm';
import type { Throwable } from '@java/lang/Throwable';
import type { Collection } from '@java/util/Collection';
import type { Comparator } from '@java/util/Comparator';
import type { JavaDate } from '@java/util/Date';
import { elementsOf } from '@java/util/Iterator';
import { entriesOf, type JavaMap } from '@java/util/Map';
import type { TreeMap } from '@java/util/TreeMap';
import type { TreeSet } from '@java/util/TreeSet';
import type { ObjectInput, ObjectOutput } from '../object-interfaces';

export type FieldValues = Record<string, unknown>;

export interface Form<T = object> {
  version: bigint;
  /** Descriptors by name. */
  fields?: Record<string, string>;
  get?(target: T): FieldValues;
  set?(target: T, values: FieldValues): void;
  write?(target: T, output: ObjectOutput & { defaultWriteObject(): void }): void;
  read?(target: T, input: ObjectInput & { defaultReadObject(): void }): void;
}

function box(version: bigint, descriptor: string): Form<{ value: unknown }> {
  const isFlag = descriptor === 'Z';
  return {
    version,
    fields: { value: descriptor },
    get: ({ value }) => ({ value: isFlag ? Number(value) : value }),
    set: (target, { value }) => (target.value = isFlag ? value !== 0 : value),
  };
}

/** `header` lists the numbers that come before the size, which only tune the real classes. */
function collection(
  version: bigint,
  header: ('int' | 'float')[] = [],
  form: Partial<Form<Collection>> = {},
): Form<Collection> {
  return {
    ...form,
    version,
    write(target, output) {
      output.defaultWriteObject();
      for (const kind of header)
        output[kind === 'int' ? 'writeInt' : 'writeFloat'](kind === 'int' ? 16 : 0.75);
      writeElements(target, output);
    },
    read(target, input) {
      input.defaultReadObject();
      input.skipBytes(4 * header.length);
      readElements(target, input);
    },
  };
}

function writeElements(source: Collection, output: ObjectOutput): void {
  const elements = elementsOf(source);
  output.writeInt(elements.length);
  for (const element of elements) output.writeObject(element);
}

function readElements(target: Collection, input: ObjectInput): void {
  for (let left = input.readInt(); left > 0; left--) target.add(input.readObject());
}

function map(version: bigint, hasCapacity: boolean, form: Partial<Form<JavaMap>>): Form<JavaMap> {
  return {
    ...form,
    version,
    write(target, output) {
      output.defaultWriteObject();
      if (hasCapacity) output.writeInt(16);
      output.writeInt(target.size());
      for (const part of entriesOf(target).flat()) output.writeObject(part);
    },
    read(target, input) {
      input.defaultReadObject();
      if (hasCapacity) input.readInt();
      for (let left = input.readInt(); left > 0; left--)
        target.put(input.readObject(), input.readObject());
    },
  };
}

const HASH_FIELDS = {
  fields: { loadFactor: 'F', threshold: 'I' },
  get: () => ({ loadFactor: 0.75, threshold: 12 }),
};

const treeSet: Form<TreeSet> = {
  version: -2479143000061671589n,
  write(target, output) {
    output.writeObject(target.comparator());
    writeElements(target, output);
  },
  read: (target, input) =>
    readElements(target.initTreeSet(input.readObject() as Comparator | null), input),
};

const vector: Form<Collection> = {
  version: -2767605614048989439n,
  fields: { capacityIncrement: 'I', elementCount: 'I', elementData: '[Ljava/lang/Object;' },
  get: (target) => ({
    capacityIncrement: 0,
    elementCount: target.size(),
    elementData: typedArray('[Ljava/lang/Object;', elementsOf(target)),
  }),
  set(target, { elementCount, elementData }) {
    for (const element of (elementData as unknown[]).slice(0, elementCount as number))
      target.add(element);
  },
};

const date: Form<JavaDate> = {
  version: 7523967970034938905n,
  write: (target, output) => output.writeLong(target.getTime()),
  read: (target, input) => target.setTime(input.readLong()),
};

/** The stack trace is left out. */
const throwable: Form<Throwable> = {
  version: -3042686055658047285n,
  fields: { cause: 'Ljava/lang/Throwable;', detailMessage: 'Ljava/lang/String;' },
  get: (target) => ({ cause: target.getCause() ?? target, detailMessage: target.getMessage() }),
  set: (target, { cause, detailMessage }) =>
    target.initThrowable(
      detailMessage as string | null,
      cause === target ? undefined : (cause as Throwable),
    ),
};

export const PLATFORM_FORMS: Record<string, Form> = {
  'java.lang.Number': { version: -8742448824652078965n },
  'java.lang.String': { version: -6849794470754667710n },
  'java.lang.Boolean': box(-3665804199014368530n, 'Z'),
  'java.lang.Byte': box(-7183698231559129828n, 'B'),
  'java.lang.Character': box(3786198910865385080n, 'C'),
  'java.lang.Short': box(7515723908773894738n, 'S'),
  'java.lang.Integer': box(1360826667806852920n, 'I'),
  'java.lang.Long': box(4290774380558885855n, 'J'),
  'java.lang.Float': box(-2671257302660747028n, 'F'),
  'java.lang.Double': box(-9172774392245257468n, 'D'),
  'java.lang.Throwable': throwable,
  'java.util.Date': date,
  'java.util.ArrayList': collection(8683452581122892189n, [], {
    fields: { size: 'I' },
    get: (target) => ({ size: target.size() }),
  }),
  'java.util.LinkedList': collection(876323262645176354n),
  'java.util.ArrayDeque': collection(2340985798034038923n),
  'java.util.concurrent.CopyOnWriteArrayList': collection(8673264195747942595n),
  'java.util.Vector': vector,
  'java.util.Stack': { version: 1224463164541339165n },
  'java.util.HashSet': collection(-5024744406713321676n, ['int', 'float']),
  'java.util.LinkedHashSet': { version: -2851667679971038690n },
  'java.util.TreeSet': treeSet,
  'java.util.HashMap': map(362498820763181265n, true, HASH_FIELDS),
  'java.util.Hashtable': map(1421746759512286392n, true, HASH_FIELDS),
  'java.util.LinkedHashMap': { version: 3801124242820219131n },
  'java.util.TreeMap': map(919286545866124006n, false, {
    fields: { comparator: 'Ljava/util/Comparator;' },
    get: (target: TreeMap) => ({ comparator: target.comparator() }),
    set: (target: TreeMap, { comparator }) => target.initTreeMap(comparator as Comparator | null),
  }),
};
