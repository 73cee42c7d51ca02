import { Intent } from '@android/content/Intent';
import { sendSystemBroadcast } from '@android/content/broadcast-service';
import { providePowerService, type HeldLock, type PowerService } from '@android/os/power-service';
import { globalSettings, systemSettings } from '@android/provider/SettingsTable';
import { writeLog } from '@android/util/logcat';
import { KeyEvent } from '@android/view/KeyEvent';
import type { View } from '@android/view/View';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import type { WindowClient, WindowInput } from '@android/view/WindowService';
import { NO_TIMEOUT, type PowerChange, type PowerStatus } from '@shared/power-protocol';
import { clock, type Timer } from '@vm';
import { chooseDreamTime, dreamTime } from '../dreams/dream-settings';
import type { System } from '../System';
import { hasFlag } from '../windows/window-policy';
import { Battery } from './Battery';
import { Keyguard } from './Keyguard';

const TIMEOUT = 'screen_off_timeout';
const SHORTEST_TIMEOUT = 10_000;
/** The screen dims for the last part of its time-out. */
const DIM_PART = 0.2;
const LONGEST_DIM = 7000;
const DIM_BRIGHTNESS = 0.1;
const SAMPLE_MILLIS = 5000;
const KEYCODE_SLEEP = 223;
const KEYCODE_WAKEUP = 224;

function keepsScreenOn(view: View): boolean {
  const { visibility, keepScreenOn } = view.viewFlags;
  return visibility === 0 && (keepScreenOn || view.childViews().some(keepsScreenOn));
}

/** Decides whether the screen is on and how bright it is, and what a device does when left alone. */
export class Power implements PowerService {
  readonly battery = new Battery();
  readonly keyguard: Keyguard;
  screenOn = true;
  private readonly locks = new Set<HeldLock>();
  /** Windows that have had their one chance to turn the screen on. */
  private readonly wakers = new WeakSet<WindowClient>();
  private lastActivity = 0;
  private isDim = false;
  private timer: Timer | null = null;

  constructor(private readonly system: System) {
    this.keyguard = new Keyguard(system);
  }

  /** From 0 to 1. The top window that asks for a brightness gets it. */
  get brightness(): number {
    if (!this.screenOn) return 0;
    const { dreams, windows } = this.system;
    const asking = windows.visible.findLast(({ params }) => params.screenBrightness >= 0);
    const wanted =
      asking?.params.screenBrightness ?? systemSettings.number('screen_brightness') / 255;
    const isDim = dreams.dreaming ? dreams.wantsDimScreen : this.isDim;
    return Math.max(0, Math.min(wanted, isDim ? DIM_BRIGHTNESS : 1));
  }

  get status(): PowerStatus {
    const { battery, keyguard, screenOn } = this;
    return {
      charger: battery.charger,
      dock: battery.dock,
      level: battery.percent,
      draw: Math.round(battery.draw / 10) * 10,
      supply: battery.supply,
      timeoutMillis: systemSettings.number(TIMEOUT),
      dreamWhen: dreamTime(),
      lock: keyguard.lock,
      locked: keyguard.locked,
      screenOn,
      wakeLocks: [...this.locks].map(({ packageName, tag }) => ({ package: packageName, tag })),
    };
  }

  start(): void {
    providePowerService(this);
    this.battery.start();
    this.keyguard.engage();
    systemSettings.listeners.add((name) => {
      if (name === TIMEOUT) this.userActivity();
      if (name === 'screen_brightness') this.system.composer.invalidate();
    });
    this.userActivity();
    this.sampleLater();
  }

  change(change: PowerChange): void {
    const { battery, system } = this;
    const { charger, dock } = battery;
    if (change.timeoutMillis !== undefined) systemSettings.put(TIMEOUT, change.timeoutMillis);
    if (change.dreamWhen) chooseDreamTime(change.dreamWhen);
    if (change.lock) this.keyguard.choose(change.lock);
    battery.change(change);
    system.ui.barsChanged();
    if (battery.isFlat) return this.sleep('the battery is flat');
    if (charger !== battery.charger || dock !== battery.dock) {
      this.turnOn();
      system.dreams.supplyChanged(dock !== 'desk' && battery.dock === 'desk');
    }
    if (change.action === 'wake') this.wake();
    if (change.action === 'button') this.pressButton();
    if (change.action === 'idle') {
      this.lastActivity = -Infinity;
      this.review();
    }
  }

  acquire(lock: HeldLock): void {
    this.locks.add(lock);
    if (lock.screen) this.review();
  }

  release(lock: HeldLock): void {
    if (this.locks.delete(lock) && lock.screen) this.review();
  }

