/** `dreamlab serve`: the lab in a browser. */
import { labHome } from '../lab/bench/home';
import { Lab } from '../lab/bench/Lab';
import { requireBuiltPage } from '../lab/bench/page-files';
import { InputError } from '../lab/InputError';
import { checkGivenFiles } from './given-files';
import { hostLab, listen } from './lab-server';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InputError(`"${text}" is not a port: give a number from 0 to 65535`);
}

export async function serveCommand(files: string[], options: { port?: string }): Promise<void> {
  const port = options.port === undefined ? undefined : parsePort(options.port);
  checkGivenFiles(files);
  requireBuiltPage();
  const server = await listen(port);
  const lab = await Lab.open(labHome(), (text) => console.error(`dreamlab: ${text}`));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => void lab.close().finally(() => process.exit()));
  console.log(`Dreamlab is at ${hostLab(server, lab)}`);
  await lab.openFiles(files);
}
