/** Finds a program that can be the hidden renderer. */
import { accessSync, constants, statSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { hasDisplay, installedElectron } from '../electron-binary';

export interface Browser {
  path: string;
  isElectron: boolean;
}

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string): string[] {
  const name = process.platform === 'win32' ? `${command}.exe` : command;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, name));
}

function usualPlaces(): string[] {
  const { HOME = '', LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': olderPrograms } = process.env;
  if (process.platform === 'darwin')
    return ['/Applications', join(HOME, 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) =>
        join(folder, `${name}.app/Contents/MacOS`, name),
      ),
    );
  if (process.platform === 'win32')
    return [PROGRAMFILES, olderPrograms, LOCALAPPDATA].flatMap((folder) =>
      folder
        ? [
            'Google/Chrome/Application/chrome.exe',
            'Chromium/Application/chrome.exe',
            'Microsoft/Edge/Application/msedge.exe',
          ].map((name) => join(folder, name))
        : [],
    );
  return ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge', '/snap/bin/chromium'];
}

function electronPath(): string | null {
  try {
    return installedElectron();
  } catch {
    return null;
  }
}

/** Gives why there is none, where there is none. */
export function findBrowser(): Browser | string {
  const named = process.env.DREAMLAB_BROWSER;
  const candidates = named
    ? [named, ...onPath(named)]
    : [...COMMANDS.flatMap(onPath), ...usualPlaces(), electronPath() ?? ''];
  const path = candidates.find(isProgram);
  if (!path)
    return named
      ? `DREAMLAB_BROWSER names ${named}, which is not a program`
      : 'No Electron, Chrome, Chromium or Edge was found';
  const isElectron = /^electron/i.test(basename(path)) || path === electronPath();
  return isElectron && !hasDisplay()
    ? 'Electron needs a display, and there is none'
    : { path, isElectron };
}
