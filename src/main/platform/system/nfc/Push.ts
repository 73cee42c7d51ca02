import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import type { NdefMessage } from '@android/nfc/NdefMessage';
import type { ActivityWishes } from '@android/nfc/nfc-service';
import { writeLog } from '@android/util/logcat';
import { dispatchesTagsByContent, pushIsRemoved, pushNeedsTouch } from '@rules/nfc';
import { clock } from '@vm';
import type { System } from '../System';
import { Answer } from '../ui/Answer';

const PROMPT = 'NFC push';

/** Gives the front activity's message to another device, once each time that the two meet. */
export class Push {
  private peer: PeripheralLink<'nfc'> | null = null;
  private offered = false;

  constructor(
    private readonly system: System,
    private readonly frontWishes: () => ActivityWishes,
  ) {}

  meet(link: PeripheralLink<'nfc'>, receive: (message: Uint8Array) => void): void {
    if (pushIsRemoved.noted() || !dispatchesTagsByContent()) {
      return writeLog(
        'W',
        'NfcService',
        `This Android has no NDEF push, so it ignores ${link.name}`,
      );
    }
    const changed = (near: boolean) => {
      this.peer = near ? link : null;
      this.offered = false;
      this.system.ui.dismissDialog(PROMPT);
      this.offer();
    };
    link.listen({
      event: (event) => {
        // Reader mode turns the other modes off.
        if (event.type !== 'pushed' || this.frontWishes().reader) return;
        this.offered = true;
        this.system.ui.dismissDialog(PROMPT);
        receive(event.message);
      },
      rangeChanged: changed,
      detached: () => changed(false),
    });
    changed(true);
  }

  offer(): void {
    if (this.peer) clock.schedule(0, () => this.prompt());
  }

  private prompt(): void {
    const { peer } = this;
    const wishes = this.frontWishes();
    if (!peer || this.offered || wishes.reader || !(wishes.message ?? wishes.createMessage)) return;
    this.offered = true;
    if (!pushNeedsTouch()) return this.send(peer);
    this.system.ui.showDialog(PROMPT, (context) =>
      new AlertDialogBuilder()
        .initAlertDialogBuilder(context)
        .setMessage(`Send to ${peer.name}?`)
        .setNegativeButton('Cancel', null)
        .setPositiveButton('Touch to beam', new Answer(() => this.send(peer)))
        .create(),
    );
  }

  private send(peer: PeripheralLink<'nfc'>): void {
    const { message = null, createMessage, pushed } = this.frontWishes();
    const transmit = (made: NdefMessage | null) => {
      if (made) peer.send({ type: 'push', message: made.bytes }, ({ ok }) => ok && pushed?.());
    };
    if (createMessage) createMessage(transmit);
    else transmit(message);
  }
}
