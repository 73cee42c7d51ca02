import { isSessionName } from '@shared/session/playback-protocol';
import { showError } from '../notices/notice-store';
import { addPeripheralFiles, isPeripheralFile } from '../peripherals/files';
import { closeSession, openSessionFile } from '../playback/open-session';
import { isRecorded } from '../playback/session-store';
import { installFiles } from './install-files';

/** Takes what the user dropped or chose: APKs, peripheral files and a recording. */
export function openFiles(files: File[]): void {
  const [session, ...surplus] = files.filter(({ name }) => isSessionName(name));
  const others = files.filter(({ name }) => !isSessionName(name));
  if (session) void openSessionFile(session);
  // The others go to the live bench, where the user will want to see them.
  else if (others.length > 0 && isRecorded()) closeSession();
  if (surplus.length > 0) showError(`A window shows one recording at a time: ${session.name}`);
  void addPeripheralFiles(others.filter(isPeripheralFile));
  void installFiles(others.filter((file) => !isPeripheralFile(file)));
}
