import type { ViewNode, WindowNode } from './device-protocol';

export function descendants(view: ViewNode): ViewNode[] {
  return [view, ...view.children.flatMap(descendants)];
}

/** The text of each visible view, leaving out the system's own bars, launcher and dialogs. */
export function visibleTexts(windows: WindowNode[]): string[] {
  return windows
    .filter((window) => window.package !== 'android')
    .flatMap(({ root }) => descendants(root))
    .flatMap(({ visible, text }) => (visible && text ? text : []));
}
