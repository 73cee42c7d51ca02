/** Turns `--flow` into the runs to make. */
import type { Manifest } from '@apk/manifest';
import { actionsOf } from '../lab/flows/flow';
import { readFlows } from '../lab/flows/read-flow';
import { chooseTargets, type TargetOptions } from './run-targets';

export function withFlows(
  manifest: Manifest,
  options: TargetOptions & { flow: string[]; env?: string[]; out?: string },
) {
  const flows = readFlows(options.flow, manifest.package, options.env);
  const actions = flows.flatMap(({ commands, closing }) => actionsOf([...commands, ...closing]));
  if (options.out === undefined && actions.some(({ type }) => type === 'screenshot'))
    console.error('dreamlab: takeScreenshot keeps nothing without --out');
  const isDefault = options.activity === undefined && !options.allActivities;
  const starts = chooseTargets(manifest, options);
  return {
    targets: flows.flatMap((flow) => starts.map((start) => ({ ...start, isDefault, flow }))),
    attachedLater: actions.flatMap((action) =>
      action.type === 'attach' || action.type === 'tag' ? action.spec : [],
    ),
  };
}
