// A long session of four dreaming devices, made once for all the benchmarks that want one.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Shorter sessions are for trying a benchmark out. */
export const MINUTES = Number(process.env.SESSION_MINUTES ?? 10);
const DEVICES = ['phone@18', 'phone@23', 'phone@28', 'phone@34'];

let made;

/** Gives the file's path. It is removed when the process ends. */
export function longSession() {
  if (made) return made;
  const folder = mkdtempSync(join(tmpdir(), 'dreamlab-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, 'long.dreamlab');
  execFileSync(
    process.execPath,
    [
      ...['bin/dreamlab.js', 'run', 'resources/samples/bouncer/app.apk', '--dream'],
      ...DEVICES.flatMap((device) => ['--device', device]),
      ...['--for', `${MINUTES * 60}s`, '--record', path],
    ],
    { stdio: ['ignore', 'ignore', 'inherit'] },
  );
  return (made = path);
}
