// How a long session opens and seeks, and what it takes to write and read one ten times as long.
import { execFileSync } from 'node:child_process';
import { copyFileSync, statSync, truncateSync } from 'node:fs';
import { build } from 'vite';
import { longSession } from './long-session.mjs';

/** The session's code by itself, which the probe loads. */
function buildLibrary() {
  return build({
    configFile: false,
    logLevel: 'warn',
    resolve: { tsconfigPaths: true },
    build: {
      ssr: 'src/main/lab/session/index.ts',
      outDir: 'out/bench',
      rolldownOptions: { output: { entryFileNames: 'session.mjs' } },
    },
  });
}

/** Each probe has a process of its own, so that none is warmed or burdened by another. */
const probe = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', 'bench/session-probe.mjs', ...args]));

export async function measureOpening() {
  await buildLibrary();
  // Written again in the many small chunks of a live recording, which is the harder case.
  const path = `${longSession()}.live`;
  probe('write', longSession(), path, '1');
  const { size } = statSync(path);
  const cutOff = `${path}.cut`;
  copyFileSync(path, cutOff);
  truncateSync(cutOff, size - 1);
  return { megabytes: size / 1e6, ...probe('open', path), cutOff: probe('open', cutOff) };
}

export async function measureSessionMemory() {
  await buildLibrary();
  const longer = `${longSession()}.longer`;
  return { writing: probe('write', longSession(), longer), reading: probe('read', longer) };
}
