import type { AccessibilityService } from '@android/accessibilityservice/AccessibilityService';
import { KeyEvent } from '@android/view/KeyEvent';
import type { WindowInput } from '@android/view/WindowService';
import { call, clock } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { stepsRunnable } from '../services/main-thread';

export type KeyInput = Extract<WindowInput, { type: 'key' }>;

export interface KeyJudge {
  service: AccessibilityService;
  app: AppProcess;
}

/** How long a key waits for a service before it goes on. */
const PATIENCE = 500;
const SOURCE_KEYBOARD = 0x101;

/** Holds each key until the services have had their say, and lets the keys go on in order. */
export class KeyFilter {
  private readonly waiting: { answersDue: number; isTaken: boolean; pass: () => void }[] = [];
  private downTime = 0n;

  offer(input: KeyInput, judges: KeyJudge[], pass: () => void): void {
    const { action, keyCode, metaState = 0, repeat = 0, deviceId = -1 } = input;
    const now = BigInt(clock.uptimeMillis());
    if (action === 'down' && repeat === 0) this.downTime = now;
    const key = { answersDue: judges.length, isTaken: false, pass };
    const settle = (answers: number) => {
      key.answersDue -= answers;
      this.release();
    };
    this.waiting.push(key);
    clock.schedule(clock.uptime() + PATIENCE, () => settle(judges.length));
    for (const { service, app } of judges) {
      const event = new KeyEvent().initKeyEventAt(
        this.downTime,
        now,
        action === 'down' ? KeyEvent.ACTION_DOWN : KeyEvent.ACTION_UP,
        keyCode,
        repeat,
        KeyEvent.normalizeMetaState(metaState),
        deviceId,
        0,
        KeyEvent.FLAG_FROM_SYSTEM,
        input.source ?? SOURCE_KEYBOARD,
      );
      app.handler.post(
        stepsRunnable(function* () {
          if (service.link && (yield* call(service, 'onKeyEvent', event))) key.isTaken = true;
          settle(1);
        }),
      );
    }
  }

  private release(): void {
    while (this.waiting.length > 0 && this.waiting[0].answersDue <= 0) {
      const [key] = this.waiting.splice(0, 1);
      if (!key.isTaken) key.pass();
    }
  }
}
