import { isSessionName } from '@shared/session/playback-protocol';
import { openApk, readUserFile } from '../lab/files';
import { openSession } from '../lab/session';

/** Throws for a file that a window could not open, before one is started for it. */
export function checkGivenFiles(paths: string[]): void {
  for (const path of paths) {
    if (isSessionName(path)) openSession(path).close();
    else openApk(path, readUserFile(path));
  }
}
