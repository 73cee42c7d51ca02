/** What `run --instrument` starts. */
import type { Manifest } from '@apk/manifest';
import { openApk, readUserFile } from '../lab/files';
import type { Target } from '../lab/headless-run';
import { InputError } from '../lab/InputError';
import type { TargetOptions } from './run-targets';

export interface InstrumentOptions extends TargetOptions {
  instrument?: string;
  runner?: string;
  env?: string[];
  flow?: string[];
  until?: string;
}

function parseArguments(pairs: string[]): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const at = pair.indexOf('=');
      if (at < 1) throw new InputError(`-e takes NAME=VALUE, not "${pair}"`);
      return [pair.slice(0, at), pair.slice(at + 1)];
    }),
  );
}

export function instrumentationTarget(
  app: Manifest,
  path: string,
  options: InstrumentOptions,
): Target {
  const { activity, allActivities, dream, flow, until, runner, env = [] } = options;
  if (activity || allActivities || dream || flow || until)
    throw new InputError(
      '--instrument cannot go with --activity, --all-activities, --dream, --flow or --until',
    );
  const apk = readUserFile(path);
  const test = openApk(path, apk).manifest;
  const fitting = test.instrumentations.filter(
    ({ targetPackage }) => targetPackage === app.package,
  );
  if (fitting.length === 0)
    throw new InputError(`${path} declares no instrumentation that targets ${app.package}`);
  const names = fitting.map(({ name }) => name);
  const name = names.find(
    (each) =>
      runner === undefined || each === runner || each.endsWith(`.${runner.replace(/^\./, '')}`),
  );
  if (!name) throw new InputError(`${path} has no runner ${runner}. It has ${names.join(', ')}`);
  return {
    kind: 'instrumentation',
    name,
    instrumentation: { apk, package: test.package, arguments: parseArguments(env) },
  };
}
