/** Every bus's support, found by its folder. */
import type { BusName } from '@shared/peripherals/buses';
import type { BusSupport } from './bus-support';

const found = import.meta.glob<BusSupport | BusSupport[]>('./*/bus.ts', {
  eager: true,
  import: 'support',
});

export const SUPPORTS: BusSupport[] = Object.values(found).flat();

export function supportOf(bus: BusName): BusSupport {
  const support = SUPPORTS.find((each) => each.bus === bus);
  if (!support) throw new Error(`The ${bus} bus has no support`);
  return support;
}
