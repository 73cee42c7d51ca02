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

/** Declares a rule. The result says if it applies: to the running app, or to the target given. */
export function rule(declared: Rule): (targetSdk?: number) => boolean {
  rules.push(declared);
  const { target = 0, device = target } = declared;
  return (targetSdk = state.thread?.process.targetSdk ?? apiLevel()) =>
    apiLevel() >= device && targetSdk >= target;
}

export function allRules(): readonly Rule[] {
  return rules;
}
