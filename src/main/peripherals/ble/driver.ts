/** Real BLE peripherals, through noble. */
import { DriverProblem, type Driver } from '../drivers/driver';
import { HostAdapter, type Sighting } from './HostAdapter';
import { loadNoble, problemOfState } from './load-noble';
import { RealBle, SILENCE_MILLIS } from './RealBle';

/** The list of peripherals is told of a new signal strength at most this often. */
const UPDATE_MILLIS = 1000;

let loading: Promise<HostAdapter> | null = null;

/** A failure is not kept, as the user may plug an adapter in and try again. */
async function poweredAdapter(): Promise<HostAdapter> {
  loading ??= loadNoble().then(
    (noble) => new HostAdapter(noble),
    (problem: unknown) => {
      loading = null;
      throw problem;
    },
  );
  const adapter = await loading;
  if (adapter.noble.state !== 'poweredOn') throw problemOfState(adapter.noble.state);
  return adapter;
}

function find(adapter: HostAdapter, wanted: string): Promise<Sighting> {
  const missing = new DriverProblem(
    `No BLE peripheral with the address or name "${wanted}" was heard`,
    'Wake it, bring it closer, and disconnect it from any phone: most advertise only while nothing is connected.',
  );
  return new Promise((resolve, reject) => {
    const finish = () => {
      clearTimeout(timer);
      // The scan goes on for a moment, so that a peripheral which is opened at once can take it over.
      setTimeout(stop, UPDATE_MILLIS).unref();
    };
    const fail = (problem: DriverProblem) => {
      finish();
      reject(problem);
    };
    const timer = setTimeout(fail, SILENCE_MILLIS, missing);
    const stop = adapter.listen({
      failed: fail,
      heard(sighting) {
        if (sighting.address !== wanted.toUpperCase() && sighting.name !== wanted) return;
        finish();
        resolve(sighting);
      },
    });
  });
}

export const driver: Driver<'ble'> = {
  async watch(watcher) {
    const adapter = await poweredAdapter();
    const known = new Map<string, { sighting: Sighting; heardAt: number; toldAt: number }>();
    const stop = adapter.listen({
      failed: (problem) => watcher.problem(problem),
      heard(sighting) {
        const { address, name, advertisement } = sighting;
        const spec = `ble:${address}`;
        const now = performance.now();
        const last = known.get(spec);
        const quiet = last && last.sighting.name === name && now - last.toldAt < UPDATE_MILLIS;
        known.set(spec, { sighting, heardAt: now, toldAt: quiet ? last.toldAt : now });
        if (!quiet) watcher.found({ spec, name: name ?? address, rssi: advertisement.rssi });
      },
    });
    const sweep = setInterval(() => {
      for (const [spec, entry] of known) {
        if (entry.sighting.peripheral.state === 'connected') entry.heardAt = performance.now();
        if (performance.now() - entry.heardAt < SILENCE_MILLIS) continue;
        known.delete(spec);
        watcher.gone(spec);
      }
    }, UPDATE_MILLIS);
    return () => {
      clearInterval(sweep);
      stop();
    };
  },

  async open(address) {
    const adapter = await poweredAdapter();
    const sighting = await find(adapter, address);
    return { name: sighting.name ?? sighting.address, peripheral: new RealBle(adapter, sighting) };
  },
};
