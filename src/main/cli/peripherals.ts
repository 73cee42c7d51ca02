/** `dreamlab peripherals`: what can be attached, and why a bus is unavailable. */
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { REAL_BUSES } from '@shared/peripherals/protocol';
import { InputError } from '../lab/InputError';
import { clonePeripheral } from '../lab/peripherals/clone';
import { BUILT_INS, sourceOf } from '../lab/peripherals/sources';
import { hostClock } from '../peripherals/clock';
import { busOfSpec, Drivers } from '../peripherals/drivers/Drivers';
import { Hub } from '../peripherals/Hub';
import { ToolAccess } from '../peripherals/ToolAccess';
import { parseDuration } from './duration';

interface PeripheralsOptions {
  scan: string;
  json?: boolean;
  clone?: string;
  out?: string;
}

/** A name comes from the hardware, and must not be able to steer a terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, '�');

async function list(drivers: Drivers, { scan, json }: PeripheralsOptions): Promise<void> {
  const millis = parseDuration(scan, '--scan');
  const buses = REAL_BUSES.filter((bus) => bus !== 'ble' || millis > 0);
  await Promise.all(buses.map((bus) => drivers.watch(bus)));
  if (drivers.watched.has('ble') && !drivers.problems.has('ble')) await sleep(millis);

  const real = [...drivers.found.values()].sort((one, other) => (one.spec < other.spec ? -1 : 1));
  const peripherals = [
    ...real.map((found) => ({ ...found, bus: busOfSpec(found.spec), virtual: false })),
    ...BUILT_INS.map(({ spec, name, bus }) => ({ spec, name, bus, virtual: true })),
  ];
  const problems = REAL_BUSES.flatMap((bus) => drivers.problems.get(bus) ?? []);
  if (json) return console.log(JSON.stringify({ peripherals, problems }, null, 2));

  const width = Math.max(...peripherals.map(({ spec }) => spec.length));
  for (const each of peripherals) {
    const strength = 'rssi' in each && each.rssi !== undefined ? `, ${each.rssi} dBm` : '';
    console.log(printable(`${each.spec.padEnd(width)}  ${each.name}${strength}`));
  }
  for (const { bus, message, fix } of problems) console.log(`\n${bus}: ${message}.\n  ${fix}`);
}

async function clone(drivers: Drivers, spec: string, out?: string): Promise<void> {
  const hub = new Hub(hostClock);
  const station = hub.add(sourceOf(spec, hostClock, drivers));
  const text = await clonePeripheral(station, new ToolAccess(hub)).finally(() => hub.close());
  if (out === undefined) return void process.stdout.write(text);
  try {
    writeFileSync(out, text);
  } catch (error) {
    throw new InputError(`Cannot write ${out}: ${(error as Error).message}`);
  }
}

export async function peripheralsCommand(options: PeripheralsOptions): Promise<void> {
  if (options.out !== undefined && options.clone === undefined)
    throw new InputError('--out goes with --clone');
  const drivers = new Drivers();
  try {
    if (options.clone === undefined) await list(drivers, options);
    else await clone(drivers, options.clone, options.out);
  } finally {
    await drivers.close();
  }
}
