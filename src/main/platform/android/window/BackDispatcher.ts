import { IllegalArgumentException } from '@java/lang/exceptions';
import { backCallbacksByDefault, backCallbacksOnRequest } from '@rules/insets';
import { java, javaInterface, JavaObject, processLocal } from '@vm';

export interface OnBackInvokedCallback {
  onBackInvoked(): void;
}
export const OnBackInvokedCallback = javaInterface<OnBackInvokedCallback>(
  'android.window.OnBackInvokedCallback',
  { since: 33, methods: { onBackInvoked: '()V' } },
);

/** Back is a key here, never a swipe, so there is no progress to report. */
export const OnBackAnimationCallback = javaInterface<OnBackInvokedCallback>(
  'android.window.OnBackAnimationCallback',
  { since: 34, extends: [OnBackInvokedCallback], methods: {} },
);

export const OnBackInvokedDispatcher = javaInterface<Omit<BackDispatcher, keyof JavaObject>>(
  'android.window.OnBackInvokedDispatcher',
  {
    since: 33,
    methods: {
      registerOnBackInvokedCallback: '(ILandroid/window/OnBackInvokedCallback;)V',
      unregisterOnBackInvokedCallback: '(Landroid/window/OnBackInvokedCallback;)V',
    },
  },
);

/** The manifest's `enableOnBackInvokedCallback`, or null where it has none. */
export const backCallbacks = processLocal(() => ({ requested: null as boolean | null }));

@java('android.window.WindowOnBackInvokedDispatcher', {
  hidden: true,
  implements: [OnBackInvokedDispatcher],
})
export class BackDispatcher extends JavaObject {
  /** What Back does when no callback is registered. Null leaves it to the key. */
  fallback: (() => void) | null = null;
  /** The last is the one to call. */
  private callbacks: { priority: number; callback: OnBackInvokedCallback }[] = [];

  registerOnBackInvokedCallback(priority: number, callback: OnBackInvokedCallback): void {
    if (priority < 0)
      throw new IllegalArgumentException(
        `Application registered OnBackInvokedCallback cannot have negative priority. Priority: ${priority}`,
      );
    this.unregisterOnBackInvokedCallback(callback);
    this.callbacks.push({ priority, callback });
    this.callbacks.sort((one, other) => one.priority - other.priority);
  }

  unregisterOnBackInvokedCallback(callback: OnBackInvokedCallback): void {
    this.callbacks = this.callbacks.filter((each) => each.callback !== callback);
  }

  /** What Back does now, or null where it is dispatched as a key. */
  action(): (() => void) | null {
    const { requested } = backCallbacks();
    const enabled =
      requested === null
        ? backCallbacksByDefault.noted()
        : requested && backCallbacksOnRequest.noted();
    if (!enabled) return null;
    const top = this.callbacks.at(-1);
    return top ? () => top.callback.onBackInvoked() : this.fallback;
  }
}
