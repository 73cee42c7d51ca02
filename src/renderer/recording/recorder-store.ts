/** Whether the lab is recording, and the file that this window last had it save. */
import { create } from 'zustand';
import type { RecorderRequest, RecordingState } from '@shared/session/recorder-protocol';
import { ask, onLab } from '../lab/connection';

export const useRecorder = create(() => ({
  recording: null as RecordingState | null,
  saved: null as string | null,
  isBusy: false,
}));

export function followRecorder(): void {
  onLab('recorder', ({ recording }) => useRecorder.setState({ recording }));
  onLab('session', ({ session }) => session && useRecorder.setState({ saved: null }));
}

export async function askRecorder(request: RecorderRequest): Promise<void> {
  if (useRecorder.getState().isBusy) return;
  useRecorder.setState({ isBusy: true, saved: null });
  const name = await ask(request);
  useRecorder.setState({ isBusy: false, saved: request.type === 'startRecording' ? null : name });
}
