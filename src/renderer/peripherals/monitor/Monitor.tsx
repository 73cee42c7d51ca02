import { ChevronDown, ChevronUp, Download, Eraser, Pause } from 'lucide-react';
import { lazy, Suspense, useEffect, useState } from 'react';
import { toHex } from '@shared/nfc/bytes';
import type { TrafficEntry } from '@shared/peripherals/traffic';
import { useIsRecorded, usePlayback } from '../../playback/session-store';
import { IconButton } from '../../ui/IconButton';
import { saveFile } from '../../ui/save-file';
import { useInspected, usePeripheralView } from '../peripheral-store';
import '../peripherals.css';
import './monitor.css';
import { useSeries } from './series';
import { clearTraffic, useTraffic } from './traffic-store';
import { TrafficList } from './TrafficList';

const Plot = lazy(() => import('./Plot'));

const BYTES_SEARCHED = 32;
const searchedTexts = new WeakMap<TrafficEntry, string>();

type Kept = ReturnType<typeof useTraffic.getState>;

function save(entries: TrafficEntry[]): void {
  const lines = entries.map(
    ({ time, spec, device, kind, summary, data }) =>
      `${JSON.stringify({ time, spec, device, kind, summary, hex: data && toHex(data) })}\n`,
  );
  saveFile('traffic', 'jsonl', new Blob(lines, { type: 'application/jsonl' }));
}

/** Worked out once for an entry, and not again with every batch. */
function searchedText(entry: TrafficEntry): string {
  const { summary, data } = entry;
  const text =
    searchedTexts.get(entry) ??
    `${summary.toUpperCase()}\n${toHex(data?.subarray(0, BYTES_SEARCHED) ?? [], ' ')}`;
  searchedTexts.set(entry, text);
  return text;
}

export function Traffic({ spec }: { spec: string | undefined }) {
  const showsOnlyDifferences = usePeripheralView((view) => view.showsOnlyDifferences);
  const isLive = !useIsRecorded();
  const [frozen, setFrozen] = useState<Kept | null>(null);
  const [filter, setFilter] = useState('');
  const source = useTraffic(
    (live) => (frozen ?? live)[showsOnlyDifferences ? 'differences' : 'entries'],
  );
  // A list that is held follows a session's cursor again once that moves.
  useEffect(() => usePlayback.subscribe(() => setFrozen(null)), []);
  const wanted = filter.trim().toUpperCase();
  const entries = source.filter(
    (entry) => (!spec || entry.spec === spec) && (!wanted || searchedText(entry).includes(wanted)),
  );
  const clear = () => {
    setFrozen(null);
    clearTraffic();
  };
  return (
    <section className="traffic" aria-label="Traffic">
      <header className="monitor-row">
        {isLive && (
          <IconButton
            icon={ChevronDown}
            label="Hide the traffic"
            onClick={() => usePeripheralView.setState({ isMonitorOpen: false })}
          />
        )}
        <h2>Traffic</h2>
        <span className="hint spacer">{entries.length.toLocaleString('en')}</span>
        <input
          className="small"
          type="search"
          size={14}
          placeholder="Text or hex"
          aria-label="Filter the traffic"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <button
          className="quiet small"
          title="Only where a follower’s writes differed"
          aria-pressed={showsOnlyDifferences}
          onClick={() =>
            usePeripheralView.setState({ showsOnlyDifferences: !showsOnlyDifferences })
          }
        >
          Differences
        </button>
        <IconButton
          icon={Pause}
          label="Hold the list still"
          aria-pressed={frozen !== null}
          onClick={() => setFrozen(frozen ? null : useTraffic.getState())}
        />
        <IconButton
          icon={Download}
          label="Save the traffic"
          disabled={entries.length === 0}
          onClick={() => save(entries)}
        />
        {isLive && <IconButton icon={Eraser} label="Clear the traffic" onClick={clear} />}
      </header>
      {entries.length > 0 ? (
        <TrafficList
          entries={entries}
          namesPeripherals={!spec}
          onLeaveEnd={() => setFrozen(frozen ?? useTraffic.getState())}
          isHeld={frozen !== null}
        />
      ) : (
        <p className="panel-note">
          {wanted
            ? 'Nothing matches.'
            : showsOnlyDifferences
              ? 'No follower has differed from its driver.'
              : 'What passes between devices and peripherals shows here.'}
        </p>
      )}
    </section>
  );
}

/** The traffic and the plot, under the bench: of the peripheral in the panel, or else of all. */
export default function Monitor() {
  const spec = useInspected()?.spec;
  const isOpen = usePeripheralView((view) => view.isMonitorOpen);
  const series = useSeries(({ all }) => all).filter((each) => !spec || each.spec === spec);
  if (!isOpen) {
    return (
      <div className="monitor-row monitor-closed">
        <IconButton
          icon={ChevronUp}
          label="Show the traffic"
          onClick={() => usePeripheralView.setState({ isMonitorOpen: true })}
        />
        <h2>Traffic</h2>
      </div>
    );
  }
  return (
    <div className="peripheral-monitor">
      <Traffic spec={spec} />
      <Suspense>{series.length > 0 && <Plot choices={series} namesPeripherals={!spec} />}</Suspense>
    </div>
  );
}
