import type { Rect } from '@android/graphics/Rect';
import { api, java, JavaObject } from '@vm';
import { type ActionMode, ActionModeCallback } from './ActionMode';
import type { View } from './View';

@java('android.view.ActionMode$Callback2', {
  since: 23,
  newable: true,
  implements: [ActionModeCallback],
})
export abstract class ActionModeCallback2 extends JavaObject {
  @api('(Landroid/view/ActionMode;Landroid/view/View;Landroid/graphics/Rect;)V') onGetContentRect(
    _mode: ActionMode,
    view: View | null,
    out: Rect,
  ): void {
    out.set(0, 0, view?.getWidth() ?? 0, view?.getHeight() ?? 0);
  }
}
