import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { formatLogLine } from '@shared/log-format';
import { parseDeviceSpec, type DeviceSpec } from '../lab/device-spec';
import { openApk, readUserFile } from '../lab/files';
import { HeadlessDevice, type RunPlan, type RunResult, type Target } from '../lab/headless-run';
import { InputError } from '../lab/InputError';
import { startSpareWorker } from '../lab/worker/spawn';
import { parseDuration } from './duration';
import { ExitStatus } from './exit-status';
import { describeRun, htmlReport, junitReport, summarize, type ReportedRun } from './run-reports';
import { chooseTargets, defaultDevices, type TargetOptions } from './run-targets';

interface RunOptions extends TargetOptions {
  device?: string[];
  attach?: string[];
  grant?: boolean;
  for: string;
  until?: string;
  out?: string;
  json?: boolean;
  junit?: string;
  shard?: string;
}

/** Says whether the run at an index belongs to the shard. */
function parseShard(text = '1/1'): (index: number) => boolean {
  const [share, shares] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (!(share >= 1 && share <= shares))
    throw new InputError(`--shard takes I/N with I from 1 to N, not "${text}"`);
  return (index) => index % shares === share - 1;
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${(error as Error).message}`);
  }
}

const makeFolder = (path: string) => writing(path, () => mkdirSync(path, { recursive: true }));
const writeOutput = (path: string, data: string | Uint8Array) =>
  writing(path, () => writeFileSync(path, data));

/** Writes a run's files, under a name that no text from the app can turn into a path. */
function keep(
  { png, log, ...run }: RunResult,
  folder: string | undefined,
  taken: Set<string>,
): ReportedRun {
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

async function runAll(
  work: { spec: DeviceSpec; targets: Target[] }[],
  plan: RunPlan,
  finish: (result: RunResult) => ReportedRun,
): Promise<ReportedRun[]> {
  const runs = work.map((): ReportedRun[] => []);
  const queue = work.entries();
  const drain = async () => {
    for (const [index, { spec, targets }] of queue) {
      const device = new HeadlessDevice(spec, plan, index + 1);
      try {
        for (const target of targets) runs[index].push(finish(await device.run(target)));
      } finally {
        await device.close();
      }
    }
  };
  // Devices that share a real peripheral have to run at the same time.
  const length = plan.peripherals?.pace === 'real' ? work.length : availableParallelism();
  await Promise.all(Array.from({ length }, drain));
  return runs.flat();
}

async function openPeripherals({ attach, grant = false }: RunOptions) {
  if (!attach) return undefined;
  const { RunPeripherals } = await import('../lab/peripherals/RunPeripherals');
  const warn = (text: string) => console.error(`dreamlab: ${text}`);
  const peripherals = new RunPeripherals(attach, grant, warn);
  await peripherals.open().catch(async (error) => {
    await peripherals.close();
    throw error;
  });
  return peripherals;
}

function exitStatusOf(runs: ReportedRun[]): number {
  if (runs.some(({ outcome }) => outcome !== 'ok' && outcome !== 'unsupported'))
    return ExitStatus.APP_FAILED;
  return runs.some(({ outcome }) => outcome === 'unsupported') ? ExitStatus.GAP : ExitStatus.OK;
}

export async function runCommand(path: string, options: RunOptions): Promise<void> {
  startSpareWorker();
  const millis = parseDuration(options.for, '--for');
  const isInShard = parseShard(options.shard);
  const apk = readUserFile(path);
  const { manifest, nativeAbis } = openApk(path, apk);
  const targets = chooseTargets(manifest, options);
  const specs = await Promise.all(
    (options.device ?? defaultDevices(manifest)).map(parseDeviceSpec),
  );
  if (options.out !== undefined) makeFolder(options.out);
  if (options.junit !== undefined) makeFolder(dirname(options.junit));

  if (nativeAbis.length > 0) {
    console.error(
      `dreamlab: ${path} has native libraries (${nativeAbis.join(', ')}), which Dreamlab cannot run; the app stops if it loads one`,
    );
  }

  const work = specs.map((spec, row) => ({
    spec,
    targets: targets.filter((_, index) => isInShard(row * targets.length + index)),
  }));
  const names = new Set<string>();
  const peripherals = await openPeripherals(options);
  const runs = await runAll(
    work,
    {
      apk,
      package: manifest.package,
      millis,
      until: options.until,
      screenshots: options.out !== undefined,
      peripherals,
      grant: options.grant,
    },
    (result) => {
      const run = keep(result, options.out, names);
      if (!options.json) console.log(describeRun(run, targets.length === 1));
      return run;
    },
  ).finally(() => peripherals?.close());

  if (options.out !== undefined)
    writeOutput(join(options.out, 'report.html'), htmlReport(manifest.package, runs));
  if (options.junit !== undefined) writeOutput(options.junit, junitReport(manifest.package, runs));
  console.log(options.json ? JSON.stringify({ runs }, null, 2) : summarize(runs));
  process.exitCode = exitStatusOf(runs);
}
