import type { Cancel } from '@shared/peripherals/peripheral';
import type { Finish, Pending } from '@shared/usb/EmulatedDevice';
import {
  CdcRequest,
  readLineCoding,
  SerialEndpoint,
  writeLineCoding,
} from '@shared/usb/serial-devices';
import {
  completed,
  endedBy,
  requestKindOf,
  type ControlSetup,
  type Transferred,
} from '@shared/usb/transfers';
import { clock, type Timer } from '@vm';
import { SerialChip } from './SerialChip';

const DTR = 1;
const RTS = 2;
const UNTIL_CLEARED = 0xffff;

/** The Abstract Control Model of USB's communications class. */
export class CdcAcmChip extends SerialChip {
  private endOfBreak: Timer | null = null;

  protected serve(setup: ControlSetup, data: Uint8Array, finish: Finish): Pending {
    const { request, value } = setup;
    if (requestKindOf(setup) !== 'class') return finish(endedBy('stall'));
    switch (request) {
      case CdcRequest.SET_LINE_CODING: {
        const coding = readLineCoding(data);
        return coding ? this.configure(coding, finish) : finish(endedBy('stall'));
      }
      case CdcRequest.GET_LINE_CODING:
        return finish(completed(writeLineCoding(this.coding)));
      case CdcRequest.SET_CONTROL_LINE_STATE:
        return this.passOn(
          { type: 'signal', dtr: (value & DTR) !== 0, rts: (value & RTS) !== 0 },
          finish,
        );
      case CdcRequest.SEND_BREAK:
        return this.sendBreak(value, finish);
      default:
        return finish(endedBy('stall'));
    }
  }

  protected read(endpoint: number, length: number): Transferred | null {
    return endpoint === SerialEndpoint.IN && this.unread.size > 0
      ? completed(this.unread.take(length))
      : null;
  }

  private sendBreak(millis: number, finish: Finish): Cancel {
    this.endOfBreak?.cancel();
    if (millis > 0 && millis !== UNTIL_CLEARED)
      this.endOfBreak = clock.schedule(clock.uptime() + millis, () => this.sendBreak(0, () => {}));
    return this.passOn({ type: 'signal', break: millis > 0 }, finish);
  }
}
