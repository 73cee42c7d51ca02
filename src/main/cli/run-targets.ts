/** Turns `run`'s options into the devices and components to run. */
import type { Manifest } from '@apk/manifest';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import type { Target } from '../lab/headless-run';
import { InputError } from '../lab/InputError';

export interface TargetOptions {
  activity?: string;
  allActivities?: boolean;
  dream?: string | true;
}

/** One level for each look, and a recent one. Level 34 refuses an app that targets less than 23. */
export function defaultDevices({ minSdk, targetSdk }: Manifest): string[] {
  const levels = [10, 18, 23, ...(targetSdk >= 23 ? [34] : [])].filter((level) => level >= minSdk);
  if (levels.length < 2 && !levels.includes(minSdk))
    levels.unshift(Math.min(minSdk, HIGHEST_LEVEL));
  return levels.map((level) => `phone@${level}`);
}

function named(
  manifest: Manifest,
  kind: Target['kind'],
  available: string[],
  given: string,
): Target {
  const candidates = [given, manifest.package + given, `${manifest.package}.${given}`];
  const name = candidates.find((candidate) => available.includes(candidate));
  if (name) return { kind, name };
  const similar = available.find((each) => each.toLowerCase().endsWith(given.toLowerCase()));
  throw new InputError(
    `${manifest.package} has no ${kind} ${given}${similar ? `; did you mean ${similar}?` : ''}`,
  );
}

export function chooseTargets(
  manifest: Manifest,
  { activity, allActivities, dream }: TargetOptions,
): Target[] {
  if ([activity, allActivities, dream].filter((option) => option !== undefined).length > 1) {
    throw new InputError('Give only one of --activity, --all-activities and --dream');
  }
  // Splits with no base have nothing to start, and each device is to say why it refuses them.
  if (manifest.split !== null) return [{ kind: 'activity', name: activity ?? manifest.split }];
  const activities = manifest.activities.map(({ name }) => name);
  const dreams = manifest.services
    .filter(({ filters }) =>
      filters.some(({ actions }) => actions.includes('android.service.dreams.DreamService')),
    )
    .map(({ name }) => name);
  if (activity !== undefined) return [named(manifest, 'activity', activities, activity)];
  if (typeof dream === 'string') return [named(manifest, 'dream', dreams, dream)];
  if (dream) {
    if (dreams.length === 0) throw new InputError(`${manifest.package} has no dream`);
    return [{ kind: 'dream', name: dreams[0] }];
  }
  // An alias is another name for an activity that is listed already.
  const distinct = manifest.activities.filter(({ targetActivity }) => targetActivity === null);
  if (allActivities && distinct.length > 0)
    return distinct.map(({ name }) => ({ kind: 'activity', name }));
  const launcher = manifest.activities.find(
    ({ enabled, filters }) =>
      enabled &&
      filters.some(
        ({ actions, categories }) =>
          actions.includes('android.intent.action.MAIN') &&
          categories.some((category) =>
            /^android\.intent\.category\.(LEANBACK_)?LAUNCHER$/.test(category),
          ),
      ),
  );
  if (launcher) return [{ kind: 'activity', name: launcher.name }];
  const advice =
    dreams.length > 0 ? '; use --dream' : activities.length > 0 ? '; name one with --activity' : '';
  throw new InputError(`${manifest.package} has no launcher activity${advice}`);
}
