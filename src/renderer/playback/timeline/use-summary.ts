import { useEffect, useState } from 'react';
import type { TimelineSummary } from '@shared/session/playback-protocol';
import { ask } from '../../lab/connection';
import { showError } from '../../notices/notice-store';
import { useTimeWindow, type TimeWindow } from '../time-window';

/** How often the lab is asked again while it still reads the file. */
const READING_MILLIS = 150;

export type PlacedSummary = TimelineSummary & TimeWindow;

/** The lab's summary of the stretch in view. While the user zooms, it may be of an earlier one. */
export function useSummary(columns: number): PlacedSummary | null {
  const [summary, setSummary] = useState<PlacedSummary | null>(null);
  useEffect(() => {
    let isBusy = false;
    let isStopped = false;
    let timer: number | undefined;
    async function refresh(): Promise<void> {
      if (isBusy) return;
      isBusy = true;
      clearTimeout(timer);
      const shown = useTimeWindow.getState();
      const answer = await ask({ type: 'timeline', ...shown, columns });
      isBusy = false;
      if (isStopped || !answer) return;
      setSummary({ ...answer, ...shown });
      if (shown !== useTimeWindow.getState()) void refresh();
      else if (!answer.isComplete) timer = window.setTimeout(refresh, READING_MILLIS);
    }
    const stop = useTimeWindow.subscribe(() => void refresh());
    void refresh();
    return () => {
      isStopped = true;
      clearTimeout(timer);
      stop();
    };
  }, [columns]);
  const failure = summary?.failure;
  useEffect(() => {
    if (failure) showError(failure);
  }, [failure]);
  return summary;
}
