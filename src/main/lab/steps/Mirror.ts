import type { DeviceInput } from '@shared/lab-protocol';
import type { Bench } from '../bench/Bench';
import type { BenchDevice } from '../bench/BenchDevice';
import { Gestures } from './Gestures';
import { Party } from './Party';

/** All that a person does on the bench's screens passes here, and goes on to the devices that mirror it. */
export class Mirror {
  isOn = false;
  private readonly gestures = new Map<number, Gestures>();

  constructor(private readonly bench: Bench) {
    bench.on('removed', (id) => {
      this.gestures.get(id)?.abandon();
      this.gestures.delete(id);
    });
  }

  /** The bench's switch, or one device's. */
  switch(isOn: boolean, id?: number): void {
    if (id === undefined) this.isOn = isOn;
    else this.bench.device(id).state.unmirrored = !isOn;
    for (const { state } of this.bench.chosen(id)) state.missedStep = null;
    this.bench.emit('changed');
  }

  /** The end of a gesture may come after its device was removed. */
  async input(id: number, input: DeviceInput): Promise<void> {
    const device = this.bench.devices.find((each) => each.id === id);
    if (!device) return;
    const gestures = this.gestures.get(id) ?? new Gestures(device, () => this.gather(device));
    this.gestures.set(id, gestures);
    await gestures.take(input);
  }

  /** Shows on a device why it could not follow, or takes that away. */
  tell({ state }: BenchDevice, missed: string | null): void {
    if ((state.missedStep ?? null) === missed) return;
    state.missedStep = missed;
    this.bench.emit('changed');
  }

  private gather(leader: BenchDevice): Party {
    const mirrors = ({ state }: BenchDevice) => this.isOn && !state.unmirrored;
    const followers = this.bench.devices.filter(
      (each) => each !== leader && mirrors(leader) && mirrors(each),
    );
    const tell = (device: BenchDevice, missed: string | null) => this.tell(device, missed);
    return new Party(leader, followers, this.bench.steps, tell).gather();
  }
}
