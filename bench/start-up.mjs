// The wall time of a whole `dreamlab run`, beside that of Node doing nothing.
import { execFileSync } from 'node:child_process';
import { median } from './statistics.mjs';

export const API_DEMOS = 'node_modules/android-apidemos/bin/ApiDemos-debug.apk';
const RUNS = 9;

function seconds(args) {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  return (performance.now() - start) / 1000;
}

export const typicalSeconds = (args) => median(Array.from({ length: RUNS }, () => seconds(args)));

export function measureStartUp() {
  const command = ['bin/dreamlab.js', 'run', API_DEMOS, '--device', 'phone@19'];
  return {
    first: seconds(command),
    run: typicalSeconds(command),
    bareNode: typicalSeconds(['-e', '']),
  };
}
