/** A session's records up to its cursor, for panels. */
import { useEffect, useState } from 'react';
import type { WindowNode } from '@shared/device-protocol';
import type { ListedType } from '@shared/session/playback-protocol';
import type { SessionRecord } from '@shared/session/records';
import { ask } from '../lab/connection';
import { usePlayback } from './session-store';

/** While a session plays, lists change no more often than this. */
const PLAYING_PAUSE = 100;

export interface RecordsWanted<Type extends ListedType> {
  of: Type;
  device?: number;
  most: number;
}

async function fetchRecords<Type extends ListedType>(
  wanted: RecordsWanted<Type>,
  to: number,
  after?: number,
): Promise<SessionRecord<Type>[]> {
  const records = await ask({ type: 'sessionRecords', ...wanted, to, after });
  return (records ?? []) as unknown[] as SessionRecord<Type>[];
}

/** Gives the last records before the cursor whenever they change, and a way to stop. */
export function followRecords<Type extends ListedType>(
  wanted: RecordsWanted<Type>,
  listener: (records: SessionRecord<Type>[]) => void,
): () => void {
  const { session } = usePlayback.getState();
  let held: SessionRecord<Type>[] = [];
  let heldTo: number | null = null;
  let isBusy = false;
  let isStopped = false;
  const isCurrent = () => !isStopped && session && usePlayback.getState().session === session;

  async function recordsAt(time: number): Promise<SessionRecord<Type>[]> {
    if (heldTo !== null && time > heldTo) {
      const later = await fetchRecords(wanted, time, heldTo);
      return later.length > 0 ? held.concat(later).slice(-wanted.most) : held;
    }
    if (heldTo !== null && (held.at(-1)?.time ?? -Infinity) <= time) return held;
    const isWhole = heldTo !== null && held.length < wanted.most;
    return isWhole ? held.filter((record) => record.time <= time) : fetchRecords(wanted, time);
  }

  async function catchUp(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    while (isCurrent() && heldTo !== usePlayback.getState().shown) {
      const { shown, isPlaying } = usePlayback.getState();
      const records = await recordsAt(shown);
      if (records !== held && isCurrent()) listener(records);
      [held, heldTo] = [records, shown];
      if (isPlaying) await new Promise((resume) => setTimeout(resume, PLAYING_PAUSE));
    }
    isBusy = false;
  }

  const stop = usePlayback.subscribe(() => void catchUp());
  void catchUp();
  return () => {
    isStopped = true;
    stop();
  };
}

/** The last `most` records of a type at the cursor. The live bench has none. */
export function useRecords<Type extends ListedType>({
  of,
  device,
  most,
}: RecordsWanted<Type>): SessionRecord<Type>[] {
  const session = usePlayback((playback) => playback.session);
  const [records, setRecords] = useState<SessionRecord<Type>[]>([]);
  useEffect(() => {
    const stop = followRecords({ of, device, most }, setRecords);
    return () => {
      stop();
      setRecords([]);
    };
  }, [of, device, most, session]);
  return records;
}

/** A device's windows: as they are now, or as they were last recorded before the cursor. */
export async function viewsOf(device: number): Promise<WindowNode[] | null> {
  const { session, shown } = usePlayback.getState();
  if (!session) return ask({ type: 'inspect', device });
  const [last] = await fetchRecords({ of: 'views', device, most: 1 }, shown);
  return last?.windows ?? null;
}
