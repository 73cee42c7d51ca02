/** How a service calls an app back: later, on the thread that the app chose. */
import { runnable } from '@java/lang/Runnable';
import type { Executor } from '@java/util/concurrent/interfaces';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';

export type Delivery = (action: () => void) => void;

/** With no place given, it is the calling thread if that has a looper, or else the main thread. */
export function deliveryOn(place: Handler | Looper | Executor | null = null): Delivery {
  if (place instanceof Handler) return (action) => void place.schedule(action);
  const own = place === null ? Looper.myLooper() : place instanceof Looper ? place : null;
  const handler = new Handler().initHandler(own ?? Looper.getMainLooper());
  if (place === null || place instanceof Looper) return (action) => void handler.schedule(action);
  return (action) => void handler.schedule(() => place.execute(runnable(action)));
}
