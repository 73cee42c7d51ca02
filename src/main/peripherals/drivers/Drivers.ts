import { EventEmitter } from 'node:events';
import { projectFile } from '@apk/project-files';
import type { BusProblem, RealBus } from '@shared/peripherals/protocol';
import type { Opened } from '../Station';
import { DriverProblem, type Found } from './driver';
import { DriverProcess, type DriverOptions } from './DriverProcess';

/** noble's connect can block its process for 40 s. */
const LONGEST_SILENCE = { usb: 20_000, serial: 20_000, ble: 60_000 };

export const busOfSpec = (spec: string) => spec.slice(0, spec.indexOf(':')) as RealBus;

/** The desk's real hardware. A bus's process is started when the user first asks for that bus. */
export class Drivers extends EventEmitter<{ changed: []; crashed: [problem: BusProblem] }> {
  /** What the watches have found, by spec. */
  readonly found = new Map<string, Found>();
  readonly watched = new Set<RealBus>();
  readonly problems = new Map<RealBus, BusProblem>();
  private readonly processes = new Map<RealBus, DriverProcess>();
  private isClosed = false;

  constructor(private readonly options: Partial<DriverOptions> = {}) {
    super();
  }

  /** Starts to look for a bus's peripherals. What stands in the way is put in `problems`. */
  async watch(bus: RealBus): Promise<void> {
    if (this.watched.has(bus)) return;
    this.watched.add(bus);
    this.problems.delete(bus);
    this.forget(bus);
    try {
      await this.processOf(bus).watch({
        found: (found) => {
          this.found.set(found.spec, found);
          this.emit('changed');
        },
        gone: (spec) => this.found.delete(spec) && this.emit('changed'),
        problem: (problem) => this.note(bus, problem),
      });
    } catch (error) {
      this.watched.delete(bus);
      this.note(bus, error as DriverProblem);
    }
  }

  /** What was found stays listed, to be attached. */
  async unwatch(bus: RealBus): Promise<void> {
    if (this.problems.delete(bus)) this.emit('changed');
    if (!this.watched.delete(bus)) return;
    this.emit('changed');
    await this.processes.get(bus)?.unwatch();
  }

  async open(spec: string): Promise<Opened> {
    const bus = busOfSpec(spec);
    return this.processOf(bus).open(spec.slice(bus.length + 1));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.processes.values()].map((each) => each.close()));
  }

  private processOf(bus: RealBus): DriverProcess {
    if (this.isClosed) throw new DriverProblem('The lab is closing', 'Start it again');
    const options = {
      script: projectFile('out/node/drivers.js'),
      longestSilence: LONGEST_SILENCE[bus],
      ...this.options,
    };
    const running =
      this.processes.get(bus) ??
      new DriverProcess(bus, options, (problem) => {
        this.processes.delete(bus);
        this.watched.delete(bus);
        this.forget(bus);
        this.emit('crashed', this.note(bus, problem));
      });
    this.processes.set(bus, running);
    return running;
  }

  private forget(bus: RealBus): void {
    for (const spec of this.found.keys()) if (busOfSpec(spec) === bus) this.found.delete(spec);
    this.emit('changed');
  }

  private note(bus: RealBus, { message, fix }: DriverProblem): BusProblem {
    const problem = { bus, message, fix };
    this.problems.set(bus, problem);
    this.emit('changed');
    return problem;
  }
}
