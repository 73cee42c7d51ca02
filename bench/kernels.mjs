// The same Java kernels on HotSpot and on the lab's VM. Each times itself, and keeps its best round.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { geometricMean } from './statistics.mjs';

const FOLDER = 'bench/programs/kernels';
const KERNELS = ['integer', 'float', 'calls', 'long', 'collections'];

function timed(command, args) {
  const [, millis, result] = execFileSync(command, args, { encoding: 'utf8' }).trim().split(' ');
  return { millis: Number(millis), result };
}

export function measureKernels() {
  const classes = mkdtempSync(join(tmpdir(), 'dreamlab-kernels-'));
  try {
    execFileSync('javac', ['-d', classes, `${FOLDER}/Main.java`]);
    const kernels = KERNELS.map((name) => {
      const hotSpot = timed('java', ['-cp', classes, 'Main', name]);
      const lab = timed(process.execPath, [
        'bin/dreamlab.js',
        'dex',
        '--real-time',
        `${FOLDER}/classes.dex`,
        'Main',
        name,
      ]);
      if (lab.result !== hotSpot.result)
        throw new Error(`${name} gives ${lab.result}, and ${hotSpot.result} on HotSpot`);
      return { name, hotSpot: hotSpot.millis, lab: lab.millis, ratio: lab.millis / hotSpot.millis };
    });
    return { kernels, ratio: geometricMean(kernels.map(({ ratio }) => ratio)) };
  } finally {
    rmSync(classes, { recursive: true });
  }
}
