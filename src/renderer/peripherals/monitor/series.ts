/** The numbers that can be plotted. Samples are added in place, and announced once for a batch. */
import { create } from 'zustand';
import type { TrafficEntry } from '@shared/peripherals/traffic';

const SAMPLES_KEPT = 30_000;
const MOST_SERIES = 32;

export interface Series {
  key: string;
  spec: string;
  name: string;
  /** Seconds on the hub's clock, in order. */
  times: number[];
  values: number[];
}

export const useSeries = create(() => ({
  all: [] as Series[],
  chosen: null as string | null,
  /** Goes up whenever samples have been added. */
  version: 0,
}));

const known = new Map<string, Series>();
let hasNewSeries = false;
let hasNewSamples = false;

export const seriesKey = (spec: string, name: string): string => `${spec}\n${name}`;

function start(spec: string, name: string): Series {
  if (known.size >= MOST_SERIES) {
    const stalest = [...known.values()].reduce((one, other) =>
      (other.times.at(-1) ?? 0) < (one.times.at(-1) ?? 0) ? other : one,
    );
    known.delete(stalest.key);
  }
  const series = { key: seriesKey(spec, name), spec, name, times: [], values: [] };
  known.set(series.key, series);
  hasNewSeries = true;
  return series;
}

export function addSample(spec: string, name: string, millis: number, value: number): void {
  if (!Number.isFinite(value)) return;
  const { times, values } = known.get(seriesKey(spec, name)) ?? start(spec, name);
  times.push(Math.max(millis / 1000, times.at(-1) ?? -Infinity));
  values.push(value);
  hasNewSamples = true;
  if (times.length <= SAMPLES_KEPT) return;
  for (const column of [times, values]) column.splice(0, SAMPLES_KEPT / 10);
}

export function publishSeries(): void {
  if (!hasNewSamples) return;
  useSeries.setState(({ all, version }) => ({
    all: hasNewSeries ? [...known.values()] : all,
    version: version + 1,
  }));
  hasNewSeries = hasNewSamples = false;
}

/** A series that still has samples stays the same object, so its chart stays too. */
export function replaceSamples(entries: TrafficEntry[]): void {
  for (const { times, values } of known.values()) times.length = values.length = 0;
  for (const { spec, time, sample } of entries)
    if (sample) addSample(spec, sample.series, time, sample.value);
  for (const [key, { times }] of known) if (times.length === 0) known.delete(key);
  hasNewSeries = hasNewSamples = true;
  publishSeries();
}

export function clearSeries(): void {
  known.clear();
  useSeries.setState({ all: [] });
}
