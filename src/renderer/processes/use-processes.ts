import { useEffect, useState } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import type { ProcessList } from '@shared/process-protocol';
import { ask } from '../lab/connection';

const INTERVAL = 300;

/** A device's processes, read again for as long as they are shown. Null until the first answer. */
export function useProcesses({ id }: DeviceState): ProcessList | null {
  const [list, setList] = useState<ProcessList | null>(null);
  useEffect(() => {
    let isShown = true;
    let timer: number | undefined;
    let last = '';
    const read = async () => {
      const answer = document.hidden ? null : await ask({ type: 'processes', device: id });
      if (!isShown) return;
      if (answer && JSON.stringify(answer) !== last) {
        last = JSON.stringify(answer);
        setList(answer);
      }
      timer = window.setTimeout(() => void read(), INTERVAL);
    };
    void read();
    return () => {
      isShown = false;
      clearTimeout(timer);
    };
  }, [id]);
  return list;
}
