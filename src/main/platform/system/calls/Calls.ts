import { sendSystemBroadcast } from '@android/content/broadcast-service';
import { ComponentName } from '@android/content/ComponentName';
import { ContentValues } from '@android/content/ContentValues';
import { Intent } from '@android/content/Intent';
import { deviceFeatures } from '@android/content/pm/device-features';
import { Uri } from '@android/net/Uri';
import { CallState, currentCall, setCallState } from '@android/telephony/call-state';
import { appsSendQuickResponses, callerNumberNeedsCallLog } from '@rules/listeners';
import { PHONE_NUMBER } from '@shared/call-protocol';
import { clock, type Timer } from '@vm';
import type { System } from '../System';
import { callScreen, type Responder } from './call-screen';

/** The network gives up on a call that nobody answers. */
const RINGING_MILLIS = 30_000;
const STATE_NAMES = ['IDLE', 'RINGING', 'OFFHOOK'];
const LogType = { INCOMING: 1, MISSED: 3 };
const RESPOND_PERMISSION = 'android.permission.SEND_RESPOND_VIA_MESSAGE';

/** A simulated incoming call: its screen, what apps are told of it, and its line in the call log. */
export class Calls {
  private closeScreen: (() => void) | null = null;
  private giveUp: Timer | null = null;
  private rangAt = 0;
  private answeredAt: number | null = null;

  constructor(private readonly system: System) {}

  ring(number: string): string | null {
    if (!deviceFeatures().has('android.hardware.telephony')) return 'This device has no telephony';
    if (!PHONE_NUMBER.test(number))
      return 'A phone number has up to 20 digits, after a + if it is international';
    if (currentCall.state !== CallState.IDLE) return 'The device is in a call already';
    this.rangAt = clock.currentTimeMillis();
    this.answeredAt = null;
    this.giveUp = clock.schedule(clock.uptime() + RINGING_MILLIS, () => this.end());
    this.system.makeWay();
    this.enter(CallState.RINGING, number);
    return null;
  }

  /** From either end. */
  end(): string | null {
    const { state, number } = currentCall;
    if (state === CallState.IDLE) return 'The device is not in a call';
    this.enter(CallState.IDLE, number);
    this.log(number);
    return null;
  }

  private answer(): void {
    if (currentCall.state !== CallState.RINGING) return;
    this.answeredAt = clock.currentTimeMillis();
    this.enter(CallState.OFFHOOK, currentCall.number);
  }

  private enter(state: number, number: string): void {
    if (state !== CallState.RINGING) this.giveUp?.cancel();
    setCallState(state, state === CallState.IDLE ? '' : number);
    this.broadcast(state, number);
    this.closeScreen?.();
    this.closeScreen = null;
    if (state === CallState.IDLE) return;
    const isRinging = state === CallState.RINGING;
    this.closeScreen = this.system.ui.prompt((context) =>
      callScreen(context, {
        number,
        answer: isRinging ? () => this.answer() : null,
        end: () => this.end(),
        responders: isRinging && appsSendQuickResponses() ? this.responders(number) : null,
      }),
    );
  }

  /** From level 28 the number goes in a second broadcast, which needs the call log's permission. */
  private broadcast(state: number, number: string): void {
    const intent = () =>
      new Intent('android.intent.action.PHONE_STATE').putExtra('state', STATE_NAMES[state]);
    const withNumber = intent().putExtra('incoming_number', number);
    const permission = 'android.permission.READ_PHONE_STATE';
    if (!callerNumberNeedsCallLog()) return sendSystemBroadcast(withNumber, { permission });
    sendSystemBroadcast(intent(), { permission });
    for (const { name, settings } of this.system.packages.all)
      if (this.system.permissions.uidHolds(settings.uid, 'android.permission.READ_CALL_LOG'))
        sendSystemBroadcast(withNumber.clone().setPackage(name), { permission });
  }

  /** A service without the permission could be made to send messages by any app, so it is not used. */
  private responders(number: string): Responder[] {
    const { packages, services } = this.system;
    const intent = new Intent('android.intent.action.RESPOND_VIA_MESSAGE').setData(
      Uri.fromParts('smsto', number, null),
    );
    return packages
      .resolve('services', intent)
      .filter(({ component }) => component.permission === RESPOND_PERMISSION)
      .map(({ owner, component }) => ({
        label: owner.label,
        send: (text) => {
          if (this.end() !== null) return;
          services.exempt(owner);
          intent.setComponent(new ComponentName(owner.name, component.name));
          services.start(intent.putExtra('android.intent.extra.TEXT', text), null);
        },
      }));
  }

  private log(number: string): void {
    const { rangAt, answeredAt } = this;
    const seconds = Math.round((clock.currentTimeMillis() - (answeredAt ?? 0)) / 1000);
    const row = {
      number,
      date: rangAt,
      duration: answeredAt === null ? 0 : seconds,
      type: answeredAt === null ? LogType.MISSED : LogType.INCOMING,
      new: 1,
    };
    this.system.ui.withContext((context) => {
      const values = new ContentValues();
      for (const [column, value] of Object.entries(row)) values.put(column, `${value}`);
      context.getContentResolver().insert(Uri.parse('content://call_log/calls'), values);
    });
  }
}
