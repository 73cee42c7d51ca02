/** The report's long lists: a table for each device, of which the end is kept. */
import type { SessionRecord } from '@shared/session/records';
import { markup, type Markup } from '../../pages/markup';
import type { Excerpt } from '../Excerpt';

/** More would make the page slow to open. */
const ROWS_KEPT = 5000;
const BYTES_SHOWN = 32;
const LOG_TONES: Record<string, Row['tone']> = { W: 'warning', E: 'error', F: 'error' };

interface Row {
  cells: string[];
  /** Where it is not its record's. */
  time?: number;
  tone?: 'warning' | 'error';
}

function bytesText(data: Uint8Array | undefined): string {
  const shown = [...(data?.subarray(0, BYTES_SHOWN) ?? [])];
  const digits = shown.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
  return data && data.length > BYTES_SHOWN ? `${digits} … (${data.length} bytes)` : digits;
}

function tables<Type extends 'lifecycle' | 'log' | 'traffic'>(
  excerpt: Excerpt,
  type: Type,
  headings: string[],
  rowsOf: (record: SessionRecord<Type>) => Row[],
): Markup[] {
  const lists = new Map(excerpt.devices.map(({ id }) => [id, { count: 0, rows: [] as Row[] }]));
  for (const record of excerpt.records([type])) {
    const list = lists.get(record.device);
    if (!list) continue;
    for (const { cells, tone, time = record.time } of rowsOf(record)) {
      list.count++;
      list.rows.push({ cells: [excerpt.timeText(time), ...cells], tone });
    }
    if (list.rows.length > 2 * ROWS_KEPT) list.rows = list.rows.slice(-ROWS_KEPT);
  }
  const row = ({ cells, tone }: Row) =>
    markup`<tr${tone && markup` class="${tone}"`}>${cells.map((cell) => markup`<td>${cell}`)}</tr>\n`;
  const filled = [...lists].filter(([, { count }]) => count > 0);
  return filled.map(([device, { count, rows }], at) => {
    const size =
      count > ROWS_KEPT
        ? `the last ${ROWS_KEPT} of ${count} lines; the .json export has them all`
        : `${count} ${count === 1 ? 'line' : 'lines'}`;
    return markup`<details class="panel"${at === 0 && ' open'}><summary><strong>${excerpt.nameOf(device)}</strong> <span class="muted">${size}</span></summary>
<div class="scroll" tabindex="0"><table><tr>${['Time', ...headings].map((text) => markup`<th>${text}`)}
${rows.slice(-ROWS_KEPT).map(row)}</table></div></details>\n`;
  });
}

export const lifecycleTables = (excerpt: Excerpt) =>
  tables(excerpt, 'lifecycle', ['Kind', 'Event', 'Component'], ({ lifecycle }) => [
    { cells: [lifecycle.kind, lifecycle.event, lifecycle.component] },
  ]);

export const logTables = (excerpt: Excerpt) =>
  tables(excerpt, 'log', ['Level', 'Tag', 'Message'], (batch) =>
    batch.lines.map((line) => ({
      cells: [line.priority, line.tag, line.message],
      time: excerpt.timeOfLine(batch, line),
      tone: LOG_TONES[line.priority],
    })),
  );

export const trafficTables = (excerpt: Excerpt) =>
  tables(excerpt, 'traffic', ['Peripheral', 'Kind', 'Message', 'Bytes'], ({ spec, entry }) => {
    if (!entry) return [];
    const { kind, summary, data } = entry;
    const tone = kind === 'failure' ? 'error' : kind === 'difference' ? 'warning' : undefined;
    return [{ cells: [spec, kind, summary, bytesText(data)], tone }];
  });
