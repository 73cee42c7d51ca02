/** The seam between `Instrumentation` and the system. */
import type { AccessibilityLink } from '@android/accessibilityservice/AccessibilityService';
import type { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';
import type { InputEvent } from '@android/view/InputEvent';
import type { Rotation } from '@shared/device-protocol';
import type { Steps } from '@vm';
import type { ComponentName } from '../content/ComponentName';
import type { Context } from '../content/Context';
import type { Intent } from '../content/Intent';
import { serviceSlot } from '../content/service-slot';
import type { Bundle } from '../os/Bundle';
import type { Activity } from './Activity';
import type { Application } from './Application';

/** What any instrumentation can do, even one that an app makes for itself. */
export interface InputInjector {
  /** Waits until the window has had it. Only `UiAutomation` may reach another app's. */
  inject(event: InputEvent, anywhere: boolean): Steps<void>;
}

export interface InstrumentationHost {
  readonly component: ComponentName;
  readonly testContext: Context;
  readonly targetContext: Context;
  newApplication(className: string): Application;
  listTestCases(): string[];
  launch(intent: Intent): Steps<Activity | null>;
  status(code: number, values: Bundle | null): void;
  finish(code: number, values: Bundle | null): void;
  automate(hear: (event: AccessibilityEvent) => void): AccessibilityLink;
  screenshot(): Uint8Array;
  /** Null turns the screen back to where it was. */
  rotate(rotation: Rotation | null): void;
}

export const injector = serviceSlot<InputInjector>('input');
