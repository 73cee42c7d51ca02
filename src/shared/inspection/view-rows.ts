/** A screen's views as one list, in the order of their trees. */
import type { ViewNode, WindowNode } from '../device-protocol';

type Bounds = ViewNode['bounds'];

export interface ViewRow {
  /** Its window and its place there, which stay the same while the tree does. */
  key: string;
  view: ViewNode;
  window: WindowNode;
  parent: ViewRow | null;
  children: ViewRow[];
  depth: number;
  /** The part of it that its ancestors leave. */
  seen: Bounds;
}

const areaOf = ({ left, top, right, bottom }: Bounds) =>
  Math.max(0, right - left) * Math.max(0, bottom - top);

function clipped(bounds: Bounds, to: Bounds): Bounds {
  return {
    left: Math.max(bounds.left, to.left),
    top: Math.max(bounds.top, to.top),
    right: Math.min(bounds.right, to.right),
    bottom: Math.min(bounds.bottom, to.bottom),
  };
}

export const isSystems = ({ window }: ViewRow): boolean => window.package === 'android';

/** From the bottom window up. */
export function viewRows(windows: WindowNode[]): ViewRow[] {
  const rows: ViewRow[] = [];
  function add(view: ViewNode, window: WindowNode, parent: ViewRow | null, key: string): ViewRow {
    const seen = parent ? clipped(view.bounds, parent.seen) : view.bounds;
    const depth = parent ? parent.depth + 1 : 0;
    const row: ViewRow = { key, view, window, parent, children: [], depth, seen };
    rows.push(row);
    row.children = view.children.map((child, index) => add(child, window, row, `${key}.${index}`));
    return row;
  }
  windows.forEach((window, index) => {
    const namesakes = windows.slice(0, index).filter(({ title }) => title === window.title);
    add(window.root, window, null, `${window.title}/${namesakes.length}`);
  });
  return rows;
}

/** Whether the app hid it, as against its lying beyond the edge of what holds it. */
export function isHidden({ view, parent, seen }: ViewRow): boolean {
  if (view.visible || parent?.view.visible === false) return false;
  return areaOf(view.bounds) === 0 || areaOf(seen) > 0;
}

/** The smallest view at a point of the top window there. A larger one is often an empty layer. */
export function viewAt(rows: ViewRow[], x: number, y: number): ViewRow | null {
  const hits = rows.filter(
    ({ view, seen }) =>
      view.visible && x >= seen.left && x < seen.right && y >= seen.top && y < seen.bottom,
  );
  const top = hits.at(-1)?.window;
  return hits
    .filter(({ window }) => window === top)
    .reduce<ViewRow | null>(
      (best, row) => (best && areaOf(best.seen) < areaOf(row.seen) ? best : row),
      null,
    );
}
