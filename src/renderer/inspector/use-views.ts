import { useEffect, useState } from 'react';
import { viewRows, type ViewRow } from '@shared/inspection/view-rows';
import type { DeviceState } from '@shared/lab-protocol';
import { usePlayback } from '../playback/session-store';
import { viewsOf } from '../playback/use-records';
import { followPaints } from '../screen-comparison/follow-paints';

const PAUSE = 400;
const NONE: ViewRow[] = [];

/** A device's views, read again when its screen changes or a session's cursor moves. */
export function useViews(device: DeviceState | undefined): ViewRow[] {
  const id = device && device.phase !== 'stopped' && device.phase !== 'starting' ? device.id : null;
  const [read, setRead] = useState({ id, rows: NONE });
  useEffect(() => {
    if (id === null) return;
    const reading = { isBusy: false, isStale: false, isStopped: false, last: '' };
    const refresh = async () => {
      reading.isStale = true;
      if (reading.isBusy) return;
      reading.isBusy = true;
      while (reading.isStale && !reading.isStopped) {
        reading.isStale = false;
        const windows = (await viewsOf(id)) ?? [];
        // An animation paints all the time, with the same views.
        const text = JSON.stringify(windows);
        if (text !== reading.last && !reading.isStopped) setRead({ id, rows: viewRows(windows) });
        reading.last = text;
      }
      reading.isBusy = false;
    };
    const stops = [
      followPaints([id], PAUSE, () => void refresh()),
      usePlayback.subscribe((now, before) => {
        const hasMoved = now.shown !== before.shown || now.isPlaying !== before.isPlaying;
        if (hasMoved && !now.isPlaying) void refresh();
      }),
    ];
    return () => {
      reading.isStopped = true;
      for (const stop of stops) stop();
    };
  }, [id]);
  return read.id === id ? read.rows : NONE;
}
