import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';

/** Media objects call back on the looper of the thread that made them, or else on the main one. */
export function callbackHandler(given: Handler | null = null): Handler {
  return new Handler().initHandler(
    given?.getLooper() ?? Looper.myLooper() ?? Looper.getMainLooper(),
  );
}
