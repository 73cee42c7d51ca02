/** The results of `run`, for a terminal, a browser and a CI server. */
import { basename } from 'node:path';
import type { RunResult } from '../lab/headless-run';
import { escape, markup, printable } from '../lab/pages/markup';
import { deviceCards, PAGE_END, pageStart } from '../lab/pages/page';

export type ReportedRun = Omit<RunResult, 'png' | 'log' | 'shots'> & {
  screenshot: string | null;
  /** Those that its flow took. */
  screenshots?: string[];
};

const subjectOf = ({ component, flow }: ReportedRun) =>
  flow ? `${flow.name} (${component})` : component;

const DIFFERENCES_SHOWN = 5;

/** Its tests, or where it ran none, its statuses and result as `am instrument` prints them. */
function instrumentationLines({ instrumentation }: ReportedRun): string[] {
  if (!instrumentation) return [];
  const { tests, statuses, result } = instrumentation;
  if (tests.length > 0)
    return tests.map(({ outcome, name, stack }) =>
      [`${outcome.padEnd(7)} ${name}`, ...(stack?.trimEnd().split('\n') ?? [])].join('\n    '),
    );
  return [...statuses, ...(result ? [result] : [])].flatMap((message) => {
    const [kind, code] = message === result ? ['RESULT', 'CODE'] : ['STATUS', 'STATUS_CODE'];
    return [
      ...Object.entries(message.values).map((pair) => `INSTRUMENTATION_${kind}: ${pair.join('=')}`),
      `INSTRUMENTATION_${code}: ${message.code}`,
    ];
  });
}

export function describeRun(run: ReportedRun, withStack: boolean): string {
  const details = [
    (withStack && run.stack?.trimEnd()) || run.error,
    run.hint,
    ...instrumentationLines(run),
    run.outcome !== 'failed' && run.flow?.stoppedAt ? `During ${run.flow.stoppedAt}` : null,
    ...(run.flow?.warnings.map((text) => `Skipped ${text}`) ?? []),
    ...run.differences.slice(0, DIFFERENCES_SHOWN).map((text) => `Differs on ${text}`),
    run.inert.length > 0 ? `No effect here: ${run.inert.join(', ')}` : null,
  ];
  const lines = details.flatMap((detail) => detail?.split('\n') ?? []).map((line) => `    ${line}`);
  return printable(
    [`${run.outcome.padEnd(13)} ${run.device}  ${subjectOf(run)}`, ...lines].join('\n'),
  );
}

export function summarize(runs: ReportedRun[]): string {
  const counts = new Map<string, number>();
  for (const { outcome } of runs) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  return (
    [...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', ') ||
    'No runs in this shard'
  );
}

export function htmlReport(title: string, runs: ReportedRun[]): string {
  const cards = runs.map((run) => ({
    ...run,
    detail: subjectOf(run),
    picture: run.screenshot && encodeURIComponent(basename(run.screenshot)),
  }));
  const start = pageStart(title, summarize(runs), 'beside');
  return markup`${start}<main>${deviceCards(cards)}</main>${PAGE_END}`.source;
}

/** A gap in the lab is a skipped test, since it says nothing about the app. */
export function junitReport(title: string, runs: ReportedRun[]): string {
  const tagOf = ({ outcome }: ReportedRun) =>
    outcome === 'ok' ? null : outcome === 'unsupported' ? 'skipped' : 'failure';
  const count = (tag: string) => runs.filter((run) => tagOf(run) === tag).length;
  const testCase = (run: ReportedRun) => {
    const tag = tagOf(run);
    const body = tag
      ? `<${tag} message="${escape(run.error ?? run.outcome)}">${escape(run.stack ?? '')}</${tag}>`
      : '';
    return `  <testcase classname="${escape(run.device)}" name="${escape(subjectOf(run))}">${body}</testcase>\n`;
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="${escape(title)}" tests="${runs.length}" failures="${count('failure')}" skipped="${count('skipped')}">
${runs.map(testCase).join('')}</testsuite>\n`;
}
