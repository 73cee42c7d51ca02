import type { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';

/** Enables or disables a view and all that is in it. */
export function setEnabledDeep(view: View, enabled: boolean): void {
  view.setEnabled(enabled);
  if (view instanceof ViewGroup)
    for (const child of view.childViews()) setEnabledDeep(child, enabled);
}
