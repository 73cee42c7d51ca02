/** Runs a test package's instrumentation on a device, and reads the tests' outcomes from its statuses. */
import type { InstrumentationReport } from '@shared/instrumentation-protocol';
import type { DeviceHandle } from './DeviceHandle';
import type { RunResult } from './run-result';

export interface InstrumentationPlan {
  apk: Uint8Array;
  package: string;
  arguments: Record<string, string>;
}

export interface TestOutcome {
  /** As `package.Class#method`. */
  name: string;
  outcome: 'passed' | 'failed' | 'error' | 'skipped';
  stack: string | null;
}

export type InstrumentationResult = InstrumentationReport & { tests: TestOutcome[] };

/** The status codes that test runners end a test with. */
const OUTCOMES = new Map<number, TestOutcome['outcome']>([
  [0, 'passed'],
  [-1, 'error'],
  [-2, 'failed'],
  [-3, 'skipped'],
  [-4, 'skipped'],
]);

function testsOf({ statuses }: InstrumentationReport): TestOutcome[] {
  return statuses.flatMap(({ code, values }) => {
    const outcome = OUTCOMES.get(code);
    if (!outcome || !values.test) return [];
    return { name: `${values.class}#${values.test}`, outcome, stack: values.stack ?? null };
  });
}

function failureOf({ result, tests }: InstrumentationResult): string | null {
  if (!result) return 'The instrumentation did not finish in time; --for gives it longer';
  const bad = tests.filter(({ outcome }) => outcome === 'failed' || outcome === 'error').length;
  const stopped = result.values.shortMsg ?? result.values.Error;
  return stopped ?? (bad > 0 ? `${bad} of ${tests.length} tests failed` : null);
}

/** @param wait Lets time pass until `isDone` says so, or the run's time is up. */
export async function runInstrumentation(
  device: DeviceHandle,
  runner: string,
  plan: InstrumentationPlan,
  result: RunResult,
  wait: (isDone: () => Promise<boolean>) => Promise<number>,
): Promise<void> {
  const { error } = await device.send({ type: 'install', apk: plan.apk });
  if (error) return void Object.assign(result, { outcome: 'not-installed', error });
  const { package: name, arguments: given } = plan;
  let failure = await device.send({ type: 'instrument', package: name, runner, arguments: given });
  if (failure === null) {
    const read = () => device.send({ type: 'instrumentation' });
    result.frames = await wait(async () => (await read())?.result !== null);
    const report = (await read()) as InstrumentationReport;
    result.instrumentation = { ...report, tests: testsOf(report) };
    failure = failureOf(result.instrumentation);
  }
  if (failure !== null) Object.assign(result, { outcome: 'failed', error: failure });
}
