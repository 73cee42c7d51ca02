// The wall time of a whole `dreamlab run`, beside that of Node doing nothing.
import { execFileSync } from 'node:child_process';
import { median } from './statistics.mjs';

export const API_DEMOS = 'node_modules/android-apidemos/bin/ApiDemos-debug.apk';
const RUNS = 9;

function seconds(args) {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return (performance.now() - start) / 1000;
}

/** The first run after a build also writes V8's code cache, so it is given apart. */
export function measureStartUp() {
  const command = ['bin/dreamlab.js', 'run', API_DEMOS, '--device', 'phone@19'];
  const typical = (args) => median(Array.from({ length: RUNS }, () => seconds(args)));
  return { first: seconds(command), run: typical(command), bareNode: typical(['-e', '']) };
}
