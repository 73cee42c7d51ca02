import type { Rect } from '@android/graphics/Rect';
import { javaInterface } from '@vm';

export interface SelectionBoundsAdjuster {
  adjustListItemSelectionBounds(bounds: Rect): void;
}
export const SelectionBoundsAdjuster = javaInterface<SelectionBoundsAdjuster>(
  'android.widget.AbsListView$SelectionBoundsAdjuster',
  { since: 11, methods: { adjustListItemSelectionBounds: '(Landroid/graphics/Rect;)V' } },
);
