// How fast a long session replays, and whether a replay's memory grows with the session.
import { execFileSync, spawnSync } from 'node:child_process';
import { longSession, MINUTES } from './long-session.mjs';

const TELL_USAGE = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

function replay(path) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', TELL_USAGE, 'bin/dreamlab.js', 'replay', path, '--json'],
    { encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`The replay failed: ${stdout}${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr);
  return {
    seconds,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    frames: JSON.parse(stdout).runs.reduce((sum, run) => sum + run.framesChecked, 0),
  };
}

export function measureReplay() {
  const figures = replay(longSession());
  return { ...figures, speed: (MINUTES * 60) / figures.seconds };
}

/** One device that dreams without a break, since a restart would give its memory back. */
export function measureReplayMemory() {
  return [MINUTES, 10 * MINUTES].map((minutes) => {
    const path = `${longSession()}.${minutes}`;
    execFileSync(process.execPath, [
      ...['bin/dreamlab.js', 'run', 'resources/samples/bouncer/app.apk', '--dream'],
      ...['--device', 'phone@23', '--for', `${minutes * 60}s`, '--record', path],
    ]);
    return { minutes, ...replay(path) };
  });
}
