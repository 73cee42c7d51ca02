import { useEffect, useMemo, useState } from 'react';
import { align, type AlignedRow } from '@shared/compare/align';
import type { ComparisonColumns } from '@shared/compare/protocol';
import type { Aspect, StepColumns } from '@shared/compare/report';
import { ask } from '../lab/connection';
import { useIsRecorded } from '../playback/session-store';
import { useComparison } from './comparison-store';

const REFRESH_INTERVAL = 1000;

/** A step's heading, or with `line` one of its lines. */
export interface Row {
  step: StepColumns;
  line?: AlignedRow;
  differs: boolean;
}

function rowsOf(steps: StepColumns[], differencesOnly: boolean): Row[] {
  return steps.flatMap((step) => {
    const lines = align(step.columns)
      .map((line) => ({ step, line, differs: step.contested.includes(line.key) }))
      .filter(({ differs }) => differs || !differencesOnly);
    return lines.length > 0 ? [{ step, differs: step.contested.length > 0 }, ...lines] : [];
  });
}

/** One aspect of the compared devices, as rows. Null until the lab has answered. */
export function useRows(aspect: Aspect, differencesOnly: boolean) {
  const [table, setTable] = useState<ComparisonColumns | null>(null);
  const report = useComparison((store) => store.report);
  const isRecorded = useIsRecorded();
  useEffect(() => {
    let isWanted = true;
    let timer: number | undefined;
    const load = async () => {
      const answer = await ask({ type: 'comparisonColumns', aspect });
      if (!isWanted || !answer) return;
      setTable(answer);
      if (!isRecorded) timer = window.setTimeout(() => void load(), REFRESH_INTERVAL);
    };
    void load();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [aspect, report, isRecorded]);
  return useMemo(
    () => table && { ...table, rows: rowsOf(table.steps, differencesOnly) },
    [table, differencesOnly],
  );
}
