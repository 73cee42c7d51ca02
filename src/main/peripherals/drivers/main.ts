/** The driver process. Each bus has its own, so that one library's crash or hang spares the others. */
import Module from 'node:module';
import type { Driver } from './driver';
import { hostDriver } from './host';

const DRIVERS = import.meta.glob<Driver>(['../*/driver.ts', '!./driver.ts'], { import: 'driver' });

/** The override in package.json holds only where Dreamlab is the root package. This holds anywhere. */
function usePrebuiltHciSocket(): void {
  const original = Module.prototype.require;
  Module.prototype.require = function (this: Module, name: string) {
    return name === '@abandonware/bluetooth-hci-socket'
      ? original.call(module, '@stoprocent/bluetooth-hci-socket')
      : original.call(this, name);
  } as typeof original;
}

const [, , bus] = process.argv;
if (bus === 'ble') usePrebuiltHciSocket();
process.title = `dreamlab-${bus}`;
hostDriver(DRIVERS[`../${bus}/driver.ts`]);
