import { DOWNLOAD_PATH } from '@shared/session/recorder-protocol';

/** A browser downloads the recording, and the desktop app asks where to save it. */
export function downloadRecording(name: string): void {
  const href = `${DOWNLOAD_PATH}${encodeURIComponent(name)}${location.search}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

export const DOWNLOAD_LABEL = window.dreamlab ? 'Save as…' : 'Download';
