import { writeLog } from '@android/util/logcat';
import type { Finish, Pending } from '@shared/usb/EmulatedDevice';
import { joinBytes } from '@shared/usb/layout';
import {
  FTDI_BREAK,
  FTDI_STATUS,
  ftdiBaudRate,
  ftdiFrame,
  FtdiRequest,
  SERIAL_PACKET_SIZE,
  SerialEndpoint,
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

/** The resets that drop what the port has sent: of everything, and of that direction alone. */
const RESETS_OF_INPUT = [0, 2];

/** An FT232R. Each packet begins with its status, and an idle chip sends that alone. */
export class FtdiChip extends SerialChip {
  private latencyMillis = 16;
  private latencyTimer: Timer | null = null;
  private statusDue = false;
  private breaking = false;

  protected serve(setup: ControlSetup, _data: Uint8Array, finish: Finish): Pending {
    const { request, value, index } = setup;
    if (requestKindOf(setup) !== 'vendor') return finish(endedBy('stall'));
    switch (request) {
      case FtdiRequest.RESET:
        if (RESETS_OF_INPUT.includes(value)) this.unread.clear();
        return finish(completed());
      case FtdiRequest.SET_MODEM_CONTROL: {
        // The high byte says which lines the low byte sets.
        const line = (bit: number) => (value & (bit << 8) ? (value & bit) !== 0 : undefined);
        return this.passOn({ type: 'signal', dtr: line(1), rts: line(2) }, finish);
      }
      case FtdiRequest.SET_BAUD_RATE:
        return this.configure({ ...this.coding, baudRate: ftdiBaudRate(value, index) }, finish);
      case FtdiRequest.SET_DATA:
        return this.setData(value, finish);
      case FtdiRequest.GET_MODEM_STATUS:
        return finish(completed(FTDI_STATUS));
      case FtdiRequest.SET_LATENCY_TIMER:
        this.latencyMillis = Math.max(1, value & 0xff);
        return finish(completed());
      case FtdiRequest.GET_LATENCY_TIMER:
        return finish(completed(Uint8Array.of(this.latencyMillis)));
      // The far end is always clear to send, and data never waits for an event character.
      case FtdiRequest.SET_FLOW_CONTROL:
      case FtdiRequest.SET_EVENT_CHARACTER:
      case FtdiRequest.SET_ERROR_CHARACTER:
        return finish(completed());
      default:
        if (request === FtdiRequest.SET_BIT_MODE && value >> 8 === 0) return finish(completed());
        writeLog(
          'W',
          'Dreamlab',
          `The virtual FTDI chip has no bit-bang modes and no EEPROM, and stalled request ${request}.`,
        );
        return finish(endedBy('stall'));
    }
  }

  protected read(_endpoint: number, length: number): Transferred | null {
    if (this.unread.size === 0 && !this.statusDue) {
      this.latencyTimer ??= clock.schedule(clock.uptime() + this.latencyMillis, () => {
        this.latencyTimer = null;
        this.statusDue = true;
        this.dataArrived(SerialEndpoint.IN);
      });
      return null;
    }
    this.latencyTimer?.cancel();
    this.latencyTimer = null;
    this.statusDue = false;
    if (length < FTDI_STATUS.length) return endedBy('overflow');
    const parts: Uint8Array[] = [];
    let room = length;
    do {
      parts.push(
        FTDI_STATUS,
        this.unread.take(Math.min(room, SERIAL_PACKET_SIZE) - FTDI_STATUS.length),
      );
      room -= SERIAL_PACKET_SIZE;
    } while (room > FTDI_STATUS.length && this.unread.size > 0);
    return completed(joinBytes(parts));
  }

  private setData(value: number, finish: Finish): Pending {
    const frame = ftdiFrame(value);
    if (!frame) return finish(endedBy('stall'));
    const breaking = (value & FTDI_BREAK) !== 0;
    if (breaking !== this.breaking) this.passOn({ type: 'signal', break: breaking }, () => {});
    this.breaking = breaking;
    return this.configure({ ...this.coding, ...frame }, finish);
  }
}
