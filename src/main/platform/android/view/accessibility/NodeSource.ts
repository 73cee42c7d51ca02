import { identityHashCode } from '@vm';
import type { View } from '../View';
import type { AccessibilityNodeInfo } from './AccessibilityNodeInfo';

export const HOST_VIEW_ID = -1;

/** What a node stands for: a view, or one of the virtual views that its provider makes. */
export interface NodeSource {
  readonly view: View;
  readonly id: number;
}

export function sourceOf(view: View | null, id = HOST_VIEW_ID): NodeSource | null {
  return view && { view, id };
}

export function isSameSource(one: NodeSource | null, other: NodeSource | null): boolean {
  return one?.view === other?.view && one?.id === other?.id;
}

export function nodeOf(source: NodeSource | null | undefined): AccessibilityNodeInfo | null {
  if (!source) return null;
  const { view, id } = source;
  if (id === HOST_VIEW_ID) return view.createAccessibilityNodeInfo();
  return view.getAccessibilityNodeProvider()?.createAccessibilityNodeInfo(id) ?? null;
}

export function windowNumber(source: NodeSource | null): number {
  const root = source?.view.viewRoot;
  return root ? identityHashCode(root) : -1;
}
