import { CircleCheck, X } from 'lucide-react';
import { openRecording } from '../playback/open-session';
import { IconButton } from '../ui/IconButton';
import { DOWNLOAD_LABEL, downloadRecording } from './download';
import { useRecorder } from './recorder-store';
import './recording.css';

const dismiss = () => useRecorder.setState({ saved: null });

export function SavedNotice() {
  const name = useRecorder((recorder) => recorder.saved);
  if (!name) return null;
  const open = () => {
    dismiss();
    void openRecording(name);
  };
  return (
    <div className="notice saved" role="status">
      <CircleCheck />
      <p>Saved {name}</p>
      <button onClick={open}>Open</button>
      <button onClick={() => downloadRecording(name)}>{DOWNLOAD_LABEL}</button>
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
