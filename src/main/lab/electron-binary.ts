/** Finds Electron's executable. The `electron` package downloads it on first use. */
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { projectFile } from '@apk/project-files';

/** The message completes "The desktop app cannot start: …". */
export class ElectronUnavailable extends Error {}

/** How long a download may bring nothing: before its first byte, and after. */
const PATIENCE = { atFirst: 6000, later: 30_000 };

function packageFolder(): string {
  try {
    return dirname(createRequire(projectFile('package.json')).resolve('electron/package.json'));
  } catch {
    throw new ElectronUnavailable('the electron package is not installed');
  }
}

function installedBinary(folder: string): string | null {
  const pointer = join(folder, 'path.txt');
  const path = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8').trim());
  return path && existsSync(path) ? path : null;
}

function bytesIn(folder: string): number {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).reduce(
      (sum, name) => sum + statSync(join(folder, name)).size,
      0,
    );
  } catch {
    return 0;
  }
}

/**
 * Runs the package's own installer, which has no time limit. A slow line is told from a dead one by
 * whether its files grow.
 */
async function download(folder: string): Promise<void> {
  const work = mkdtempSync(join(tmpdir(), 'dreamlab-electron-'));
  const installer = spawn(process.execPath, [join(folder, 'install.js')], {
    stdio: 'ignore',
    env: { ...process.env, TMPDIR: work, TEMP: work, TMP: work },
  });
  const measure = () => bytesIn(work) + bytesIn(join(folder, 'dist'));
  let size = measure();
  let deadline = Date.now() + PATIENCE.atFirst;
  let hasBegun = false;
  const watch = setInterval(() => {
    const earlier = size;
    size = measure();
    // An empty folder has a size too.
    if (Math.abs(size - earlier) > 16_384) {
      if (!hasBegun) console.log('Downloading Electron, this once…');
      hasBegun = true;
      deadline = Date.now() + PATIENCE.later;
    }
    if (Date.now() > deadline) installer.kill();
  }, 1000);
  await new Promise((resolve) => installer.once('exit', resolve).once('error', resolve));
  clearInterval(watch);
  rmSync(work, { recursive: true, force: true });
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['darwin', 'win32'].includes(process.platform) || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Null where it has yet to be downloaded. */
export function installedElectron(): string | null {
  const named = process.env.ELECTRON_EXEC_PATH;
  if (named && existsSync(named)) return named;
  if (named) throw new ElectronUnavailable(`ELECTRON_EXEC_PATH names ${named}, which is not there`);
  return installedBinary(packageFolder());
}

export async function findElectron(): Promise<string> {
  if (!installedElectron()) await download(packageFolder());
  const path = installedElectron();
  if (!path) throw new ElectronUnavailable("Electron's binary could not be downloaded");
  return path;
}
