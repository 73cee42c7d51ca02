/** How a service in one process reads the views of another. */
import type { Handler } from '@android/os/Handler';
import { blocking, currentThread, WaitQueue, type Steps } from '@vm';
import type { View } from '../View';
import { HOST_VIEW_ID, type NodeSource } from './NodeSource';

/** How long a service waits for a window's thread. */
const PATIENCE = 5000;

/** What the service that was handed a node or an event may see through it. */
export interface NodeAccess {
  /** False without the capability, and once the service has been turned off. */
  readonly readsWindows: boolean;
  readonly seesAllViews: boolean;
  readonly seesViewIds: boolean;
}

/** Runs `work` on a handler's thread, and waits for its answer. */
export function* asking<T>(handler: Handler, otherwise: T, work: () => T): Steps<T> {
  if (handler.getLooper().owner === currentThread()) return work();
  const waiter = new WaitQueue();
  let [answer, isDone] = [otherwise, false];
  handler.schedule(() => {
    answer = work();
    isDone = true;
    waiter.wakeAll();
  });
  yield* waiter.until(() => isDone, { timeoutMillis: PATIENCE, interruptible: false });
  return answer;
}

/** The body of a method marked `blocks`. With no access, the node is the app's own. */
export function askView<T>(
  access: NodeAccess | null,
  source: NodeSource | null | undefined,
  otherwise: T,
  work: (source: NodeSource) => T,
): T {
  if (!source) return otherwise;
  if (!access) return work(source);
  const root = source.view.viewRoot;
  if (!access.readsWindows || !root?.process.alive) return otherwise;
  return blocking(
    asking(root.handler, otherwise, () => (source.view.viewRoot ? work(source) : otherwise)),
  );
}

const isSeen = (view: View) => view.parentGroup === null || view.isImportantForAccessibility();
const HIDES_DESCENDANTS = 4;

/** A child, or where that is unimportant the important views within it. */
export function importantWithin(child: NodeSource): NodeSource[] {
  const { view, id } = child;
  if (id !== HOST_VIEW_ID || isSeen(view)) return [child];
  if (view.getImportantForAccessibility() === HIDES_DESCENDANTS) return [];
  return view
    .childViews()
    .filter((each) => each.getVisibility() === 0)
    .flatMap((each) => importantWithin({ view: each, id }));
}

export function importantAround(parent: NodeSource): NodeSource {
  const { view, id } = parent;
  return id !== HOST_VIEW_ID || isSeen(view) || !view.parentGroup
    ? parent
    : importantAround({ view: view.parentGroup, id });
}
