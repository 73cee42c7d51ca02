/**
 * Behaviour that differs by the device's level or the app's target. Each difference is a named rule
 * in this folder, a file per area, so that the lab can say which one made two devices differ.
 */
import { apiLevel } from '@vm/environment';
import { state } from '@vm/state';

export interface Rule {
  readonly name: string;
  /** What holds where the rule applies, as one sentence for users. */
  readonly description: string;
  /** The first device level that it applies on. */
  readonly device?: number;
  /** The first `targetSdkVersion` that it applies to, on a device of at least that level. */
  readonly target?: number;
}

const rules: Rule[] = [];

/** Whether a rule applies: to the running app, or to the target given. */
export interface RuleTest {
  (targetSdk?: number): boolean;
  /** The same, for where the rule changes the outcome. If it applies, that is reported. */
  noted(targetSdk?: number): boolean;
}

let report: (applied: Rule) => void = () => {};

/** Hears of a rule once for each process that it applied in, and once for the system itself. */
export function watchRules(listener: (applied: Rule) => void): void {
  report = listener;
}

export function rule(declared: Rule): RuleTest {
  rules.push(declared);
  const { target = 0, device = target } = declared;
  const applies = (targetSdk = state.thread?.process.targetSdk ?? apiLevel()) =>
    apiLevel() >= device && targetSdk >= target;
  let reportedFor: Set<number> | undefined;
  applies.noted = (targetSdk?: number) => {
    if (!applies(targetSdk)) return false;
    const pid = state.thread?.process.pid ?? 0;
    if (!(reportedFor ??= new Set()).has(pid)) report(declared);
    reportedFor.add(pid);
    return true;
  };
  return applies;
}

export function allRules(): readonly Rule[] {
  return rules;
}
