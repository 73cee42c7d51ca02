import { javaInterface } from '@vm';

export interface CollapsibleActionView {
  onActionViewExpanded(): void;
  onActionViewCollapsed(): void;
}
export const CollapsibleActionView = javaInterface<CollapsibleActionView>(
  'android.view.CollapsibleActionView',
  { since: 14, methods: { onActionViewExpanded: '()V', onActionViewCollapsed: '()V' } },
);
