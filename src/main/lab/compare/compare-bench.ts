import { Comparison } from '@shared/compare/Comparison';
import type { Bench } from '../bench/Bench';

/** A screen that differs may only be behind. It is read again after each of these waits. */
const LOOKS_AGAIN = [1200, 2500, 5000];

/** Keeps a comparison of all that happens on a bench. */
export function compareBench(bench: Bench): Comparison {
  const comparison = new Comparison();
  const lastSteps = new Map<number, number>();
  let watched = 0;

  function lookAgain(step: number, [wait, ...later]: number[]): void {
    const look = async () => {
      const takers = bench.devices.filter(({ id }) => lastSteps.get(id) === step);
      if (!comparison.screensDiffer(step)) return;
      await Promise.all(
        takers.map(async (device) => {
          const windows = await device.send({ type: 'inspect' });
          if (windows && lastSteps.get(device.id) === step)
            device.record({ type: 'views', after: step, windows });
        }),
      );
      if (takers.length > 1 && later.length > 0) lookAgain(step, later);
    };
    setTimeout(() => void look(), wait).unref();
  }

  bench.on('record', (record) => {
    comparison.add(record);
    if (record.type === 'step') lastSteps.set(record.device, record.number);
    if (record.type === 'views' && record.after > watched)
      lookAgain((watched = record.after), LOOKS_AGAIN);
  });
  bench.on('removed', (device) => {
    comparison.remove(device);
    lastSteps.delete(device);
  });
  return comparison;
}
