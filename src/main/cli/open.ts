/** `dreamlab [FILE]...`: the desktop app, or the same lab in a browser where that cannot start. */
import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { projectFile } from '@apk/project-files';
import { OPENED_LINE } from '../desktop/opened-line';
import { requireBuiltPage } from '../lab/bench/page-files';
import { ElectronUnavailable, findElectron, hasDisplay } from '../lab/electron-binary';
import { checkGivenFiles } from './given-files';

const LONGEST_START = 45_000;

/** The line of Electron's output that best says why it died, without Chromium's log prefix. */
function lastWords(output: string): string {
  const lines = output.split('\n').filter((line) => line.trim());
  const telling = lines.find((line) => /FATAL|display|shared libraries/i.test(line));
  return (telling ?? lines.at(-1) ?? '')
    .replace(/^\[[^\]]*\]/, '')
    .trim()
    .slice(0, 240);
}

/** Gives the app's exit status. Throws if it ends badly before its window has opened. */
function runElectron(binary: string, files: string[]): Promise<number> {
  // Chromium refuses to run its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const app = spawn(binary, [...flags, projectFile('.'), ...files.map((path) => resolve(path))], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  let hasOpened = false;
  let isInterrupted = false;
  let output = '';
  let errors = '';
  const interrupt = () => {
    isInterrupted = true;
    app.kill();
  };
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, interrupt);
  const timer = setTimeout(() => {
    errors = `it opened no window in ${LONGEST_START / 1000} s`;
    app.kill('SIGKILL');
  }, LONGEST_START);
  app.stdout.on('data', (chunk: Buffer) => {
    if (hasOpened) return void process.stdout.write(chunk);
    hasOpened = (output += chunk).includes(OPENED_LINE);
    if (!hasOpened) return;
    clearTimeout(timer);
    process.stdout.write(output);
  });
  app.stderr.on('data', (chunk: Buffer) =>
    hasOpened ? process.stderr.write(chunk) : (errors += chunk),
  );

  return new Promise<number>((done, reject) => {
    app.once('error', ({ message }) => reject(new ElectronUnavailable(message)));
    app.once('close', (status, signal) => {
      if (hasOpened || isInterrupted) return done(status ?? 1);
      const cause = lastWords(errors) || (signal ?? `status ${status}`);
      reject(new ElectronUnavailable(`Electron stopped (${cause})`));
    });
  }).finally(() => {
    clearTimeout(timer);
    for (const signal of signals) process.off(signal, interrupt);
  });
}

export async function openCommand(files: string[]): Promise<void> {
  checkGivenFiles(files);
  requireBuiltPage();
  try {
    if (!hasDisplay()) throw new ElectronUnavailable('there is no display');
    process.exitCode = await runElectron(await findElectron(), files);
  } catch (error) {
    if (!(error instanceof ElectronUnavailable)) throw error;
    console.error(`dreamlab: the desktop app cannot start, so use a browser: ${error.message}`);
    await (await import('./serve')).serveCommand(files, {});
  }
}
