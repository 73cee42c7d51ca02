import { useEffect, useState } from 'react';
import type { LogLine } from '@shared/device-protocol';
import { LOG_LINES_KEPT } from '@shared/lab-wire';
import { onLab, tell } from '../lab/connection';

export type NumberedLine = LogLine & { number: number };

/** A device's recent log. The lab sends it only while it is in use and the page is shown. */
export function useLog(device: number): NumberedLine[] {
  const [log, setLog] = useState<NumberedLine[]>([]);
  useEffect(() => {
    let count = 0;
    const stop = onLab('log', (event) => {
      if (event.device !== device) return;
      const lines = event.lines.map((line) => ({ ...line, number: count++ }));
      setLog((earlier) => (event.replace ? lines : earlier.concat(lines).slice(-LOG_LINES_KEPT)));
    });
    const watch = () => tell({ type: 'watchLog', device: document.hidden ? null : device });
    document.addEventListener('visibilitychange', watch);
    watch();
    return () => {
      stop();
      document.removeEventListener('visibilitychange', watch);
      tell({ type: 'watchLog', device: null });
    };
  }, [device]);
  return log;
}
