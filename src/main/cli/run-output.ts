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

const LONGEST_NAME_BYTES = 200;

/** A file name that no text from an app or a flow can turn into a path. */
function freeName(wanted: string, taken: Set<string>): string {
  const letters = [...wanted.normalize().replace(/[^\p{L}\p{N}_@.-]/gu, '_')];
  letters.splice(LONGEST_NAME_BYTES);
  while (Buffer.byteLength(letters.join('')) > LONGEST_NAME_BYTES) letters.pop();
  const base = letters.join('');
  let name = base;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}-${copy}`;
  taken.add(name.toLowerCase());
  return name;
}

/** Writes a run's files. */
export function keep<Run extends RunResult>(
  { png, log, shots, ...run }: Run,
  folder: string | undefined,
  taken: Set<string>,
): Omit<Run, 'png' | 'log' | 'shots'> & Pick<ReportedRun, 'screenshot' | 'screenshots'> {
  if (folder === undefined) return { ...run, screenshot: null };
  const subject = run.flow?.name ?? run.component.split('/').at(-1)?.replace(/^\./, '');
  const name = freeName(`${run.device}-${subject}`, taken);
  const screenshots = shots?.map((shot) => {
    const path = join(
      folder,
      `${freeName(`${name}-${shot.name.replace(/\.png$/, '')}`, taken)}.png`,
    );
    writeOutput(path, shot.png);
    return path;
  });
  writeOutput(join(folder, `${name}.log`), log.map((line) => `${formatLogLine(line)}\n`).join(''));
  if (png) writeOutput(join(folder, `${name}.png`), png);
  return { ...run, screenshot: png && join(folder, `${name}.png`), screenshots };
}

export function exitStatusOf(runs: ReportedRun[]): number {
  if (runs.some(({ outcome }) => outcome !== 'ok' && outcome !== 'unsupported'))
    return ExitStatus.APP_FAILED;
  return runs.some(({ outcome }) => outcome === 'unsupported') ? ExitStatus.GAP : ExitStatus.OK;
}
