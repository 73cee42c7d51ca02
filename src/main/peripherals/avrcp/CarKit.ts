import { AVRCP_BUTTONS, type AvrcpDisplay } from '@shared/peripherals/avrcp';
import type { ControlOf, DescriptionOf, RequestOf } from '@shared/peripherals/buses';
import { succeeded } from '@shared/peripherals/link';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';

/** It shows what is playing, and has buttons. */
export class CarKit implements Peripheral<'avrcp'> {
  readonly bus = 'avrcp';
  private port: PeripheralPort<'avrcp'> | null = null;
  private display: AvrcpDisplay = { track: null, playback: null };

  constructor(readonly description: DescriptionOf<'avrcp'>) {}

  open(port: PeripheralPort<'avrcp'>): void {
    this.port = port;
  }

  request(request: RequestOf<'avrcp'>, answer: Answer<'avrcp'>): void {
    if (request.type === 'track') this.display.track = request.track;
    else this.display.playback = request.playback;
    answer(succeeded(null));
  }

  control(control: ControlOf<'avrcp'>): AvrcpDisplay {
    if (control.type !== 'display') {
      const { button } = control;
      if (!AVRCP_BUTTONS.includes(button))
        throw new Error(`A car kit has these buttons: ${AVRCP_BUTTONS.join(', ')}`);
      this.port?.emit({ type: 'button', button });
    }
    return { ...this.display };
  }

  reset(): void {
    this.display = { track: null, playback: null };
  }

  close(): void {
    this.reset();
    this.port = null;
  }
}
