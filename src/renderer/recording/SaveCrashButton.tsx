import { useIsRecorded } from '../playback/session-store';
import { askRecorder } from './recorder-store';

export function SaveCrashButton({ device }: { device: number }) {
  if (useIsRecorded()) return null;
  return (
    <button
      title="Save a session that starts a minute before this happened"
      onClick={() => void askRecorder({ type: 'saveLastMinute', crashOn: device })}
    >
      Save session
    </button>
  );
}
