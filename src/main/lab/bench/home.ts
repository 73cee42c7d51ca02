import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where the user's bench is kept. The desktop app and `serve` share it. */
export function labHome(): string {
  const { DREAMLAB_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (DREAMLAB_HOME) return resolve(DREAMLAB_HOME);
  if (process.platform === 'win32')
    return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Dreamlab');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'Dreamlab');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Dreamlab');
}
