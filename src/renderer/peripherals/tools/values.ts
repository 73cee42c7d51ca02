/** The last bytes of each characteristic and endpoint. React hears of them in batches. */
import { create } from 'zustand';
import { readNumber, type NumberFormat } from '../bytes';
import { addSample, publishSeries, seriesKey, useSeries } from '../monitor/series';
import { hubTime } from '../monitor/traffic-store';
import { usePeripheralView } from '../peripheral-store';

const PUBLISH_MILLIS = 100;

/** A characteristic or a descriptor by its handle, or an endpoint by its address. */
export interface Place {
  spec: string;
  at: number;
}

interface Plotting {
  series: string;
  format: NumberFormat;
  offset: number;
}

const useValues = create<Record<string, Uint8Array | undefined>>(() => ({}));
const plottings = new Map<string, Plotting>();
let unpublished: Record<string, Uint8Array> | null = null;

const keyOf = ({ spec, at }: Place) => `${at} ${spec}`;

export function useValue(place: Place): Uint8Array | undefined {
  return useValues((values) => values[keyOf(place)]);
}

export function publishValues(): void {
  if (!unpublished) return;
  // Copies, as each is a view of a whole batch.
  const entries = Object.entries(unpublished).map(([key, value]) => [key, value.slice()] as const);
  unpublished = null;
  useValues.setState(Object.fromEntries(entries));
  publishSeries();
}

export function putValue(place: Place, value: Uint8Array, time = hubTime()): void {
  const key = keyOf(place);
  if (!unpublished) setTimeout(publishValues, PUBLISH_MILLIS);
  (unpublished ??= {})[key] = value;
  const plotting = plottings.get(key);
  if (plotting)
    addSample(
      place.spec,
      plotting.series,
      time,
      readNumber(value, plotting.format, plotting.offset),
    );
}

/** Plots a number in the bytes of a place, from its present value on. */
export function plotValue(place: Place, name: string, format: NumberFormat, offset: number): void {
  const series = `${name}, ${format} at ${offset}`;
  plottings.set(keyOf(place), { series, format, offset });
  const present = useValues.getState()[keyOf(place)];
  if (present) putValue(place, present);
  useSeries.setState({ chosen: seriesKey(place.spec, series) });
  usePeripheralView.setState({ isMonitorOpen: true });
}
