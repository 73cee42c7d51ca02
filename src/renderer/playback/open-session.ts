/** The ways into a session, and the way out. The lab answers each with a `session` event. */
import { create } from 'zustand';
import { UPLOAD_PART_BYTES } from '@shared/session/playback-protocol';
import { ask, tell } from '../lab/connection';
import { showError } from '../notices/notice-store';

/** The file that is on its way to the lab. */
export const useUpload = create<{ name: string; fraction: number } | null>(() => null);

let lastUpload = 0;

/** Takes a name from the lab's list of recordings. */
export function openRecording(name: string): void {
  tell({ type: 'openRecording', name });
}

export function closeSession(): void {
  tell({ type: 'closeSession' });
}

async function send(file: File, isWanted: () => boolean): Promise<void> {
  const { name, size } = file;
  if (!(await ask({ type: 'beginUpload', name }))) return;
  for (let sent = 0; sent < size; sent += UPLOAD_PART_BYTES) {
    const slice = file.slice(sent, sent + UPLOAD_PART_BYTES);
    const part = await slice.arrayBuffer().catch(() => null);
    if (!isWanted()) return;
    if (!part) return showError(`Cannot read ${name}: it is a folder, or it has changed or gone`);
    if (sent > 0) useUpload.setState({ name, fraction: sent / size }, true);
    if (!(await ask({ type: 'uploadPart', bytes: new Uint8Array(part) }))) return;
  }
  if (isWanted()) await ask({ type: 'openUpload' });
}

/** A file that is opened later takes the place of one that is still being sent. */
export async function openSessionFile(file: File): Promise<void> {
  const number = ++lastUpload;
  await send(file, () => number === lastUpload);
  if (number === lastUpload) useUpload.setState(null, true);
}
