/** The lab's recordings, as both fronts give them out for saving elsewhere. */
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { DOWNLOAD_PATH } from '@shared/session/recorder-protocol';
import { sessionsFolder } from '../session/sessions-folder';

const SESSION_NAME = /^[^/\\:]+\.dreamlab$/i;

/** Gives null for any path but that of a file in the sessions folder. */
export async function openDownload(home: string, path: string) {
  if (!path.startsWith(DOWNLOAD_PATH)) return null;
  try {
    const name = decodeURIComponent(path.slice(DOWNLOAD_PATH.length));
    if (!SESSION_NAME.test(name)) return null;
    const file = await open(join(sessionsFolder(home), name));
    const headers = {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    };
    return { stream: file.createReadStream(), headers };
  } catch {
    return null;
  }
}
