/** `replay` with `--device` or `--apk`. */
import { Comparison } from '@shared/compare/Comparison';
import type { Session } from '@shared/session/session';
import { parseDeviceSpec } from '../lab/device-spec';
import { openApk, readUserFile } from '../lab/files';
import { printable } from '../lab/pages/markup';
import { retarget } from '../lab/retarget/retarget';
import { keep } from './run-output';
import { describeRun } from './run-reports';

export async function replayElsewhere(
  session: Session,
  options: { device?: string[]; apk?: string; out?: string; json?: boolean },
) {
  const devices = await Promise.all((options.device ?? []).map(parseDeviceSpec));
  const apk = options.apk === undefined ? undefined : readUserFile(options.apk);
  if (apk) openApk(options.apk ?? '', apk);
  const names = new Set<string>();
  const comparison = new Comparison();
  const results = await retarget(session, {
    sink: (record) => comparison.add(record),
    devices,
    apk,
    screenshots: options.out !== undefined,
  });
  const runs = results.map((result) => {
    const { identical, difference } = result;
    const run = { ...keep(result, options.out, names), identical, difference };
    if (options.json) return run;
    console.log(describeRun(run, false));
    if (!difference) console.log('    Identical');
    else if (difference.what !== run.differences[0])
      console.log(printable(`    ${difference.what}`));
    return run;
  });
  const report = comparison.report();
  return { runs, comparison: report.devices.length > 1 ? report : undefined };
}
