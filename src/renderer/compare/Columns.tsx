import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type CSSProperties } from 'react';
import type { Aspect, ComparedDevice, DeviceOutcome } from '@shared/compare/report';
import { seek, useCursor } from '../playback/session-store';
import { useComparison } from './comparison-store';
import { useRows, type Row } from './use-rows';

const USUAL_ROW_HEIGHT = 24;

const OUTCOMES: Record<DeviceOutcome, string> = {
  ok: 'ok',
  'not-installed': 'not installed',
  crashed: 'crashed',
  anr: 'not responding',
  unsupported: 'gap in Dreamlab',
};

const NOTES: Partial<Record<Aspect, string>> = {
  outcome: 'Refusals, crashes and missed steps.',
  views: 'The app’s texts and views after each step, without the decor.',
  lifecycle: 'Callbacks to the app’s components.',
  log: 'The app’s lines, each once for a step.',
  traffic: 'What the app asked of its peripherals, each once for a step.',
  frames: 'On a real clock these depend on this computer’s load.',
};

function Heading({ device, withOutcome }: { device?: ComparedDevice; withOutcome: boolean }) {
  return (
    <div role="columnheader">
      <strong>{device?.name}</strong>{' '}
      {withOutcome && device && (
        <span data-outcome={device.outcome}>{OUTCOMES[device.outcome]}</span>
      )}
    </div>
  );
}

function Cells({ row: { step, line }, canSeek }: { row: Row; canSeek: boolean }) {
  if (!line) {
    const title = step.step > 0 ? `Step ${step.step} · ${step.action}` : 'Before any step';
    return (
      <div role="rowheader" className="compare-step">
        {canSeek ? <button onClick={() => seek(step.time)}>{title}</button> : title}
      </div>
    );
  }
  return line.cells.map((fact, place) => (
    <div
      key={place}
      role="cell"
      className={fact ? 'filled' : step.columns[place] ? undefined : 'absent'}
      title={step.columns[place] ? undefined : 'It had no part in this step'}
      onClick={() => fact && seek(fact.time)}
    >
      {fact?.text}
      {fact && fact.count > 1 && <span className="muted"> ×{fact.count}</span>}
    </div>
  ));
}

/** One aspect, with a column for each device and equal lines side by side. */
export function Columns({ aspect }: { aspect: Aspect }) {
  const [differencesOnly, setDifferencesOnly] = useState(false);
  const { report, chosen } = useComparison();
  const table = useRows(aspect, differencesOnly);
  const rows = table?.rows ?? [];
  const cursor = useCursor();
  const viewport = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised on its results
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => viewport.current,
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 10,
  });

  const atCursor =
    cursor === null ? undefined : rows.findLast(({ step }) => step.time <= cursor)?.step.step;
  const wanted = atCursor ?? chosen?.step;
  const place = rows.findIndex(({ step }) => step.step === wanted);
  useEffect(() => {
    if (place >= 0) list.scrollToIndex(place, { align: 'start' });
  }, [list, place, chosen]);

  return (
    <>
      <header className="compare-note">
        <span className="muted">
          {NOTES[aspect]} {table?.omitted ? `The first ${table.omitted} steps are left out.` : ''}
        </span>
        <button
          className="quiet"
          aria-pressed={differencesOnly}
          onClick={() => setDifferencesOnly(!differencesOnly)}
        >
          Differences only
        </button>
      </header>
      <div
        className="compare-columns"
        ref={viewport}
        role="table"
        tabIndex={0}
        style={{ '--columns': table?.devices.length || 1 } as CSSProperties}
      >
        <div className="compare-row compare-heads" role="row">
          {table?.devices.map((id) => (
            <Heading
              key={id}
              device={report.devices.find((each) => each.id === id)}
              withOutcome={aspect === 'outcome'}
            />
          ))}
        </div>
        {table && rows.length === 0 && (
          <p className="panel-note">
            {differencesOnly ? 'No differences here.' : 'Nothing on any device.'}
          </p>
        )}
        <div className="compare-rows" role="rowgroup" style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ key, index, start }) => (
            <div
              key={key}
              ref={list.measureElement}
              role="row"
              className="compare-row"
              data-index={index}
              data-differs={rows[index].differs}
              data-current={rows[index].step.step === wanted}
              style={{ top: start }}
            >
              <Cells row={rows[index]} canSeek={cursor !== null} />
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
