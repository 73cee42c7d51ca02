import { useEffect, useState } from 'react';
import type { DeviceReplay } from '@shared/session/replay-protocol';
import { ask, onLab, tell } from '../lab/connection';
import { seek } from '../playback/session-store';
import { Modal } from '../ui/Modal';
import './replay.css';
import { ReplayResult } from './ReplayResult';

/** Replays the open session for as long as it is shown. */
export function ReplayDialog({ onClose }: { onClose(): void }) {
  const [share, setShare] = useState(0);
  const [results, setResults] = useState<DeviceReplay[] | 'stopped' | null>(null);

  useEffect(() => {
    let isShown = true;
    const stopListening = onLab('replayProgress', (event) => setShare(event.share));
    void ask({ type: 'replaySession' }).then((reply) => isShown && setResults(reply ?? 'stopped'));
    return () => {
      isShown = false;
      stopListening();
      tell({ type: 'cancelReplay' });
    };
  }, []);

  function show(time: number) {
    seek(time);
    onClose();
  }

  return (
    <Modal title="Replay" onClose={onClose}>
      <div className="replay" role="status">
        {results === null && (
          <p className="muted">
            Running each device again with no hardware, and checking each frame.
          </p>
        )}
        {results === 'stopped' && <p>The replay could not be finished.</p>}
        {Array.isArray(results) && (
          <ul>
            {results.map((result) => (
              <ReplayResult key={result.id} result={result} onShow={show} />
            ))}
          </ul>
        )}
      </div>
      <footer className="replay-footer">
        {results === null && <progress aria-label="Replay progress" value={share} />}
        <button data-first onClick={onClose}>
          {results === null ? 'Cancel' : 'Close'}
        </button>
      </footer>
    </Modal>
  );
}
