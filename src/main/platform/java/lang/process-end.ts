/** Says in words why a process ended. */
import type { Problem } from '@shared/device-protocol';
import { LabGap } from '@vm';
import { errorLocations, threadLocations, type Location } from '@vm/stack-traces';
import type { ProcessEnd } from '@vm/threads/VmProcess';
import type { VmThread } from '@vm/threads/VmThread';
import { toStackTrace, type Throwable } from './Throwable';

export type Diagnosis = Omit<Problem, 'package'>;

const frames = (locations: Location[]) =>
  toStackTrace(locations)
    .map((element) => `\tat ${element}\n`)
    .join('');
const oneLine = (text: string) => text.replace(/\s*\n\s*/g, ' ');

/** Where a thread stands, as a thread dump has it. */
export function threadDump(thread: VmThread): string {
  return `"${thread.name}" ${thread.status}\n${frames(threadLocations(thread))}`;
}

function describeCrash(thrown: Throwable): Diagnosis {
  const chain = new Set([thrown]);
  let summary = thrown.$class.name;
  let stack = summary;
  try {
    for (const each of chain) chain.add(each.getCause() ?? each);
    summary = oneLine(thrown.toString());
    stack = thrown.stackTraceText();
  } catch {
    // These run the app's own overrides, which may fail in turn. The class's name is still true.
  }
  const member = [...chain].find((each) => each.lacking !== null)?.lacking;
  if (member) {
    const { message } = new LabGap(member);
    return { kind: 'unsupported', summary: oneLine(message), stack, hint: null, member };
  }
  const hint = [...chain].find((each) => each.hint !== null)?.hint ?? null;
  return { kind: 'crashed', summary, stack, hint, member: null };
}

/** Null where nothing went wrong. Call it from `ProcessHost.ended`, while the stacks still stand. */
export function describeEnd(end: ProcessEnd): Diagnosis | null {
  if (end.reason === 'crashed') return describeCrash(end.throwable as Throwable);
  if (end.reason === 'gap') {
    const { message, member } = end.gap;
    const stack = `${message}\n${frames(errorLocations(end.gap, end.thread))}`;
    return { kind: 'unsupported', summary: oneLine(message), stack, hint: null, member };
  }
  if (end.reason !== 'fault') return null;
  const summary = oneLine(`A fault in Dreamlab, not in the app: ${String(end.error)}`);
  const inLab = end.error instanceof Error ? `\n${end.error.stack}\n` : '';
  const stack = `${summary}\n${frames(errorLocations(end.error, end.thread))}${inLab}`;
  return { kind: 'unsupported', summary, stack, hint: null, member: summary };
}
