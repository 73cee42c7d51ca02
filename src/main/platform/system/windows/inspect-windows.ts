import type { WindowNode } from '@shared/device-protocol';
import { clock, stringOf, type Steps } from '@vm';
import type { WindowClient } from '@android/view/WindowService';
import type { System } from '../System';

/**
 * Describes the windows on the screen. A view's getters may be an app's, so each process reads its
 * own, on a thread apart from the main one, which may be stuck.
 */
export function inspectWindows(
  system: System,
  done: (windows: WindowNode[]) => void,
  enrich?: (node: WindowNode, window: WindowClient) => void,
): void {
  const windows = system.windows.visible;
  const found = new Map<WindowClient, WindowNode>();
  const waiting = new Set(
    system.processes.all.filter((app) => windows.some(({ process }) => process === app.process)),
  );
  const finish = () =>
    waiting.size === 0 && done(windows.flatMap((window) => found.get(window) ?? []));
  finish();
  for (const app of [...waiting]) {
    const leave = () => app.endListeners.delete(leave) && waiting.delete(app) && finish();
    // eslint-disable-next-line require-yield -- a thread's body is steps, and this one never waits
    const read = function* (): Steps<void> {
      for (const window of windows.filter(({ process }) => process === app.process)) {
        const node = {
          package: app.packageName,
          title: stringOf(window.params.getTitle() ?? ''),
          root: app.fitted?.viewToScreen(window.inspect()) ?? window.inspect(),
        };
        enrich?.(node, window);
        found.set(window, node);
      }
      clock.schedule(clock.uptime(), leave);
    };
    app.endListeners.add(leave);
    app.process.start(app.process.createThread('Inspector'), read());
  }
}
