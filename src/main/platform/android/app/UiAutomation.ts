import {
  findingFocus,
  type AccessibilityLink,
} from '@android/accessibilityservice/AccessibilityService';
import type { AccessibilityServiceInfo } from '@android/accessibilityservice/AccessibilityServiceInfo';
import type { Bitmap } from '@android/graphics/Bitmap';
import { BitmapFactory } from '@android/graphics/BitmapFactory';
import { binderThreadsOf } from '@android/os/binder/BinderThreads';
import type { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';
import type { AccessibilityNodeInfo } from '@android/view/accessibility/AccessibilityNodeInfo';
import type { InputEvent } from '@android/view/InputEvent';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { TimeoutException } from '@java/util/concurrent/exceptions';
import type { Rotation } from '@shared/device-protocol';
import { api, blocking, call, clock, currentProcess, java, javaInterface, JavaObject } from '@vm';
import { sleep, WaitQueue, type Steps } from '@vm';
import { injector, type InstrumentationHost } from './InstrumentationHost';

export interface AccessibilityEventFilter {
  accept(event: AccessibilityEvent): boolean;
}
export const AccessibilityEventFilter = javaInterface<AccessibilityEventFilter>(
  'android.app.UiAutomation$AccessibilityEventFilter',
  { since: 18, methods: { accept: '(Landroid/view/accessibility/AccessibilityEvent;)Z' } },
);

export interface OnAccessibilityEventListener {
  onAccessibilityEvent(event: AccessibilityEvent): void;
}
export const OnAccessibilityEventListener = javaInterface<OnAccessibilityEventListener>(
  'android.app.UiAutomation$OnAccessibilityEventListener',
  {
    since: 18,
    methods: { onAccessibilityEvent: '(Landroid/view/accessibility/AccessibilityEvent;)V' },
  },
);

const ROTATION_UNFREEZE = -2;
const ROTATION_FREEZE_CURRENT = -1;

/** An accessibility service for tests, which can also give input to any app. */
@java('android.app.UiAutomation', { since: 18 })
export class UiAutomation extends JavaObject {
  private readonly link: AccessibilityLink;
  private readonly waiters = new WaitQueue();
  private listener: OnAccessibilityEventListener | null = null;
  /** Set while someone waits for an event. */
  private gathered: AccessibilityEvent[] | null = null;
  private lastEventAt = clock.uptime();

  constructor(private readonly host: InstrumentationHost) {
    super();
    const threads = binderThreadsOf(currentProcess());
    this.link = host.automate((event) => {
      const { listener } = this;
      this.lastEventAt = clock.uptime();
      this.gathered?.push(event);
      this.waiters.wakeAll();
      if (listener) threads.run(() => call(listener, 'onAccessibilityEvent', event));
    });
  }

  @api('(Landroid/app/UiAutomation$OnAccessibilityEventListener;)V')
  setOnAccessibilityEventListener(listener: OnAccessibilityEventListener | null): void {
    this.listener = listener;
  }

  @api('()Landroid/accessibilityservice/AccessibilityServiceInfo;')
  getServiceInfo(): AccessibilityServiceInfo {
    return this.link.info.copy();
  }

  @api('(Landroid/accessibilityservice/AccessibilityServiceInfo;)V') setServiceInfo(
    info: AccessibilityServiceInfo,
  ): void {
    this.link.configure(info);
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { blocks: true })
  getRootInActiveWindow(): AccessibilityNodeInfo | null {
    return blocking(this.link.activeRoot());
  }

  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 21, blocks: true })
  findFocus(kind: number): AccessibilityNodeInfo | null {
    return blocking(findingFocus(this.link, kind));
  }

  @api('(I)Z') performGlobalAction(action: number): boolean {
    return this.link.performGlobalAction(action);
  }

  @api('(Landroid/view/InputEvent;Z)Z', { blocks: true }) injectInputEvent(
    event: InputEvent,
  ): boolean {
    return blocking(this.injecting(event));
  }

  @api('(I)Z') setRotation(rotation: number): boolean {
    if (rotation < ROTATION_UNFREEZE || rotation > 3)
      throw new IllegalArgumentException('Invalid rotation.');
    if (rotation !== ROTATION_FREEZE_CURRENT)
      this.host.rotate(rotation === ROTATION_UNFREEZE ? null : (rotation as Rotation));
    return true;
  }

  @api('()Landroid/graphics/Bitmap;') takeScreenshot(): Bitmap | null {
    const png = Int8Array.from(this.host.screenshot());
    return BitmapFactory.decodeByteArray(png, 0, png.length);
  }

  @api(
    '(Ljava/lang/Runnable;Landroid/app/UiAutomation$AccessibilityEventFilter;J)Landroid/view/accessibility/AccessibilityEvent;',
    { blocks: true },
  )
  executeAndWaitForEvent(
    command: Runnable,
    filter: AccessibilityEventFilter,
    timeout: bigint,
  ): AccessibilityEvent {
    return blocking(this.awaitingEvent(command, filter, Number(timeout)));
  }

  @api('(JJ)V', { blocks: true }) waitForIdle(quiet: bigint, timeout: bigint): void {
    return blocking(this.awaitingQuiet(Number(quiet), Number(timeout)));
  }

  private *injecting(event: InputEvent): Steps<boolean> {
    yield* injector().inject(event, true);
    return true;
  }

  private *awaitingEvent(
    command: Runnable,
    filter: AccessibilityEventFilter,
    timeout: number,
  ): Steps<AccessibilityEvent> {
    const events: AccessibilityEvent[] = (this.gathered = []);
    try {
      yield* call(command, 'run');
      const deadline = clock.uptime() + timeout;
      const hasEvent = () => events.length > 0;
      while (yield* this.waiters.until(hasEvent, { timeoutMillis: deadline - clock.uptime() })) {
        const [event] = events.splice(0, 1);
        if (yield* call(filter, 'accept', event)) return event;
      }
      throw new TimeoutException(`Expected event not received within: ${timeout} ms.`);
    } finally {
      this.gathered = null;
    }
  }

  private *awaitingQuiet(quiet: number, timeout: number): Steps<void> {
    const deadline = clock.uptime() + timeout;
    while (clock.uptime() < this.lastEventAt + quiet) {
      if (clock.uptime() >= deadline)
        throw new TimeoutException(
          `No idle state with idle timeout: ${quiet} within global timeout: ${timeout}`,
        );
      yield* sleep(Math.ceil(Math.min(this.lastEventAt + quiet, deadline) - clock.uptime()));
    }
  }
}
