import type { RequestOf } from '@shared/peripherals/buses';
import { failed, succeeded } from '@shared/peripherals/link';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';

/** Stands for the device that this one is held against. */
export class Peer implements Peripheral<'nfc'> {
  readonly bus = 'nfc';
  readonly description = { kind: 'peer' } as const;
  private port: PeripheralPort<'nfc'> | null = null;
  private other: Peer | null = null;

  static pair(): [Peer, Peer] {
    const [first, second] = [new Peer(), new Peer()];
    first.other = second;
    second.other = first;
    return [first, second];
  }

  open(port: PeripheralPort<'nfc'>): void {
    this.port = port;
  }

  request(request: RequestOf<'nfc'>, answer: Answer<'nfc'>): void {
    if (request.type !== 'push') return answer(failed('error', 'A device takes only a push'));
    const port = this.other?.port;
    port?.emit({ type: 'pushed', message: request.message });
    answer(port ? succeeded(null) : failed('out-of-range'));
  }

  close(): void {
    this.port = null;
  }
}
