import { detectNdef, mappingFor } from '@shared/nfc/mappings';
import { recordsIn } from '@shared/nfc/ndef';
import { describeRecord } from '@shared/nfc/records';
import type { ControlOf, RequestOf } from '@shared/peripherals/buses';
import { failed, succeeded } from '@shared/peripherals/link';
import type { NfcDescription, TagContents } from '@shared/peripherals/nfc';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import { runOn, type TagChip } from './tags/TagChip';

/** A chip on the bus. Its memory lasts while it is away from a device. */
export class VirtualTag implements Peripheral<'nfc'> {
  readonly bus = 'nfc';
  readonly description: NfcDescription;
  private port: PeripheralPort<'nfc'> | null = null;

  constructor(
    model: string,
    private readonly chip: TagChip,
  ) {
    this.description = { kind: 'tag', model, identity: chip.identity };
  }

  open(port: PeripheralPort<'nfc'>): void {
    this.port = port;
  }

  request(request: RequestOf<'nfc'>, answer: Answer<'nfc'>): void {
    if (request.type === 'push') return answer(failed('error', 'A tag takes no push'));
    if (request.type === 'reselect') this.reset();
    answer(succeeded(request.type === 'transceive' ? this.chip.answer(request.data) : null));
  }

  reset(): void {
    this.chip.reset();
  }

  control({ type }: ControlOf<'nfc'>): TagContents {
    if (type !== 'tap' && type !== 'read') throw new Error('A tag has the controls tap and read');
    if (type === 'tap') this.port?.emit({ type });
    // A copy is read, so that an app's authentication and the tag's counter are left alone.
    const copy = Object.create(this.chip) as TagChip;
    const content = runOn(copy, detectNdef(mappingFor(copy.identity)));
    const records = content && (recordsIn(content.message) ?? []).map(describeRecord);
    return { memory: this.chip.memory.slice(), blockSize: this.chip.blockSize, records };
  }

  close(): void {
    this.port = null;
    this.reset();
  }
}
