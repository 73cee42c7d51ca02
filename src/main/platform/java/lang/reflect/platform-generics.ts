/**
 * The generic signatures of the platform's classes. Serialisers follow them to learn, for one, that
 * an `ArrayList<String>` is a `Collection<String>`.
 */
import type { JavaClass } from '@vm';
import { PlatformClass } from '@vm/classes/PlatformClass';

/** The generic classes, by the names of their type variables. */
const VARIABLES: Record<string, RegExp> = {
  'K V':
    /^java\.util\.(\w+\.)?(\w*Map|Dictionary|Hashtable|\w*Map\$\w*Entry|\w+\$KeySetView)$|^android\.util\.(ArrayMap|LruCache)$/,
  E: /^java\.util\.(\w+\.)?(?!BitSet)(\w*(Collection|List|Set|Queue|Deque)|(List)?Iterator|Enumeration|Stack|Vector|AtomicReferenceArray)$|^java\.lang\.Enum$|^android\.util\.(ArraySet|(Long)?SparseArray)$/,
  T: /^java\.lang\.(Class|Comparable|Iterable|\w*ThreadLocal|ref\.\w+|reflect\.Constructor)$|^java\.util\.(\w+\.)?(Comparator|Optional|Spliterator|CompletableFuture|CompletionStage|Consumer|Predicate|Supplier|(Un|Bin)aryOperator|To(Int|Long|Double)Function|Stream)$|^android\.\w+\.(ArrayAdapter|AdapterView|TypeEvaluator|Parcelable\$\w*Creator)$/,
  V: /^java\.util\.concurrent\.(\w+\.)?(Callable|\w*Future|\w+Task|\w*CompletionService|Exchanger|Atomic\w*Reference)$/,
  R: /^java\.util\.function\.(Int|Long|Double)Function$/,
  'T R': /^java\.util\.function\.Function$/,
  'T U': /^java\.util\.function\.Bi(Consumer|Predicate)$/,
  'T U R': /^java\.util\.function\.BiFunction$/,
  'T A R': /^java\.util\.stream\.Collector$/,
  'T V': /^android\.util\.Property$/,
  'F S': /^android\.util\.Pair$/,
  D: /^android\.content\.(AsyncTask)?Loader$|^android\.app\.LoaderManager\$LoaderCallbacks$/,
  'Params Progress Result': /^android\.os\.AsyncTask$/,
};

const parentsOf = (type: JavaClass) => [
  ...(type.superclass ? [type.superclass] : []),
  ...type.interfaces,
];

function variablesOf(type: JavaClass): string[] {
  const own = Object.keys(VARIABLES).find((names) => VARIABLES[names].test(type.name));
  if (own) return own.split(' ');
  // An implementation class passes on the variables of what it implements.
  const isHidden = type instanceof PlatformClass && type.options.hidden;
  return (
    (isHidden &&
      parentsOf(type)
        .map(variablesOf)
        .find((names) => names.length > 0)) ||
    []
  );
}

/** A generic parent takes the class's own variables, but `Comparable` and `Enum` take the class. */
function parentSignature(type: JavaClass, own: string[], parent: JavaClass): string {
  const takesSelf = own.length === 0 && /^java\.lang\.(Comparable|Enum)$/.test(parent.name);
  const args = variablesOf(parent).map((_, index) => {
    if (takesSelf) return type.descriptor;
    return own.length > 0 ? `T${own[index] ?? own[0]};` : 'Ljava/lang/Object;';
  });
  return args.length > 0
    ? `${parent.descriptor.slice(0, -1)}<${args.join('')}>;`
    : parent.descriptor;
}

export function platformSignature(type: PlatformClass): string {
  const own = variablesOf(type);
  const declared = own.map((name) => `${name}:Ljava/lang/Object;`).join('');
  const parents = parentsOf(type).map((parent) => parentSignature(type, own, parent));
  return (
    (declared && `<${declared}>`) + (type.superclass ? '' : 'Ljava/lang/Object;') + parents.join('')
  );
}
