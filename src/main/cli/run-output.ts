/** The files and the exit status that runs leave behind. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatLogLine } from '@shared/log-format';
import { InputError } from '../lab/InputError';
import type { RunResult } from '../lab/run-result';
import { ExitStatus } from './exit-status';
import type { ReportedRun } from './run-reports';

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${(error as Error).message}`);
  }
}

export const makeFolder = (path: string) =>
  writing(path, () => mkdirSync(path, { recursive: true }));
export const writeOutput = (path: string, data: string | Uint8Array) =>
  writing(path, () => writeFileSync(path, data));

/** Writes a run's files, under a name that no text from the app can turn into a path. */
export function keep<Run extends RunResult>(
  { png, log, ...run }: Run,
  folder: string | undefined,
  taken: Set<string>,
): Omit<Run, 'png' | 'log'> & { screenshot: string | null } {
  if (folder === undefined) return { ...run, screenshot: null };
  const base = `${run.device}-${run.component.split('/').at(-1)?.replace(/^\./, '')}`
    .replace(/[^\w@.-]/g, '_')
    .slice(0, 200);
  let name = base;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}-${copy}`;
  taken.add(name.toLowerCase());
  writeOutput(join(folder, `${name}.log`), log.map((line) => `${formatLogLine(line)}\n`).join(''));
  if (png) writeOutput(join(folder, `${name}.png`), png);
  return { ...run, screenshot: png && join(folder, `${name}.png`) };
}

export function exitStatusOf(runs: ReportedRun[]): number {
  if (runs.some(({ outcome }) => outcome !== 'ok' && outcome !== 'unsupported'))
    return ExitStatus.APP_FAILED;
  return runs.some(({ outcome }) => outcome === 'unsupported') ? ExitStatus.GAP : ExitStatus.OK;
}
