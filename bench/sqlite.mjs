// The wall time of single inserts, each its own transaction: node bench/sqlite.mjs
import { typicalSeconds } from './start-up.mjs';

const THOUSANDS = 10;
const run = (activity) =>
  typicalSeconds([
    'bin/dreamlab.js',
    'run',
    'test/apps/data/app.apk',
    '--device',
    'phone@23',
    '--activity',
    activity,
  ]);

const opening = run('.Inserts$None');
const millis = ((run('.Inserts') - opening) * 1000) / THOUSANDS;
console.log(`A run that creates a database: ${opening.toFixed(2)} s`);
console.log(`1,000 single inserts: ${millis.toFixed(0)} ms`);
