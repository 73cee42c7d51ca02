import { extname } from 'node:path';
import { EXPORT_FORMATS, type ExportFormat } from '@shared/session/export';
import { exportSession } from '../lab/export/export-session';
import { InputError } from '../lab/InputError';
import { printable } from '../lab/pages/markup';
import { parseDuration } from './duration';

interface Options {
  out: string;
  device?: string[];
  from?: string;
  to?: string;
}

/** With the statuses that shells give to a command which they end. */
const STOPPING_SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
const OTHER_EXTENSIONS: Record<string, ExportFormat> = { yml: 'yaml', htm: 'html' };
const BAR_WIDTH = 30;

function formatOf(path: string): ExportFormat {
  const extension = extname(path).slice(1).toLowerCase();
  const format = EXPORT_FORMATS.find((each) =>
    [extension, OTHER_EXTENSIONS[extension]].includes(each),
  );
  if (format) return format;
  throw new InputError(
    `Cannot export to ${path}: its name must end in .mp4, .html, .pcapng, .json (a trace) or .yaml (a flow)`,
  );
}

/** A bar on a terminal, and anywhere else a line every few seconds. */
function showProgress(): { show(fraction: number): void; clear(): void } {
  const { stderr } = process;
  const period = stderr.isTTY ? 100 : 3000;
  let shownAt = performance.now();
  return {
    show(fraction) {
      if (performance.now() - shownAt < period) return;
      shownAt = performance.now();
      const text = `Exporting ${String(Math.floor(fraction * 100)).padStart(3)}%`;
      const bar = '#'.repeat(fraction * BAR_WIDTH).padEnd(BAR_WIDTH, '.');
      stderr.write(stderr.isTTY ? `\r${text} [${bar}] Ctrl-C cancels` : `${text}\n`);
    },
    clear: () => stderr.isTTY && stderr.write('\r\u001b[K'),
  };
}

const sizeText = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export async function exportCommand(session: string, options: Options): Promise<void> {
  const { out, device: devices = [] } = options;
  const timeOf = (name: 'from' | 'to') =>
    options[name] === undefined ? undefined : parseDuration(options[name], `--${name}`);
  const choice = { format: formatOf(out), devices, from: timeOf('from'), to: timeOf('to') };
  const cancelling = new AbortController();
  for (const [signal, status] of Object.entries(STOPPING_SIGNALS))
    process.on(signal, () => cancelling.abort(status));
  const progress = showProgress();
  const exported = await exportSession(
    { ...choice, session, name: session, out },
    { signal: cancelling.signal, progress: progress.show },
  ).finally(progress.clear);
  if (!exported) {
    console.error('dreamlab: Cancelled. Nothing was written.');
    process.exitCode = cancelling.signal.reason as number;
    return;
  }
  for (const warning of exported.warnings) console.error(`dreamlab: ${printable(warning)}`);
  console.log(`Wrote ${out} (${sizeText(exported.size)})`);
}
