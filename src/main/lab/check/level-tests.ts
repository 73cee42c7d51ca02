/** Finds an app's tests of the API level: of `SDK_INT` itself, and of helpers and flags made from it. */
import type { AppCode, AppMethod, Target } from './AppCode';
import {
  constantHint,
  followLevels,
  LEVEL_HINT,
  NO_HINT,
  type Flow,
  type Hint,
  type Oracle,
} from './level-flow';
import type { Use } from './uses';

/** How many helpers may stand between `SDK_INT` and a test. */
const DEEPEST_HELPER = 4;
/** Before `SDK_INT`, apps parsed the string `SDK`. */
const CONVERSIONS = /^(parseInt|valueOf|intValue|decode)\(/;

const isLevelField = (target: Target) =>
  target?.kind === 'platform' &&
  (target.member === 'SDK_INT' || target.member === 'SDK') &&
  target.owners[0] === 'android/os/Build$VERSION';

const tellsLevel = ({ isLevel, whenTrue, whenFalse }: Hint) =>
  isLevel || [whenTrue, whenFalse].some((level) => level > 1 && level < Infinity);

function fieldsWithSeveralWriters(uses: Use[][]): Set<Target> {
  const firstWriters = new Map<Target, Use[]>();
  const fields = new Set<Target>();
  for (const method of uses) {
    for (const { target, writes } of method) {
      if (!writes) continue;
      if (!firstWriters.has(target)) firstWriters.set(target, method);
      else if (firstWriters.get(target) !== method) fields.add(target);
    }
  }
  return fields;
}

/** The flow of each method that tests the level. `uses` is by method id. */
export function findLevelTests(code: AppCode, uses: Use[][]): Map<AppMethod, Flow> {
  const flows = new Map<AppMethod, Flow>();
  const hints = new Map<Target, Hint>();
  /** Helpers such as `isAtLeast(int)`, with their result for each argument. */
  const comparers = new Map<Target, Map<number, Hint>>();

  function compare(helper: AppMethod, results: Map<number, Hint>, constant: number): Hint {
    if (!results.has(constant)) {
      // A helper may call itself.
      results.set(constant, NO_HINT);
      const { returned } = followLevels(helper, oracleFor(helper), constantHint(constant));
      results.set(constant, returned ?? NO_HINT);
    }
    return results.get(constant) ?? NO_HINT;
  }

  function oracleFor({ owner }: AppMethod): Oracle {
    return ({ operation, operand }, operands) => {
      const target = code.target(owner.file, operation === 'invoke' ? 'method' : 'field', operand);
      const last = operands.at(-1) ?? NO_HINT;
      if (target?.kind === 'platform') {
        const converts = last.isLevel && CONVERSIONS.test(target.member ?? '');
        return converts || isLevelField(target) ? LEVEL_HINT : NO_HINT;
      }
      const results = comparers.get(target);
      return results && target?.kind === 'method' && last.constant !== null
        ? compare(target, results, last.constant)
        : (hints.get(target) ?? NO_HINT);
    };
  }

  const unsettled = fieldsWithSeveralWriters(uses);
  let isNews = isLevelField;
  for (let depth = 0; depth <= DEEPEST_HELPER; depth++) {
    const news = new Set<Target>();
    const learn = (target: Target, hint: Hint) => {
      if (!tellsLevel(hint)) return;
      if (!hints.has(target)) news.add(target);
      hints.set(target, hint);
    };
    for (const method of code.methods) {
      if (!uses[method.id].some(({ target }) => isNews(target))) continue;
      const flow = followLevels(method, oracleFor(method));
      flows.set(method, flow);
      if (flow.returned && !code.overrides.has(method)) {
        learn(method, flow.returned);
        if (method.signature.endsWith('(I)Z') && !comparers.has(method)) {
          comparers.set(method, new Map());
          news.add(method);
        }
      }
      for (const [index, hint] of flow.stored) {
        const field = code.target(method.owner.file, 'field', index);
        if (field?.kind !== 'field') continue;
        if (!tellsLevel(hint)) continue;
        if (field.isFinal) learn(field, hint);
        // Any other field is false until it is set.
        else if (!unsettled.has(field)) learn(field, { ...hint, constant: null, whenFalse: 1 });
      }
    }
    if (news.size === 0) break;
    isNews = (target) => news.has(target);
  }
  return flows;
}
