/** Electron's entry: one window on the lab. */
import { join, resolve } from 'node:path';
import { app } from 'electron';
import { installMenu } from './desktop/menu';
import { OPENED_LINE } from './desktop/opened-line';
import { openWindow, registerPageScheme } from './desktop/window';
import { labHome } from './lab/bench/home';
import { Lab } from './lab/bench/Lab';

/** Under a plain Electron, the first argument is the app's own folder. */
const files = process.argv
  .slice(1)
  .filter((argument) => !argument.startsWith('-'))
  .slice(process.defaultApp ? 1 : 0)
  .map((path) => resolve(path));

function saveBeforeQuitting(lab: Lab): void {
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void lab.close().finally(() => app.exit());
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => app.quit());
}

async function start(): Promise<void> {
  const opening = Lab.open(labHome(), (text) => console.error(`dreamlab: ${text}`));
  const open = (paths: string[]) => void opening.then((lab) => lab.openFiles(paths));
  open(files);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => open((data as Handover).apks));

  const [lab] = await Promise.all([opening, app.whenReady()]);
  saveBeforeQuitting(lab);
  installMenu(lab);
  const window = await openWindow(lab);
  app.on('second-instance', () => (window.isMinimized() ? window.restore() : window.focus()));
  console.log(OPENED_LINE);
}

/** What a second start hands to the app that is already open. */
type Handover = { apks: string[] };

app.setPath('userData', join(labHome(), 'electron'));
if (app.requestSingleInstanceLock({ apks: files } satisfies Handover)) {
  registerPageScheme();
  start().catch((error: unknown) => {
    console.error(String(error));
    app.exit(1);
  });
} else {
  console.log(`${OPENED_LINE} It was already running.`);
  app.quit();
}
