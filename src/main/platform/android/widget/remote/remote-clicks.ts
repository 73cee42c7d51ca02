/** What a click on a remote view sends. A row of a collection fills in its collection's template. */
import type { PendingIntent } from '@android/app/PendingIntent';
import type { Intent } from '@android/content/Intent';
import { OnClickListener } from '@android/view/listeners';
import { View } from '@android/view/View';
import { java, JavaObject } from '@vm';
import type { ViewsHost } from '../RemoteViews';

export const templates = new WeakMap<View, PendingIntent | null>();

@java('dreamlab.RemoteClick', { hidden: true, implements: [OnClickListener] })
export class RemoteClick extends JavaObject implements OnClickListener {
  constructor(readonly action: () => void) {
    super();
  }

  onClick(): void {
    this.action();
  }
}

export function sendFilledIn(clicked: View, fillIn: Intent, host: ViewsHost): void {
  for (let view: unknown = clicked; view instanceof View; view = view.getParent()) {
    const template = templates.get(view);
    if (template) return host.click(template, fillIn);
  }
}
