import { useMemo } from 'react';
import { LOG_LINES_KEPT } from '@shared/lab-wire';
import type { SessionRecord } from '@shared/session/records';
import type { NumberedLine } from '../logcat/use-log';
import { useRecords } from './use-records';

const numbered = new WeakMap<SessionRecord, NumberedLine[]>();
let count = 0;

/** A line keeps its number while the cursor moves, so that the list keeps its measured height. */
function linesOf(record: SessionRecord<'log'>): NumberedLine[] {
  const lines = numbered.get(record) ?? record.lines.map((line) => ({ ...line, number: count++ }));
  numbered.set(record, lines);
  return lines;
}

/** A recorded device's last lines before the cursor. */
export function useRecordedLog(device: number): NumberedLine[] {
  const records = useRecords({ of: 'log', device, most: LOG_LINES_KEPT });
  return useMemo(() => records.flatMap(linesOf).slice(-LOG_LINES_KEPT), [records]);
}
