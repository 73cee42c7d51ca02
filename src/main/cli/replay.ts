import { join } from 'node:path';
import type { ComparisonReport } from '@shared/compare/report';
import type { Session } from '@shared/session/session';
import { version } from '../../../package.json';
import { InputError } from '../lab/InputError';
import { printable } from '../lab/pages/markup';
import { replaySession, type ReplayedRun } from '../lab/replay/replay-session';
import { openSession } from '../lab/session';
import { startSpareWorker } from '../lab/worker/spawn';
import { exitStatusOf, keep, makeFolder, writeOutput } from './run-output';
import { describeRun, htmlReport, summarize, type ReportedRun } from './run-reports';

interface ReplayOptions {
  device?: string[];
  apk?: string;
  out?: string;
  json?: boolean;
}

type ReportedReplay = ReportedRun & { identical: boolean };

const warn = (text: string) => console.error(`dreamlab: ${printable(text)}`);

/** Writes a run's files, with both sides of the frame that differs beside its screenshot. */
function keepReplayed(
  { pictures, ...run }: ReplayedRun,
  folder: string | undefined,
  taken: Set<string>,
) {
  const kept = keep(run, folder, taken);
  const write = (side: 'recorded' | 'replayed') => {
    const png = pictures?.[side];
    if (!png || !kept.screenshot) return null;
    const path = kept.screenshot.replace(/\.png$/, `-${side}.png`);
    writeOutput(path, png);
    return path;
  };
  const { difference } = run;
  const sides = { recorded: write('recorded'), replayed: write('replayed') };
  return { ...kept, difference: difference && { ...difference, ...sides } };
}

function showProgress(share: number): void {
  process.stderr.write(share < 1 ? `\rReplaying: ${Math.round(100 * share)}%` : '\r\x1b[K');
}

async function replayExactly(session: Session, { out, json }: ReplayOptions) {
  const replayed = await replaySession(session, {
    screenshots: out !== undefined,
    progress: process.stderr.isTTY ? showProgress : undefined,
  });
  const names = new Set<string>();
  const runs = replayed.flat().map((run) => keepReplayed(run, out, names));
  for (const run of json ? [] : runs) {
    console.log(describeRun(run, false));
    const { identical, framesChecked, difference } = run;
    if (identical) console.log(`    Identical; frames checked: ${framesChecked}`);
    if (difference?.recorded) console.log(`    Recorded: ${difference.recorded}`);
    if (difference?.replayed) console.log(`    Replayed: ${difference.replayed}`);
  }
  const { writer } = session.summary;
  if (writer !== version && runs.some(({ identical }) => !identical))
    warn(`Dreamlab ${writer} recorded this session, and ${version} may draw it differently`);
  return runs;
}

export async function replayCommand(path: string, options: ReplayOptions): Promise<void> {
  startSpareWorker();
  const session = openSession(path);
  let runs: ReportedReplay[];
  let comparison: ComparisonReport | undefined;
  try {
    const { damage, devices } = session.summary;
    if (devices.length === 0)
      throw new InputError(`${path} has no device to replay${damage ? `. ${damage}` : ''}`);
    if (damage) warn(`${path}: ${damage}`);
    if (options.out !== undefined) makeFolder(options.out);
    if (options.device || options.apk !== undefined) {
      const { replayElsewhere } = await import('./replay-elsewhere');
      ({ runs, comparison } = await replayElsewhere(session, options));
    } else {
      runs = await replayExactly(session, options);
      if (devices.length > 1)
        comparison = (await import('./run-comparison')).compareSession(session);
    }
  } finally {
    session.close();
  }
  if (options.out !== undefined)
    writeOutput(join(options.out, 'report.html'), htmlReport(path, runs));
  if (comparison && !options.json)
    console.log((await import('./run-comparison')).describeComparison(comparison));
  const alike = runs.filter(({ identical }) => identical).length;
  console.log(
    options.json
      ? JSON.stringify({ runs, comparison }, null, 2)
      : `${summarize(runs)}; ${alike} of ${runs.length} identical`,
  );
  process.exitCode = exitStatusOf(runs);
}
