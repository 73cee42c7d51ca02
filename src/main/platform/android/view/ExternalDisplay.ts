import { displays } from '@android/hardware/display/displays';
import { java } from '@vm';
import { Display } from './Display';
import type { WindowService } from './WindowService';

const FLAG_PRESENTATION = 8;
const STATE_UNKNOWN = 0;

/** A display that was plugged in. It keeps its metrics after it has been unplugged. */
@java('dreamlab.ExternalDisplay', { hidden: true })
export class ExternalDisplay extends Display {
  constructor(
    private readonly id: number,
    private readonly service: WindowService,
  ) {
    super();
  }

  override get windows(): WindowService {
    return this.service;
  }

  override getDisplayId(): number {
    return this.id;
  }

  override getName(): string {
    return 'HDMI Screen';
  }

  override isValid(): boolean {
    return displays.second === this;
  }

  override getState(): number {
    return this.isValid() ? super.getState() : STATE_UNKNOWN;
  }

  override getFlags(): number {
    return FLAG_PRESENTATION;
  }
}
