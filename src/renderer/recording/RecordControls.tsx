import { Circle, History, Square } from 'lucide-react';
import { useEffect, useState } from 'react';
import { IconButton } from '../ui/IconButton';
import { askRecorder, useRecorder } from './recorder-store';
import './recording.css';

function Elapsed({ since }: { since: number }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.floor((now - since) / 1000));
  return (
    <span aria-hidden>
      {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
    </span>
  );
}

export function RecordControls() {
  const recording = useRecorder((recorder) => recorder.recording);
  return (
    <div className="toolbar-group" role="group" aria-label="Recording">
      <button
        className={recording ? 'record-button recording' : 'record-button'}
        aria-label={recording ? 'Stop recording' : 'Record'}
        title={recording ? `Stop recording ${recording.name}` : 'Record every device to a file'}
        onClick={() => void askRecorder({ type: recording ? 'stopRecording' : 'startRecording' })}
      >
        {recording ? <Square /> : <Circle />}
        {recording ? <Elapsed since={recording.startedAt} /> : 'Record'}
      </button>
      <IconButton
        icon={History}
        label="Save the last minute"
        onClick={() => void askRecorder({ type: 'saveLastMinute' })}
      />
    </div>
  );
}
