/** Finds an app's tests of the API level: of `SDK_INT` itself, and of helpers and flags made from it. */
import type { AppCode, AppMethod, Referent, Target } from './AppCode';
import {
  constantHint,
  followLevels,
  LEVEL_HINT,
  NO_HINT,
  type Flow,
  type Hint,
  type Oracle,
} from './level-flow';
import type { Uses } from './uses';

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

function hasOneWriter(uses: Uses, field: Referent): boolean {
  const writers = [...uses.of(field)].filter(({ writes }) => writes).map(({ method }) => method);
  return new Set(writers).size === 1;
}

/** The flow of each method that tests the level. */
export function findLevelTests(code: AppCode, uses: Uses): Map<AppMethod, Flow> {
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

  let news: Referent[] = uses.platform.filter(isLevelField);
  for (let depth = 0; depth <= DEEPEST_HELPER && news.length > 0; depth++) {
    const users = new Set(news.flatMap((each) => [...uses.of(each)].map(({ method }) => method)));
    news = [];
    const learn = (target: Referent, hint: Hint) => {
      if (!tellsLevel(hint)) return;
      if (!hints.has(target)) news.push(target);
      hints.set(target, hint);
    };
    for (const method of users) {
      const flow = followLevels(method, oracleFor(method));
      flows.set(method, flow);
      if (flow.returned && !code.hasOverride(method)) {
        learn(method, flow.returned);
        if (method.signature.endsWith('(I)Z') && !comparers.has(method)) {
          comparers.set(method, new Map());
          news.push(method);
        }
      }
      for (const [index, hint] of flow.stored) {
        const field = code.target(method.owner.file, 'field', index);
        if (field?.kind !== 'field') continue;
        if (!tellsLevel(hint)) continue;
        if (field.isFinal) learn(field, hint);
        // Any other field is false until it is set.
        else if (hasOneWriter(uses, field)) learn(field, { ...hint, constant: null, whenFalse: 1 });
      }
    }
  }
  return flows;
}
