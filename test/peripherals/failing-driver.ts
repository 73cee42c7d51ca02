/** A driver process whose hardware misbehaves as its address says. */
import { writeFileSync } from 'node:fs';
import { succeeded } from '@shared/peripherals/link';
import { DriverProblem } from '../../src/main/peripherals/drivers/driver';
import { hostDriver } from '../../src/main/peripherals/drivers/host';

const WAYS = {
  abort: () => process.kill(process.pid, 'SIGSEGV'),
  hang: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
  throw: () =>
    setImmediate(() => {
      throw new Error('the library tripped');
    }),
};

hostDriver(async () => ({
  async watch(watcher) {
    if (process.argv[2] === 'usb') await import(['a', 'library', 'that', 'is', 'absent'].join('-'));
    if (process.argv[2] === 'ble') throw new DriverProblem('There is no adapter', 'Plug one in');
    watcher.found({ spec: 'serial:board', name: 'Board' });
    return () => {};
  },
  open: async (address) => ({
    name: 'Board',
    peripheral: {
      bus: 'serial',
      description: { face: 'usb' },
      open() {},
      request: ({ type }, answer) => void (type in WAYS ? WAYS[type]() : answer(succeeded(null))),
      close: () => writeFileSync(address, 'given back'),
    },
  }),
}));
