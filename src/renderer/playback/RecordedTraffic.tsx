import { lazy, Suspense, useEffect } from 'react';
import { TRAFFIC_KEPT, type TrafficEntry } from '@shared/peripherals/traffic';
import type { OpenedSession } from '@shared/session/playback-protocol';
import type { SessionRecord } from '@shared/session/records';
import { Traffic } from '../peripherals/monitor/Monitor';
import { useSeries } from '../peripherals/monitor/series';
import { replaceTraffic } from '../peripherals/monitor/traffic-store';
import './playback.css';
import { followRecords } from './use-records';

const Plot = lazy(() => import('../peripherals/monitor/Plot'));

function follow({ start, devices }: OpenedSession): () => void {
  const entries = new WeakMap<SessionRecord, TrafficEntry>();
  // Each device may have had its own copy of a peripheral, with its own readings.
  const entryOf = (record: SessionRecord<'traffic'>): TrafficEntry | [] => {
    const { entry, time, device } = record;
    if (!entry || time < start) return [];
    const { sample } = entry;
    const owner = devices.find(({ id }) => id === device)?.name;
    const shown = entries.get(record) ?? {
      ...entry,
      time: time - start,
      sample: sample && { ...sample, series: `${sample.series} · ${owner}` },
    };
    entries.set(record, shown);
    return shown;
  };
  replaceTraffic([]);
  const stop = followRecords({ of: 'traffic', most: TRAFFIC_KEPT }, (records) =>
    replaceTraffic(records.flatMap(entryOf)),
  );
  return () => {
    stop();
    replaceTraffic([]);
  };
}

/** The traffic and its plot up to the cursor. They are in the panel, as the timeline has their place. */
export default function RecordedTraffic({ session }: { session: OpenedSession }) {
  const series = useSeries(({ all }) => all);
  useEffect(() => follow(session), [session]);
  return (
    <div className="recorded-traffic">
      <Suspense>{series.length > 0 && <Plot choices={series} namesPeripherals={false} />}</Suspense>
      <Traffic spec={undefined} />
    </div>
  );
}
