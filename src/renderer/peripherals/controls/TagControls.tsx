import { useEffect, useState } from 'react';
import type { TagContents } from '@shared/peripherals/nfc';
import { hexDump } from '../bytes';
import { onTraffic } from '../monitor/traffic-store';
import type { PeripheralProps } from '../peripheral-store';
import { control } from '../requests';

/** The widest row of memory that fits the panel. */
const WIDEST_ROW = 8;

function useContents(spec: string): TagContents | null {
  const [contents, setContents] = useState<TagContents | null>(null);
  useEffect(() => {
    const read = () =>
      void control(spec, { type: 'read' }).then((read) => setContents(read as TagContents | null));
    read();
    // An app may have written to it.
    return onTraffic((entries) => {
      if (entries.some((entry) => entry.spec === spec && entry.kind === 'request')) read();
    });
  }, [spec]);
  return contents;
}

export function TagControls({ peripheral: { spec, devices } }: PeripheralProps) {
  const contents = useContents(spec);
  if (!contents) return null;
  const { records, memory, blockSize } = contents;
  return (
    <>
      <button
        disabled={devices.length === 0}
        title="Lift it and put it back"
        onClick={() => void control(spec, { type: 'tap' })}
      >
        Tap again
      </button>
      {records?.length ? (
        <ul className="tag-records" aria-label="NDEF records">
          {records.map((record, index) => (
            <li key={index}>{record}</li>
          ))}
        </ul>
      ) : (
        <p className="hint">
          {records ? 'It has no NDEF records.' : 'It is not formatted for NDEF.'}
        </p>
      )}
      <details>
        <summary>Memory, {memory.length} bytes</summary>
        <pre className="dump" tabIndex={0}>
          {hexDump(memory, blockSize === 4 ? blockSize : WIDEST_ROW)}
        </pre>
      </details>
    </>
  );
}
