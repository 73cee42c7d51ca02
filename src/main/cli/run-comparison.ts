/** The comparison that `run` and `replay` add on several devices. */
import { Comparison } from '@shared/compare/Comparison';
import type { ComparisonReport } from '@shared/compare/report';
import { reportInWords } from '@shared/compare/wording';
import type { RunPlan } from '../lab/headless-run';
import { printable } from '../lab/pages/markup';

export { compareSession } from '@shared/compare/Comparison';

export const describeComparison = (report: ComparisonReport): string =>
  printable(reportInWords(report));

/** Listens to a run's records, on their way to a recording if there is one. */
export function compareRun(recording?: RunPlan['record']) {
  const comparison = new Comparison();
  const plan: RunPlan['record'] = {
    startedAt: recording?.startedAt ?? performance.now(),
    sink(record) {
      comparison.add(record);
      recording?.sink(record);
    },
  };
  return { plan, report: () => comparison.report(), describe: describeComparison };
}
