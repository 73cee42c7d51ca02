import type { Step } from '@shared/steps/step';
import type { BenchDevice } from '../bench/BenchDevice';
import type { Start } from '../bench/saved-bench';
import type { StepLog } from './StepLog';

const FIRST_LEVEL_WITH_DREAMS = 17;

function stepOf({ kind, package: owner, name }: Start): Step {
  return kind === 'dream'
    ? { type: 'dream', package: owner, ...(name !== undefined && { dream: name }) }
    : { type: 'launch', package: owner, ...(name !== undefined && { activity: name }) };
}

function isLikely({ state }: BenchDevice, { kind, package: owner, name }: Start): boolean {
  const app = state.status.apps.find((each) => each.package === owner);
  if (!app || state.refusals.some((each) => each.package === owner)) return false;
  if (kind === 'dream') return state.level >= FIRST_LEVEL_WITH_DREAMS && app.dreams.length > 0;
  return name === undefined
    ? app.launcherActivity !== null
    : app.activities.includes(name.startsWith('.') ? owner + name : name);
}

/**
 * Starts an activity or a dream, as a step. The app's process begins before the device answers, so
 * a start that should succeed is recorded ahead of it, and again if it did not.
 */
export async function startAsStep(
  log: StepLog,
  device: BenchDevice,
  start: Start,
  number: number,
): Promise<void> {
  const isRecordedAhead = isLikely(device, start);
  if (isRecordedAhead) log.record(device, number, stepOf(start));
  const missed = await device.start(start);
  if (!isRecordedAhead || missed) log.record(device, number, stepOf(start), { missed });
}
