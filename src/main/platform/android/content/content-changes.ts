/** Who observes which content URI, across the device. */
import type { VmProcess } from '@vm';
import type { ContentObserver } from '../database/ContentObserver';
import type { Uri } from '../net/Uri';
import type { Handler } from '../os/Handler';

interface Observation {
  observer: ContentObserver;
  uri: Uri;
  withDescendants: boolean;
  process: VmProcess;
  /** Reaches the observer's own process. */
  handler: Handler;
}

let observations: Observation[] = [];

const pathOf = (uri: Uri) => `${uri.getAuthority()}${uri.getPath() ?? ''}/`.replace(/\/+$/, '/');

/** For the system, which hears of every change. */
export const contentWatchers = new Set<(uri: Uri) => void>();

export function observeContent(observation: Observation): void {
  observations.push(observation);
}

export function stopObserving(observer: ContentObserver): void {
  observations = observations.filter((each) => each.observer !== observer);
}

/** A change to a URI is a change to all beneath it too. */
export function contentChanged(uri: Uri, origin: ContentObserver | null = null): void {
  for (const watcher of contentWatchers) watcher(uri);
  const changed = pathOf(uri);
  observations = observations.filter(({ process }) => process.alive);
  for (const { observer, uri: observed, withDescendants, handler } of observations) {
    const path = pathOf(observed);
    if (!path.startsWith(changed) && !(withDescendants && changed.startsWith(path))) continue;
    const isOwn = observer === origin;
    handler.schedule(() => {
      if (!isOwn || observer.deliverSelfNotifications()) observer.dispatchChange(isOwn, uri);
    });
  }
}
