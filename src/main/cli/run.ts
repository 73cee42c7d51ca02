import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { parseDeviceSpec, type DeviceSpec } from '../lab/device-spec';
import { openApk, readUserFile } from '../lab/files';
import { HeadlessDevice, type RunPlan, type RunResult, type Target } from '../lab/headless-run';
import { InputError } from '../lab/InputError';
import { startSpareWorker } from '../lab/worker/spawn';
import { parseDuration } from './duration';
import { exitStatusOf, keep, makeFolder, writeOutput } from './run-output';
import { describeRun, htmlReport, junitReport, summarize, type ReportedRun } from './run-reports';
import { chooseTargets, defaultDevices, type TargetOptions } from './run-targets';

interface RunOptions extends TargetOptions {
  device?: string[];
  attach?: string[];
  grant?: boolean;
  network?: boolean;
  flow?: string[];
  instrument?: string;
  runner?: string;
  env?: string[];
  for?: string;
  until?: string;
  record?: string;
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

async function runAll(
  work: { spec: DeviceSpec; targets: Target[] }[],
  plan: RunPlan,
  finish: (result: RunResult) => ReportedRun,
): Promise<ReportedRun[]> {
  const runs = work.map((): ReportedRun[] => []);
  const devices = work.map(({ spec }, index) => new HeadlessDevice(spec, plan, index + 1));
  const run = async (index: number, targets: Target[]) => {
    for (const target of targets) runs[index].push(finish(await devices[index].run(target)));
  };
  const { peripherals } = plan;
  try {
    if (peripherals?.pace === 'real') {
      // Devices that share a real peripheral have to run at the same time.
      for (let round = 0; work.some(({ targets }) => round < targets.length); round++) {
        await Promise.all(
          work.map((each, index) => run(index, each.targets.slice(round, round + 1))),
        );
        if (runs.flat().some(({ flow }) => flow)) peripherals.dismissDevices();
      }
    } else {
      const queue = work.entries();
      const drain = async () => {
        for (const [index, { targets }] of queue) {
          await run(index, targets);
          await devices[index].close();
        }
      };
      await Promise.all(Array.from({ length: availableParallelism() }, drain));
    }
  } finally {
    await Promise.all(devices.map((device) => device.close()));
  }
  return runs.flat();
}

async function openPeripherals({ attach = [], grant = false }: RunOptions, later: string[]) {
  if (attach.length + later.length === 0) return undefined;
  const { RunPeripherals } = await import('../lab/peripherals/RunPeripherals');
  const warn = (text: string) => console.error(`dreamlab: ${text}`);
  const peripherals = new RunPeripherals(attach, grant, warn, later);
  await peripherals.open().catch(async (error) => {
    await peripherals.close();
    throw error;
  });
  return peripherals;
}

async function openRecording({ record }: RunOptions) {
  return record === undefined
    ? undefined
    : (await import('./run-recording')).startRecording(record);
}

/** A shard that gives its devices different targets has nothing to hold against one another. */
async function openComparison(work: { targets: Target[] }[], recording?: RunPlan['record']) {
  const [{ targets: first }] = work;
  const isAlike = ({ targets }: (typeof work)[number]) =>
    targets.length === first.length && targets.every((each, index) => each === first[index]);
  if (work.length < 2 || first.length === 0 || !work.every(isAlike)) return undefined;
  return (await import('./run-comparison')).compareRun(recording);
}

export async function runCommand(path: string, options: RunOptions): Promise<void> {
  startSpareWorker();
  const millis = parseDuration(
    options.for ??
      (options.instrument ? '10m' : options.flow && options.until === undefined ? '0s' : '2s'),
    '--for',
  );
  const isInShard = parseShard(options.shard);
  const apk = readUserFile(path);
  const { manifest, nativeAbis } = openApk(path, apk);
  if (options.runner && !options.instrument) throw new InputError('--runner needs --instrument');
  const { targets, attachedLater } = options.instrument
    ? {
        targets: [
          (await import('./run-instrumentation')).instrumentationTarget(
            manifest,
            options.instrument,
            options,
          ),
        ],
        attachedLater: [],
      }
    : options.flow
      ? (await import('./run-flows')).withFlows(manifest, { ...options, flow: options.flow })
      : { targets: chooseTargets(manifest, options), attachedLater: [] };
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
  const peripherals = await openPeripherals(options, attachedLater);
  const recording = await openRecording(options).catch(async (error) => {
    await peripherals?.close();
    throw error;
  });
  const comparing = await openComparison(work, recording?.plan);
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
      network: options.network,
      record: comparing?.plan ?? recording?.plan,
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
  const comparison = comparing?.report();
  if (comparing && comparison && !options.json) console.log(comparing.describe(comparison));
  console.log(options.json ? JSON.stringify({ runs, comparison }, null, 2) : summarize(runs));
  process.exitCode = exitStatusOf(runs);
  recording?.close();
}
