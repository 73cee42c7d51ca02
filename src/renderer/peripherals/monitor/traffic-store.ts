/** The latest traffic. The lab sends it in batches, so nothing that follows this runs more often. */
import { create } from 'zustand';
import { TRAFFIC_KEPT, type TrafficEntry } from '@shared/peripherals/traffic';
import { onLab, tell } from '../../lab/connection';
import { addSample, clearSeries, publishSeries, replaceSamples } from './series';

const BYTES_KEPT = 1 << 22;
const DIFFERENCES_KEPT = 500;

/** `lost` counts the entries that were dropped before these. */
type Listener = (entries: TrafficEntry[], lost: number) => void;

export const useTraffic = create(() => ({
  entries: [] as TrafficEntry[],
  /** Kept apart, so that busy traffic does not push them out. */
  differences: [] as TrafficEntry[],
}));

const listeners = new Set<Listener>();
let lastNumber = 0;
let clockOffset = 0;

/** Hears each entry once. Gives a way to stop. */
export function onTraffic(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The time on the hub's clock, to within a batch while there is traffic. */
export const hubTime = (): number => performance.now() + clockOffset;

function newest(entries: TrafficEntry[]): TrafficEntry[] {
  const earliest = Math.max(0, entries.length - TRAFFIC_KEPT);
  let start = entries.length;
  for (let bytes = 0; start > earliest && bytes < BYTES_KEPT;)
    bytes += entries[--start].data?.length ?? 0;
  return entries.slice(start);
}

function receive(batch: TrafficEntry[], replace: boolean): void {
  const fresh = batch.filter(({ number }) => number > lastNumber);
  const last = fresh.at(-1);
  const lost = last && lastNumber > 0 ? fresh[0].number - lastNumber - 1 : 0;
  useTraffic.setState(({ entries, differences }) => {
    const found = fresh.filter(({ kind }) => kind === 'difference');
    return {
      entries: newest(replace ? batch : entries.concat(batch)),
      differences: found.length ? differences.concat(found).slice(-DIFFERENCES_KEPT) : differences,
    };
  });
  if (!last) return;
  lastNumber = last.number;
  clockOffset = last.time - performance.now();
  for (const { spec, time, sample } of fresh)
    if (sample) addSample(spec, sample.series, time, sample.value);
  for (const listener of listeners) listener(fresh, lost);
  publishSeries();
}

/** Has the lab send traffic while the page is shown. Gives a way to stop. */
export function watchTraffic(): () => void {
  const stop = onLab('traffic', ({ entries, replace }) => receive(entries, replace));
  const watch = () => tell({ type: 'watchTraffic', watching: !document.hidden });
  document.addEventListener('visibilitychange', watch);
  watch();
  return () => {
    stop();
    document.removeEventListener('visibilitychange', watch);
    tell({ type: 'watchTraffic', watching: false });
  };
}

/** Shows a session's entries in the place of the lab's. */
export function replaceTraffic(entries: TrafficEntry[]): void {
  lastNumber = 0;
  const differences = entries.filter(({ kind }) => kind === 'difference');
  useTraffic.setState({ entries, differences });
  replaceSamples(entries);
}

export function clearTraffic(): void {
  tell({ type: 'clearTraffic' });
  useTraffic.setState({ entries: [], differences: [] });
  clearSeries();
}