  processEnded(): void {
    for (const lock of this.locks) if (!lock.process.alive) this.release(lock);
    this.keyguard.processEnded();
  }

  windowChanged(window: WindowClient): void {
    if (hasFlag(window, Params.FLAG_TURN_SCREEN_ON) && !this.wakers.has(window)) {
      this.wakers.add(window);
      this.wake();
    }
    this.keyguard.windowChanged(window);
  }

  /** Takes the power keys, and all input while the screen is off. The rest is the user's activity. */
  takes(input: WindowInput): boolean {
    if (input.type === 'key') {
      const action = this.keyAction(input.keyCode);
      if (action && input.action === 'up') action();
      if (action) return true;
    }
    if (this.screenOn) this.userActivity();
    return !this.screenOn;
  }

  userActivity(): void {
    this.lastActivity = clock.uptime();
    this.review();
  }

  /** Turns the screen on, and wakes a dream. */
  wake(): void {
    this.turnOn();
    this.system.dreams.wake();
  }

  turnOn(): void {
    if (!this.battery.isFlat) this.setScreen(true);
    this.userActivity();
  }

  /** The device sleeps, unless something gives it a reason to be awake. It does not dream again. */
  dreamEnded(): void {
    if (this.idleAt() <= clock.uptime() && !this.isHeldOn()) this.sleep('its dream has ended');
    else this.review();
  }

  private keyAction(keyCode: number): (() => void) | null {
    if (keyCode === KeyEvent.KEYCODE_POWER) return () => this.pressButton();
    if (keyCode === KEYCODE_SLEEP) return () => this.sleep('of the sleep key');
    return keyCode === KEYCODE_WAKEUP ? () => this.wake() : null;
  }

  private pressButton(): void {
    if (this.screenOn) this.sleep('of the power button');
    else this.turnOn();
  }

  private sleep(reason: string): void {
    if (!this.screenOn) return;
    writeLog('I', 'PowerManager', `The screen goes off because ${reason}`);
    this.setScreen(false);
    this.system.dreams.stop();
    this.keyguard.engage();
  }

  private setScreen(on: boolean): void {
    if (on === this.screenOn) return;
    this.screenOn = on;
    this.system.alarms.reschedule();
    if (!on) this.system.ui.closeShade();
    const intent = new Intent(`android.intent.action.SCREEN_${on ? 'ON' : 'OFF'}`);
    sendSystemBroadcast(intent, { registeredOnly: true });
    if (on) this.keyguard.screenCameOn();
    this.system.activities.settle();
    this.system.composer.invalidate();
  }

  private get timeout(): number {
    const millis = systemSettings.number(TIMEOUT);
    return millis < 0 ? NO_TIMEOUT : Math.max(SHORTEST_TIMEOUT, millis);
  }

  private idleAt(): number {
    return this.lastActivity + this.timeout;
  }

  private holds(screen: HeldLock['screen']): boolean {
    return [...this.locks].some((lock) => lock.screen === screen);
  }

  private isHeldOn(): boolean {
    const staysOn = globalSettings.number('stay_on_while_plugged_in') & this.battery.plugged;
    return staysOn !== 0 || this.holds('dim') || this.holds('bright');
  }

  /** Dims, dreams or sleeps if it is time to, and looks again when it next may be. */
  private review(): void {
    this.timer?.cancel();
    const { composer, dreams, windows } = this.system;
    if (!this.screenOn || dreams.dreaming) return;
    const now = clock.uptime();
    const dimAt = this.idleAt() - Math.min(LONGEST_DIM, this.timeout * DIM_PART);
    const keeps = (window: WindowClient) =>
      hasFlag(window, Params.FLAG_KEEP_SCREEN_ON) || keepsScreenOn(window.view);
    if (now >= dimAt && windows.visible.some(keeps)) return this.userActivity();
    const isDim = now >= dimAt && !this.holds('bright');
    if (isDim !== this.isDim) composer.invalidate();
    this.isDim = isDim;
    if (now < this.idleAt()) {
      if (this.timeout !== NO_TIMEOUT)
        this.timer = clock.schedule(now < dimAt ? dimAt : this.idleAt(), () => this.review());
    } else if (!this.isHeldOn() && !dreams.startIfWanted()) {
      this.sleep('the device is idle');
    }
  }

  private sampleLater(): void {
    clock.schedule(clock.uptime() + SAMPLE_MILLIS, () => {
      const { battery, system } = this;
      const { percent, status } = battery;
      battery.sample(this.brightness);
      if (percent !== battery.percent || status !== battery.status) system.ui.barsChanged();
      system.dreams.batterySampled();
      if (battery.isFlat) this.sleep('the battery is flat');
      this.sampleLater();
    });
  }
}
